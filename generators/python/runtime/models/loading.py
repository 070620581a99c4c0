"""Imports each model when it is first needed, so that a call does not wait for the models of all the others.

A module of models imports some names only for type checkers: those that lead back to it, or to many more. These are
its *late* names, and it gets them from here when one of its types is first used.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import ForwardRef, get_args, get_origin

from typing_extensions import TypeAliasType

_homes: dict[str, str] = {}
_late: set[tuple[str, str]] = set()
_linked: set[object] = set()


def loader(package: str, homes: Mapping[str, str]) -> Callable[[str], object]:
    """The `__getattr__` of the package of models. `homes` has the module of each name."""
    _homes.update({name: f"{package}.{module}" for name, module in homes.items()})

    def load(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        found = _find(name)
        _link_aliases(found)
        setattr(sys.modules[package], name, found)
        return found

    return load


def _find(name: str) -> object:
    return getattr(import_module(_homes[name]), name)


def _link_aliases(type_: object) -> None:
    """Links the aliases that a type leads to without passing a model, since pydantic would not ask for that."""
    pending = [type_]
    while pending:
        one = pending.pop()
        pending.extend(get_args(one))
        alias = get_origin(one) or one
        if isinstance(alias, TypeAliasType) and alias.__name__ in _homes and alias not in _linked:
            _linked.add(alias)
            link(alias.__value__, alias.__module__)
            pending += [alias.__value__, *map(_find, _names_in(alias.__value__))]


def _names_in(annotation: object) -> list[str]:
    """The models that the quoted parts of an annotation name."""
    text = annotation.__forward_arg__ if isinstance(annotation, ForwardRef) else annotation
    if isinstance(text, str):
        return [name for name in compile(text, "<annotation>", "eval").co_names if name in _homes]
    return [name for part in get_args(annotation) if not isinstance(part, str) for name in _names_in(part)]


def link(annotation: object, module: str | None) -> bool:
    """Gives a module the late names that an annotation needs. Returns whether there are any."""
    if module is None or module not in sys.modules:
        return False
    namespace, names = vars(sys.modules[module]), _names_in(annotation)
    for name in names:
        if name not in namespace:
            _late.add((module, name))
            namespace[name] = _find(name)
    return any((module, name) in _late for name in names)
