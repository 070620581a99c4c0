"""Turns values into those of the wire by what they are. Their declared types are not needed for that."""

from __future__ import annotations

import base64
from collections.abc import Callable, Container, Mapping

from pydantic import BaseModel
from pydantic_core import to_jsonable_python

from ..shared.upload import File, as_file, is_file
from .layout import entries_of

_PLAIN = frozenset({str, int, float, bool, type(None)})


def dto_of(value: object) -> object:
    """What an instance of one of your own classes stands for. Any other value stands for itself."""
    to = getattr(type(value), "to", None)
    return to(value) if callable(to) else value


def _changed(value: object, change: Callable[[object], object]) -> object:
    if isinstance(value, Mapping):
        return {key: item if type(item) in _PLAIN else change(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [item if type(item) in _PLAIN else change(item) for item in value]
    return value


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()


def with_plain_leaves(value: object, *, is_json: bool) -> object:
    """Replaces what pydantic would not dump as the wire has it. Models are left to dump themselves."""
    if type(value) in _PLAIN:
        return value
    value = dto_of(value)
    if is_file(value) and not isinstance(value, BaseModel):
        return _base64(as_file(value)) if is_json else value
    changed = _changed(value, lambda item: with_plain_leaves(item, is_json=is_json))
    return tuple(changed) if isinstance(value, tuple) and isinstance(changed, list) else changed


def without_models(value: object) -> object:
    """The value with a dict for each model, and for each instance of your own classes."""
    value = dto_of(value)
    return _changed(entries_of(value) if isinstance(value, BaseModel) else value, without_models)


def models_in(value: object) -> set[int]:
    """The ids of the outermost models in a value."""
    found: set[int] = set()
    pending = [value]
    for one in pending:
        if isinstance(one, BaseModel):
            found.add(id(one))
        elif isinstance(one, (Mapping, list, tuple)):
            items = one.values() if isinstance(one, Mapping) else one
            pending.extend(item for item in items if type(item) not in _PLAIN)
    return found


class OwnClassError(Exception):
    """A model holds an instance of one of your classes, and what that stands for has not been checked."""


class Dumper:
    """Dumps one checked value. `given` are the ids of the caller's models. Others were dicts, and get no defaults."""

    def __init__(self, given: Container[int]) -> None:
        self._given = given
        self._files: list[tuple[object, File]] = []

    def dump(self, value: object, *, is_given: bool = False) -> object:
        if type(value) in _PLAIN:
            return value
        if callable(getattr(type(value), "to", None)):
            raise OwnClassError
        if isinstance(value, BaseModel):
            is_given = is_given or id(value) in self._given
            value = entries_of(value, defaults=is_given)
        if isinstance(value, Mapping):
            return {k: v if type(v) in _PLAIN else self.dump(v, is_given=is_given) for k, v in value.items()}
        if isinstance(value, (list, tuple)):
            return [v if type(v) in _PLAIN else self.dump(v, is_given=is_given) for v in value]
        if type(value) is bytes:
            return _base64(value)
        return self._file(value) if is_file(value) else to_jsonable_python(value)

    def _file(self, value: object) -> File:
        """An open file is read once, even if the dump has to start again."""
        for source, file in self._files:
            if source is value:
                return file
        self._files.append((value, as_file(value)))
        return self._files[-1][1]
