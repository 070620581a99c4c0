"""Reads and validates the body of a request."""

from __future__ import annotations

from collections.abc import AsyncIterator, Sequence
from typing import Generic, TypeVar, cast

import anyio
import anyio.from_thread
from starlette.requests import ClientDisconnect

from ..shared.media import BYTES_TYPE, content_for
from ..shared.operation import Content
from ..shared.payload import read_payload
from ..shared.streams import StreamReader, TooLongError, is_stream
from ..shared.text import ABSENT
from .incoming import Incoming
from .problem import Problem, fault_at, unreadable
from .route import Operation
from .settings import Settings
from .validate import Validator

Item_co = TypeVar("Item_co", covariant=True)

_BODY = {"in": "body"}


class BodyStream(Generic[Item_co]):
    """The items of a request as they arrive: for `async for` in an `async def`, and for `for` in a plain method.

    A bad item raises in the loop, and the caller gets 400 unless that is caught.
    """

    def __init__(self, items: AsyncIterator[object]) -> None:
        self._items = items
        self.ended = anyio.Event()

    def __aiter__(self) -> BodyStream[Item_co]:
        return self

    async def __anext__(self) -> Item_co:
        item = await self._next()
        if item is ABSENT:
            raise StopAsyncIteration
        return cast("Item_co", item)

    def __iter__(self) -> BodyStream[Item_co]:
        return self

    def __next__(self) -> Item_co:
        item = anyio.from_thread.run(self._next)
        if item is ABSENT:
            raise StopIteration
        return cast("Item_co", item)

    async def _next(self) -> object:
        item: object = ABSENT
        try:
            item = await anext(self._items, ABSENT)
        finally:
            if item is ABSENT:
                self.ended.set()
        return item


async def read_body(
    operation: Operation, incoming: Incoming, settings: Settings, validator: Validator
) -> dict[str, object]:
    """The argument `body`, and `content_type` where there is a choice."""
    contents = operation.body
    media_type = incoming.header("content-type")
    content = content_for(contents, media_type or BYTES_TYPE)

    def arguments(body: object, chosen: object) -> dict[str, object]:
        return {"body": body, "content_type": chosen} if len(contents) > 1 else {"body": body}

    if content and is_stream(content):
        items = _valid_items(incoming, content, settings.max_body_size, Validator(validator.schemas))
        return arguments(BodyStream(items), content.media_type)

    is_upload = content is not None and content.encoding in ("bytes", "multipart")
    try:
        data = await incoming.body(settings.max_upload_size if is_upload else settings.max_body_size)
    except ClientDisconnect as error:
        raise Problem(400, faults=[unreadable(_BODY, error)]) from None
    except Problem as problem:
        raise (problem if content else _unsupported(contents)) from None
    # Text, bytes and a form can be empty and still be there. The media type tells that they are.
    if not data and not (media_type and content and content.encoding in ("text", "bytes", "form")):
        if operation.is_body_required:
            validator.faults.append(fault_at(_BODY, "It is required."))
        return arguments(ABSENT, ABSENT)
    if content is None:
        raise _unsupported(contents)

    try:
        wire = read_payload(data, media_type or "", content)
    except ValueError as error:
        validator.faults.append(unreadable(_BODY, error))
        return {}
    return arguments(validator.take(wire, content, _BODY), content.media_type)


def _unsupported(contents: Sequence[Content]) -> Problem:
    return Problem(415, f"The body has to be {' or '.join(content.media_type for content in contents)}.")


async def _valid_items(incoming: Incoming, content: Content, limit: int, validator: Validator) -> AsyncIterator[object]:
    index = 0
    try:
        async for wire in _wire_items(incoming, StreamReader(content, limit)):
            item = validator.take(wire, content, {**_BODY, "pointer": f"/{index}"})
            if validator.faults:
                raise Problem(400, faults=validator.faults)
            yield item
            index += 1
    except TooLongError as error:
        raise Problem(413, str(error)) from None
    except (ValueError, ClientDisconnect) as error:
        raise Problem(400, faults=[unreadable({**_BODY, "pointer": f"/{index}"}, error)]) from None


async def _wire_items(incoming: Incoming, reader: StreamReader) -> AsyncIterator[object]:
    async for chunk in incoming.request.stream():
        for wire in reader.feed(chunk):
            yield wire
        if reader.is_done:
            return
    for wire in reader.end():
        yield wire
