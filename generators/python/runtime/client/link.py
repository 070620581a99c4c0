"""All that differs between a sync and an async client.

The rest of the runtime is written once, as coroutines that wait only through a `Link`. A `SyncLink` blocks and never
suspends, so `finish` can run those coroutines with no event loop.
"""

from __future__ import annotations

import asyncio
import inspect
import time
from abc import ABC, abstractmethod
from collections.abc import (
    AsyncIterable,
    AsyncIterator,
    Awaitable,
    Callable,
    Coroutine,
    Iterable,
)
from typing import TypeAlias, TypeVar, cast

import httpx

from .deadline import Deadline
from .options import AsyncMiddleware, Middleware

T = TypeVar("T")

Work: TypeAlias = Coroutine[object, None, T]
Step: TypeAlias = Callable[[httpx.Request], Work[httpx.Response]]
Chunks: TypeAlias = Iterable[bytes] | AsyncIterable[bytes]


def finish(work: Work[T]) -> T:
    """Runs a coroutine that waits only through a `SyncLink`."""
    try:
        work.send(None)
    except StopIteration as end:
        return cast("T", end.value)
    work.close()
    raise RuntimeError("A sync call cannot wait for an event loop.")


class Link(ABC):
    http: httpx.Client | httpx.AsyncClient

    @abstractmethod
    async def send(self, request: httpx.Request, *, is_trusted: bool) -> httpx.Response:
        """Sends just this request. Only a trusted one gets the `auth` that the user's httpx client may have."""

    @abstractmethod
    def reader(self, response: httpx.Response) -> Callable[[], Awaitable[bytes | None]]:
        """A function that gives the next chunk of the body, and `None` at its end."""

    @abstractmethod
    async def close(self, response: httpx.Response) -> None: ...

    @abstractmethod
    async def sleep(self, seconds: float) -> None: ...

    @abstractmethod
    async def within(self, deadline: Deadline, work: Work[T]) -> T:
        """Waits for some work, and cancels it at the deadline if that is possible."""

    @abstractmethod
    async def result(self, given: T | Awaitable[T]) -> T:
        """The result of one of the user's functions."""

    @abstractmethod
    async def through(
        self, middleware: Middleware | AsyncMiddleware, inner: Step, request: httpx.Request
    ) -> httpx.Response: ...

    @abstractmethod
    def chunks(self, items: Iterable[object] | AsyncIterable[object], write: Callable[[object], bytes]) -> Chunks:
        """The body of a request that is a stream."""


class SyncLink(Link):
    def __init__(self, http: httpx.Client) -> None:
        self.http = self._http = http
        self._sleep = time.sleep

    async def send(self, request: httpx.Request, *, is_trusted: bool) -> httpx.Response:
        auth = httpx.USE_CLIENT_DEFAULT if is_trusted else None
        return self._http.send(request, stream=True, auth=auth, follow_redirects=False)

    def reader(self, response: httpx.Response) -> Callable[[], Awaitable[bytes | None]]:
        chunks = response.iter_bytes()

        async def read() -> bytes | None:
            return next(chunks, None)

        return read

    async def close(self, response: httpx.Response) -> None:
        response.close()

    async def sleep(self, seconds: float) -> None:
        self._sleep(seconds)

    async def within(self, deadline: Deadline, work: Work[T]) -> T:
        return await work

    async def result(self, given: T | Awaitable[T]) -> T:
        if inspect.iscoroutine(given):
            given.close()
        if inspect.isawaitable(given):
            raise TypeError("Only an AsyncClient takes async middleware and async functions for credentials.")
        return given

    async def through(
        self, middleware: Middleware | AsyncMiddleware, inner: Step, request: httpx.Request
    ) -> httpx.Response:
        return await self.result(cast("Middleware", middleware)(request, lambda changed: finish(inner(changed))))

    def chunks(self, items: Iterable[object] | AsyncIterable[object], write: Callable[[object], bytes]) -> Chunks:
        if not isinstance(items, Iterable):
            raise TypeError("Only an AsyncClient can send the items of an async iterable.")
        return map(write, items)


class AsyncLink(Link):
    def __init__(self, http: httpx.AsyncClient) -> None:
        self.http = self._http = http

    async def send(self, request: httpx.Request, *, is_trusted: bool) -> httpx.Response:
        auth = httpx.USE_CLIENT_DEFAULT if is_trusted else None
        return await self._http.send(request, stream=True, auth=auth, follow_redirects=False)

    def reader(self, response: httpx.Response) -> Callable[[], Awaitable[bytes | None]]:
        chunks = response.aiter_bytes()
        return lambda: anext(chunks, None)

    async def close(self, response: httpx.Response) -> None:
        await response.aclose()

    async def sleep(self, seconds: float) -> None:
        await asyncio.sleep(seconds)

    async def within(self, deadline: Deadline, work: Work[T]) -> T:
        try:
            return await asyncio.wait_for(work, deadline.limit)
        except asyncio.TimeoutError:
            deadline.blame()
            raise

    async def result(self, given: T | Awaitable[T]) -> T:
        return await cast("Awaitable[T]", given) if inspect.isawaitable(given) else given

    async def through(
        self, middleware: Middleware | AsyncMiddleware, inner: Step, request: httpx.Request
    ) -> httpx.Response:
        return await self.result(cast("AsyncMiddleware", middleware)(request, inner))

    async def chunks(
        self, items: Iterable[object] | AsyncIterable[object], write: Callable[[object], bytes]
    ) -> AsyncIterator[bytes]:
        if isinstance(items, AsyncIterable):
            async for item in items:
                yield write(item)
        else:
            for item in items:
                yield write(item)
