"""Takes a request through its operation: security, validation, the service and the answer."""

import logging
import sys
from collections.abc import Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass

from fastapi import Request, Response

from ..shared.text import ABSENT
from .accept import check_accept
from .body import BodyStream, read_body
from .incoming import Incoming
from .params import ParamReader
from .problem import Problem
from .respond import respond
from .route import Definitions
from .router import Match
from .security import Authenticate, admit
from .service import Context, Reply, run
from .settings import Settings
from .validate import Validator

_logger = logging.getLogger(__name__.partition("._runtime")[0])


@dataclass(frozen=True)
class Call:
    """A request that an operation has taken."""

    match: Match
    arguments: Mapping[str, object]
    context: Context


@dataclass
class Exchange:
    matches: Sequence[Match]
    definitions: Definitions
    settings: Settings
    call: Call | None = None

    async def prepare(self, request: Request, authenticate: Authenticate) -> Call:
        """Of several operations on one route, the first for which the request is valid gets it."""
        incoming = Incoming(request)
        refusals: list[Problem] = []
        for match in self.matches:
            try:
                return await self._call_of(match, incoming, authenticate)
            except Problem as problem:
                refusals.append(problem)
        raise min(refusals, key=_distance)

    async def _call_of(self, match: Match, incoming: Incoming, authenticate: Authenticate) -> Call:
        operation, schemes = match.route.operation, self.definitions.schemes
        auth = await admit(operation.security, schemes, incoming, authenticate)
        check_accept(operation, incoming.header("accept"))
        validator = Validator(self.definitions.schemas)
        arguments = ParamReader(match, incoming, schemes, validator).arguments()
        if operation.body:
            arguments |= await read_body(operation, incoming, self.settings, validator)
        if validator.faults:
            raise Problem(400, faults=validator.faults)
        absent = frozenset(key for key, value in arguments.items() if value is ABSENT)
        return Call(match, arguments | dict.fromkeys(absent), Context(incoming.request, auth, absent))

    async def report(self, error: Exception, request: Request) -> None:
        if self.settings.on_error is None:
            _logger.error("The answer to %s %s failed.", request.method, self.matches[0].route.path, exc_info=error)
            return
        try:
            await run(self.settings.on_error, error, request)
        except Exception:
            _logger.exception("on_error failed.")


async def answer(call: Call, service: object) -> Response:
    route = call.match.route
    method = getattr(service, route.name, None)
    if method is None:
        raise Problem(501)
    result = await run(method, **call.arguments)
    reply: Reply[object] = result if isinstance(result, Reply) else Reply(route.operation.status, result, {}, None)
    body = call.arguments.get("body")
    ended = body.ended if isinstance(body, BodyStream) else None
    return await respond(route.operation, reply, call.context.request, ended)


def _distance(problem: Problem) -> int:
    """If no operation takes a request, the caller hears from the one that it came nearest to."""
    return 0 if problem.status == 401 else len(problem.faults) or sys.maxsize


CURRENT: ContextVar[Exchange] = ContextVar("exchange")


def current_context() -> Context:
    """The request that is being answered, and who sent it. It is there in a service, and while one is being made."""
    exchange = CURRENT.get(None)
    if exchange is None or exchange.call is None:
        raise RuntimeError("There is a context only while a service answers a request.")
    return exchange.call.context
