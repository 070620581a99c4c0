"""A segment of a path that has variables, such as `{id}`, `{name}.{format}` or `{name}:cancel`."""

from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import quote

from ..shared.operation import Style
from ..shared.template import VARIABLE


class Segment(NamedTuple):
    literals: tuple[str, ...]
    """The text before, between and after the variables, encoded as in a URL."""
    marks: tuple[str, ...]
    """How the value of each variable starts, if its style says so."""
    is_greedy: bool
    """Whether it may span slashes."""

    @property
    def rank(self) -> float:
        """The more that a segment spells out, the sooner it is tried."""
        spelled = len("".join(self.literals + self.marks))
        return -1 / (spelled + 1) if self.is_greedy else spelled

    def match(self, text: str) -> list[str] | None:
        """The values, still encoded. Where there is a choice the earlier gets more, so `a.b.c` is `a.b` and `c`."""
        prefix, suffix = self.literals[0], self.literals[-1]
        if not (text.startswith(prefix) and text.endswith(suffix)):
            return None
        rest = text[len(prefix) : len(text) - len(suffix)]
        values: list[str] = []
        for index in range(len(self.marks) - 1, 0, -1):
            literal = self.literals[index]
            at = rest.rfind(literal, 0, -1) if literal else _start_of(self.marks[index], rest)
            if at < 1:
                return None
            values.insert(0, rest[at + len(literal) :])
            rest = rest[:at]
        return [rest, *values] if rest else None


def segment_of(template: str, styles: Mapping[str, Style]) -> Segment:
    pieces = VARIABLE.split(template)
    return Segment(
        tuple(quote(literal, safe="!#$%&'()*+,/:;=?@[\\]^|", errors="replace") for literal in pieces[::2]),
        tuple(_mark_of(variable, styles) for variable in pieces[1::2]),
        any(variable.endswith("+") for variable in pieces[1::2]),
    )


def _mark_of(variable: str, styles: Mapping[str, Style]) -> str:
    name = variable if variable in styles else variable.removesuffix("+")
    style = styles.get(name)
    return f";{name}" if style == "matrix" else "." if style == "label" else ""


def _start_of(mark: str, text: str) -> int:
    """Where a value starts that follows another with nothing between them."""
    if not mark.startswith(";"):
        return text.rfind(mark) if mark else len(text) - 1
    # An exploded object has the names of its fields, and not its own.
    return text.find(mark if mark in text[1:] else ";", 1)
