"""Holds values to the annotations of generated code, as a type checker would, and makes models of plain values."""

import functools
import importlib
import operator
import types
import typing
from collections import abc

from pydantic import BaseModel


def members_of(hint):
    """The alternatives of a type, without aliases and metadata."""
    origin, args = typing.get_origin(hint), typing.get_args(hint)
    if origin in (typing.Union, types.UnionType):
        return [member for arg in args for member in members_of(arg)]
    if origin is typing.Annotated:
        return members_of(args[0])
    alias = origin or hint
    if hasattr(alias, "__value__"):
        given = dict(zip(alias.__type_params__, args))
        return [member for one in members_of(alias.__value__) for member in members_of(given.get(one, one))]
    return [type(None) if hint is None else hint]


def fits(value, hint):
    return any(fits_member(value, member) for member in members_of(hint))


def fits_member(value, hint):
    origin, args = typing.get_origin(hint) or hint, typing.get_args(hint)
    if origin is typing.Literal:
        return any(type(value) is type(arg) and value == arg for arg in args)
    if not isinstance(origin, type):
        # A type parameter, or a name that an alias has in quotes.
        return True
    if issubclass(origin, BaseModel):
        generic = origin.__pydantic_generic_metadata__["origin"] or origin
        return isinstance(value, generic) and all(
            fits(getattr(value, name), field.annotation) for name, field in type(value).model_fields.items()
        )
    if not isinstance(value, (int, float) if origin is float else origin):
        return False
    if origin in (dict, abc.Mapping) and args:
        return all(fits(item, args[1]) for item in value.values())
    return origin not in (list, abc.Sequence) or not args or all(fits(item, args[0]) for item in value)


def check(value, hint, what):
    assert fits(value, hint), f"{what} is {value!r}, which is no {hint}"
    return value


def item_of(hint):
    """The type of the items, if one alternative is a stream."""
    streams = [one for one in members_of(hint) if hasattr(typing.get_origin(one), "__aiter__")]
    return typing.get_args(streams[0])[0] if streams else object


def as_models(value, hint, package):
    """The value with models, dates and the like in place of plain values, where the type has those."""
    members = members_of(hint)
    own = [one for one in members if is_own(one)]
    if own and value is not None and not isinstance(value, bytes):
        convert = importlib.import_module(f"{package.__name__}._runtime.models").from_wire
        return convert(functools.reduce(operator.or_, own), value)
    for member in members:
        if typing.get_origin(member) is abc.Sequence and isinstance(value, list):
            return [as_models(item, typing.get_args(member)[0], package) for item in value]
    return value


def is_own(hint):
    """Whether an alternative is there for models, and not for plain values, streams or an absent argument."""
    origin = typing.get_origin(hint) or hint
    return origin.__module__ != abc.__name__ and origin.__name__ not in ("Absent", "Reply", "object", "NoneType")
