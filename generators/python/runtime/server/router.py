"""Finds the routes for a path. FastAPI's own patterns see it only decoded, and cannot say all that a template can."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..shared.escape import Escape, form_decode, percent_decode
from ..shared.read_styles import split_pairs
from ..shared.template import VARIABLE, split_template
from .route import Route
from .segment import Segment, segment_of


class Match(NamedTuple):
    route: Route
    service: type
    values: Mapping[str, str]
    """By its variable, each value in the path, still encoded."""


class Found(NamedTuple):
    matches: Sequence[Match]
    """The routes of the most concrete path that has the method. There are several if they differ only after a `#`."""
    others: Sequence[Match]
    """With no match: the routes that have the path, and another method."""


class _Entry(NamedTuple):
    route: Route
    service: type
    variables: Sequence[str]
    query: Mapping[str, Segment | str]
    """What the template has after a `?`."""


@dataclass
class _Node:
    literals: dict[str, _Node] = field(default_factory=dict)
    patterns: dict[Segment, _Node] = field(default_factory=dict)
    entries: list[_Entry] = field(default_factory=list)

    def child(self, segment: Segment | str) -> _Node:
        if isinstance(segment, str):
            return self.literals.setdefault(segment, _Node())
        if segment not in self.patterns:
            patterns = [*self.patterns.items(), (segment, _Node())]
            self.patterns = dict(sorted(patterns, key=lambda pattern: -pattern[0].rank))
        return self.patterns[segment]

    def walk(self, segments: Sequence[str], at: int, values: list[str]) -> Iterator[tuple[list[_Entry], list[str]]]:
        """Each template that fits the path, the most concrete first."""
        if at == len(segments):
            yield self.entries, values
            return
        if literal := self.literals.get(percent_decode(segments[at])):
            yield from literal.walk(segments, at + 1, values)
        for segment, child in self.patterns.items():
            last = len(segments) if segment.is_greedy else at + 1
            for end in range(at + 1 if child.literals or child.patterns else last, last + 1):
                if found := segment.match("/".join(segments[at:end])):
                    yield from child.walk(segments, end, values + found)


class Router:
    def __init__(self) -> None:
        self._root = _Node()

    def add(self, route: Route, service: type) -> None:
        def parse(text: str, decode: Escape) -> Segment | str:
            return segment_of(text, route.styles) if VARIABLE.search(text) else decode(text)

        path, query = split_template(route.path)
        node = self._root
        for text in path.split("/")[1:]:
            node = node.child(parse(text, percent_decode))
        pairs = {name: parse(texts[0], form_decode) for name, texts in split_pairs(query, "&", form_decode).items()}
        node.entries.append(_Entry(route, service, VARIABLE.findall(path + query), pairs))
        node.entries.sort(key=lambda entry: -len(entry.query))

    def find(self, method: str, path: str, search: str) -> Found:
        """Neither `path` nor `search` is decoded."""
        others: list[Match] = []
        for entries, in_path in self._root.walk(path.split("/")[1:], 0, []):
            is_get = method == "HEAD" and all(entry.route.method != "HEAD" for entry in entries)
            matches: list[Match] = []
            most = 0
            for route, service, variables, query in entries:
                in_query = _match_query(query, search) if len(query) >= most else None
                if in_query is None:
                    continue
                match = Match(route, service, dict(zip(variables, in_path + in_query, strict=False)))
                if route.method == ("GET" if is_get else method):
                    most = len(query)
                    matches.append(match)
                else:
                    others.append(match)
            if matches:
                return Found(matches, ())
        return Found((), others)


def _match_query(query: Mapping[str, Segment | str], search: str) -> list[str] | None:
    """The values of the variables in a template's query, if the request has all that it spells out."""
    sent = split_pairs(search, "&", form_decode) if query else {}
    values: list[str] = []
    for name, wanted in query.items():
        if name not in sent:
            return None
        if isinstance(wanted, str):
            if wanted not in ("", form_decode(sent[name][0])):
                return None
        elif found := wanted.match(sent[name][0].replace("+", "%20")):
            values += found
        else:
            return None
    return values
