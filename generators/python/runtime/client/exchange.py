"""The connection of a client, and the state of one call on it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import httpx

from ..shared.text import ABSENT
from .call import Api, Call
from .deadline import Deadline
from .link import Link
from .options import CallOptions

DEFAULT_TIMEOUT = 60.0
DEFAULT_RETRIES = 2
NO_OPTIONS = CallOptions()


@dataclass(frozen=True, repr=False)
class Connection:
    """What all the calls of a client share."""

    api: Api
    link: Link
    auth: Mapping[str, object]
    options: CallOptions

    def __post_init__(self) -> None:
        if not self.auth.keys() <= self.api.schemes.keys():
            raise ValueError(f"The keys of `auth` have to be among the API's schemes: {list(self.api.schemes)}.")


class Exchange:
    """A call while it runs."""

    def __init__(self, connection: Connection, call: Call[object]) -> None:
        self.connection = connection
        self.link = connection.link
        self.call = call
        self.options = call.options or NO_OPTIONS
        layers = (self.options, connection.options)
        timeout = next((each.timeout for each in layers if each.timeout is not ABSENT), DEFAULT_TIMEOUT)
        self.deadline = Deadline(call.label, timeout)
        self.retries = next((each.retries for each in layers if each.retries is not None), DEFAULT_RETRIES)
        self.follows = next((each.follow_redirects for each in layers if each.follow_redirects is not None), True)
        self.responses: list[httpx.Response] = []
        """All that may hold a connection, also those that middleware has dropped."""

    async def release(self) -> None:
        while self.responses:
            response = self.responses.pop()
            if not response.is_closed:
                await self.link.close(response)
