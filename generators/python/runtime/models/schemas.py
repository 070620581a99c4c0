"""Makes pydantic-core schemas of annotations.

Pydantic's own would turn `"5"` into 5, refuse an enum value that is new, and build all that a type leads to at once.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from functools import cache
from typing import Annotated, Any, Literal, TypeVar, cast, get_args, get_origin

from pydantic import (
    BaseModel,
    GetCoreSchemaHandler,
    GetPydanticSchema,
    JsonValue,
    TypeAdapter,
)
from pydantic_core import CoreSchema, SchemaValidator
from pydantic_core import core_schema as cs
from typing_extensions import Unpack

from .hints import is_alias, is_union, subscript, unalias
from .scalars import enum_schema, function_schema, scalar_schema
from .values import Marker

Read = Callable[[object], object]

_DEEPEST = 10
"""How many models may be built one inside the other. Each takes some thirty frames of the stack."""


class _Building(threading.local):
    def __init__(self) -> None:
        self.models: list[type[BaseModel]] = []


building = _Building()
"""The models whose schemas this thread is making, the innermost last."""


def validator_of(type_: object) -> SchemaValidator:
    # `A | B` equals `B | A`, and yet the first variant wins a tie.
    return _validator(cast("type", type_), get_args(type_))


@cache
def _validator(type_: object, _order: object) -> SchemaValidator:
    own = type_ if type_ is JsonValue else unalias(type_)
    if isinstance(own, type) and get_origin(own) is None and issubclass(own, BaseModel):
        own.model_rebuild()
        return cast("SchemaValidator", own.__pydantic_validator__)
    schema = GetPydanticSchema(lambda _type, handler: schema_of(own, handler))
    adapter = TypeAdapter[object](cast("type[object]", subscript(Annotated, (object, schema))))
    return cast("SchemaValidator", adapter.validator)


def later(make: Callable[[], Read]) -> CoreSchema:
    """A schema that is made when it gets its first value."""
    made: Read | None = None

    def read(value: object) -> object:
        nonlocal made
        made = made or make()
        return made(value)

    return function_schema(read, cs.any_schema())


def lazy_schema(type_: object) -> CoreSchema:
    schema = later(lambda: validator_of(type_).validate_python)
    return cs.nullable_schema(schema) if is_union(type_) and type(None) in get_args(type_) else schema


def schema_of(type_: object, handler: GetCoreSchemaHandler) -> CoreSchema:
    origin, args = get_origin(type_), get_args(type_)
    if origin is None and isinstance(type_, type):
        return scalar_schema(type_) or _class_schema(type_, handler)
    if is_union(type_):
        return _union_schema(args, handler)
    if origin is Literal:
        return enum_schema(args)
    if origin is list and args:
        return cs.list_schema(schema_of(args[0], handler))
    if origin is dict and args:
        return cs.dict_schema(schema_of(args[0], handler), schema_of(args[1], handler))
    if origin is tuple:
        return _tuple_schema(args, handler)
    if origin is Annotated and isinstance(args[-1], Marker):
        return args[-1].__get_pydantic_core_schema__(args[0], handler)
    if origin is Annotated and all(isinstance(one, str) for one in args[1:]):
        return schema_of(args[0], handler)
    if type_ is JsonValue or type_ is Any or isinstance(type_, TypeVar):
        return cs.any_schema()
    return lazy_schema(type_) if is_alias(type_) else handler.generate_schema(type_)


def _class_schema(type_: type, handler: GetCoreSchemaHandler) -> CoreSchema:
    models = building.models
    if issubclass(type_, BaseModel) and models and (type_ in models[:-1] or len(models) >= _DEEPEST):
        return lazy_schema(type_)
    return handler.generate_schema(type_)


def _union_schema(members: tuple[object, ...], handler: GetCoreSchemaHandler) -> CoreSchema:
    from .unions import Choice  # It builds on this module.

    others = [member for member in members if member is not type(None)]
    if len(others) == 1:
        schema = schema_of(others[0], handler)
    elif all(member in (str, int, float, bool) for member in others):
        schema = cs.union_schema([(schema_of(one, handler), cast("type", one).__name__) for one in others])
    else:
        schema = later(lambda: Choice(others).read)
    return cs.nullable_schema(schema) if len(others) < len(members) else schema


def _tuple_schema(items: tuple[object, ...], handler: GetCoreSchemaHandler) -> CoreSchema:
    if items and get_origin(items[-1]) is Unpack:
        items = items[:-1] + get_args(get_args(items[-1])[0])
    schemas = [schema_of(item, handler) for item in items if item is not ... and item != ()]
    return cs.tuple_schema(schemas, variadic_item_index=len(schemas) - 1 if ... in items else None)
