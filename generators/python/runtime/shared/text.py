"""Values as text, and text as the values that a `TextType` says it holds."""

import enum
import re
from collections.abc import Callable, Sequence
from typing import Final

from .json import parse_json, print_json
from .media import is_json
from .operation import Fields, Items, Options, TextType
from .upload import File


class Absent(enum.Enum):
    ABSENT = enum.auto()

    def __repr__(self) -> str:
        return "ABSENT"


ABSENT: Final = Absent.ABSENT
"""A value that is not there, where None is null."""

_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")
_BOOLEANS = {"true": True, "false": False}
_ANY_OBJECT = Fields({}, "any")


def to_text(value: object, media_type: str | None = None) -> str:
    """A string is itself, unless the media type is JSON. Anything else is its JSON."""
    if isinstance(value, str) and not is_json(media_type):
        return value
    if isinstance(value, bytes):
        return to_text(value.decode(), media_type)
    return print_json(_without_point(value))


def typed(raw: object, type_: TextType | None = "string") -> object:
    """Gives text, or lists and objects of text, their types. What does not fit stays, for a schema to refuse."""
    if type_ is None or isinstance(type_, str):
        if isinstance(raw, str):
            return _scalar_of(raw, type_)
        return typed(raw, _ANY_OBJECT if _items_of(raw) is None else Items("any")) if type_ == "any" else raw
    if isinstance(type_, Options):
        return first_fit(type_.options, lambda option: typed(raw, option))
    if isinstance(raw, str):
        parsed = _json_or_text(raw)
        if isinstance(type_, Items):
            return parsed if isinstance(parsed, list) else [typed(raw, type_.item)]
        return parsed if isinstance(parsed, dict) else raw
    if isinstance(type_, Items):
        items = _items_of(raw)
        return raw if items is None else [typed(item, type_.item) for item in items]
    return {key: typed(item, type_at(type_, key)) for key, item in raw.items()} if isinstance(raw, dict) else raw


def first_fit(options: Sequence[TextType], read: Callable[[TextType], object]) -> object:
    """Reads a value as each of some types in turn. If it fits none, it is the last that could be read at all."""
    last: object = ABSENT
    for option in options:
        value = read(option)
        # Empty text is better taken for a string than for a list that holds one.
        is_blank = value == [""] and "string" in options
        if _fits(value, option) and not is_blank:
            return value
        if value is not ABSENT:
            last = value
    return last


def type_at(types: Fields, key: str) -> TextType | None:
    return types.fields.get(key) or types.rest


def options_of(type_: TextType | None) -> list[TextType]:
    if isinstance(type_, Options):
        return [each for option in type_.options for each in options_of(option)]
    return [] if type_ is None else [type_]


def field_types_of(type_: TextType | None) -> Fields:
    """The fields that a value of this type may have, in any of its variants."""
    if type_ == "any":
        return _ANY_OBJECT
    objects = [option for option in options_of(type_) if isinstance(option, Fields)]
    if len(objects) < 2:
        return objects[0] if objects else Fields({})

    def type_of_field(key: str) -> TextType:
        options: list[TextType] = [option for one in objects for option in options_of(one.fields.get(key))]
        return Options(sorted(options, key=lambda option: option == "string"))

    rests: list[TextType] = [one.rest for one in objects if one.rest is not None]
    return Fields({key: type_of_field(key) for one in objects for key in one.fields}, rests[0] if rests else None)


def _without_point(value: object) -> object:
    """A model makes 1.0 of the 1 that its caller wrote, and a reader of text may not take that for the same."""
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) <= 2**53 else value
    if isinstance(value, dict):
        return {key: _without_point(item) for key, item in value.items()}
    return [_without_point(item) for item in value] if isinstance(value, list) else value


def _scalar_of(text: str, type_: str | None) -> object:
    if type_ == "number":
        return _json_or_text(text) if _NUMBER.fullmatch(text) else text
    if type_ == "boolean":
        return _BOOLEANS.get(text, text)
    if type_ == "bytes":
        return File(text.encode())
    return _json_or_text(text) if type_ == "any" else text


def _json_or_text(text: str) -> object:
    try:
        return parse_json(text)
    except ValueError:
        return text


def _items_of(raw: object) -> list[object] | None:
    """In the style `deepObject`, a list arrives as an object whose keys count from 0."""
    if isinstance(raw, dict) and all(str(index) in raw for index in range(len(raw))):
        return [raw[str(index)] for index in range(len(raw))]
    return raw if isinstance(raw, list) else None


def _fits(value: object, type_: TextType | None) -> bool:
    if value is ABSENT or type_ is None:
        return False
    if isinstance(type_, Options):
        return any(_fits(value, option) for option in type_.options)
    if isinstance(type_, Items):
        return isinstance(value, list) and all(item is None or _fits(item, type_.item) for item in value)
    if isinstance(type_, Fields):
        return isinstance(value, dict) and all(
            item is None or _fits(item, type_at(type_, key)) for key, item in value.items()
        )
    if type_ == "number":
        return isinstance(value, (int, float)) and not isinstance(value, bool)
    return isinstance(value, {"string": str, "boolean": bool, "bytes": bytes, "any": object}[type_])
