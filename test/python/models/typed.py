"""For mypy, which also reports an `ignore` that has no error to hide."""

import datetime as dt

from generics import models as g
from own_classes import Box, Money
from shapes import models as m
from typing_extensions import assert_never, assert_type

tree = m.TreeDto(id=1, name="a", nick_name=None)
m.TreeDto(id=1, name="a", nickName="b")  # type: ignore[call-arg]
m.TreeDto(id=1)  # type: ignore[call-arg]
m.TreeDto(id=1, name="a", kind="fir")  # type: ignore[arg-type]
missing = m.MissingDto  # type: ignore[attr-defined]
assert_type(tree.nick_name, str | None)
assert_type(m.NamesDto(self="a", class_="b", list=[1]).dt_, dt.date | None)
assert_type(m.CountsDto().model_extra, dict[str, m.FormatsDto])
assert_type(m.BillDto(total=Money(1)).lines, dict[str, list[Money]] | None)
assert_type(g.UsesDto().box, Box | None)
page: g.PageDto[g.CommentDto] = g.CommentPageDto(items=[g.CommentDto(text="a")])


def value_of(outcome: g.OutcomeDto[int]) -> int:
    if outcome.kind == "Ok":
        return outcome.value
    if outcome.kind == "Failed":
        return len(outcome.reason)
    assert_never(outcome)
