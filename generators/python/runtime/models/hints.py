"""Reads annotations: evaluates what is quoted, applies type arguments and looks behind aliases."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from types import SimpleNamespace, UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    Protocol,
    TypeVar,
    Union,
    get_args,
    get_origin,
    runtime_checkable,
)

from pydantic import BaseModel
from typing_extensions import TypeAliasType, get_type_hints

from .loading import link

Arguments = Mapping[object, object]
"""The type that each type variable stands for."""


@runtime_checkable
class HasTypes(Protocol):
    """Metadata of `Annotated` that has types of its own."""

    def substituted(self, arguments: Arguments) -> object: ...


def is_union(type_: object) -> bool:
    return get_origin(type_) in (Union, UnionType)


def is_alias(type_: object) -> bool:
    return isinstance(get_origin(type_) or type_, TypeAliasType)


def subscript(generic: Any, args: tuple[object, ...]) -> object:
    return generic[args[0] if len(args) == 1 else args]


def evaluate(annotation: object, module: str | None) -> object:
    link(annotation, module)
    holder = SimpleNamespace(__annotations__={"value": annotation})
    # With locals of their own, quoted names are looked up anew, and not taken from another package that has them too.
    return get_type_hints(holder, vars(sys.modules[module or "builtins"]), {}, include_extras=True)["value"]


def unalias(type_: object) -> object:
    """What a `TypeAliasType` stands for, through any others."""
    while isinstance(alias := get_origin(type_) or type_, TypeAliasType):
        arguments: Arguments = dict(zip(alias.__type_params__, get_args(type_), strict=False))
        type_ = substitute(evaluate(alias.__value__, alias.__module__), arguments)
    return type_


def arguments_of(model: type[BaseModel]) -> tuple[type[BaseModel], Arguments]:
    """`Page[Tree]` is a class of its own, and gives `Page` and `{T: Tree}`."""
    generic = model.__pydantic_generic_metadata__
    origin = generic["origin"] or model
    params = origin.__pydantic_generic_metadata__["parameters"]
    return origin, dict(zip(params, generic["args"] or params, strict=True))


def substitute(type_: object, arguments: Arguments) -> object:
    if not arguments:
        return type_
    if isinstance(type_, TypeVar):
        return arguments.get(type_, type_)
    if isinstance(type_, type) and get_origin(type_) is None and issubclass(type_, BaseModel):
        model, own = arguments_of(type_)
        return subscript(model, tuple(substitute(one, arguments) for one in own.values())) if own else type_
    origin, args = get_origin(type_), get_args(type_)
    if origin is None or origin is Literal or not args:
        return type_
    changed = (one.substituted(arguments) if isinstance(one, HasTypes) else substitute(one, arguments) for one in args)
    return subscript(Union if is_union(type_) else origin, tuple(changed))


def members_of(type_: object) -> list[object]:
    """The alternatives of a type, through aliases and unions of any depth."""
    members: list[object] = []
    seen: list[object] = []
    pending = [type_]
    while pending:
        one = pending.pop()
        if is_union(one):
            pending.extend(reversed(get_args(one)))
        elif not is_alias(one):
            members.append(type(None) if one is None else one)
        elif one not in seen:
            seen.append(one)
            pending.append(unalias(one))
    return members


def bare(type_: object) -> object:
    """A type without its metadata."""
    return get_args(type_)[0] if get_origin(type_) is Annotated else type_
