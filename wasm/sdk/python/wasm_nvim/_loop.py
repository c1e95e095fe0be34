"""asyncio's event loop. It is always running: the host does the waiting, and calls the guest for each event."""

import asyncio
import contextvars
import gc
import os
import subprocess
import sys
import time
import weakref
from typing import Any, Callable, NoReturn

from ._calls import owner, stack
from ._errors import described
from ._transports import Connection, Operation, Program, os_error
from ._wire import Error


class _Timer(asyncio.TimerHandle):
    __slots__ = ["call"]


def _refuse(function: str, options: dict[str, Any]) -> None:
    if given := [name for name, value in options.items() if value]:
        raise NotImplementedError(f"{function} has no {' or '.join(given)} in a wasm_nvim plugin")


async def _start(operation: Operation) -> Any:
    try:
        return await operation.start()
    except Error as error:
        raise os_error(error) from None


class Loop(asyncio.AbstractEventLoop):
    def __init__(self) -> None:
        # asyncio keeps only weak references to tasks.
        self._tasks: set[asyncio.Task[Any]] = set()
        self._failed: list[weakref.ref[asyncio.Task[Any]]] = []

    def is_running(self) -> bool:
        return True

    def is_closed(self) -> bool:
        return False

    def get_debug(self) -> bool:
        return False

    def time(self) -> float:
        return time.monotonic()

    def create_future(self) -> "asyncio.Future[Any]":
        return asyncio.Future(loop=self)

    def create_task(self, coro: Any, **options: Any) -> "asyncio.Task[Any]":
        task = asyncio.Task(coro, loop=self, **{name: value for name, value in options.items() if value is not None})
        self._tasks.add(task)
        task.add_done_callback(self._forget)
        return task

    def _forget(self, task: "asyncio.Task[Any]") -> None:
        self._tasks.discard(task)
        if task._log_traceback:
            self._failed.append(weakref.ref(task))

    def report_failures(self) -> None:
        """asyncio reports a task's unread exception when the task is freed, and its traceback keeps it in a cycle."""
        if self._failed:
            unread = any(getattr(task(), "_log_traceback", False) for task in self._failed)
            self._failed.clear()
            if unread:
                gc.collect()

    def call_soon(self, callback: Any, *args: Any, context: contextvars.Context | None = None) -> asyncio.Handle:
        job = asyncio.Handle(callback, args, self, context)
        (context and context.get(owner) or stack[-1]).schedule(job)
        return job

    call_soon_threadsafe = call_soon

    def call_at(self, when: float, callback: Any, *args: Any, context: Any = None) -> asyncio.TimerHandle:
        timer = _Timer(when, callback, args, self, context)
        timer.call = stack[-1]
        timer.call.add_timer(timer)
        return timer

    def call_later(self, delay: float, callback: Any, *args: Any, context: Any = None) -> asyncio.TimerHandle:
        return self.call_at(self.time() + delay, callback, *args, context=context)

    def _timer_handle_cancelled(self, timer: _Timer) -> None:
        timer.call.remove_timer(timer)

    def call_exception_handler(self, context: dict[str, Any]) -> None:
        error = context.get("exception")
        print(context["message"] + (f": {described(error)}" if error else ""), file=sys.stderr)

    def run_in_executor(self, *_: Any) -> NoReturn:
        raise NotImplementedError("a wasm_nvim plugin has no threads; call the function directly")

    async def create_connection(self, protocol_factory: Callable[[], Any], host: str, port: int, **options: Any) -> Any:
        _refuse("a connection", options)
        protocol = protocol_factory()
        connection = Connection(host, int(port), protocol)
        await _start(connection)
        protocol.connection_made(connection)
        connection.read_on()
        return connection, protocol

    async def create_server(self, *_: Any, **__: Any) -> NoReturn:
        raise NotImplementedError("a Python plugin can make TCP connections, but cannot listen for them")

    async def subprocess_exec(self, protocol_factory: Callable[[], Any], *cmd: Any, cwd: Any = None, **options: Any) -> Any:
        streams = [options.pop(name, subprocess.PIPE) for name in ("stdin", "stdout", "stderr")]
        _refuse("a subprocess", options)
        if any(stream not in (None, subprocess.PIPE, subprocess.DEVNULL, subprocess.STDOUT) for stream in streams):
            raise NotImplementedError("a subprocess cannot use a file in a wasm_nvim plugin; use PIPE")
        protocol = protocol_factory()
        program = Program([os.fsdecode(word) for word in cmd], cwd and os.fsdecode(cwd), streams, protocol)
        program.pid = (await _start(program))["pid"]
        protocol.connection_made(program)
        program.read_on()
        return program, protocol

    async def subprocess_shell(self, *_: Any, **__: Any) -> NoReturn:
        raise NotImplementedError("a wasm_nvim plugin has no shell; use create_subprocess_exec")
