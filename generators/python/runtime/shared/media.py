"""Media types, and the ranges that stand for several."""

import re
from collections.abc import Iterable

from .operation import Content

JSON_TYPE = "application/json"
BYTES_TYPE = "application/octet-stream"

_PARAMETER = re.compile(r';\s*([^\s=;]+)=(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))', re.ASCII)
_QUOTED_PAIR = re.compile(r'\\(["\\])')


def essence_of(media_type: str) -> str:
    """A media type without its parameters, in lower case."""
    return media_type.partition(";")[0].strip().lower()


def parameters_of(header: str) -> dict[str, str]:
    """The parameters after the first `;` of a header, by their names in lower case."""
    return {name.lower(): bare or _QUOTED_PAIR.sub(r"\1", quoted) for name, quoted, bare in _PARAMETER.findall(header)}


def is_json(media_type: str | None) -> bool:
    return media_type is not None and essence_of(media_type).endswith(("/json", "+json"))


def is_range(media_type: str) -> bool:
    return "*" in essence_of(media_type)


def closeness(media_range: str, media_type: str) -> int:
    """How closely a range names a type. It is 0 if the type is outside it, and more for each thing they agree on."""
    wide, narrow = essence_of(media_range), essence_of(media_type)
    if wide == narrow:
        if ";" not in media_range:
            return 4
        given = {name: value.lower() for name, value in parameters_of(media_type).items()}
        wanted = {name: value.lower() for name, value in parameters_of(media_range).items() if name != "q"}
        return 4 + len(wanted) if wanted.items() <= given.items() else 3
    if wide == "*/*":
        return 1
    start, star, end = wide.partition("*")
    return 2 if star and narrow.startswith(start) and narrow.endswith(end) else 0


def content_for(contents: Iterable[Content], media_type: str) -> Content | None:
    """The content that names a media type most closely."""
    best, most = None, 0
    for content in contents:
        if content.media_type == media_type:
            return content
        score = closeness(content.media_type, media_type)
        if score > most:
            best, most = content, score
    return best
