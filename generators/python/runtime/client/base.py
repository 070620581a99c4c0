"""What the generated `Client` and `AsyncClient` are made from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import ClassVar, Generic, TypeVar

import httpx
from typing_extensions import Self

from .call import Api
from .exchange import DEFAULT_RETRIES, DEFAULT_TIMEOUT, Connection
from .group import Async, Group, Sync
from .link import AsyncLink, SyncLink
from .options import AsyncMiddleware, CallOptions, Middleware

Auth = TypeVar("Auth", bound=Mapping[str, object])
Variables = TypeVar("Variables", bound=Mapping[str, object])


class BaseClient(Group[Sync], Generic[Auth, Variables]):
    _api: ClassVar[Api]

    def __init__(
        self,
        *,
        base_url: str | httpx.URL | None = None,
        server: int | None = None,
        variables: Variables | None = None,
        auth: Auth | None = None,
        headers: Mapping[str, str] | None = None,
        middleware: Sequence[Middleware] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
        retries: int = DEFAULT_RETRIES,
        follow_redirects: bool = True,
        transport: httpx.BaseTransport | None = None,
        http_client: httpx.Client | None = None,
    ) -> None:
        """Makes a client. `CallOptions` can change most of these for one call.

        Args:
            base_url: Where requests go, in place of the servers that the description names.
            server: Which of the description's servers to use, counting from 0.
            variables: Values for the variables in the server's URL.
            auth: Credentials, by the name of their security scheme.
            headers: More headers for each request.
            middleware: Functions that run around each attempt of a call. The first is outermost.
            timeout: The seconds that a call may take with all its retries. `None` is no limit.
            retries: How many times an idempotent call is repeated after a failure that may pass.
            follow_redirects: If false, a redirect is an `ApiError`.
            transport: What sends the requests, such as an `httpx.MockTransport`.
            http_client: An httpx client of your own, as for a proxy or certificates. It is yours to close.
        """
        options = CallOptions(
            base_url=_base_url(base_url, server, http_client, transport),
            server=server,
            variables=variables,
            headers=headers,
            middleware=middleware,
            timeout=timeout,
            retries=retries,
            follow_redirects=follow_redirects,
        )
        http = http_client or httpx.Client(transport=transport)
        self._own_http = None if http_client else http
        super().__init__(Connection(self._api, SyncLink(http), auth or {}, options), Sync)

    def close(self) -> None:
        """Closes the connections, unless they are those of your `http_client`."""
        if self._own_http:
            self._own_http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


class BaseAsyncClient(Group[Async], Generic[Auth, Variables]):
    _api: ClassVar[Api]

    def __init__(
        self,
        *,
        base_url: str | httpx.URL | None = None,
        server: int | None = None,
        variables: Variables | None = None,
        auth: Auth | None = None,
        headers: Mapping[str, str] | None = None,
        middleware: Sequence[AsyncMiddleware] = (),
        timeout: float | None = DEFAULT_TIMEOUT,
        retries: int = DEFAULT_RETRIES,
        follow_redirects: bool = True,
        transport: httpx.AsyncBaseTransport | None = None,
        http_client: httpx.AsyncClient | None = None,
    ) -> None:
        """Takes the options of `Client`. Its middleware is async, and the functions in `auth` may be."""
        options = CallOptions(
            base_url=_base_url(base_url, server, http_client, transport),
            server=server,
            variables=variables,
            headers=headers,
            middleware=middleware,
            timeout=timeout,
            retries=retries,
            follow_redirects=follow_redirects,
        )
        http = http_client or httpx.AsyncClient(transport=transport)
        self._own_http = None if http_client else http
        super().__init__(Connection(self._api, AsyncLink(http), auth or {}, options), Async)

    async def aclose(self) -> None:
        """Closes the connections, unless they are those of your `http_client`."""
        if self._own_http:
            await self._own_http.aclose()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *error: object) -> None:
        await self.aclose()


def _base_url(
    given: str | httpx.URL | None, server: int | None, http: httpx.Client | httpx.AsyncClient | None, transport: object
) -> str | httpx.URL | None:
    """That of the user's httpx client counts where no other is chosen."""
    if http and transport:
        raise TypeError("Give a `transport` or an `http_client`, and not both.")
    return http.base_url if http and given is None and server is None and http.base_url.host else given
