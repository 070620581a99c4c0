"""Percent-encoding, and the text that a header can hold."""

import re
from collections.abc import Callable, Mapping
from typing import TypeAlias
from urllib.parse import quote, unquote

Escape: TypeAlias = Callable[[str], str]

_STRAY_PERCENT = re.compile(r"%(?![0-9A-Fa-f]{2})")
_NOT_IN_HEADER = re.compile(r"[^\t -~\x80-\xff]")


def verbatim(text: str) -> str:
    return text


def percent_encode(text: str) -> str:
    """Encodes all but the unreserved characters of RFC 3986."""
    return quote(text, safe="")


def _keeping(marks: str) -> Escape:
    return lambda text: quote(_STRAY_PERCENT.sub("%25", text), safe=f"%{marks}")


RESERVED: Mapping[str, Escape] = {
    "path": _keeping(":@!$&'()*+,;="),
    "query": _keeping(":/?@!$'()*,;="),
    "cookie": _keeping(":/?#[]@!$&'()*+,="),
}
"""For `allowReserved`. What is already encoded passes, and so does each reserved character that means nothing there."""


def percent_decode(text: str) -> str:
    """Text that is not well encoded stays as it is."""
    if "%" not in text or _STRAY_PERCENT.search(text):
        return text
    try:
        return unquote(text, errors="strict")
    except UnicodeError:
        return text


def form_decode(text: str) -> str:
    """In a query and a form, `+` is a space."""
    return percent_decode(text.replace("+", " "))


def header_value(name: str, value: str) -> str:
    """The text to send as Latin-1. The error leaves out the value, which may be a secret."""
    if _NOT_IN_HEADER.search(value):
        raise ValueError(f"The header {name} cannot hold a line break, a control character or one outside Latin-1.")
    return value.strip(" \t")
