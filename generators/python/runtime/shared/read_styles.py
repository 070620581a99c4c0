"""Reads what styles.py writes. Text is split before it is decoded, so an encoded comma is part of an item.

A reader gives `ABSENT` for a value that is not there, and raises `ValueError` for one that cannot be read.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from .escape import Escape, percent_decode, verbatim
from .json import parse_json
from .media import is_json
from .operation import Items, Options, Param, TextType
from .styles import Pair, delimiter_of, is_exploded
from .text import ABSENT, field_types_of, first_fit, typed

Value = TypeVar("Value")

_MAX_DEPTH = 32
_ENCODED_DELIMITERS = {",": ",", " ": "%20|[ +]", "|": r"%7[Cc]|\|"}


class Source(NamedTuple):
    """A query, the cookies or a form."""

    values: Mapping[str, Sequence[str]]
    """By name, the values that are not yet decoded."""
    decode: Escape
    is_taken: Callable[[str], bool] | None = None
    """Whether a name belongs to some value, so that an object with free keys does not take it."""


def split_pairs(text: str, separator: str, decode_name: Escape) -> dict[str, list[str]]:
    pieces = (piece.strip(" \t\r\n") for piece in text.split(separator))
    return grouped(_split_pair(piece, decode_name) for piece in pieces if piece)


def grouped(pairs: Iterable[tuple[str, Value]]) -> dict[str, list[Value]]:
    groups: dict[str, list[Value]] = {}
    for name, value in pairs:
        groups.setdefault(name, []).append(value)
    return groups


def claims(param: Param, name: str) -> bool:
    """Whether a name in a query or a form is part of this value."""
    if name == param.name:
        return True
    if param.style == "deepObject":
        return name.startswith(f"{param.name}[")
    return param.media_type is None and is_exploded(param) and name in field_types_of(param.text).fields


def read_text(text: str, param: Param, decode: Escape) -> object:
    """A value in a path or a header."""
    explode = bool(param.explode)
    if param.media_type is not None:
        return _read_media(decode(text), param)
    if param.style == "matrix":
        if not text.startswith(";"):
            return ABSENT
        source = Source(split_pairs(text, ";", percent_decode), decode)
        return _read_exploded(source, param.name, param.text) if explode else _read_delimited(source, param)
    if param.style == "label":
        if not text.startswith("."):
            return ABSENT
        return _read_joined(text[1:], param.text, r"\." if explode else ",", decode, explode)
    # The lookbehind keeps a long run of blanks from being searched again and again.
    delimiter = r"(?:(?<![ \t])[ \t]+)?,[ \t]*" if decode is verbatim else ","
    return _read_joined(text, param.text, delimiter, decode, explode)


def read_pairs(source: Source, param: Param) -> object:
    """A value in a query, a cookie or a form."""
    if param.media_type is not None:
        return single([_read_media(source.decode(text), param) for text in source.values.get(param.name, ())])
    if param.style == "deepObject":
        return typed(_tree_of(source, param.name), param.text)
    return _read_exploded(source, param.name, param.text) if is_exploded(param) else _read_delimited(source, param)


def single(values: Sequence[object]) -> object:
    """What is there twice stays a list, which the schema of a single value refuses."""
    if not values:
        return ABSENT
    return values[0] if len(values) == 1 else list(values)


def _read_media(text: str, param: Param) -> object:
    return parse_json(text) if is_json(param.media_type) else typed(text, param.text)


def _read_exploded(source: Source, name: str, type_: TextType) -> object:
    values, decode, is_taken = source
    if isinstance(type_, str):
        return typed(single([decode(text) for text in values.get(name, ())]), type_)
    if isinstance(type_, Options):
        return first_fit(type_.options, lambda option: _read_exploded(source, name, option))
    if isinstance(type_, Items):
        return [typed(decode(text), type_.item) for text in values.get(name, ())] or ABSENT
    fields = {
        key: single([decode(text) for text in texts])
        for key, texts in values.items()
        if key in type_.fields or (type_.rest is not None and not (is_taken and is_taken(key)))
    }
    return typed(fields, type_) if fields else ABSENT


def _read_delimited(source: Source, param: Param) -> object:
    mark = delimiter_of(param.style)
    delimiter = re.escape(mark) if source.decode is verbatim else _ENCODED_DELIMITERS[mark]
    texts = source.values.get(param.name, ())
    return single([_read_joined(text, param.text, delimiter, source.decode, False) for text in texts])


def _read_joined(text: str, type_: TextType, delimiter: str, decode: Escape, has_equals: bool) -> object:
    """`delimiter` is a pattern. With `has_equals` an object is `key=value`, and not a list of keys and values."""
    if isinstance(type_, str):
        return typed(decode(text), type_)
    if isinstance(type_, Options):
        return first_fit(type_.options, lambda option: _read_joined(text, option, delimiter, decode, has_equals))
    pieces = re.split(delimiter, text) if text else []
    if isinstance(type_, Items):
        return [typed(decode(piece), type_.item) for piece in pieces]
    if has_equals and all("=" in piece for piece in pieces):
        pairs = [_split_pair(piece, decode) for piece in pieces]
    elif not has_equals and len(pieces) % 2 == 0:
        pairs = list(zip(map(decode, pieces[::2]), pieces[1::2], strict=True))
    else:
        return decode(text)
    return typed({key: decode(value) for key, value in pairs}, type_)


def _split_pair(piece: str, decode_name: Escape) -> Pair:
    name, _, value = piece.partition("=")
    return decode_name(name), value


def _tree_of(source: Source, root: str) -> object:
    """The objects that names such as `a[b][c]` and `a[b][]` spell."""
    top: dict[str, object] = {}
    for name, texts in source.values.items():
        if name != root and not (name.startswith(f"{root}[") and name.endswith("]")):
            continue
        keys = [] if name == root else name[len(root) + 1 : -1].split("][")
        if len(keys) > _MAX_DEPTH:
            raise ValueError("It is nested too deeply.")
        is_appended = keys[-1:] == [""]
        *way, last = root, *(keys[:-1] if is_appended else keys)
        parent = top
        for key in way:
            parent = _as_fields(parent.setdefault(key, {}))
        items = [source.decode(text) for text in texts]
        parent[last] = items if is_appended else single(items)
    return top.get(root, ABSENT)


def _as_fields(value: object) -> dict[str, object]:
    if isinstance(value, dict):
        return value
    raise ValueError("It has both a value and fields under one name.")
