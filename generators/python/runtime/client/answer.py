"""Makes a call, and reads its response as the operation declares it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Generic, TypeVar

import httpx

from ..models import from_json, from_wire
from ..shared.media import content_for, essence_of, is_json
from ..shared.operation import Content
from ..shared.payload import read_payload
from ..shared.status import has_no_body, key_for
from ..shared.streams import is_stream
from .call import Call
from .errors import ApiError
from .exchange import Exchange
from .reply import UNREADABLE, Reply
from .request import draft_of
from .send import Sender
from .stream import Stream

Data_co = TypeVar("Data_co", covariant=True)

LINES = re.compile(r"json-?l|nd-?json", re.IGNORECASE)
OTHER_CHARSET = re.compile(r"charset=(?!\"?utf-?8)", re.IGNORECASE)


@dataclass(frozen=True)
class Answer(Generic[Data_co]):
    """A successful answer."""

    status: int
    headers: httpx.Headers
    data: Data_co


async def perform(exchange: Exchange) -> Answer[object]:
    data: object = None
    try:
        response = await Sender(exchange, await draft_of(exchange)).send()
        data = await _data_of(Reply(exchange, response))
        return Answer(response.status_code, response.headers, data)
    finally:
        if not isinstance(data, Stream):
            await exchange.release()


async def _data_of(reply: Reply) -> object:
    exchange, response, call = reply.exchange, reply.response, reply.exchange.call
    media_type = response.headers.get("Content-Type", "")
    contents = _contents_for(call, response)
    content = choose(contents or (), media_type)
    if response.is_success and content and is_stream(content) and not has_no_body(response.status_code):
        exchange.deadline.restart(None)
        return Stream[object](reply, content)

    body, data, is_read = b"", None, False
    try:
        body = await exchange.link.within(exchange.deadline, reply.whole())
        if contents and (body or _is_empty_payload(call, response, content)):
            if content is None:
                declared = " or ".join(each.media_type for each in contents)
                raise ValueError(f"It is {essence_of(media_type)}, and not {declared}.")
            data, is_read = _read(reply, body, media_type, content), True
    except UNREADABLE as error:
        if response.is_success:
            raise reply.unreadable(error, body) from None
    except TimeoutError:
        # The status of an error says more than that its body was late.
        if response.is_success:
            raise
    if response.is_success:
        return data
    is_declared = is_read or (contents is not None and not contents)
    data = data if is_read else _guess(body, media_type)
    raise ApiError(call.label, response.status_code, response.headers, data, is_declared)


def _read(reply: Reply, body: bytes, media_type: str, content: Content) -> object:
    if is_stream(content):
        reply.exchange.deadline.restart(None)
        return Stream[object](Reply(reply.exchange, reply.copy(body)), content)
    # Pydantic's parser is the faster one, but it knows only UTF-8, and takes two words that JSON does not have.
    is_usual = content.encoding == "json" and not OTHER_CHARSET.search(media_type)
    if is_usual and b"NaN" not in body and b"Infinity" not in body:
        return from_json(content.type, body.removeprefix(b"\xef\xbb\xbf"))
    wire = read_payload(body, media_type, content)
    return wire if content.encoding == "bytes" else from_wire(content.type, wire)


def _contents_for(call: Call[object], response: httpx.Response) -> Sequence[Content] | None:
    """A success that is not declared is read like the first that is, since `default` then describes errors."""
    key = key_for(call.responses, response.status_code) or ""
    if response.is_success and not key.startswith("2"):
        key = min((each for each in call.responses if each.startswith("2")), default=key)
    return call.responses.get(key)


def _is_empty_payload(call: Call[object], response: httpx.Response, content: Content | None) -> bool:
    """Whether an empty body is to be read. A declared success owes its payload, and empty text or bytes are a value."""
    if has_no_body(response.status_code) or call.method == "HEAD":
        return False
    if (key_for(call.responses, response.status_code) or "").startswith("2"):
        return True
    return "Content-Type" in response.headers and content is not None and content.encoding in ("text", "bytes")


def choose(contents: Sequence[Content], media_type: str) -> Content | None:
    """The content for a media type, or one that it plainly means."""
    if not media_type:
        return next(iter(contents), None)
    return content_for(contents, media_type) or next((each for each in contents if _means(media_type, each)), None)


def _means(media_type: str, content: Content) -> bool:
    match content.encoding:
        case "lines":
            return LINES.search(media_type) is not None
        case "text":
            return essence_of(media_type) == "text/plain"
        case "bytes":
            return any(essence_of(each).endswith("/octet-stream") for each in (content.media_type, media_type))
        case _:
            return content.encoding == "json" and is_json(media_type)


def _guess(body: bytes, media_type: str) -> object:
    """The body of an error that is not as declared."""
    if not body:
        return None
    if is_json(media_type):
        with suppress(ValueError, RecursionError):
            return read_payload(body, media_type, Content(object))
    with suppress(ValueError):
        return read_payload(body, media_type, Content(str, encoding="text"))
    return body
