"""Imports each model when it is first needed, so that a call does not wait for the models of all the others.

A module of models imports some names only for type checkers: those that lead back to it, or to many more. These are
its *late* names, and it gets them from here when one of its types is first used.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import ForwardRef, get_args

from typing_extensions import TypeAliasType

_homes: dict[str, str] = {}
_late: set[tuple[str, str]] = set()


def loader(package: str, homes: Mapping[str, str]) -> Callable[[str], object]:
    """The `__getattr__` of the package of models. `homes` has the module of each name."""
    _homes.update({name: f"{package}.{module}" for name, module in homes.items()})

    def load(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        found = _find(name)
        if isinstance(found, TypeAliasType):
            link(found.__value__, found.__module__)
        setattr(sys.modules[package], name, found)
        return found

    return load


def _find(name: str) -> object:
    return getattr(import_module(_homes[name]), name)


def link(annotation: object, module: str | None) -> bool:
    """Gives a module the late names that the quoted parts of an annotation need. Returns whether there are any."""
    text = annotation.__forward_arg__ if isinstance(annotation, ForwardRef) else annotation
    if not isinstance(text, str):
        parts = getattr(annotation, "__args__", ()) if get_args(annotation) else ()
        return sum(link(part, module) for part in parts if not isinstance(part, str)) > 0
    if module not in sys.modules:
        return False
    namespace = vars(sys.modules[module])
    names = [name for name in compile(text, "<annotation>", "eval").co_names if name in _homes]
    for name in names:
        if name not in namespace:
            _late.add((module, name))
            namespace[name] = _find(name)
    return any((module, name) in _late for name in names)
