"""Files, as a whole body or as a part of a multipart form."""

from __future__ import annotations

import os
from typing import IO, TypeAlias


class File(bytes):
    """Bytes with a file name and a media type. A server gets each file as one of these."""

    name: str | None
    content_type: str | None

    def __new__(cls, content: bytes, name: str | None = None, content_type: str | None = None) -> File:  # noqa: PYI034
        file = super().__new__(cls, content)
        file.name = name
        file.content_type = content_type
        return file


FileContent: TypeAlias = bytes | IO[bytes]
"""What may be sent as a file."""


def is_file(value: object) -> bool:
    return isinstance(value, (bytes, bytearray, memoryview)) or callable(getattr(value, "read", None))


def as_file(value: object) -> File:
    """Reads an open file. Text, as a sample has it, becomes UTF-8."""
    if isinstance(value, File):
        return value
    read = getattr(value, "read", None)
    content = read() if callable(read) else value
    if not isinstance(content, (str, bytes, bytearray, memoryview)):
        raise TypeError(f"A file has to be bytes or an open file, and not {type(value).__name__}.")
    path = getattr(value, "name", None)
    name = os.path.basename(path) if isinstance(path, str) else None
    return File(content.encode() if isinstance(content, str) else bytes(content), name)
