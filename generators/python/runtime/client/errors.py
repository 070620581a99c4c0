"""What a call raises. Neither error holds the request or its URL, where credentials may be."""

from __future__ import annotations

import httpx
from pydantic import ValidationError

MAX_FAULTS = 5


class ApiError(Exception):
    """The server answered with a status outside 2xx."""

    operation: str
    """The method and the path's template, such as `GET /trees/{id}`."""
    status: int
    headers: httpx.Headers
    data: object
    """The body. Unless `is_declared`, it is whatever could be made of it: JSON values, text, bytes or `None`."""
    is_declared: bool
    """Whether the operation declares this status, and the body was read as declared."""

    def __init__(self, operation: str, status: int, headers: httpx.Headers, data: object, is_declared: bool) -> None:
        super().__init__(f"{operation} was answered with status {status}.")
        self.operation = operation
        self.status = status
        self.headers = headers
        self.data = data
        self.is_declared = is_declared

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.operation, self.status, self.headers, self.data, self.is_declared)


class ResponseError(Exception):
    """The server's answer cannot be read as the operation declares it."""

    response: httpx.Response
    """A copy of the answer. It has the body too, unless that was a stream or broke off."""

    def __init__(self, message: str, response: httpx.Response) -> None:
        super().__init__(message)
        self.response = response

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (str(self), self.response)


def reason_of(error: Exception) -> str:
    """Why a value was refused. Pydantic's own text quotes the value, in which there may be a secret."""
    if not isinstance(error, ValidationError):
        return str(error) or type(error).__name__
    faults = error.errors()[:MAX_FAULTS]
    places = ["".join(f"/{step}" for step in fault["loc"]) for fault in faults]
    return " ".join(f"{place and f'{place}: '}{fault['msg'].rstrip('.')}." for place, fault in zip(places, faults))
