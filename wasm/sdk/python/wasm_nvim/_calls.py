"""Which call the running code belongs to.

The host gives each call its buffer, window and cursor, so code that continues after a wait must run in an event of the
call that began it.
"""

import asyncio
import math
import time
from collections import deque
from contextvars import ContextVar
from typing import Any, Callable

from ._wire import Error, decode, encode, host

START, DATA, STDERR, END, ERROR, DRAIN, CANCEL = range(1, 8)

Listener = Callable[[int, bytes], None]

# A task inherits it from the code that made the task.
owner: ContextVar["Call"] = ContextVar("owner")
# The innermost is last.
stack: list["Call"] = []
# What each handle that is full waits for.
on_drain: dict[int, Callable[[], None]] = {}
_listeners: dict[int, tuple["Call", Listener]] = {}
_deferred: dict[int, "Call"] = {}


def open_handle(spec: dict[str, Any], data: bytes = b"") -> int:
    return host.handle_open(encode(spec), data)


def close_handle(handle: int) -> None:
    _listeners.pop(handle, None)
    host.handle_close(handle)


def parsed(value: bytes) -> Any:
    """The value of an event that holds JSON."""
    return decode(value.decode(errors="surrogateescape"))


def failure_of(value: bytes) -> Error:
    told = parsed(value)
    error = Error(told["message"])
    error.code = told["code"]
    return error


class Call:
    # The host's number for it while its result is awaited.
    number = 0
    task: "asyncio.Future[Any] | None" = None
    _armed: tuple[int, float] | None = None

    def __init__(self) -> None:
        self._jobs: deque[asyncio.Handle] = deque()
        # They share one handle, so they fire in order and their number has no limit.
        self._timers: dict[int, asyncio.TimerHandle] = {}

    def run(self, code: Callable[..., Any], *args: Any) -> Any:
        """Runs code as a part of this call, and then what that made ready."""
        loop = asyncio.get_running_loop()
        # A task may have called the editor, which now calls us.
        interrupted = asyncio.current_task(loop) if stack else None
        if interrupted:
            asyncio._leave_task(loop, interrupted)
        stack.append(self)
        token = owner.set(self)
        try:
            return code(*args)
        finally:
            self.run_jobs()
            if self._timers:
                self._arm()
            owner.reset(token)
            stack.pop()
            if interrupted:
                asyncio._enter_task(loop, interrupted)

    def run_jobs(self) -> None:
        """What stays ready for long, such as a loop over `sleep(0)`, lets the host's events and calls in between."""
        end = time.monotonic() + 0.01 if self._jobs else 0
        while self._jobs:
            if time.monotonic() > end:
                self._wake()
                return
            job = self._jobs.popleft()
            if job.cancelled():
                continue
            try:
                job._run()
            except (SystemExit, KeyboardInterrupt):
                # asyncio raises these to stop its loop, which is never to stop here. Their task has failed with them.
                pass

    def schedule(self, job: asyncio.Handle) -> None:
        """A call that is waiting is woken for the job, and one that is over leaves it to the running call."""
        call = self if self.number or self in stack else stack[-1]
        call._jobs.append(job)
        if len(call._jobs) == 1 and call not in stack:
            call._wake()

    def listen(self, handle: int, listener: Listener) -> None:
        """Asks for the next event of a handle."""
        _listeners[handle] = self, listener
        host.handle_next(handle, self.number)

    def defer(self, task: "asyncio.Future[Any]") -> None:
        self.number, self.task = host.defer(), task
        _deferred[self.number] = self

    def finish(self, failed: bool, value: str) -> None:
        if _deferred.pop(self.number, None):
            host.finish(self.number, failed, value)
        self.number = 0

    def add_timer(self, timer: asyncio.TimerHandle) -> None:
        self._timers[id(timer)] = timer

    def remove_timer(self, timer: asyncio.TimerHandle) -> None:
        self._timers.pop(id(timer), None)
        if not self._timers:
            self._disarm()

    def _wake(self) -> None:
        self.listen(open_handle({"kind": "timer", "ms": 0}), lambda *_: None)

    def _disarm(self) -> None:
        if self._armed:
            close_handle(self._armed[0])
        self._armed = None

    def _arm(self) -> None:
        due = min(timer.when() for timer in self._timers.values())
        if self._armed and self._armed[1] <= due:
            return
        self._disarm()
        wait = math.ceil(min(max((due - time.monotonic()) * 1000, 0), 2**31 - 1))
        self._armed = open_handle({"kind": "timer", "ms": wait}), due
        self.listen(self._armed[0], self._fire)

    def _fire(self, kind: int, value: bytes) -> None:
        self._armed = None
        if kind == ERROR:
            self._timers.clear()
            if (error := failure_of(value)).code != "cancelled":
                raise error
        now = time.monotonic()
        for timer in sorted(timer for timer in self._timers.values() if timer.when() <= now):
            self._jobs.append(self._timers.pop(id(timer)))


def deliver(handle: int, kind: int, value: bytes) -> None:
    """Hands an event to the call that asked for it."""
    if kind == DRAIN:
        Call().run(on_drain.pop(handle, lambda: None))
    elif kind == CANCEL:
        if (call := _deferred.pop(handle, None)) and call.task:
            call.number = 0
            call.run(call.task.cancel)
    elif found := _listeners.pop(handle, None):
        found[0].run(found[1], kind, value)
