"""What the generated tests use to try a client against a running server."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import cast

import httpx
from typing_extensions import Self

from ..checks import faults_of
from ..models import from_wire
from ..shared.operation import Content
from ..shared.status import has_no_body, key_for
from ..shared.streams import is_stream
from .answer import Answer, choose, perform
from .call import Api, Call
from .errors import ApiError
from .exchange import Connection, Exchange
from .link import SyncLink, finish
from .options import CallOptions
from .stream import Stream
from .url import web_url

__tracebackhide__ = True
"""For pytest, which then shows a failure at the line of the test."""

# A stream may never end, so only its start is checked.
MAX_ITEMS = 20
STREAM_SECONDS = 2.0


class Trial:
    """Calls one server and no other, with made-up credentials."""

    def __init__(self, base_url: str | None, api: Api, models: Mapping[str, object]) -> None:
        if web_url(base_url or "") is None:
            raise ValueError("Set SERVER_BASE_URL to the URL of the server to test, such as http://127.0.0.1:8000.")
        auth = {name: ("sample", "sample") if one.type == "basic" else "sample" for name, one in api.schemes.items()}
        options = CallOptions(base_url=base_url, retries=0, follow_redirects=False)
        # Given a transport, httpx takes no proxy from the environment.
        self._http = httpx.Client(transport=httpx.HTTPTransport())
        self._connection = Connection(api, SyncLink(self._http), auth, options)
        self._models = models

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._http.close()

    def check(
        self,
        operation: Callable[..., Call[object]],
        *,
        args: Mapping[str, object] | None = None,
        schemas: Mapping[str, object] | None = None,
    ) -> None:
        """Calls with wire values. The answer has to be a declared success that fits the schema of its status."""
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            call = operation(self, **(args or {}))
        # The schema judges what the server has sent, and not what a model makes of it.
        as_sent = {key: [replace(each, type=object) for each in contents] for key, contents in call.responses.items()}
        exchange = Exchange(self._connection, replace(call, responses=as_sent))
        try:
            self._judge(call, finish(perform(exchange)), exchange, schemas or {})
        except ApiError as error:
            raise AssertionError(f"{error} Its body is {error.data!r}.") from None
        finally:
            finish(exchange.release())

    def _judge(
        self, call: Call[object], answer: Answer[object], exchange: Exchange, schemas: Mapping[str, object]
    ) -> None:
        key = key_for(call.responses, answer.status) or ""
        if not key.startswith("2") and any(each.startswith("2") for each in call.responses):
            raise AssertionError(f"{call.label} does not declare the status {answer.status}.")
        contents = call.responses.get(key, ())
        content = choose(contents, answer.headers.get("Content-Type", ""))
        if content is None or content.encoding == "bytes" or has_no_body(answer.status) or call.method == "HEAD":
            return
        # The schema is that of the preferred media type.
        schema = schemas.get(key, True) if content is contents[0] else True
        for value in _values_of(answer.data, content, exchange):
            if faults := faults_of(value, schema, self._models):
                lines = "".join(f"\n  {fault.pointer or '/'}: {fault.detail}" for fault in faults)
                raise AssertionError(f"The answer to {call.label} does not fit its schema.{lines}")
            from_wire(content.type, value)


def _values_of(data: object, content: Content, exchange: Exchange) -> Sequence[object]:
    if not is_stream(content):
        return ["" if data is None and content.encoding == "text" else data]
    items: list[object] = []
    exchange.deadline.restart(STREAM_SECONDS)
    with suppress(TimeoutError):
        # What has arrived when the time is up stays in the list.
        items.extend(islice(cast("Stream[object]", data), MAX_ITEMS))
    return items
