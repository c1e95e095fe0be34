"""The functions that Lua can call, and the types of what a manifest's functions are given."""

import inspect
from typing import Any, Callable, TypedDict, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])

exported: dict[str, Callable[..., Any]] = {}


class Command(TypedDict):
    """See `:help nvim_create_user_command()`."""

    args: str
    fargs: list[str]
    bang: bool
    line1: int
    line2: int
    range: int
    count: int
    reg: str
    mods: str


class Event(TypedDict):
    """See `:help nvim_create_autocmd()`."""

    id: int
    event: str
    buf: int
    file: str
    match: str


def export(function: Function) -> Function:
    """Lets Lua call a function. One named `init` or `deinit` runs after each load, or before an unload."""
    count = len(inspect.signature(function).parameters)
    if count > 1:
        raise TypeError(f"the export {function.__name__} has {count} parameters, but Lua passes one value at most")
    exported[function.__name__] = function
    return function
