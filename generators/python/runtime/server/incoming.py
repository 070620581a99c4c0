"""A request, whose parts are split and read only when they are needed, and only once."""

from functools import cached_property
from string import punctuation
from urllib.parse import quote

from fastapi import Request

from ..shared.escape import form_decode, percent_decode
from ..shared.read_styles import split_pairs
from .problem import Problem


def url_text(raw: bytes) -> str:
    """A part of a URL as it was sent, with any bytes that should have been encoded now encoded."""
    return quote(raw, safe=punctuation)


class Incoming:
    def __init__(self, request: Request) -> None:
        self.request = request
        self._body: bytes | None = None
        self._is_broken_off = False

    def header(self, name: str) -> str | None:
        values = self.request.headers.getlist(name) if name.isascii() else []
        return ", ".join(values) if values else None

    @cached_property
    def search(self) -> str:
        """The query, which is not decoded."""
        return url_text(self.request.scope["query_string"])

    @cached_property
    def query(self) -> dict[str, list[str]]:
        return split_pairs(self.search, "&", form_decode)

    @cached_property
    def cookies(self) -> dict[str, list[str]]:
        return split_pairs(";".join(self.request.headers.getlist("cookie")), ";", percent_decode)

    async def body(self, limit: int) -> bytes:
        """The whole body. It is refused as soon as it is known to pass the limit."""
        if self._body is None and not self._is_broken_off:
            self._body = await self._read(limit)
        if self._body is None or len(self._body) > limit:
            raise Problem(413, f"The body may have at most {limit} bytes.")
        return self._body

    async def _read(self, limit: int) -> bytes | None:
        length = self.header("content-length") or ""
        if length.isascii() and length.isdigit() and self.header("transfer-encoding") is None:
            # HTTP holds a body to its stated length. Read in this way, it is still there for a user's dependencies.
            return await self.request.body() if float(length) <= limit else None
        body = bytearray()
        async for chunk in self.request.stream():
            body += chunk
            if len(body) > limit:
                self._is_broken_off = True
                return None
        return bytes(body)
