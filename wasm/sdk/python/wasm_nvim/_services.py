from typing import Any, Callable, TypedDict

from ._wire import decode, encode, host, outcome, present, reference_to

Ref = dict[str, str]


class Output(TypedDict):
    code: int
    stdout: str
    stderr: str


class Response(TypedDict):
    status: int
    headers: dict[str, str]
    body: str


def _ask(function: Callable[[str], str], **request: Any) -> Any:
    return outcome(function(encode(present(**request))))


def call(target: str | Ref, *args: Any) -> Any:
    """Calls a Lua function by its dotted path, such as "vim.fn.expand", or by a reference."""
    return _ask(host.call, target=target, args=args)


def call_method(target: Ref, method: str, *args: Any) -> Any:
    """Calls a method of one of Lua's objects, such as a timer."""
    return _ask(host.call, target=target, method=method, args=args)


def field(target: Ref, name: str) -> Any:
    return _ask(host.call, target=target, field=name)


def lua(source: str, *args: Any) -> Any:
    """Runs Lua source, which gets the arguments as `...`. It needs `editor = "full"`."""
    return _ask(host.call, lua=source, args=args)


def background(run: Callable[..., Any], key: str | None = None, delay: int | None = None) -> Ref:
    """A callback that gives Lua nil at once, and runs as a task."""
    return reference_to(lambda *args: run(*args), **present(background=True, key=key, delay=delay))


def yield_now() -> bool:
    """Lets the module's waiting calls run. Gives whether this one was asked to stop."""
    return host.yield_()


def exec(cmd: list[str], stdin: str | None = None, cwd: str | None = None) -> Output:
    """Runs a program that `permissions.exec` allows. It blocks the module; asyncio's subprocesses do not."""
    return _ask(host.exec, cmd=cmd, stdin=stdin, cwd=cwd)


def http(url: str, method: str = "GET", headers: dict[str, str] | None = None, body: str | None = None) -> Response:
    """Makes a request to a host that `permissions.http` allows. It blocks the module; `fetch` does not."""
    return _ask(host.http, url=url, method=method, headers=headers, body=body)


def set_extmarks(
    buffer: int,
    namespace: int,
    styles: list[dict[str, Any]],
    marks: list[int],
    *,
    ids: bool = False,
    clear: tuple[int, int] | None = None,
    unchanged: tuple[int, int] | None = None,
) -> list[int] | None:
    """Sets many extmarks in one call, and with `ids` gives their ids.

    `marks` has five numbers a mark, all from 0: row, column, end row (-1 for none), end column, and an index into
    `styles`. `clear` is a range of rows to clear first, and `unchanged` a buffer with the changedtick that it must have.
    """
    request = {"buffer": buffer, "namespace": namespace, "styles": styles, "marks": marks}
    return _ask(host.set_extmarks, **request, ids=ids, clear=clear, unchanged=unchanged)


class storage:
    """The module's own durable values. A missing one is None, and setting None removes one."""

    @staticmethod
    def get(key: str) -> Any:
        return decode(host.store_get(encode(key)))

    @staticmethod
    def set(key: str, value: Any) -> None:
        host.store_set(encode(key), encode(value))
