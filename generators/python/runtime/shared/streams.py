"""Streams of items: JSON Lines, JSON text sequences (RFC 7464) and server-sent events.

Nothing here reads or writes a socket, so it serves code that waits and code that awaits alike.
"""

import codecs
import re
from collections.abc import Iterator

from .json import parse_json, print_json
from .operation import Content, Fields
from .text import field_types_of, to_text, typed

_LINE_BREAK = re.compile(r"\r\n|\r|\n")
_RECORD_SEPARATOR = "\x1e"


class TooLongError(ValueError):
    """One item of a stream is longer than its reader allows."""


def is_stream(content: Content) -> bool:
    return content.encoding in ("lines", "sequence", "events", "event-objects")


def write_item(wire: object, content: Content) -> bytes:
    if content.encoding == "lines":
        return f"{print_json(wire)}\n".encode()
    if content.encoding == "sequence":
        return f"{_RECORD_SEPARATOR}{print_json(wire)}\n".encode()
    if content.encoding == "event-objects" and isinstance(wire, dict):
        event = wire
    else:
        event = {"data": wire if content.text == "string" else print_json(wire)}
    lines: list[str] = []
    for name in ("event", "id", "retry", "data"):
        values = [] if event.get(name) is None else _LINE_BREAK.split(to_text(event[name]))
        if name != "data" and len(values) > 1:
            raise ValueError(f"The field {name} of an event cannot hold a line break.")
        lines += [f"{name}: {value}\n" for value in values]
    return "".join([*lines, "\n"]).encode()


class StreamReader:
    """Makes wire values of the chunks of a stream. `limit` is the most characters that an item may have.

    An item that cannot be read raises `ValueError`. If its chunk has items before it, those are given first, and the
    next call raises.
    """

    def __init__(self, content: Content, limit: int | None = None) -> None:
        self.is_done = False
        """The stream has said that it is over, so there is no need to wait for more."""
        self._content = content
        self._decoder = codecs.getincrementaldecoder("utf-8-sig")("replace")
        self._ends_in_return = False
        self._line = _Buffer(limit)
        self._item = _Buffer(limit)
        self._event: dict[str, str] = {}
        self._error: ValueError | None = None

    def feed(self, chunk: bytes) -> list[object]:
        """The items that this chunk completes."""
        if self._error:
            raise self._error
        items: list[object] = []
        try:
            for line in self._lines_of(self._decoder.decode(chunk)):
                items.extend(self._read_line(line))
        except ValueError as error:
            self._error = error
            if not items:
                raise
        return items

    def end(self) -> list[object]:
        """The items that the end of the stream completes. An event with no blank line after it is dropped."""
        if self._error:
            raise self._error
        line = self._line.take() + self._decoder.decode(b"", final=True)
        items = list(self._read_line(line)) if line else []
        return [*items, *self._end_record()] if self._content.encoding == "sequence" else items

    def _lines_of(self, text: str) -> Iterator[str]:
        if not text or self.is_done:
            return
        *whole, rest = _LINE_BREAK.split(text.removeprefix("\n") if self._ends_in_return else text)
        self._ends_in_return = text.endswith("\r")
        for piece in whole:
            self._line.add(piece)
            yield self._line.take()
            if self.is_done:
                return
        self._line.add(rest)

    def _read_line(self, line: str) -> Iterator[object]:
        if self._content.encoding == "lines":
            if line.strip(" \t"):
                yield parse_json(line)
        elif self._content.encoding == "sequence":
            yield from self._read_records(line)
        elif line:
            self._read_field(line)
        else:
            yield from self._end_event()

    def _read_records(self, line: str) -> Iterator[object]:
        """A record may span lines. It is given once it is whole, with no wait for the next to begin."""
        first, *others = line.split(_RECORD_SEPARATOR)
        self._item.add(f"\n{first}")
        for piece in others:
            yield from self._end_record()
            self._item.add(piece)
        # Only a record's first line, or one that closes it at the margin, is worth a try.
        if others or line in ("}", "]"):
            record = self._item.take()
            try:
                value = parse_json(record)
            except ValueError:
                self._item.add(record)
            else:
                yield value

    def _end_record(self) -> Iterator[object]:
        record = self._item.take()
        if record.strip():
            yield parse_json(record)

    def _read_field(self, line: str) -> None:
        """https://html.spec.whatwg.org/multipage/server-sent-events.html#event-stream-interpretation"""
        name, _, value = line.partition(":")
        value = value.removeprefix(" ")
        if name == "data":
            self._item.add(f"\n{value}" if self._item.pieces else value)
        elif name in ("event", "id") or (name == "retry" and value.isascii() and value.isdigit()):
            self._event[name] = value

    def _end_event(self) -> Iterator[object]:
        event, self._event = self._event, {}
        if not self._item.pieces:
            return
        data = self._item.take()
        if self._content.encoding == "event-objects":
            fields = field_types_of(self._content.text).fields
            yield typed({**event, "data": data}, Fields({**fields, "retry": "number"}))
        elif self._content.text == "string":
            yield data
        elif data == "[DONE]":
            # Many APIs end a stream of JSON with this word.
            self.is_done = True
        elif data:
            yield parse_json(data)


class _Buffer:
    """Text that grows piece by piece, up to a limit."""

    def __init__(self, limit: int | None) -> None:
        self.pieces: list[str] = []
        self._length = 0
        self._limit = limit

    def add(self, piece: str) -> None:
        self._length += len(piece)
        if self._limit is not None and self._length > self._limit:
            raise TooLongError(f"An item of the stream is longer than {self._limit} characters.")
        self.pieces.append(piece)

    def take(self) -> str:
        text = "".join(self.pieces)
        self.pieces, self._length = [], 0
        return text
