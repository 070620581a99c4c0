"""What goes on the wire of a model's fields."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import TypeVar, get_args

from pydantic import BaseModel, JsonValue

from .hints import arguments_of, is_union, members_of
from .values import NULLABLE


@dataclass(frozen=True)
class Layout:
    keys: dict[str, str]
    """The wire's name of each field."""
    nullable: frozenset[str]
    """The optional fields that are null if they were set to `None`."""
    always: frozenset[str]
    """The fields that are null whenever they are `None`."""
    omitted: frozenset[str]


@cache
def layout_of(model: type[BaseModel]) -> Layout:
    model.model_rebuild()
    fields = model.model_fields
    origin, arguments = arguments_of(model)
    if arguments:
        origin.model_rebuild()

    def is_nullable(name: str) -> bool:
        if NULLABLE in fields[name].metadata:
            return True
        # With `T | None`, it depends on what `T` is.
        declared = origin.model_fields[name].annotation
        params = [one for one in get_args(declared) if isinstance(one, TypeVar)] if is_union(declared) else []
        given = [arguments.get(param) for param in params]
        return any(one is JsonValue or type(None) in members_of(one) for one in given)

    return Layout(
        keys={name: field.alias if field.alias is not None else name for name, field in fields.items()},
        nullable=frozenset(filter(is_nullable, fields)),
        always=frozenset(name for name, field in fields.items() if field.default is not None),
        omitted=frozenset(getattr(model, "__omitted__", ())),
    )


def is_absent(model: BaseModel, name: str, layout: Layout) -> bool:
    """Whether a field that is `None` stays off the wire."""
    if name in layout.always:
        return False
    # An unknown key that is spelled as the field's name in Python is in `model_fields_set` too.
    is_set = name in model.model_fields_set and name not in (model.__pydantic_extra__ or ())
    return not (is_set and name in layout.nullable)


def entries_of(model: BaseModel, *, defaults: bool = True) -> dict[str, object]:
    """The fields that go on the wire, and the unknown ones, under the wire's names. Their values are as they were."""
    layout = layout_of(type(model))
    values = vars(model)
    entries: dict[str, object] = {
        key: value
        for name, key in layout.keys.items()
        if ((value := values.get(name)) is not None or not is_absent(model, name, layout))
        and (defaults or name in model.model_fields_set)
    }
    for key, value in (model.__pydantic_extra__ or {}).items():
        if key not in layout.omitted:
            entries.setdefault(key, value)
    return entries
