"""Sends the items of a stream as a service gives them."""

from collections.abc import (
    AsyncGenerator,
    AsyncIterable,
    AsyncIterator,
    Callable,
    Iterable,
    Iterator,
)

import anyio
import anyio.lowlevel
from fastapi.concurrency import iterate_in_threadpool, run_in_threadpool
from fastapi.responses import StreamingResponse
from starlette.requests import ClientDisconnect
from starlette.types import Receive, Scope, Send


class ItemsResponse(StreamingResponse):
    """An item is asked for only when the last has been sent, and the items are closed when the caller leaves."""

    def __init__(
        self, items: object, write: Callable[[object], bytes], status: int, request_ended: anyio.Event | None
    ) -> None:
        self._items: AsyncIterator[object] | Iterator[object]
        if isinstance(items, AsyncIterable):
            self._items = aiter(items)
        elif isinstance(items, Iterable):
            self._items = iter(items)
        else:
            raise TypeError(f"A stream has to be iterable, and not {type(items).__name__}.")
        self._request_ended = request_ended
        self._chunks = self._written(write)
        super().__init__(self._chunks, status)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["method"] == "HEAD":
            await self._chunks.aclose()
        try:
            await super().__call__(scope, receive, send)
        except ClientDisconnect:
            pass
        finally:
            with anyio.CancelScope(shield=True):
                await self._close()

    async def listen_for_disconnect(self, receive: Receive) -> None:
        # Listening any sooner would take chunks away from a service that still reads the request.
        if self._request_ended:
            await self._request_ended.wait()
        await super().listen_for_disconnect(receive)

    async def _written(self, write: Callable[[object], bytes]) -> AsyncGenerator[bytes, None]:
        items = self._items if isinstance(self._items, AsyncIterator) else iterate_in_threadpool(self._items)
        async for item in items:
            yield write(item)
            # A generator that never waits would otherwise keep the server from all other work.
            await anyio.lowlevel.checkpoint()

    async def _close(self) -> None:
        await self._chunks.aclose()
        if aclose := getattr(self._items, "aclose", None):
            await aclose()
        elif close := getattr(self._items, "close", None):
            await run_in_threadpool(close)
