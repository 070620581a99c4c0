"""What the generated files of a client use."""

from ..shared.text import ABSENT, Absent
from .answer import Answer
from .base import BaseAsyncClient, BaseClient
from .call import Api, Body, Call, Server
from .errors import ApiError, ResponseError
from .group import Async, AsyncRaw, Group, Mode, Raw, Sync, operation
from .options import (
    AsyncMiddleware,
    AsyncSend,
    BasicAuth,
    CallOptions,
    Middleware,
    Secret,
    Send,
)
from .stream import Stream

__all__ = [
    "ABSENT",
    "Absent",
    "Answer",
    "Api",
    "ApiError",
    "Async",
    "AsyncMiddleware",
    "AsyncRaw",
    "AsyncSend",
    "BaseAsyncClient",
    "BaseClient",
    "BasicAuth",
    "Body",
    "Call",
    "CallOptions",
    "Group",
    "Middleware",
    "Mode",
    "Raw",
    "ResponseError",
    "Secret",
    "Send",
    "Server",
    "Stream",
    "Sync",
    "operation",
]
