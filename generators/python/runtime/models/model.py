"""The base of every model."""

from __future__ import annotations

import inspect
import sys
import threading
from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, cast, get_args

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler
from pydantic_core import CoreSchema
from pydantic_core import core_schema as cs

from .dump import with_plain_leaves
from .hints import arguments_of, bare, evaluate, substitute
from .layout import is_absent, layout_of
from .loading import link
from .schemas import building, lazy_schema, schema_of
from .values import Marker

_lock = threading.RLock()


class Model(BaseModel):
    """An object of the API. Its constructor takes Python's names, and `model_validate` those of the wire.

    It keeps unknown fields in `model_extra`, and `model_dump(mode="json")` is its JSON on the wire.
    """

    model_config = ConfigDict(
        frozen=True, extra="allow", defer_build=True, serialize_by_alias=True, protected_namespaces=()
    )

    __omitted__: ClassVar[frozenset[str]] = frozenset()
    """The fields that only travel the other way, by their names on the wire. They are dropped."""

    if not TYPE_CHECKING:  # Type checkers make the signature from the fields.

        def __init__(self, /, **fields):
            keys = layout_of(type(self)).keys
            super().__init__(**{keys.get(name, name): value for name, value in fields.items()})

    @classmethod
    def model_rebuild(cls, **options: Any) -> bool | None:
        # Pydantic asks for this whenever a generic gets its arguments, which would import too much too soon.
        if "_types_namespace" in options and cls.__pydantic_generic_metadata__["parameters"]:
            return None
        with _lock:
            if cls.__pydantic_complete__ and not options.get("force"):
                return None
            late = {module for module, annotation in _annotations_of(cls).values() if link(annotation, module)}
            if late - {cls.__module__}:
                # Pydantic would look for the names of an inherited field in the module of the subclass.
                modules = [*late, cls.__module__]
                options["_types_namespace"] = {
                    key: one for name in modules for key, one in vars(sys.modules[name]).items()
                }
            building.models.append(cls)
            try:
                return super().model_rebuild(**options)
            finally:
                building.models.pop()

    @classmethod
    def __get_pydantic_core_schema__(cls, source: type[BaseModel], handler: GetCoreSchemaHandler, /) -> CoreSchema:
        if building.models[-1:] != [cls]:
            if cls in building.models:
                return lazy_schema(cls)
            # Each model is built by itself and once, and others then use that.
            cls.model_rebuild(raise_errors=False)
            return handler(source)
        _mark_fields(cls)
        schema = handler(source)
        _adjust(cls, handler.resolve_ref_schema(schema), handler)
        return schema


class UnknownVariant(Model):
    """A value of a tagged union whose tag the description does not have. All its fields are in `model_extra`."""

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            # A program that matches on the tag asks for it by its name in Python.
            extra = {} if name.startswith("_") else self.model_extra
            keys = [key for key in extra if _letters(key) == _letters(name)]
            return extra[keys[0]] if keys and name not in extra else super().__getattr__(name)


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name)).lower()


def wire_default(value: object) -> Any:
    """The default of a field, as it would be on the wire."""
    return Field(default=value, validate_default=True)


def _annotations_of(model: type[BaseModel]) -> dict[str, tuple[str, object]]:
    """The annotation of each field as it is written, with its module."""
    return {
        name: (owner.__module__, annotation)
        for owner in reversed(model.__mro__)
        if issubclass(owner, Model) and owner is not Model
        for name, annotation in inspect.get_annotations(owner).items()
    }


class _FieldSchema:
    """The first metadata of each field, which has its type read in the way of `schemas.py`."""

    def __init__(self, type_: object, is_late: bool) -> None:
        self._type = type_
        self._is_late = is_late

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return _dumped(lazy_schema(self._type) if self._is_late else schema_of(self._type, handler))


def _mark_fields(model: type[BaseModel]) -> None:
    annotations = _annotations_of(model)
    arguments = arguments_of(model)[1]
    for name, field in model.model_fields.items():
        module, annotation = annotations[name]
        type_: object = field.annotation
        if arguments:
            # Where a generic holds itself, pydantic has a placeholder that is of no use later.
            type_ = bare(substitute(evaluate(annotation, module), arguments))
        markers = [one for one in field.metadata if isinstance(one, Marker)]
        if markers:
            type_ = cast("Any", Annotated)[type_, markers[-1]]
        others = [one for one in field.metadata if not isinstance(one, (_FieldSchema, Marker))]
        own = _FieldSchema(type_, link(annotation, module))
        # A marker stays for the subclasses, which copy this list, and comes first so as to have no effect here.
        field.metadata = [*markers, own, *others]


def _dumped(schema: CoreSchema) -> CoreSchema:
    """Has values dumped as what they are, whatever type was declared."""
    if schema["type"] in ("str", "bool"):
        return schema
    dump = cs.wrap_serializer_function_ser_schema(_dump_value, schema=cs.any_schema(), info_arg=True)
    return cast("CoreSchema", {**schema, "serialization": dump})


def _dump_value(value: object, dump: Callable[[object], object], info: cs.SerializationInfo) -> object:
    return dump(with_plain_leaves(value, is_json=info.mode_is_json()))


def _adjust(model: type[Model], schema: CoreSchema, handler: GetCoreSchemaHandler) -> None:
    """Changes pydantic's schema of a model. A subclass's validators may stand around its parts."""
    outer = _inside(schema, "model")
    if outer is None or "serialization" in outer:
        return
    outer["serialization"] = cs.wrap_serializer_function_ser_schema(_dump_model, info_arg=True)
    if model.__init__ is Model.__init__:
        outer["custom_init"] = False
    fields, rest = _inside(outer, "model-fields"), _rest_of(model, handler)
    if fields is not None and rest is not None:
        fields["extras_schema"] = _dumped(rest)
    if model.__omitted__:
        outer["schema"] = cs.no_info_before_validator_function(partial(_without, model.__omitted__), outer["schema"])


def _inside(schema: Mapping[str, Any] | None, kind: str) -> dict[str, Any] | None:
    while schema is not None and schema["type"] != kind:
        schema = schema.get("schema")
    return cast("dict[str, Any] | None", schema)


def _rest_of(model: type[Model], handler: GetCoreSchemaHandler) -> CoreSchema | None:
    """A model gives the type of its other keys by overriding `model_extra`."""
    getter = inspect.getattr_static(model, "model_extra").fget
    if getter.__module__ == BaseModel.__module__:
        return None
    annotation = getter.__annotations__["return"]
    rest = get_args(substitute(evaluate(annotation, getter.__module__), arguments_of(model)[1]))[1]
    return lazy_schema(rest) if link(annotation, getter.__module__) else schema_of(rest, handler)


def _without(keys: frozenset[str], value: object) -> object:
    return {key: item for key, item in value.items() if key not in keys} if isinstance(value, Mapping) else value


def _dump_model(model: Model, dump: Callable[[object], dict[str, object]], info: cs.SerializationInfo) -> object:
    data, layout, extra = dump(model), layout_of(type(model)), model.__pydantic_extra__ or {}
    for name, key in layout.keys.items():
        dumped = name if info.by_alias is False else key
        if vars(model).get(name) is None and dumped not in extra and is_absent(model, name, layout):
            data.pop(dumped, None)
    for key in layout.omitted & extra.keys():
        data.pop(key, None)
    return data
