"""Writes what a service returned."""

import io
import re
from collections.abc import AsyncIterable, Iterator, Sequence
from dataclasses import replace

import anyio
from fastapi import Request, Response
from fastapi.concurrency import run_in_threadpool

from ..checks.values import is_array
from ..models import to_wire
from ..shared.escape import header_value
from ..shared.media import BYTES_TYPE, content_for, is_range
from ..shared.operation import Content, Param, Styled
from ..shared.payload import write_payload
from ..shared.status import has_no_body, key_for
from ..shared.streams import is_stream, write_item
from ..shared.styles import write_text
from ..shared.upload import File, as_file, is_file
from .accept import preferred
from .route import Operation
from .service import Reply
from .streaming import ItemsResponse

_TOKEN = re.compile(r"[a-z0-9!#$%&'*+.^_`|~-]+")


async def respond(
    operation: Operation, reply: Reply[object], request: Request, request_ended: anyio.Event | None
) -> Response:
    """`request_ended` is for a request that is a stream."""
    key = key_for(operation.responses, reply.status) or ""
    # A length that is not that of the body would break the connection. An answer to HEAD has no body to measure.
    framing = ("transfer-encoding",) if request.method == "HEAD" else ("transfer-encoding", "content-length")
    headers = [header for header in _headers_of(reply, operation.headers.get(key, ())) if header[0] not in framing]
    undeclared = Content(bytes, BYTES_TYPE, "bytes") if is_file(reply.data) else Content(object)
    contents = operation.responses.get(key, [undeclared])
    if not (contents and reply.has_body) or has_no_body(reply.status):
        return _with_headers(Response(None, reply.status), headers)

    accept = ", ".join(request.headers.getlist("accept"))
    content = _choose(contents, reply.data, reply.content_type or dict(headers).get("content-type"), accept)

    def wire_of(data: object) -> object:
        return data if reply.is_wire else to_wire(content.type, data)

    response: Response
    usual = {"vary": "Accept"} if len(contents) > 1 else {}
    if is_stream(content):
        media_type = content.media_type
        usual["cache-control"] = "no-cache"
        response = ItemsResponse(reply.data, lambda one: write_item(wire_of(one), content), reply.status, request_ended)
    else:
        wire = await _file_of(reply.data) if content.encoding == "bytes" else wire_of(reply.data)
        media_type, body = write_payload(wire, content)
        response = Response(body, reply.status)
    _with_headers(response, [*usual.items(), *headers])
    response.headers["content-type"] = header_value("Content-Type", media_type)
    return response


def _with_headers(response: Response, headers: Sequence[tuple[str, str]]) -> Response:
    for name, value in headers:
        if name == "set-cookie":
            response.headers.append(name, value)
        else:
            response.headers[name] = value
    return response


def _choose(contents: Sequence[Content], data: object, media_type: str | None, accept: str) -> Content:
    if media_type is not None:
        content = content_for(contents, media_type)
        if content is None:
            raise TypeError(f"The reply is {media_type}, and not {' or '.join(one.media_type for one in contents)}.")
        return content if is_range(media_type) else replace(content, media_type=media_type)
    if len(contents) == 1:
        return contents[0]
    fitting = [content for content in contents if _can_hold(content, data)]
    return preferred(fitting, accept or "*/*") or (fitting or contents)[0]


def _can_hold(content: Content, data: object) -> bool:
    if is_file(data):
        return content.encoding == "bytes"
    if isinstance(data, (Iterator, AsyncIterable)):
        return is_stream(content)
    if content.encoding == "bytes" or is_stream(content):
        return False
    try:
        to_wire(content.type, data)
    except ValueError:
        return False
    return True


async def _file_of(data: object) -> File:
    """An open file is closed, since the service has no later chance to."""
    if not isinstance(data, io.IOBase):
        return as_file(data)
    with data:
        return await run_in_threadpool(as_file, data)


def _headers_of(reply: Reply[object], declared: Sequence[Param]) -> Iterator[tuple[str, str]]:
    for key, value in reply.headers.items():
        name = key.lower()
        if not _TOKEN.fullmatch(name):
            raise ValueError(f"No header can have the name {key!r}.")
        if name == "set-cookie" and is_array(value):
            yield from ((name, header_value(key, str(cookie))) for cookie in value)
        elif value is not None:
            param = next((one for one in declared if one.name.lower() == name), None)
            is_wire = reply.is_wire or type(value) is str
            wire = value if is_wire else to_wire(param.type if param else object, value)
            yield name, header_value(key, write_text(key, wire, param or Styled()))
