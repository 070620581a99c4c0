"""How the generated files describe an API and a call to it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Generic, TypeVar

from ..shared.operation import Content, Param, Requirement, Scheme
from .options import CallOptions

Data_co = TypeVar("Data_co", covariant=True)


@dataclass(frozen=True)
class Server:
    url: str
    """It may have variables in braces."""
    variables: Mapping[str, str] = field(default_factory=dict[str, str])
    """The default of each variable."""


@dataclass(frozen=True, kw_only=True)
class Api:
    """What all the operations of an API share."""

    servers: Sequence[Server] = ()
    schemes: Mapping[str, Scheme] = field(default_factory=dict[str, Scheme])


@dataclass(frozen=True)
class Body:
    value: object
    contents: Sequence[Content]
    """The one to prefer is first."""
    content_type: str | None = None
    """The caller's choice among several contents."""
    nullable: bool = False
    """`None` is sent as null. Otherwise it stands for no body."""


@dataclass(frozen=True, repr=False)
class Call(Generic[Data_co]):
    """An operation with its arguments. The type parameter is the body of a successful answer."""

    method: str
    path: str
    """The template as the description has it. It may have a `?` and a `#`. A variable `{name+}` may hold slashes."""
    _: KW_ONLY
    params: Sequence[Param] = ()
    body: Body | None = None
    responses: Mapping[str, Sequence[Content]]
    """By status, range (`4XX`) or `default`. The list is empty where there is no body."""
    accept: str | None = None
    """By default `application/json`, if any response has content."""
    security: Sequence[Requirement] = ()
    """One of these is enough."""
    servers: Sequence[Server] | None = None
    """Only where they are not those of the API."""
    options: CallOptions | None = None

    @property
    def label(self) -> str:
        """What errors call the operation. It has none of the arguments."""
        return f"{self.method} {self.path}"
