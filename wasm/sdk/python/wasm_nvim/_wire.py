"""Values as JSON, in which a function becomes a callback."""

import itertools
import json
import sys
from typing import Any, Callable, NoReturn


class Error(Exception):
    """A call of the editor or the host failed."""


class _NoEditor:
    def __getattr__(self, name: str) -> NoReturn:
        raise Error("there is no editor here: call it from an exported function, not at the top level or in a unit test")


host: Any = _NoEditor()
api: Any = host
if sys.platform == "wasi":
    from componentize_py_types import Err
    from wit_world.imports import host
    from wit_world.imports import nvim as api

# The function of the guest through which Lua reaches all of its closures.
CLOSURE = "wasm_nvim:closure"

_ids = itertools.count(1)
_closures: dict[int, Callable[..., Any]] = {}
_references: dict[Callable[..., Any], tuple[int, dict[str, str]]] = {}
# A task that is replaced never runs, so each key holds only its latest.
_tasks: dict[int | str, Callable[[], Any]] = {}


def attempt(function: Callable[..., Any], *args: Any) -> Any:
    try:
        return function(*args)
    except Err as error:
        raise Error(error.value) from None


def reference_to(run: Any, **options: Any) -> dict[str, str]:
    if not callable(run):
        raise TypeError(f"a {type(run).__name__} cannot go to Lua; pass plain data or a function")
    if run not in _references:
        number = next(_ids)
        _references[run] = number, decode(host.callback(encode({**options, "name": CLOSURE, "data": number})))
        _closures[number] = run
    return _references[run][1]


encode = json.JSONEncoder(default=reference_to, allow_nan=False, separators=(",", ":")).encode
decode = json.loads


def present(**options: Any) -> dict[str, Any]:
    return {key: value for key, value in options.items() if value is not None}


def release(target: Any) -> None:
    """Lets go of a function that was given to Lua, or of a reference that came from it."""
    if not callable(target):
        host.drop_ref(encode(target))
    elif target in _references:
        number, reference = _references.pop(target)
        del _closures[number]
        host.drop_ref(encode(reference))


def spawn(run: Callable[[], Any], key: str | None = None, delay: int | None = None) -> None:
    """Runs a function later, in the background. With a key the latest wins. The delay is in milliseconds."""
    task = next(_ids) if key is None else key
    host.spawn(encode(present(name=CLOSURE, data={"task": task}, key=key, delay=delay)))
    _tasks[task] = run


def run_closure(request: dict[str, Any]) -> Any:
    if "task" not in request:
        return _closures[request["data"]](*request["args"])
    if run := _tasks.pop(request["task"], None):
        run()
    return None
