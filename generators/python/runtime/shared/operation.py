"""How the generated files tell the runtime what goes on the wire."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias


@dataclass(frozen=True)
class Items:
    """A list that arrives as text."""

    item: TextType


@dataclass(frozen=True)
class Fields:
    """An object that arrives as text. Without `rest` it has no other keys."""

    fields: Mapping[str, TextType]
    rest: TextType | None = None


@dataclass(frozen=True)
class Options:
    """Text that is the first of these that it fits. A string is last."""

    options: Sequence[TextType]


TextType: TypeAlias = Literal["string", "number", "boolean", "bytes", "any"] | Items | Fields | Options
"""What a value is that arrives as text. `bytes` is a file in a multipart form."""

Location: TypeAlias = Literal["path", "query", "header", "cookie", "querystring"]

Style: TypeAlias = Literal[
    "simple", "label", "matrix", "form", "cookie", "spaceDelimited", "pipeDelimited", "deepObject"
]

Encoding: TypeAlias = Literal[
    "json", "text", "bytes", "form", "multipart", "lines", "sequence", "events", "event-objects"
]
"""`lines` is JSON Lines and `sequence` is RFC 7464. `events` are server-sent events whose data is the value, and
`event-objects` those whose value has `data`, `event`, `id` and `retry`."""

Requirement: TypeAlias = Mapping[str, Sequence[str]]
"""By scheme, the scopes that it must have. All are needed at once, and with none anybody may call."""


@dataclass(frozen=True, kw_only=True)
class Styled:
    """How a value is written as text."""

    style: Style | None = None
    """By default `simple` in a path or a header, and `form` in a query or a cookie."""
    explode: bool | None = None
    """By default true for the styles `form` and `cookie`."""
    allow_reserved: bool = False
    media_type: str | None = None
    """The value is written as this, and has no style. For a part of a form it may be a list with commas."""


@dataclass(frozen=True)
class Param(Styled):
    """A param of a request, or a header of a response."""

    name: str
    location: Location
    type: object
    """Its type in the program, as pydantic takes it."""
    value: object = None
    """What the caller of a client has passed."""
    nullable: bool = False
    """A client sends a `value` of None as null. Otherwise that stands for a param that is left out."""
    key: str = ""
    """Its keyword in a service's method, where that is not `name`."""
    required: bool = False
    text: TextType = "string"
    schema: object = True
    """What a server holds the wire's value to."""
    default: object = None
    """The wire's value that a server takes if the param is absent."""


@dataclass(frozen=True)
class Content:
    """A payload in one media type. For a stream, `type` and `schema` are those of one item."""

    type: object
    media_type: str = "application/json"
    """As it is declared, so it may have parameters or be a range such as `image/*`."""
    encoding: Encoding = "json"
    text: TextType | None = None
    """For text and forms. The data of `events` is JSON unless this is `string`."""
    parts: Mapping[str, Styled] = field(default_factory=dict)
    """The fields of a form for which the description says how they are written. A `style` there is always stated."""
    schema: object = True


@dataclass(frozen=True)
class Scheme:
    """A way to authenticate. OAuth and OpenID are `bearer`."""

    type: Literal["apiKey", "basic", "bearer", "mutualTLS", "other"]
    name: str = ""
    """The name of an API key, or the word before the credential of any `other` HTTP scheme."""
    location: Literal["header", "query", "cookie"] = "header"
