"""The types of a manifest's `linter` and `formatter`. Lines count from 0, and columns are bytes from 0."""

from enum import IntEnum
from typing import Any, TypedDict


class Document(TypedDict):
    """What a linter or a formatter is given. `config` is the module's option of that name."""

    path: str
    filetype: str
    text: str
    config: Any


class Severity(IntEnum):
    ERROR = 1
    WARN = 2
    INFO = 3
    HINT = 4


class Edit(TypedDict):
    lnum: int
    col: int
    end_lnum: int
    end_col: int
    text: str


class _Fix(TypedDict):
    title: str
    edits: list[Edit]


class Fix(_Fix, total=False):
    """Only a `safe` fix is applied without the user's choosing it."""

    safe: bool


class _Diagnostic(TypedDict):
    lnum: int
    col: int
    message: str


class Diagnostic(_Diagnostic, total=False):
    """A finding, in the shape of `vim.diagnostic`. `url` is a page about its rule."""

    end_lnum: int
    end_col: int
    severity: Severity
    code: str
    url: str
    fixes: list[Fix]


def byte_length(text: str) -> int:
    """The length of a string in bytes, which is how Neovim counts columns."""
    return len(text.encode(errors="surrogateescape"))
