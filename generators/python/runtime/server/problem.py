"""The answers that the server gives by itself, as problem details (RFC 9457)."""

import json
from collections.abc import Mapping, Sequence
from typing import TypeAlias

from fastapi import Response

MAX_FAULTS = 100
TITLES = {
    400: "Bad Request",
    401: "Unauthorized",
    404: "Not Found",
    405: "Method Not Allowed",
    406: "Not Acceptable",
    413: "Content Too Large",
    415: "Unsupported Media Type",
    500: "Internal Server Error",
    501: "Not Implemented",
}

Place: TypeAlias = Mapping[str, str]
"""It has `in`, and may have the `name` of a param and a JSON `pointer` into the value."""

Fault: TypeAlias = Mapping[str, str]
"""A place with a `detail`."""


class Problem(Exception):
    """It is raised to refuse a request."""

    def __init__(
        self,
        status: int,
        detail: str | None = None,
        *,
        faults: Sequence[Fault] = (),
        headers: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(detail or TITLES[status])
        self.status = status
        self.detail = detail
        self.faults = faults
        self.headers = headers

    def to_response(self) -> Response:
        members = {
            "title": TITLES[self.status],
            "status": self.status,
            "detail": self.detail,
            "errors": self.faults[:MAX_FAULTS],
        }
        body = json.dumps({key: value for key, value in members.items() if value}, separators=(",", ":"))
        return Response(body, self.status, self.headers, "application/problem+json")


def fault_at(place: Place, detail: str, pointer: str = "") -> Fault:
    whole = place.get("pointer", "") + pointer
    return {**place, **({"pointer": whole} if whole else {}), "detail": detail}


def unreadable(place: Place, error: Exception) -> Fault:
    return fault_at(place, f"It cannot be read. {error}".strip())
