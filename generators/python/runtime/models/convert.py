"""Turns values of the program into those of the wire, and back.

A wire value is what `json.loads` gives, with a `File` for each file. Each function raises `ValueError` for a value that does not
have the type.
"""

from typing import cast

from pydantic import TypeAdapter


def from_json(type_: object, text: str | bytes) -> object:
    return TypeAdapter[object](cast("type[object]", type_)).validate_json(text)


def from_wire(type_: object, value: object) -> object:
    return TypeAdapter[object](cast("type[object]", type_)).validate_python(value)


def to_wire(type_: object, value: object) -> object:
    """The value may be a model, plain JSON values, or a mix of the two."""
    adapter = TypeAdapter[object](cast("type[object]", type_))
    return adapter.dump_python(adapter.validate_python(value), mode="json")
