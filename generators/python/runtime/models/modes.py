"""What a validation is for. Schemas are built once, so the few that care look here."""

from collections.abc import Callable
from contextvars import ContextVar

CLOSED = ContextVar("closed", default=False)
"""A union is looking for a variant that fits with no unknown enum value or tag."""

FITS: ContextVar[Callable[[object, type], bool] | None] = ContextVar("fits", default=None)
"""A server tells whether a wire value meets the constraints of a model, which a union cannot see."""

SENDING = ContextVar("sending", default=False)
"""The value is on its way to the wire, so what is already in the wire's form stays as it is."""
