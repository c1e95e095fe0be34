"""The component's entry: the interface `guest`, for the functions that the plugin exports."""

import inspect
import re
import sys

import plugin  # noqa: F401
from componentize_py_types import Err
from wasm_nvim._exports import exported
from wasm_nvim._wire import CLOSURE, decode, encode, run_closure
from wit_world import exports

SHOWN_FRAMES = 12

functions = {**exported, CLOSURE: run_closure}
parameters = {name: list(inspect.signature(run).parameters.values()) for name, run in functions.items()}


def described(error: BaseException) -> str:
    # The traceback module reads the sources and imports more as it goes, and neither is there at run time.
    frames, link = [], error.__traceback__
    while link:
        code = link.tb_frame.f_code
        # The build mounts each folder of its path under a number, and src/ is the first.
        path = re.sub(r"^/\d+/", "", re.sub(r"^/0/", "src/", code.co_filename))
        if not path.startswith("wasm_nvim"):
            frames.insert(0, f"  at {code.co_name} ({path}:{link.tb_lineno})")
        link = link.tb_next
    text = "\n".join([f"{type(error).__name__}: {error}", *frames[:SHOWN_FRAMES]])
    return text.encode(errors="replace").decode()


class Guest(exports.Guest):
    def functionality(self) -> str:
        entries = [
            {
                "name": name,
                "params": "json" if parameters[name] else "void",
                "returns": "json",
                "doc": (run.__doc__ or "").strip().partition("\n")[0] or None,
                "init": name == "init",
                "deinit": name == "deinit",
                "hidden": name == CLOSURE,
            }
            for name, run in functions.items()
        ]
        return encode(entries)

    def invoke(self, name: str, argument: str) -> str:
        try:
            value, taken = decode(argument), parameters[name]
            passed = taken and (value is not None or taken[0].default is inspect.Parameter.empty)
            return encode(functions[name](value) if passed else functions[name]())
        except BaseException as error:
            raise Err(described(error)) from None
        finally:
            sys.stdout.flush()
            sys.stderr.flush()
