"""Follows redirects, and lets no credential cross to another origin. httpx would pass on an API key."""

from __future__ import annotations

import re
from collections.abc import Sequence

import httpx

from ..shared.escape import form_decode
from .url import origin_of, web_url

REDIRECTS = frozenset({301, 302, 303, 307, 308})
HARMLESS = re.compile(rb"accept(-.+)?|content-(type|language|encoding)|if-.+|range|cache-control|user-agent")
"""Any other header may be a credential, such as one that middleware added."""
COMPUTED = frozenset({b"host", b"content-length", b"transfer-encoding"})


def redirected(
    request: httpx.Request, response: httpx.Response, home: httpx.URL, secrets: Sequence[str]
) -> httpx.Request | None:
    """The request that a response asks for, if it can be made. `secrets` are for the origin of `home` alone."""
    status = response.status_code
    if status not in REDIRECTS or "Location" not in response.headers:
        return None
    url = web_url(response.headers["Location"], request.url)
    becomes_get = request.method != "HEAD" if status == 303 else status < 303 and request.method == "POST"
    if url is None or not (becomes_get or isinstance(request.stream, httpx.ByteStream)):
        return None
    is_elsewhere = origin_of(url) != origin_of(request.url)

    def is_kept(name: bytes) -> bool:
        if name in COMPUTED or (becomes_get and name.startswith(b"content-")):
            return False
        return not is_elsewhere or HARMLESS.fullmatch(name) is not None

    if origin_of(url) != origin_of(home):
        url = _without_secrets(url, secrets)
    return httpx.Request(
        "GET" if becomes_get else request.method,
        url.copy_with(userinfo=b""),
        headers=[(name, value) for name, value in request.headers.raw if is_kept(name.lower())],
        content=None if becomes_get else request.read(),
    )


def _without_secrets(url: httpx.URL, secrets: Sequence[str]) -> httpx.URL:
    """A server may repeat the query in the place that it points to."""
    plain = {form_decode(secret) for secret in secrets}
    kept = [piece for piece in url.query.decode().split("&") if form_decode(piece.split("=", 1)[-1]) not in plain]
    return url.copy_with(query="&".join(kept).encode() or None)
