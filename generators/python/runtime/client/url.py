"""The URL of a call: its server, its path and its query."""

from __future__ import annotations

import re
from collections.abc import Sequence

import httpx

from ..shared.escape import RESERVED, form_decode, percent_encode
from ..shared.form import write_form
from ..shared.media import essence_of
from ..shared.operation import Content, Param
from ..shared.styles import join_pairs, write_pairs, write_text
from ..shared.template import VARIABLE, param_for, split_template
from ..shared.text import to_text
from .call import Server
from .exchange import Exchange

DOT_SEGMENT = re.compile(r"(?:^|/)(?:\.|%2e){1,2}(?:/|$)", re.IGNORECASE)


def base_of(exchange: Exchange) -> httpx.URL:
    own, client = exchange.options, exchange.connection.options
    chosen = client.base_url if own.base_url is None and own.server is None else own.base_url
    base = web_url(_server_url(exchange) if chosen is None else chosen)
    if base is None and chosen is None:
        raise ValueError("The description names no server with an absolute URL. Give the client a `base_url`.")
    if base is None:
        raise ValueError("The `base_url` has to be an absolute URL, such as https://api.example.com/v1.")
    if base.userinfo:
        raise ValueError("A server's URL cannot hold credentials. Use `auth`.")
    return base


def web_url(text: str | httpx.URL, base: httpx.URL | None = None) -> httpx.URL | None:
    """An absolute HTTP URL, if the text is one. It raises no error, since that might quote the text."""
    try:
        url = httpx.URL(text) if base is None else base.join(text)
    except (httpx.InvalidURL, ValueError):
        return None
    return url if url.scheme in ("http", "https") and url.raw_host else None


def origin_of(url: httpx.URL) -> tuple[str, bytes]:
    return url.scheme, url.netloc


def _server_url(exchange: Exchange) -> str:
    own, client, call = exchange.options, exchange.connection.options, exchange.call
    servers = (exchange.connection.api.servers if call.servers is None else call.servers) or [Server("/")]
    # A client's choice is among the servers of the API, so it says nothing of an operation's own.
    index = (client.server if own.server is None and call.servers is None else own.server) or 0
    if not 0 <= index < len(servers):
        raise ValueError(f"There is no server {index}. The last is {len(servers) - 1}.")
    values = {**servers[index].variables, **(client.variables or {}), **(own.variables or {})}

    def value_of(variable: re.Match[str]) -> str:
        if values.get(variable[1]) is None:
            raise ValueError(f"The server's variable {variable[1]} has no value. Give it in `variables`.")
        return to_text(values[variable[1]])

    return VARIABLE.sub(value_of, servers[index].url)


def url_of(base: httpx.URL, template: str, params: Sequence[Param], secrets: Sequence[tuple[str, str]]) -> httpx.URL:
    """`params` are those that were given, with wire values. `secrets` are the credentials that go in the query."""

    def expand(text: str) -> str:
        return VARIABLE.sub(lambda variable: _path_value(variable[1], template, params), text)

    def expand_segment(segment: str) -> str:
        expanded = expand(segment)
        if expanded != segment and DOT_SEGMENT.search(expanded):
            raise ValueError(
                f'The value of {segment} in {template} cannot be "." or "..", which would change the path.'
            )
        return expanded

    path, query = split_template(template)
    path = "/".join(map(expand_segment, path.split("/")))
    given = [piece for param in params for piece in _query_of(param)]
    names = {_name_of(piece) for piece in given} if query else set[str]()
    fixed = [piece for piece in expand(query).split("&") if _name_of(piece) not in names]
    root, _, first = base.raw_path.decode().partition("?")
    query = "&".join(filter(None, [first, *fixed, *given, join_pairs(secrets, "&")]))
    try:
        return httpx.URL(f"{base.scheme}://{base.netloc.decode()}{root.rstrip('/')}{path}{query and f'?{query}'}")
    except httpx.InvalidURL as error:
        raise ValueError(f"The URL for {template} cannot be sent: {error}") from None


def _name_of(piece: str) -> str:
    return form_decode(piece.partition("=")[0])


def _path_value(variable: str, template: str, params: Sequence[Param]) -> str:
    param = param_for(params, variable)
    escape = RESERVED["path"] if param and param.allow_reserved else percent_encode

    def keep_slashes(text: str) -> str:
        return "/".join(map(escape, text.split("/")))

    text = param and write_text(param.name, param.value, param, keep_slashes if variable.endswith("+") else escape)
    if not text:
        raise ValueError(f"The value of {{{variable}}} in {template} cannot be missing or empty.")
    return text


def _query_of(param: Param) -> list[str]:
    if param.location == "query":
        escape = RESERVED["query"] if param.allow_reserved else percent_encode
        return ["=".join(pair) for pair in write_pairs(param.name, param.value, param, escape)]
    if param.location != "querystring":
        return []
    if essence_of(param.media_type or "") == "application/x-www-form-urlencoded":
        return [write_form(param.value, Content(param.type))]
    return [percent_encode(to_text(param.value, param.media_type))]
