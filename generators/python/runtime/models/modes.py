"""What a validation is for. Schemas are built once, so the few that care look here."""

from contextvars import ContextVar

CLOSED = ContextVar("closed", default=False)
"""A union is looking for a variant that fits with no unknown enum value or tag."""

SENDING = ContextVar("sending", default=False)
"""The value is on its way to the wire, so what is already in the wire's form stays as it is."""
