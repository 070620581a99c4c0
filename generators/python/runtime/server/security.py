"""Lets a request in only if it meets one of its operation's security requirements."""

import base64
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from fastapi import Request, Response

from ..shared.escape import form_decode
from ..shared.operation import Requirement, Scheme
from .incoming import Incoming
from .problem import Problem
from .service import Reply, run


@dataclass(frozen=True)
class Credential:
    """What a request shows for one security scheme, with the scopes that its operation asks of it."""

    scheme: str
    """The scheme's name in the description."""
    type: Literal["apiKey", "basic", "bearer", "mutualTLS", "other"]
    """`other` is any other HTTP scheme. With `mutualTLS` there is nothing to show: ask whatever ends the connection."""
    scopes: tuple[str, ...] = ()
    token: str | None = field(default=None, repr=False)
    """For `bearer` and `other`."""
    key: str | None = field(default=None, repr=False)
    """For `apiKey`."""
    username: str | None = None
    """For `basic`, as is `password`."""
    password: str | None = field(default=None, repr=False)


Authenticate: TypeAlias = Callable[[Credential, Request], object]
"""Judges a credential and its scopes, as `def` or `async def`. A false value, such as None, refuses it. Any other
accepts it, and reaches the service in `current_context().auth`."""


async def admit(
    security: Sequence[Requirement], schemes: Mapping[str, Scheme], incoming: Incoming, authenticate: Authenticate
) -> dict[str, object]:
    """By scheme, what `authenticate` returned."""
    for requirement in filter(None, security):
        shown = [_credential(name, schemes.get(name), scopes, incoming) for name, scopes in requirement.items()]
        credentials = [credential for credential in shown if credential]
        if len(credentials) == len(shown) and (auth := await _judge(credentials, incoming.request, authenticate)):
            return auth
    if not security or not all(security):
        return {}
    challenges = dict.fromkeys(_challenge(schemes.get(name)) for requirement in security for name in requirement)
    challenge = ", ".join(one for one in challenges if one and one.isascii() and one.isprintable())
    raise Problem(401, headers={"WWW-Authenticate": challenge} if challenge else None)


async def _judge(
    credentials: Sequence[Credential], request: Request, authenticate: Authenticate
) -> dict[str, object] | None:
    auth: dict[str, object] = {}
    for credential in credentials:
        verdict = await run(authenticate, credential, request)
        # Whoever returns `reply(403)` or a response here does not mean to let the request in.
        if not verdict or isinstance(verdict, (Reply, Response, BaseException)):
            return None
        auth[credential.scheme] = verdict
    return auth


def _credential(name: str, scheme: Scheme | None, scopes: Sequence[str], incoming: Incoming) -> Credential | None:
    if scheme is None:
        return None
    bare = Credential(name, scheme.type, tuple(scopes))
    if scheme.type == "mutualTLS":
        return bare
    if scheme.type == "apiKey":
        key = _key(scheme, incoming)
        return replace(bare, key=key) if key else None
    prefix, _, token = (incoming.header("authorization") or "").partition(" ")
    token = token.strip(" ")
    if not token or prefix.lower() != (scheme.name.lower() if scheme.type == "other" else scheme.type):
        return None
    return _with_login(bare, token) if scheme.type == "basic" else replace(bare, token=token)


def _key(scheme: Scheme, incoming: Incoming) -> str | None:
    if scheme.location == "header":
        return incoming.header(scheme.name)
    if scheme.location == "cookie":
        return incoming.cookies.get(scheme.name, [""])[0]
    return form_decode(incoming.query.get(scheme.name, [""])[0])


def _with_login(bare: Credential, token: str) -> Credential | None:
    try:
        text = base64.b64decode(token + "=" * (-len(token) % 4), validate=True).decode(errors="replace")
    except ValueError:
        return None
    username, colon, password = text.partition(":")
    return replace(bare, username=username, password=password) if colon else None


def _challenge(scheme: Scheme | None) -> str | None:
    if scheme is None:
        return None
    return {"basic": 'Basic realm="api", charset="UTF-8"', "bearer": "Bearer", "other": scheme.name}.get(scheme.type)
