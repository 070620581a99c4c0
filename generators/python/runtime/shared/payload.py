"""Whole bodies, of requests and of responses alike. Streams are in streams.py."""

import os
import re
from typing import NamedTuple

from .form import read_form, write_form
from .json import parse_json, print_json
from .media import BYTES_TYPE, JSON_TYPE, essence_of, is_range, parameters_of
from .multipart import read_multipart, write_multipart
from .operation import Content
from .text import to_text, typed
from .upload import File, as_file

# Python has codecs that are no character sets, such as `punycode`, and the other side must not choose those.
_CHARSETS = (
    r"latin-?1|iso-?8859-[0-9]{1,2}|iso-2022-jp|(?:windows-|cp)[0-9]{3,4}|utf-?16(?:[bl]e)?"
    r"|shift[_-]jis|euc-(?:jp|kr)|gb(?:k|2312|18030)|big5|koi8-[ru]"
)


class Payload(NamedTuple):
    type: str
    body: bytes


def write_payload(wire: object, content: Content) -> Payload:
    declared = content.media_type

    def type_or(usual: str) -> str:
        return usual if is_range(declared) else declared

    if content.encoding == "bytes":
        file = as_file(wire)
        return Payload(type_or(file.content_type or _stand_in_for(declared)), bytes(file))
    if content.encoding == "text":
        text, media_type = to_text(wire), type_or("text/plain")
        # Text always goes as UTF-8, which has to be said once it is more than ASCII.
        return Payload(media_type if text.isascii() else _with(media_type, "charset", "utf-8"), text.encode())
    if content.encoding == "form":
        return Payload(declared, write_form(wire, content).encode())
    if content.encoding == "multipart":
        boundary = os.urandom(16).hex()
        media_type = _with(type_or("multipart/form-data"), "boundary", boundary)
        return Payload(media_type, write_multipart(wire, content, boundary))
    return Payload(type_or(JSON_TYPE), print_json(wire).encode())


def read_payload(data: bytes, media_type: str, content: Content) -> object:
    """The wire value of a body that came with this media type. Raises `ValueError` if it cannot be read."""
    if content.encoding == "bytes":
        return File(data, None, media_type or None)
    if content.encoding == "multipart":
        return read_multipart(data, media_type, content)
    text = decode_text(data, media_type)
    if content.encoding == "text":
        return typed(text, content.text)
    return read_form(text, content) if content.encoding == "form" else parse_json(text)


def decode_text(data: bytes, media_type: str) -> str:
    """Text is UTF-8 unless its media type names another character set that is known."""
    charset = parameters_of(media_type).get("charset", "").lower() if ";" in media_type else ""
    if charset in ("ascii", "us-ascii"):
        return data.decode("latin-1")
    if charset and re.fullmatch(_CHARSETS, charset):
        try:
            return data.decode(charset, "replace")
        except LookupError:
            pass
    return data.decode().removeprefix("\ufeff")


def _stand_in_for(media_range: str) -> str:
    """The type of bytes that name none. It stays within a range such as `image/*`, so the other side takes them."""
    if media_range.startswith(("*/", "application/")):
        return BYTES_TYPE
    return essence_of(media_range).replace("*", "octet-stream", 1)


def _with(media_type: str, name: str, value: str) -> str:
    others = re.sub(rf";\s*{name}=[^;]*", "", media_type, flags=re.IGNORECASE)
    return f"{others}; {name}={value}"
