"""Your own classes, which `typeMapping` puts in the place of models."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema

from .dump import dto_of
from .modes import SENDING
from .schemas import Read, later, validator_of


class StandIn(type):
    """A class that is in annotations where type checkers see yours, so that your module can import this package."""

    module: str
    dto: object

    def __get_pydantic_core_schema__(cls, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return later(lambda: _reader(getattr(import_module(cls.module), cls.__name__), cls.dto))


def mapped(module: str, name: str, dto: object) -> StandIn:
    """Stands for the class `name` of `module`, which is imported when a value first needs it."""
    return StandIn(name, (), {"module": module, "dto": dto})


def _reader(own_class: Any, dto_type: object) -> Read:
    read_dto = validator_of(dto_type).validate_python

    def read(value: object) -> object:
        if SENDING.get():
            return read_dto(dto_of(value))
        if isinstance(value, own_class):
            return value
        dto = read_dto(value)
        try:
            return own_class.of(dto)
        except Exception as error:
            raise ValueError(str(error) or type(error).__name__) from error

    return read
