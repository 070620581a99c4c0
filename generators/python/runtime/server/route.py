"""How the generated files describe a server."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..shared.operation import Content, Param, Requirement, Scheme, Style


@dataclass(frozen=True, kw_only=True)
class Operation:
    params: Sequence[Param] = ()
    body: Sequence[Content] = ()
    is_body_required: bool = False
    status: int = 200
    """That of a plain return value."""
    responses: Mapping[str, Sequence[Content]] = field(default_factory=dict)
    headers: Mapping[str, Sequence[Param]] = field(default_factory=dict)
    """Those of the responses, by the same keys."""
    security: Sequence[Requirement] = ()


@dataclass(frozen=True)
class Route:
    """All that it takes to find an operation. The rest is described on first use, since that loads its models."""

    method: str
    path: str
    name: str
    """The method of the service."""
    describe: Callable[[], Operation]
    styles: Mapping[str, Style] = field(default_factory=dict)
    """The params of the path that have the style `label` or `matrix`."""

    @cached_property
    def operation(self) -> Operation:
        return self.describe()


@dataclass(frozen=True)
class Definitions:
    """What the operations refer to by name."""

    schemas: Mapping[str, object]
    schemes: Mapping[str, Scheme]
