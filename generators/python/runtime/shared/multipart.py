"""Multipart forms (RFC 7578), in which each part may have a type of its own."""

from collections.abc import Iterator
from typing import NamedTuple

from .escape import header_value, verbatim
from .form import PLAIN_PART, fields_of, gathered, items_of, read_fields
from .media import BYTES_TYPE, JSON_TYPE, closeness, is_range, parameters_of
from .operation import Content, Items, TextType
from .read_styles import Source, grouped
from .styles import Pair, write_pairs
from .text import field_types_of, options_of, to_text, type_at
from .upload import File, as_file, is_file

# As browsers do it, but for the backslash, which would undo the closing quote.
_QUOTING = str.maketrans({'"': "%22", "\r": "%0D", "\n": "%0A", "\\": "\\\\"})


class _Part(NamedTuple):
    name: str
    filename: str | None
    media_type: str | None
    body: bytes


def write_multipart(value: object, content: Content, boundary: str) -> bytes:
    pieces: list[bytes] = []
    for name, filename, media_type, body in _parts_of(value, content):
        head = f'--{boundary}\r\nContent-Disposition: form-data; name="{name.translate(_QUOTING)}"'
        if filename is not None:
            head += f'; filename="{filename.translate(_QUOTING)}"'
        if media_type is not None:
            head += f"\r\nContent-Type: {header_value('Content-Type', media_type)}"
        pieces += [head.encode(errors="replace"), b"\r\n\r\n", body, b"\r\n"]
    return b"".join([*pieces, f"--{boundary}--\r\n".encode()])


def read_multipart(data: bytes, media_type: str, content: Content) -> dict[str, object]:
    types = field_types_of(content.text)
    texts: list[Pair] = []
    files: list[tuple[str, File]] = []
    for name, filename, part_type, body in _split_parts(data, parameters_of(media_type).get("boundary")):
        # This is how a browser sends a file input that was left empty.
        if filename == "" and not body:
            continue
        kinds = _kinds_of(type_at(types, name) or "any")
        if kinds == {"bytes"} or (filename is not None and kinds & {"bytes", "any"}):
            files.append((name, File(body, name if filename is None else filename, part_type)))
        else:
            texts.append((name, body.decode("utf-8-sig", "replace")))
    form = read_fields(Source(grouped(texts), verbatim), content)
    return form | {name: gathered(items, type_at(types, name)) for name, items in grouped(files).items()}


def _parts_of(value: object, content: Content) -> Iterator[_Part]:
    types = field_types_of(content.text)
    for name, field in fields_of(value).items():
        part = content.parts.get(name, PLAIN_PART)
        items = items_of(field, part.media_type)
        takes_files = _kinds_of(type_at(types, name)) == {"bytes"}
        if part.style and not takes_files and not any(map(is_file, items)):
            yield from (_part_of(key, text, None) for key, text in write_pairs(name, field, part, verbatim))
            continue
        for item in items:
            is_upload = is_file(item) or (takes_files and isinstance(item, str))
            yield _part_of(name, as_file(item) if is_upload else item, part.media_type)


def _part_of(name: str, item: object, media_types: str | None) -> _Part:
    allowed = [one.strip() for one in media_types.split(",")] if media_types else []
    declared = next((one for one in allowed if not is_range(one)), None)
    if isinstance(item, File):
        own = item.content_type
        is_allowed = own and any(closeness(one, own) for one in allowed)
        return _Part(name, item.name or name, own if is_allowed else declared or own or BYTES_TYPE, item)
    media_type = declared or (JSON_TYPE if isinstance(item, (dict, list)) else None)
    return _Part(name, None, media_type, to_text(item, media_type).encode())


def _kinds_of(type_: TextType | None) -> set[str]:
    """What one part of a field may be."""
    kinds: set[str] = set()
    for option in options_of(type_):
        if isinstance(option, Items):
            kinds |= _kinds_of(option.item)
        else:
            kinds.add(option if isinstance(option, str) else "object")
    return kinds


def _split_parts(data: bytes, boundary: str | None) -> Iterator[_Part]:
    if not boundary or len(boundary) > 200:
        raise ValueError("Its media type has no boundary.")
    delimiter = f"\r\n--{boundary}".encode()
    # The first delimiter needs no line break before it.
    at = -2 if data.startswith(delimiter[2:]) else data.find(delimiter)
    while at != -1:
        start = at + len(delimiter)
        if data.startswith(b"--", start):
            return
        at = data.find(delimiter, start)
        if at != -1:
            yield _read_part(data[start:at])
    raise ValueError("It ends before its last boundary.")


def _read_part(data: bytes) -> _Part:
    head, _, body = data.partition(b"\r\n\r\n")
    headers: dict[str, str] = {}
    for line in head.splitlines():
        key, _, value = line.decode(errors="replace").partition(":")
        headers.setdefault(key.lower(), value.strip())
    disposition = {
        key: value.replace("%22", '"').replace("%0D", "\r").replace("%0A", "\n")
        for key, value in parameters_of(headers.get("content-disposition", "")).items()
    }
    if "name" not in disposition:
        raise ValueError("One of its parts has no name.")
    return _Part(disposition["name"], disposition.get("filename"), headers.get("content-type"), body)
