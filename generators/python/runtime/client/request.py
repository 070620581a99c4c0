"""Turns the arguments of a call into what is sent."""

from __future__ import annotations

from collections.abc import AsyncIterable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias, cast

import httpx

from ..models import to_wire
from ..shared.escape import RESERVED, header_value, percent_encode, verbatim
from ..shared.media import JSON_TYPE, content_for, is_range
from ..shared.operation import Content, Location, Param
from ..shared.payload import write_payload
from ..shared.streams import is_stream, write_item
from ..shared.styles import join_pairs, write_pairs, write_text
from ..shared.text import ABSENT
from .call import Body, Call
from .credentials import Credential, credentials_for
from .errors import reason_of
from .exchange import Exchange
from .link import Chunks, Link
from .url import base_of, url_of

Pairs: TypeAlias = list[tuple[str, str]]


@dataclass(frozen=True, repr=False)
class Draft:
    """A request that can be made more than once, unless its body is a stream."""

    method: str
    url: httpx.URL
    headers: Sequence[tuple[bytes, bytes]]
    body: bytes | Chunks | None
    secrets: Sequence[str]
    """The credentials in the query, as they are written there."""

    def request(self) -> httpx.Request:
        return httpx.Request(self.method, self.url, headers=self.headers, content=self.body)


async def draft_of(exchange: Exchange) -> Draft:
    call, connection, link = exchange.call, exchange.connection, exchange.link
    base = base_of(exchange)
    media_type, body = _payload_of(call.body, link)
    credentials: list[Credential] = []
    if call.security and connection.auth:
        credentials = await link.within(exchange.deadline, credentials_for(call.security, connection))

    def secrets_in(location: Location) -> Pairs:
        return [(each.name, each.value) for each in credentials if each.location == location]

    params = [
        replace(param, value=_wire_of(param.type, param.value, f"The param {param.name}"))
        for param in call.params
        if _is_given(param.value, param.nullable) and not _is_key(param, credentials)
    ]
    headers = _merge(
        link.http.headers.items(),
        [("Accept", _accept_of(call))],
        (connection.options.headers or {}).items(),
        [(each.name, write_text(each.name, each.value, each)) for each in params if each.location == "header"],
        [("Content-Type", media_type)],
        secrets_in("header"),
        (exchange.options.headers or {}).items(),
    )
    if cookies := [pair for param in params for pair in _cookies_of(param)] + secrets_in("cookie"):
        headers["cookie"] = ("Cookie", _cookie_header(headers, cookies))
    return Draft(
        call.method,
        url_of(base, call.path, params, secrets_in("query")),
        [(name.encode(), header_value(name, value).strip(" \t").encode("latin-1")) for name, value in headers.values()],
        body,
        [value for _, value in secrets_in("query")],
    )


def _is_given(value: object, nullable: bool) -> bool:
    return value is not ABSENT and (value is not None or nullable)


def _is_key(param: Param, credentials: Sequence[Credential]) -> bool:
    """Some descriptions have a key as a param too, and it must not be sent twice."""
    return any(
        each.location == param.location and each.name in (param.name, percent_encode(param.name))
        for each in credentials
    )


def _wire_of(type_: object, value: object, subject: str) -> object:
    try:
        return to_wire(type_, value)
    except ValueError as error:
        raise ValueError(f"{subject} cannot be sent. {reason_of(error)}") from None


def _accept_of(call: Call[object]) -> str | None:
    return call.accept or (JSON_TYPE if any(call.responses.values()) else None)


def _merge(*layers: Iterable[tuple[str, str | None]]) -> dict[str, tuple[str, str]]:
    """Headers by their names in lower case. A later layer wins."""
    return {name.lower(): (name, value) for layer in layers for name, value in layer if value is not None}


def _cookies_of(param: Param) -> Pairs:
    if param.location != "cookie":
        return []
    escape = verbatim if param.style == "cookie" else RESERVED["cookie"] if param.allow_reserved else percent_encode
    return write_pairs(param.name, param.value, param, escape)


def _cookie_header(headers: Mapping[str, tuple[str, str]], cookies: Pairs) -> str:
    for name, value in cookies:
        if ";" in name + value:
            raise ValueError(f"The cookie {name} cannot hold a semicolon, which would start another.")
    _, given = headers.get("cookie", ("", ""))
    return "; ".join(filter(None, [given, join_pairs(cookies, "; ")]))


def _payload_of(body: Body | None, link: Link) -> tuple[str | None, bytes | Chunks | None]:
    if body is None or not _is_given(body.value, body.nullable):
        return None, None
    content = _content_of(body)
    if is_stream(content):
        if isinstance(body.value, (str, bytes, Mapping)) or not isinstance(body.value, (Iterable, AsyncIterable)):
            raise TypeError("The body is a stream, so it has to be an iterable of items.")
        items = cast("Iterable[object] | AsyncIterable[object]", body.value)
        chunks = link.chunks(items, lambda item: write_item(_wire_of(content.type, item, "An item"), content))
        return content.media_type, chunks
    wire = body.value if content.encoding == "bytes" else _wire_of(content.type, body.value, "The body")
    payload = write_payload(wire, content)
    return payload.type, payload.body


def _content_of(body: Body) -> Content:
    if body.content_type is None:
        return body.contents[0]
    content = content_for(body.contents, body.content_type)
    if content is None:
        declared = ", ".join(each.media_type for each in body.contents)
        raise ValueError(f"The content_type {body.content_type} is not one of {declared}.")
    return replace(content, media_type=body.content_type) if is_range(content.media_type) else content
