"""The options of a server."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TypedDict

from fastapi import Request

from .security import Authenticate

MEGABYTE = 1024 * 1024


class AppOptions(TypedDict, total=False):
    authenticate: Authenticate | None
    """Without it, an operation that has security answers 401. A server with samples then accepts any credential."""
    on_error: Callable[[Exception, Request], object] | None
    """Hears of each failure in a service, for which the caller gets a bare 500. By default the error is logged."""
    max_body_size: int
    """The most bytes in JSON, text, a form or one item of a stream. By default 1 MB."""
    max_upload_size: int
    """The most bytes in a file or a multipart form, which are held in memory. By default 32 MB."""
    docs: bool
    """Serves the description at `/openapi.json` and a page to explore it at `/docs`, unless an operation has that path.
    It is off by default, and on in `create_app` of a server with samples."""


@dataclass(frozen=True, kw_only=True)
class Settings:
    """What one app has chosen."""

    services: Mapping[type, object] = field(default_factory=dict)
    authenticate: Authenticate | None = None
    on_error: Callable[[Exception, Request], object] | None = None
    max_body_size: int = MEGABYTE
    max_upload_size: int = 32 * MEGABYTE
    docs: bool = False
