"""Handles as asyncio's transports, on which its own streams and subprocesses work."""

import asyncio
import errno
import subprocess
import sys
from typing import Any

from ._calls import END, ERROR, START, STDERR, close_handle, failure_of, on_drain, open_handle, parsed, stack
from ._wire import Error, host

KILLED = -9


def os_error(error: Error) -> OSError:
    """The exception that asyncio would raise, such as ConnectionRefusedError."""
    number = errno.EACCES if error.code == "denied" else getattr(errno, error.code or "", None)
    return OSError(number, str(error)) if number else OSError(str(error))


class Operation:
    """One handle. It asks for events for as long as no reader has paused it."""

    def __init__(self, spec: dict[str, Any], data: bytes = b"") -> None:
        self.handle = open_handle(spec, data)
        self.is_over = False
        self.paused: set[object] = set()
        self._asked = False
        self._started = asyncio.get_running_loop().create_future()

    async def start(self) -> Any:
        """Gives the value of the event `start`. Nothing more comes until `read_on`."""
        self.read_on()
        try:
            return await self._started
        except BaseException:
            self.stop()
            raise

    def read_on(self) -> None:
        if not (self.is_over or self.paused or self._asked):
            self._asked = True
            stack[-1].listen(self.handle, self._heard)

    def stop(self) -> None:
        if not self.is_over:
            self.is_over = True
            on_drain.pop(self.handle, None)
            close_handle(self.handle)

    def received(self, kind: int, data: bytes) -> None:
        raise NotImplementedError

    def ended(self, value: Any, error: Error | None) -> None:
        raise NotImplementedError

    def _heard(self, kind: int, value: bytes) -> None:
        self._asked = False
        if kind in (END, ERROR):
            self.stop()
        if self._started.cancelled():
            return
        if kind == START:
            self._started.set_result(parsed(value))
        elif kind == ERROR and not self._started.done():
            self._started.set_exception(failure_of(value))
        elif kind == ERROR:
            self.ended(None, failure_of(value))
        elif kind == END:
            self.ended(parsed(value), None)
        else:
            self.received(kind, value)
            self.read_on()


class Pipe(asyncio.Transport):
    """The reading and the writing of an operation."""

    def __init__(self, operation: Operation, protocol: Any = None) -> None:
        super().__init__()
        self._operation, self._protocol = operation, protocol
        self._is_closed = self._wrote_eof = False

    def get_protocol(self) -> Any:
        return self._protocol

    def set_protocol(self, protocol: Any) -> None:
        self._protocol = protocol

    def is_closing(self) -> bool:
        return self._is_closed or self._operation.is_over

    def is_reading(self) -> bool:
        return self not in self._operation.paused and not self.is_closing()

    def pause_reading(self) -> None:
        self._operation.paused.add(self)

    def resume_reading(self) -> None:
        self._operation.paused.discard(self)
        self._operation.read_on()

    def write(self, data: Any) -> None:
        handle = self._operation.handle
        if self._wrote_eof and not self._is_closed:
            raise RuntimeError("Cannot call write() after write_eof()")
        # No bytes would end the input.
        if data and not self.is_closing() and host.handle_write(handle, bytes(data)) and handle not in on_drain:
            on_drain[handle] = self._protocol.resume_writing
            self._protocol.pause_writing()

    def can_write_eof(self) -> bool:
        return True

    def write_eof(self) -> None:
        if not self._wrote_eof:
            self._wrote_eof = True
            host.handle_write(self._operation.handle, b"")


class Connection(Operation, Pipe):
    def __init__(self, address: str, port: int, protocol: Any) -> None:
        Operation.__init__(self, {"kind": "tcp", "host": address, "port": port})
        Pipe.__init__(self, self, protocol)

    def received(self, kind: int, data: bytes) -> None:
        if not self._is_closed:
            self._protocol.data_received(data)

    def ended(self, value: Any, error: Error | None) -> None:
        if not error and not self._is_closed:
            self._protocol.eof_received()
        self._lose(error and os_error(error))

    def close(self) -> None:
        """What has been written is still sent."""
        if self.handle in on_drain:
            on_drain[self.handle] = self.stop
        else:
            self.stop()
        self._lose(None)

    def abort(self) -> None:
        self.stop()
        self._lose(None)

    def _lose(self, error: OSError | None) -> None:
        if not self._is_closed:
            self._is_closed = True
            asyncio.get_running_loop().call_soon(self._protocol.connection_lost, error)


class ProgramPipe(Pipe):
    def __init__(self, program: "Program", number: int, protocol: Any) -> None:
        super().__init__(program, protocol)
        self._number = number

    def write_eof(self) -> None:
        self.close()

    def close(self) -> None:
        if self._is_closed:
            return
        self._is_closed = True
        if self._number == 0:
            super().write_eof()
        self.resume_reading()
        asyncio.get_running_loop().call_soon(self._protocol.pipe_connection_lost, self._number, None)


class Program(Operation, asyncio.SubprocessTransport):
    def __init__(self, cmd: list[str], cwd: str | None, streams: list[Any], protocol: Any) -> None:
        Operation.__init__(self, {"kind": "exec", "cmd": cmd, "cwd": cwd, "more": streams[0] == subprocess.PIPE})
        asyncio.SubprocessTransport.__init__(self)
        self.pid = 0
        self._streams, self._protocol = streams, protocol
        self._pipes = {fd: ProgramPipe(self, fd, protocol) for fd in range(3) if streams[fd] == subprocess.PIPE}
        self._exited: asyncio.Future[int] = asyncio.get_running_loop().create_future()

    def get_pid(self) -> int:
        return self.pid

    def get_returncode(self) -> int | None:
        return self._exited.result() if self._exited.done() else None

    def get_pipe_transport(self, fd: int) -> Pipe | None:
        return self._pipes.get(fd)

    def is_closing(self) -> bool:
        return self.is_over

    def kill(self) -> None:
        if not self.is_over:
            self.stop()
            self.ended(None, None)

    terminate = close = kill

    def send_signal(self, signal: int) -> None:
        raise NotImplementedError("a plugin cannot send a signal to its program; use kill()")

    def received(self, kind: int, data: bytes) -> None:
        fd = 2 if kind == STDERR and self._streams[2] != subprocess.STDOUT else 1
        if self._streams[fd] is None:
            (sys.stderr if fd == 2 else sys.stdout).buffer.write(data)
        elif fd in self._pipes and not self._pipes[fd].is_closing():
            self._protocol.pipe_data_received(fd, data)

    def ended(self, value: Any, error: Error | None) -> None:
        self._exited.set_result(value["code"] if value else KILLED)
        for pipe in self._pipes.values():
            pipe.close()
        asyncio.get_running_loop().call_soon(self._protocol.process_exited)

    async def _wait(self) -> int:
        return await asyncio.shield(self._exited)
