"""What a client and a single call can be told."""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias, TypeVar

import httpx

from ..shared.text import ABSENT, Absent

T = TypeVar("T")

Provided: TypeAlias = T | Callable[[Sequence[str]], T | Awaitable[T | None] | None] | None
"""A value, or a function that gives it for each call that needs it. The function is told the scopes of the call."""

Secret: TypeAlias = Provided[str]
"""A token or an API key."""

BasicAuth: TypeAlias = Provided[tuple[str, str]]
"""A user name and a password."""

Send: TypeAlias = Callable[[httpx.Request], httpx.Response]
AsyncSend: TypeAlias = Callable[[httpx.Request], Awaitable[httpx.Response]]

Middleware: TypeAlias = Callable[[httpx.Request, Send], httpx.Response]
"""Runs around each attempt of a call. It may change the request, change the response, or answer by itself."""

AsyncMiddleware: TypeAlias = Callable[[httpx.Request, AsyncSend], Awaitable[httpx.Response]]


@dataclass(frozen=True, kw_only=True)
class CallOptions:
    """The options of one call. Each that is left out is as the client has it."""

    base_url: str | httpx.URL | None = field(default=None, repr=False)
    """Where to send the request, in place of the servers that the description names."""
    server: int | None = None
    """Which of the operation's servers to use, counting from 0."""
    variables: Mapping[str, object] | None = None
    """Values for the variables in the server's URL."""
    headers: Mapping[str, str] | None = field(default=None, repr=False)
    """They replace any other headers of the same names."""
    middleware: Sequence[Middleware] | Sequence[AsyncMiddleware] = ()
    """The first is outermost, and all run inside those of the client."""
    timeout: float | Absent | None = ABSENT
    """The seconds that the call may take with all its retries, or until its stream begins. `None` is no limit."""
    retries: int | None = None
    """How many times an idempotent call is repeated after a network failure, or 408, 429, 502, 503 or 504."""
    follow_redirects: bool | None = None
    """If false, a redirect is an `ApiError`."""
