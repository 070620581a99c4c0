"""The schemas of values with no parts. None of them turns one JSON type into another."""

from __future__ import annotations

import base64
import datetime as dt
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from uuid import UUID

from pydantic_core import (
    CoreSchema,
    PydanticCustomError,
    PydanticKnownError,
    SchemaValidator,
)
from pydantic_core import core_schema as cs

from ..shared.upload import File, as_file, is_file
from .modes import CLOSED, SENDING

_FORMATS: Mapping[type, tuple[Callable[[], CoreSchema], str]] = {
    dt.datetime: (cs.datetime_schema, r"\d{4}-\d\d-\d\d."),
    dt.date: (cs.date_schema, r"\d{4}-\d\d-\d\d$"),
    dt.time: (cs.time_schema, r"\d\d:"),
    UUID: (cs.uuid_schema, r"\w{8}-"),
}


def json_type(value: object) -> str | None:
    """The JSON type of a wire value. Anything else has none."""
    if isinstance(value, str):
        return "string"
    if isinstance(value, bool):
        return "boolean"
    if isinstance(value, (int, float)):
        return "number"
    if isinstance(value, Mapping):
        return "object"
    if isinstance(value, (list, tuple)):
        return "array"
    return "null" if value is None else None


def is_among(value: object, values: Sequence[object]) -> bool:
    """To Python `True` is 1, and to JSON it is not."""
    return any(value == one and isinstance(value, bool) == isinstance(one, bool) for one in values)


def is_format(type_: object) -> bool:
    return isinstance(type_, type) and type_ in _FORMATS


def function_schema(read: Callable[[object], object], looks: CoreSchema) -> CoreSchema:
    """`looks` is what `model_json_schema` shows of it."""
    return cs.no_info_plain_validator_function(read, metadata=_described_as(looks))


def _described_as(looks: CoreSchema) -> dict[str, object]:
    return {"pydantic_js_functions": [lambda _schema, handler: handler(looks)]}


def scalar_schema(type_: type) -> CoreSchema | None:
    if type_ is str:
        return cs.str_schema(strict=True)
    if type_ is bool:
        return cs.bool_schema(strict=True)
    if type_ is int:
        return _first([cs.int_schema(strict=True), function_schema(_whole, cs.int_schema())], "int_type")
    if type_ is float:
        # An integer stays one, since a float would round it.
        return _first([cs.int_schema(strict=True), cs.float_schema(strict=True, allow_inf_nan=False)], "float_type")
    if type_ is bytes or type_ is File:
        return file_schema()
    return _format_schema(type_) if type_ in _FORMATS else None


def _first(choices: list[CoreSchema | tuple[CoreSchema, str]], error: str) -> CoreSchema:
    return cs.union_schema(choices, mode="left_to_right", custom_error_type=error)


def _whole(value: object) -> int:
    if isinstance(value, float) and value.is_integer():
        return int(value)
    raise PydanticKnownError("int_type")


def enum_schema(values: Sequence[object]) -> CoreSchema:
    """Takes any value of the same JSON type, since a newer server may have more."""
    types = {json_type(value) for value in values}

    def check(value: object) -> object:
        if is_among(value, values) if CLOSED.get() else json_type(value) in types:
            return value
        raise PydanticKnownError("literal_error", {"expected": expected})

    expected = " or ".join(map(repr, values[:10])) + (" or another" if len(values) > 10 else "")
    known = cs.literal_schema(list(values))
    other = function_schema(check, known)
    if types != {"string"}:
        return other
    return cs.union_schema(
        [known, other],
        mode="left_to_right",
        custom_error_type="literal_error",
        custom_error_context={"expected": expected},
    )


def _format_schema(type_: type) -> CoreSchema:
    schema = _FORMATS[type_][0]
    return cs.json_or_python_schema(
        cs.chain_schema([cs.str_schema(strict=True), schema()]),
        cs.no_info_plain_validator_function(_format_reader(type_)),
        serialization=cs.simple_ser_schema("any"),
        metadata=_described_as(schema()),
    )


@cache
def _format_reader(type_: type) -> Callable[[object], object]:
    schema, pattern = _FORMATS[type_]
    parse, is_usual = SchemaValidator(schema()).validate_python, re.compile(pattern).match

    def read(value: object) -> object:
        if isinstance(value, type_):
            return parse(value)
        if not isinstance(value, str) or (CLOSED.get() and not is_usual(value)):
            raise PydanticCustomError("format", "Input should be a {name}, or one as text", {"name": type_.__name__})
        parsed = parse(value)
        return value if SENDING.get() else parsed

    return read


def base64_schema() -> CoreSchema:
    return function_schema(_decoded, cs.str_schema())


def _decoded(value: object) -> object:
    if isinstance(value, (bytes, bytearray, memoryview)):
        return bytes(value)
    if not isinstance(value, str):
        raise PydanticKnownError("bytes_type")
    # Servers also write the alphabet for URLs, break lines and leave out the padding.
    text = "".join(value.split()).replace("-", "+").replace("_", "/").rstrip("=")
    data = base64.b64decode(text + "=" * (-len(text) % 4), validate=True)
    return value if SENDING.get() else data


def file_schema() -> CoreSchema:
    return function_schema(_file, cs.bytes_schema())


def _file(value: object) -> object:
    if isinstance(value, (str, bytes, bytearray, memoryview)):
        return as_file(value)
    if is_file(value):
        # It can be read only once, so that waits until it is sent.
        return value
    raise PydanticCustomError("file_type", "Input should be bytes or an open file")


def never_schema() -> CoreSchema:
    return function_schema(_refuse, cs.any_schema())


def _refuse(_value: object) -> object:
    raise PydanticCustomError("never", "No value is allowed here")
