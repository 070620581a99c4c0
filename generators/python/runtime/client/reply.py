"""The response to a call, whose body has yet to be read."""

from __future__ import annotations

import httpx

from .errors import ResponseError, reason_of
from .exchange import Exchange


class Reply:
    def __init__(self, exchange: Exchange, response: httpx.Response) -> None:
        self.exchange = exchange
        self.response = response
        self._read = exchange.link.reader(response)

    async def chunk(self) -> bytes | None:
        """The next piece of the body, or `None` at its end."""
        self.exchange.deadline.check()
        try:
            return await self._read()
        except httpx.TimeoutException:
            self.exchange.deadline.blame()
            raise

    async def whole(self) -> bytes:
        chunks: list[bytes] = []
        while (chunk := await self.chunk()) is not None:
            chunks.append(chunk)
        return b"".join(chunks)

    def copy(self, body: bytes) -> httpx.Response:
        """It has no request, in which there may be a key. Its body is no longer compressed."""
        headers = [pair for pair in self.response.headers.raw if pair[0].lower() != b"content-encoding"]
        return httpx.Response(self.response.status_code, headers=headers, content=body)

    def unreadable(self, cause: Exception, body: bytes = b"") -> ResponseError:
        message = f"The answer to {self.exchange.call.label} cannot be read. {reason_of(cause)}"
        return ResponseError(message, self.copy(body))


UNREADABLE = (ValueError, RecursionError, httpx.RequestError, httpx.StreamError)
"""What reading a body may raise because of the server or the network."""
