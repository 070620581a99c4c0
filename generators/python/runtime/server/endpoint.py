"""How a group of operations sits in a FastAPI app: as a route for any path, which asks our router what is its own."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Protocol
from urllib.parse import quote, unquote

from fastapi import APIRouter, Depends, Request, Response
from fastapi.routing import APIRoute
from starlette.routing import Match
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..shared.escape import percent_decode
from .exchange import CURRENT, Call, Exchange, answer
from .incoming import url_text
from .problem import Problem
from .router import Found
from .security import Authenticate, Credential

_REST = "operation_path"
"""The param that takes all of the path below the prefix."""
_VISITS = f"{__name__}.visits"
_VISIT = f"{__name__}.visit"


class Host(Protocol):
    """What a route needs of its API."""

    def find(self, scope: Scope, path: str) -> Found: ...
    def exchange(self, scope: Scope, found: Found) -> Exchange: ...


@dataclass
class _Visit:
    """What the routes know of a request. It is kept in the scope, so that only the first of them has to search."""

    found: Found
    exchange: Exchange | None = None


class _Elsewhere(Exception):
    """The request is for an operation of another group, which shares the route."""


async def get_authenticate() -> Authenticate:
    """The dependency that gives `authenticate`. Override it to give one that has dependencies of its own."""
    return CURRENT.get().settings.authenticate or _refuse


async def _refuse(credential: Credential, request: Request) -> bool:
    return False


def router_for(host: Host, service: type, methods: set[str], fallback: Callable[[], object]) -> APIRouter:
    """`fallback` gives the service in an app that has none."""

    async def prepare(request: Request, authenticate: Annotated[Authenticate, Depends(get_authenticate)]) -> Call:
        exchange = CURRENT.get()
        exchange.call = exchange.call or await exchange.prepare(request, authenticate)
        if exchange.call.match.service is not service:
            raise _Elsewhere
        return exchange.call

    async def overridden(
        call: Annotated[Call, Depends(prepare)], instance: Annotated[object, Depends(service)], extra: Response
    ) -> Response:
        response = await answer(call, instance)
        # These are the headers that a user's dependencies have set.
        response.raw_headers += extra.raw_headers
        return response

    async def plain(call: Annotated[Call, Depends(prepare)], extra: Response) -> Response:
        instance = CURRENT.get().settings.services.get(service)
        return await overridden(call, fallback() if instance is None else instance, extra)

    # FastAPI would try to make an instance of a protocol that is not overridden, so each case has a route.
    router = APIRouter(include_in_schema=False)
    for endpoint in (plain, overridden):
        route_class = _route_class(host, service, is_overridden=endpoint is overridden)
        path = f"/{{{_REST}:path}}"
        router.add_api_route(path, endpoint, methods=methods, name=service.__name__, route_class_override=route_class)
    return router


def _route_class(host: Host, service: type, is_overridden: bool) -> type[APIRoute]:
    """`include_router` may copy a route, and then keeps only its class and the usual arguments."""

    class GroupRoute(APIRoute):
        def matches(self, scope: Scope) -> tuple[Match, Scope]:
            overrides = getattr(scope.get("app"), "dependency_overrides", ())
            if scope["type"] != "http" or (service in overrides) != is_overridden:
                return Match.NONE, {}
            # FastAPI's patterns stop at a line break.
            match, child = super().matches({**scope, "path": scope["path"].replace("\n", " ")})
            if match is Match.NONE:
                return match, child
            visit = _visit(host, scope, len(child["path_params"].pop(_REST)) + 1)
            matches, others = visit.found
            if not matches:
                is_near = any(other.service is service for other in others)
                return (Match.PARTIAL, {**child, _VISIT: visit}) if is_near else (Match.NONE, {})
            chosen = visit.exchange.call.match if visit.exchange and visit.exchange.call else matches[0]
            if chosen.service is not service:
                return Match.NONE, {}
            child["path_params"] |= {name: percent_decode(value) for name, value in chosen.values.items()}
            return Match.FULL, {**child, _VISIT: visit}

        async def handle(self, scope: Scope, receive: Receive, send: Send) -> None:
            visit: _Visit = scope[_VISIT]
            if not visit.found.matches:
                await _not_allowed(visit.found)(scope, receive, send)
                return
            visit.exchange = visit.exchange or host.exchange(scope, visit.found)
            try:
                await _guard(super().handle, visit.exchange, scope, receive, send)
            except _Elsewhere:
                await scope["app"].router(scope, receive, send)

    return GroupRoute


def _visit(host: Host, scope: Scope, length: int) -> _Visit:
    """`length` is that of the decoded path below the prefix."""
    visits: dict[tuple[str, int], _Visit] = scope.setdefault(_VISITS, {})
    key = (scope["path"], length)
    if key not in visits:
        visits[key] = _Visit(host.find(scope, _raw_end(scope, length)))
    return visits[key]


def _raw_end(scope: Scope, length: int) -> str:
    """The end of the path as it was sent, where `%2F` is not yet a slash."""
    prefix, end = scope["path"][:-length], scope["path"][-length:]
    segments = url_text(scope.get("raw_path") or b"").partition("?")[0].split("/")
    for start in range(prefix.count("/") + 1, 0, -1):
        raw = "/" + "/".join(segments[start:])
        # Starlette's test client decodes a path twice.
        if end in (unquote(raw), unquote(unquote(raw))):
            return raw
    # Middleware has changed the path, or the server does not keep it.
    return quote(end, safe="/!$&'()*+,;=:@")


def _not_allowed(found: Found) -> Response:
    methods = [other.route.method for other in found.others]
    allowed = dict.fromkeys([*methods, "HEAD"] if "GET" in methods else methods)
    return Problem(405, headers={"Allow": ", ".join(allowed)}).to_response()


async def _guard(app: ASGIApp, exchange: Exchange, scope: Scope, receive: Receive, send: Send) -> None:
    """Answers a refusal or a failure. The user's dependencies and exception handlers have seen it by then."""
    has_begun = False

    async def watched(message: Message) -> None:
        nonlocal has_begun
        has_begun = True
        await send(message)

    token = CURRENT.set(exchange)
    try:
        await app(scope, receive, watched)
    except _Elsewhere:
        raise
    except Exception as error:
        if not isinstance(error, Problem):
            await exchange.report(error, Request(scope, receive))
        if has_begun:
            # The server then breaks the connection, which is all that can tell the caller.
            raise
        await (error if isinstance(error, Problem) else Problem(500)).to_response()(scope, receive, send)
    finally:
        CURRENT.reset(token)
