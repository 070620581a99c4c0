"""JSON values as JSON Schema sees them: 1.0 is an integer and equals 1, and true is neither."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from fractions import Fraction
from typing import TypeGuard


def is_number(value: object) -> TypeGuard[float]:
    if isinstance(value, float):
        return math.isfinite(value)
    return isinstance(value, int) and not isinstance(value, bool)


def is_integer(value: object) -> bool:
    if isinstance(value, float):
        return value.is_integer()
    return isinstance(value, int) and not isinstance(value, bool)


def is_array(value: object) -> TypeGuard[list[object]]:
    return isinstance(value, list)


def is_object(value: object) -> TypeGuard[dict[str, object]]:
    return isinstance(value, dict)


TYPES: dict[str, tuple[Callable[[object], bool], str]] = {
    "null": (lambda value: value is None, "null"),
    "boolean": (lambda value: isinstance(value, bool), "a boolean"),
    "integer": (is_integer, "an integer"),
    "number": (is_number, "a number"),
    "string": (lambda value: isinstance(value, str), "a string"),
    "file": (lambda value: isinstance(value, bytes), "a file"),
    "array": (is_array, "an array"),
    "object": (is_object, "an object"),
}
"""The test for each type, and what a message calls it."""


def exact(number: float) -> Fraction:
    """A number as it is written, so that 0.3 is a multiple of 0.1."""
    return Fraction(repr(number)) if isinstance(number, float) else Fraction(number)


def canonical(value: object) -> Hashable:
    """It is equal for two values exactly when they are equal."""
    if isinstance(value, str):
        return value
    if is_array(value):
        return ("array", tuple(canonical(item) for item in value))
    if is_object(value):
        return ("object", frozenset((key, canonical(item)) for key, item in value.items()))
    if is_number(value):
        # As text, since a sender could choose numbers that all have the same hash.
        fraction = exact(value)
        return ("number", f"{fraction.numerator:x}/{fraction.denominator:x}")
    return ("file", id(value)) if isinstance(value, bytes) else ("other", value)


def is_among(value: object, options: Sequence[object]) -> bool:
    if isinstance(value, str):
        return value in options
    return canonical(value) in map(canonical, options)
