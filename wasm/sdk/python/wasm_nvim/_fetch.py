"""HTTP requests that do not block the module. asyncio has no client of its own."""

import asyncio
import json
from typing import Any, AsyncIterator

from ._transports import Operation, Pipe
from ._wire import Error, present

# The longest line, and half of what is read ahead.
LIMIT = 2**20


class _Request(Operation):
    def __init__(self, spec: dict[str, Any], body: bytes) -> None:
        super().__init__(spec, body)
        self.reader = asyncio.StreamReader(LIMIT)
        self.reader.set_transport(Pipe(self))

    def received(self, kind: int, data: bytes) -> None:
        self.reader.feed_data(data)

    def ended(self, value: Any, error: Error | None) -> None:
        if error:
            self.reader.set_exception(error)
        else:
            self.reader.feed_eof()


class StreamedResponse:
    """A response whose body is still arriving."""

    def __init__(self, request: _Request, start: dict[str, Any]) -> None:
        self._request = request
        self.status: int = start["status"]
        self.headers: dict[str, str] = start["headers"] or {}
        self.url: str = start["url"]

    @property
    def ok(self) -> bool:
        return 200 <= self.status < 300

    async def read(self, size: int = -1) -> bytes:
        """All the rest of the body, or as much as has arrived up to `size`. At the end it gives no bytes."""
        return await self._request.reader.read(size)

    async def text(self) -> str:
        return (await self.read()).decode(errors="surrogateescape")

    async def json(self) -> Any:
        return json.loads(await self.text())

    async def lines(self) -> AsyncIterator[str]:
        """The lines of the body as they arrive, without their line ends."""
        async for line in self._request.reader:
            yield line.removesuffix(b"\n").removesuffix(b"\r").decode(errors="surrogateescape")

    def close(self) -> None:
        """Cancels the rest of the body. So does letting go of the response."""
        if not self._request.is_over:
            self._request.stop()
            self._request.reader.set_exception(Error("the response was closed"))

    async def __aenter__(self) -> "StreamedResponse":
        return self

    async def __aexit__(self, *_: object) -> None:
        self.close()

    def __del__(self) -> None:
        self._request.stop()


async def fetch(
    url: str, method: str = "GET", headers: dict[str, str] | None = None, body: str | bytes | None = None
) -> StreamedResponse:
    """Makes a request to a host that `permissions.http` allows, and gives the response once its headers are in."""
    data = body.encode(errors="surrogateescape") if isinstance(body, str) else bytes(body or b"")
    request = _Request(present(kind="http", url=url, method=method, headers=headers), data)
    response = StreamedResponse(request, await request.start())
    request.read_on()
    return response
