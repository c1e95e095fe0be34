"""Lua would round a number or take it for a string, so the plain arguments of editor calls are checked here."""

from typing import Any


def _is_integer(value: Any) -> bool:
    return isinstance(value, int) and -(2**31) <= value < 2**31


def _is_string(value: Any) -> bool:
    return isinstance(value, str)


def _is_sequence(value: Any) -> bool:
    return isinstance(value, (list, tuple))


_KINDS = {
    "boolean": ("a bool", lambda value: isinstance(value, bool), bool),
    "integer": ("a 32-bit integer", _is_integer, int),
    "float": ("a number", lambda value: isinstance(value, (int, float)), float),
    "string": ("a str", _is_string, str),
    "strings": ("a list of str", lambda value: _is_sequence(value) and all(map(_is_string, value)), list),
    "pair": (
        "two integers",
        lambda value: _is_sequence(value) and len(value) == 2 and all(map(_is_integer, value)),
        tuple,
    ),
}


def checked(kind: str, name: str, value: Any) -> Any:
    wanted, passes, convert = _KINDS[kind]
    if not passes(value):
        raise TypeError(f"{name} must be {wanted}, not {value!r:.60}")
    return convert(value)
