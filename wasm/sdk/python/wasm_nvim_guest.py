"""The component's entry: the interface `guest`, for the functions that the plugin exports."""

import asyncio
import inspect
import sys
from typing import Any, Callable

import plugin  # noqa: F401
from componentize_py_types import Err
from wasm_nvim._calls import Call, deliver
from wasm_nvim._errors import described
from wasm_nvim._exports import exported
from wasm_nvim._loop import Loop
from wasm_nvim._wire import CLOSURE, decode, encode, run_closure
from wit_world import exports

loop = Loop()
functions = {**exported, CLOSURE: run_closure}
parameters = {name: list(inspect.signature(run).parameters.values()) for name, run in functions.items()}


def entry(run: Callable[..., Any], *args: Any) -> Any:
    """One entry from the host."""
    try:
        return run(*args)
    except BaseException as error:
        raise Err(described(error)) from None
    finally:
        loop.report_failures()
        sys.stdout.flush()
        sys.stderr.flush()


def finish(call: Call, task: "asyncio.Future[Any]") -> None:
    try:
        call.finish(False, encode(task.result()))
    except BaseException as error:
        call.finish(True, encode(described(error)))


def result_of(call: Call, name: str, argument: str) -> str:
    """Gives the result now if the function ends without waiting, and else defers the call."""
    value, taken = decode(argument), parameters[name]
    passed = taken and (value is not None or taken[0].default is inspect.Parameter.empty)
    result = functions[name](value) if passed else functions[name]()
    if not hasattr(result, "__await__"):
        return encode(result)
    task = asyncio.ensure_future(result)
    call.run_jobs()
    if task.done():
        return encode(task.result())
    call.defer(task)
    task.add_done_callback(lambda _: finish(call, task))
    return "null"


class Guest(exports.Guest):
    def functionality(self) -> str:
        asyncio._set_running_loop(loop)
        sys.stdout.reconfigure(errors="surrogateescape")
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
        call = Call()
        return entry(call.run, result_of, call, name, argument)

    def event(self, handle: int, kind: int, value: bytes) -> None:
        entry(deliver, handle, kind, value)
