"""Values as JSON, in which a function becomes a callback."""

import inspect
import itertools
import json
import sys
from json.encoder import c_make_encoder, encode_basestring_ascii
from typing import Any, Awaitable, Callable, NoReturn


class Error(Exception):
    """A call of the editor or the host failed. For a request, `code` is such as "denied" or "ECONNREFUSED"."""

    code: str | None = None


class _NoEditor:
    def __getattr__(self, name: str) -> NoReturn:
        raise Error("there is no editor here: call it from an exported function, not at the top level or in a unit test")


host: Any = _NoEditor()
if sys.platform == "wasi":
    from wit_world.imports import host

# The function of the guest through which Lua reaches all of its closures.
CLOSURE = "wasm_nvim:closure"

_ids = itertools.count(1)
_closures: dict[int, Callable[..., Any]] = {}
_references: dict[Callable[..., Any], tuple[int, dict[str, str]]] = {}
# A task that is replaced never runs, so each key holds only its latest.
_tasks: dict[int | str, Callable[[], Any]] = {}


def reference_to(run: Any, **options: Any) -> dict[str, str]:
    if not callable(run):
        raise TypeError(f"a {type(run).__name__} cannot go to Lua; pass plain data or a function")
    if run not in _references:
        number = next(_ids)
        _references[run] = number, decode(host.callback(encode({**options, "name": CLOSURE, "data": number})))
        _closures[number] = run
    return _references[run][1]


# These two do what json.dumps and json.loads do, without the steps in Python that would be most of a small call's time.
def encode(value: Any) -> str:
    encoder = c_make_encoder({}, reference_to, encode_basestring_ascii, None, ":", ",", False, False, False)
    return "".join(encoder(value, 0))


_scan = json.JSONDecoder().raw_decode


def decode(text: str) -> Any:
    return _scan(text.lstrip())[0]


def present(**options: Any) -> dict[str, Any]:
    return {key: value for key, value in options.items() if value is not None}


def outcome(json_text: str) -> Any:
    """The value of `{"ok":value}`. It raises the text of `{"error":text}`."""
    answer = decode(json_text)
    if "error" in answer:
        raise Error(answer["error"])
    return answer["ok"]


def api(target: str, args: list[Any], results: str = "first") -> Any:
    return outcome(host.call(f'{{"target":"{target}","args":{encode(args)},"results":"{results}"}}'))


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
    run = _tasks.pop(request["task"], None)
    result = run() if run else None
    # Nobody reads a task's result, so it need not be one that JSON can hold.
    return _without_result(result) if inspect.isawaitable(result) else None


async def _without_result(task: Awaitable[Any]) -> None:
    await task
