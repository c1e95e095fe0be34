"""An exception as the text that Lua gets."""

import re

SHOWN_FRAMES = 12
SHOWN_IN_GROUP = 3


class Failure(Exception):
    """Fails the call with its message alone, with no type and no lines. Raise it for a mistake of the user's."""


def described(error: BaseException) -> str:
    return (str(error) if isinstance(error, Failure) else _with_lines(error)).encode(errors="replace").decode()


def _with_lines(error: BaseException) -> str:
    # The traceback module reads the sources and imports more as it goes, and neither is there at run time.
    frames, link = [], error.__traceback__
    while link:
        code = link.tb_frame.f_code
        # The build mounts each folder of its path under a number, and src/ is the first.
        path = re.sub(r"^/\d+/", "", re.sub(r"^/0/", "src/", code.co_filename))
        if not path.startswith("wasm_nvim") and "asyncio/" not in path:
            frames.insert(0, f"  at {code.co_name} ({path}:{link.tb_lineno})")
        link = link.tb_next
    # A TaskGroup's own message does not say what failed.
    inner = error.exceptions[:SHOWN_IN_GROUP] if isinstance(error, BaseExceptionGroup) else ()
    return "\n".join([f"{type(error).__name__}: {error}", *frames[:SHOWN_FRAMES], *map(described, inner)])
