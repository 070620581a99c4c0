"""Chooses the credentials of a call, and says where each goes."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..shared.escape import percent_encode
from ..shared.operation import Location, Requirement, Scheme
from .exchange import Connection


@dataclass(frozen=True)
class Credential:
    location: Location
    name: str
    value: str = field(repr=False)


async def credentials_for(security: Sequence[Requirement], connection: Connection) -> list[Credential]:
    """Those of the first requirement that can be met in full. With none the call goes without: the server decides."""
    for requirement in security:
        if credentials := await _meet(requirement, connection):
            return credentials
    return []


async def _meet(requirement: Requirement, connection: Connection) -> list[Credential]:
    schemes, auth = connection.api.schemes, connection.auth
    # A certificate is the business of the transport.
    needed = [name for name in requirement if name not in schemes or schemes[name].type != "mutualTLS"]
    if not all(auth.get(name) for name in needed):
        return []
    credentials: list[Credential] = []
    for name in needed:
        given = auth[name]
        secret = await connection.link.result(given(requirement[name])) if callable(given) else given
        if not secret:
            return []
        credentials.append(_place(schemes[name], _text_of(name, schemes[name], secret)))
    return credentials


def _text_of(name: str, scheme: Scheme, secret: object) -> str:
    match secret:
        case (str(user), str(password)) if scheme.type == "basic":
            return base64.b64encode(f"{user}:{password}".encode()).decode()
        case str() if scheme.type != "basic":
            return secret
        case _:
            wanted = "a pair of a user name and a password" if scheme.type == "basic" else "a string"
            raise TypeError(f"The credential for {name} has to be {wanted}.")


def _place(scheme: Scheme, secret: str) -> Credential:
    if scheme.type != "apiKey":
        prefix = scheme.name if scheme.type == "other" else scheme.type.capitalize()
        return Credential("header", "Authorization", f"{prefix} {secret}")
    if scheme.location == "query":
        return Credential("query", percent_encode(scheme.name), percent_encode(secret))
    return Credential(scheme.location, scheme.name, secret)
