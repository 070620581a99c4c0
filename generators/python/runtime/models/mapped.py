"""Your own classes, which `typeMapping` puts in the place of models."""

from __future__ import annotations

from functools import cached_property
from importlib import import_module
from types import GenericAlias
from typing import Any, ClassVar, get_args

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema

from .dump import dto_of
from .hints import subscript
from .modes import SENDING
from .schemas import later, validator_of


class StandIn:
    """Is in annotations where type checkers see your class, so that your module can import this package."""

    module: ClassVar[str]
    dto: ClassVar[object]

    def __class_getitem__(cls, args: object) -> GenericAlias:
        return GenericAlias(cls, args)

    @classmethod
    def dto_type(cls, source: object) -> object:
        args = get_args(source)
        return subscript(cls.dto, args) if args else cls.dto

    @classmethod
    def __get_pydantic_core_schema__(cls, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return later(lambda: _Reader(cls, source).read)


def mapped(module: str, name: str, dto: object) -> type[StandIn]:
    """The class `name` of `module`, which is imported when a value first needs it."""
    return type(name, (StandIn,), {"module": module, "dto": dto})


class _Reader:
    def __init__(self, stand_in: type[StandIn], source: object) -> None:
        self._stand_in = stand_in
        self._read_dto = validator_of(stand_in.dto_type(source)).validate_python

    @cached_property
    def _class(self) -> Any:
        return getattr(import_module(self._stand_in.module), self._stand_in.__name__)

    def read(self, value: object) -> object:
        if SENDING.get():
            return self._read_dto(dto_of(value))
        if isinstance(value, self._class):
            return value
        dto = self._read_dto(value)
        try:
            return self._class.of(dto)
        except Exception as error:
            raise ValueError(str(error) or type(error).__name__) from error
