"""Sends a request through the middleware, and again if that is safe and may help."""

from __future__ import annotations

import random
import re
import time
from email.utils import mktime_tz, parsedate_tz
from functools import partial

import httpx

from .exchange import Exchange
from .link import Step
from .redirects import redirected
from .request import Draft
from .url import origin_of

IDEMPOTENT = frozenset({"GET", "HEAD", "OPTIONS", "TRACE", "QUERY", "PUT", "DELETE"})
TRANSIENT = frozenset({408, 429, 502, 503, 504})
MAX_REDIRECTS = 20
FIRST_BACKOFF = 0.25
MAX_BACKOFF = 8.0
MAX_WAIT = 60.0


class Sender:
    def __init__(self, exchange: Exchange, draft: Draft) -> None:
        self._exchange = exchange
        self._draft = draft
        # An error of the middleware's own is not worth a retry, so that of the network is kept apart.
        self._network_error: Exception | None = None

    async def send(self) -> httpx.Response:
        exchange, draft, link = self._exchange, self._draft, self._exchange.link
        can_repeat = draft.method in IDEMPOTENT and (draft.body is None or isinstance(draft.body, bytes))
        retries = exchange.retries if can_repeat else 0
        run: Step = self._follow
        for middleware in reversed([*exchange.connection.options.middleware, *exchange.options.middleware]):
            run = partial(link.through, middleware, run)

        backoff = FIRST_BACKOFF
        while True:
            wait = backoff * random.uniform(0.5, 1)
            try:
                response = await link.within(exchange.deadline, run(draft.request()))
            except httpx.TransportError as error:
                if error is not self._network_error or not self._may_wait(wait, retries):
                    raise
            else:
                exchange.responses.append(response)
                if response.status_code not in TRANSIENT:
                    return response
                wait = _retry_after(response, wait)
                if not self._may_wait(wait, retries):
                    return response
            await exchange.release()
            await link.sleep(wait)
            retries, backoff = retries - 1, min(backoff * 2, MAX_BACKOFF)

    def _may_wait(self, seconds: float, retries: int) -> bool:
        return retries > 0 and seconds <= MAX_WAIT and seconds < self._exchange.deadline.remaining

    async def _follow(self, first: httpx.Request) -> httpx.Response:
        request, is_trusted = first, True
        for _ in range(MAX_REDIRECTS + 1):
            response = await self._transmit(request, is_trusted)
            following = redirected(request, response, first.url, self._draft.secrets)
            if following is None or not self._exchange.follows:
                return response
            await self._exchange.link.close(response)
            request, is_trusted = following, is_trusted and origin_of(following.url) == origin_of(first.url)
        raise httpx.TooManyRedirects(f"The server redirected more than {MAX_REDIRECTS} times.")

    async def _transmit(self, request: httpx.Request, is_trusted: bool) -> httpx.Response:
        exchange = self._exchange
        exchange.deadline.check()
        request.extensions = {**request.extensions, "timeout": exchange.deadline.timeouts}
        try:
            response = await exchange.link.send(request, is_trusted=is_trusted)
        except httpx.TransportError as error:
            exchange.deadline.blame()
            self._network_error = self._without_secrets(error, request)
            raise self._network_error from None
        except httpx.InvalidURL:
            # httpx parses the `Location` even of a redirect that it does not follow.
            raise httpx.RemoteProtocolError("The server redirected to an invalid URL.", request=request) from None
        exchange.responses.append(response)
        return response

    def _without_secrets(self, error: httpx.TransportError, request: httpx.Request) -> httpx.TransportError:
        """An error holds its request and may quote the URL, and the headers and the query may have a key."""
        error.request = httpx.Request(request.method, request.url.copy_with(query=None, userinfo=b""))
        text = str(error)
        for secret in self._draft.secrets:
            text = text.replace(secret, "***")
        if text != str(error):
            error.args = (text,)
        return error


def _retry_after(response: httpx.Response, otherwise: float) -> float:
    """In seconds. The header has those or a date."""
    text = response.headers.get("Retry-After", "")
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text):
        return float(text)
    try:
        date = parsedate_tz(text)
        return otherwise if date is None else max(mktime_tz(date) - time.time(), 0)
    except (ValueError, OverflowError):
        return otherwise
