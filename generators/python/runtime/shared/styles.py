"""Writes values in the styles of OpenAPI: https://spec.openapis.org/oas/v3.2.0#style-examples"""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from .escape import Escape, percent_encode, verbatim
from .operation import Style, Styled
from .text import to_text

Pair: TypeAlias = tuple[str, str]
"""A name and a value of a query, a cookie or a form."""


def is_exploded(styled: Styled) -> bool:
    return styled.style in (None, "form", "cookie") if styled.explode is None else styled.explode


def delimiter_of(style: Style | None) -> str:
    return " " if style == "spaceDelimited" else "|" if style == "pipeDelimited" else ","


def write_text(name: str, value: object, styled: Styled, escape: Escape = verbatim) -> str:
    """A value in a path or a header: the styles `simple`, `label` and `matrix`."""
    if styled.media_type is not None:
        return escape(to_text(value, styled.media_type))
    if styled.style == "matrix":
        pairs = write_pairs(name, value, Styled(explode=bool(styled.explode)), escape)
        return "".join(f";{key}={text}" if text else f";{key}" for key, text in pairs)
    is_dotted = styled.style == "label" and styled.explode and isinstance(value, (list, dict))

    def write(item: object) -> str:
        text = escape(to_text(item))
        return text.replace(".", "%2E") if is_dotted else text

    if styled.explode and isinstance(value, dict):
        items = [f"{write(key)}={write(item)}" for key, item in _entries_of(value)]
    else:
        items = [write(item) for item in _flat(value)]
    return ("." if styled.style == "label" else "") + ("." if is_dotted else ",").join(items)


def write_pairs(name: str, value: object, styled: Styled, escape: Escape) -> list[Pair]:
    """A value in a query, a cookie or a form, escaped. No style can write null, so that is left out."""
    escape_name = verbatim if escape is verbatim else percent_encode

    def pair(key: str, item: object) -> Pair:
        return escape_name(key), escape(to_text(item, styled.media_type))

    if styled.media_type is not None:
        return [pair(name, value)]
    if value is None:
        return []
    if styled.style == "deepObject":
        return [pair(key, item) for key, item in _leaves_of(name, value)]
    if is_exploded(styled):
        entries = _entries_of(value) if isinstance(value, dict) else [(name, value)]
        return [
            pair(key, each) for key, item in entries for each in (_flat(item) if isinstance(item, list) else [item])
        ]
    delimiter = delimiter_of(styled.style)
    items = [escape(to_text(item)) for item in _flat(value)]
    return [(escape_name(name), ("," if delimiter == "," else escape(delimiter)).join(items))]


def join_pairs(pairs: Iterable[Pair], separator: str) -> str:
    return separator.join(f"{name}={value}" for name, value in pairs)


def _entries_of(value: dict[str, object] | list[object]) -> list[tuple[str, object]]:
    entries = value.items() if isinstance(value, dict) else enumerate(value)
    return [(str(key), item) for key, item in entries if item is not None]


def _flat(value: object) -> list[object]:
    if isinstance(value, dict):
        return [each for entry in _entries_of(value) for each in entry]
    return [item for item in (value if isinstance(value, list) else [value]) if item is not None]


def _leaves_of(name: str, value: object) -> Iterator[tuple[str, object]]:
    """The specification stops at one level. Deeper values go on in the same way, as in `a[b][0]=c`."""
    if isinstance(value, (dict, list)):
        for key, item in _entries_of(value):
            yield from _leaves_of(f"{name}[{key}]", item)
    else:
        yield name, value
