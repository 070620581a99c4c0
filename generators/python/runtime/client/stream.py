"""The items of an answer that is a stream."""

from __future__ import annotations

from collections import deque
from typing import Generic, TypeVar, cast

import httpx
from typing_extensions import Self

from ..models import from_wire
from ..shared.operation import Content
from ..shared.streams import StreamReader
from .link import SyncLink, Work, finish
from .reply import UNREADABLE, Reply

T = TypeVar("T")
Item_co = TypeVar("Item_co", covariant=True)


class Stream(Generic[Item_co]):
    """Gives items as they arrive: with `for` from a `Client`, and with `async for` from an `AsyncClient`.

    It closes itself at its end and on an error. To leave it earlier, use it in `with` or `async with`, or close it.
    """

    def __init__(self, reply: Reply, content: Content) -> None:
        self._reply = reply
        self._type = content.type
        self._reader = StreamReader(content)
        self._arrived: deque[object] = deque()
        self._has_ended = False

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Item_co:
        try:
            return self._block(self.__anext__())
        except StopAsyncIteration:
            raise StopIteration from None

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> Item_co:
        try:
            while not self._arrived and not self._has_ended:
                await self._receive()
            if self._arrived:
                return cast("Item_co", from_wire(self._type, self._arrived.popleft()))
        except UNREADABLE as error:
            # Closing a stream breaks a read that is waiting, which is no fault of the answer.
            was_closed = self._has_ended and isinstance(error, (httpx.RequestError, httpx.StreamError))
            await self.aclose()
            if not was_closed:
                raise self._reply.unreadable(error) from None
        except BaseException:
            await self.aclose()
            raise
        raise StopAsyncIteration

    async def _receive(self) -> None:
        # The reader may hold back the error of an item that came after those already given.
        self._reader.feed(b"")
        chunk = await self._reply.chunk()
        if self._has_ended:
            return
        self._arrived.extend(self._reader.end() if chunk is None else self._reader.feed(chunk))
        if chunk is None or self._reader.is_done:
            self._has_ended = True
            await self._reply.exchange.release()

    def close(self) -> None:
        self._block(self.aclose())

    async def aclose(self) -> None:
        self._has_ended = True
        self._arrived.clear()
        await self._reply.exchange.release()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *error: object) -> None:
        await self.aclose()

    def _block(self, work: Work[T]) -> T:
        if not isinstance(self._reply.exchange.link, SyncLink):
            work.close()
            raise TypeError("The stream of an AsyncClient needs `async for`, `async with` or `aclose`.")
        return finish(work)
