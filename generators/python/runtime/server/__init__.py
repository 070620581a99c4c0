"""Serves an API with FastAPI."""

from ..shared.upload import File, FileContent
from .api import Api
from .body import BodyStream
from .endpoint import get_authenticate
from .exchange import current_context
from .route import Operation, Route
from .security import Authenticate, Credential
from .service import Answer, Context, Reply, Stream, reply, sample
from .settings import AppOptions

__all__ = [
    "Answer",
    "Api",
    "AppOptions",
    "Authenticate",
    "BodyStream",
    "Context",
    "Credential",
    "File",
    "FileContent",
    "Operation",
    "Reply",
    "Route",
    "Stream",
    "current_context",
    "get_authenticate",
    "reply",
    "sample",
]
