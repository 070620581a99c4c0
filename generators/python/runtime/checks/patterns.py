"""Regular expressions. They were translated from ECMA-262 when the code was generated, but for Unicode's categories."""

from __future__ import annotations

import re
import sys
import unicodedata
from functools import cache
from itertools import groupby

_ESCAPE = re.compile(r"\\(?:([pP])\{(\w+)\}|.)")


@cache
def compiled(regex: str) -> re.Pattern[str]:
    return re.compile(_ESCAPE.sub(_expand, regex), re.ASCII)


def _expand(escape: re.Match[str]) -> str:
    """A category always stands inside a class, so its ranges can take its place."""
    letter, name = escape.groups()
    if letter is None:
        return escape[0]
    names = ("Lu", "Ll", "Lt") if name == "LC" else (name,)
    ranges: list[str] = []
    for is_named, group in groupby(_runs(), lambda run: run[0].startswith(names)):
        runs = list(group)
        if is_named == (letter == "p"):
            ranges.append(f"\\U{runs[0][1]:08x}-\\U{runs[-1][2]:08x}")
    return "".join(ranges)


@cache
def _runs() -> list[tuple[str, int, int]]:
    """Each run of characters with one category, with its first and last code point."""
    runs: list[tuple[str, int, int]] = []
    start = 0
    for category, group in groupby(map(unicodedata.category, map(chr, range(sys.maxunicode + 1)))):
        end = start + len(list(group))
        runs.append((category, start, end - 1))
        start = end
    return runs
