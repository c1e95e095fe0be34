"""The Python SDK of wasm_nvim. Each function of src/plugin.py that has `@export` can be called from Lua."""

from . import nvim as nvim
from ._errors import Failure as Failure
from ._exports import Command as Command, Event as Event, export as export
from ._fetch import StreamedResponse as StreamedResponse, fetch as fetch
from ._services import (
    Output as Output,
    Ref as Ref,
    Response as Response,
    background as background,
    call as call,
    call_method as call_method,
    exec as exec,
    field as field,
    http as http,
    lua as lua,
    set_extmarks as set_extmarks,
    storage as storage,
    yield_now as yield_now,
)
from ._tools import (
    Diagnostic as Diagnostic,
    Document as Document,
    Edit as Edit,
    Fix as Fix,
    Severity as Severity,
    byte_length as byte_length,
)
from ._wire import Error as Error, release as release, spawn as spawn
