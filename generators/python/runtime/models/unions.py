"""Picks the variant of a union. A variant is built only when a value may be one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextvars import ContextVar
from functools import cached_property
from typing import Annotated, Literal, TypeAlias, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic_core import PydanticCustomError

from .dump import dto_of
from .hints import Arguments, bare, evaluate, members_of, substitute, unalias
from .layout import entries_of, layout_of
from .mapped import StandIn
from .model import UnknownVariant
from .modes import CLOSED, FITS, SENDING
from .scalars import is_among, is_format, json_type
from .schemas import later, validator_of
from .values import BASE64, UPLOAD, Marker

_JSON_TYPES: Mapping[object, str] = {
    str: "string",
    bool: "boolean",
    int: "number",
    float: "number",
    dict: "object",
    list: "array",
    tuple: "array",
    type(None): "null",
}

_Tried: TypeAlias = dict[tuple[object, int, bool], tuple[object, object]]
_TRIED: ContextVar[_Tried | None] = ContextVar("tried", default=None)
"""Each value that a union inside another has read, with its outcome. Without it, each level would double the work."""

Cases: TypeAlias = Mapping[str, object] | Sequence[tuple[object, object]]
"""The variant for each value of a tag. They are pairs where not all the values are strings."""


class _Variant:
    def __init__(self, type_: object) -> None:
        self.type = type_
        own = unalias(type_.dto) if isinstance(type_, StandIn) else type_
        self.is_mapped = own is not type_
        origin = get_origin(own) or own
        self.model = origin if isinstance(origin, type) and issubclass(origin, BaseModel) else None
        marker = get_args(own)[-1] if origin is Annotated else None
        # Such a variant makes something else of text, and so gives way to one that keeps it.
        self.is_parsed = is_format(origin) or marker in (BASE64, UPLOAD) or _is_bytes(origin)
        self.json_types: set[str | None] = set()
        if origin is Literal:
            self.json_types = {json_type(value) for value in get_args(own)}
        elif self.model or isinstance(marker, Tagged):
            self.json_types = {"object"}
        elif self.is_parsed or origin in _JSON_TYPES:
            self.json_types = {_JSON_TYPES.get(origin, "string")}

    def read(self, value: object) -> object:
        return validator_of(self.type).validate_python(value)

    @cached_property
    def _fields(self) -> tuple[set[str], set[str], dict[str, tuple[object, ...]]]:
        """By the wire's names: all the fields, the required ones, and the values of those that are enums."""
        assert self.model is not None
        layout = layout_of(self.model)
        fields = {layout.keys[name]: field for name, field in self.model.model_fields.items()}
        enums = {key: get_args(one.annotation) for key, one in fields.items() if get_origin(one.annotation) is Literal}
        return {*fields, *layout.omitted}, {key for key, field in fields.items() if field.is_required()}, enums

    def misfit(self, value: object) -> tuple[int, int, int]:
        """How many fields of a value are missing, have an unknown enum value, and are unknown, at a glance."""
        if self.model is None or not isinstance(value, Mapping):
            return 0, 0, 0
        known, required, enums = self._fields
        strange = sum(key in value and not is_among(value[key], values) for key, values in enums.items())
        return len(required - value.keys()), strange, len(value.keys() - known)


def _is_bytes(type_: object) -> bool:
    return isinstance(type_, type) and issubclass(type_, bytes)


class Choice:
    """A union with no tag. The best variant fits with its enums closed, and leaves the fewest fields unknown."""

    def __init__(self, types: Iterable[object]) -> None:
        variants = [_Variant(member) for type_ in types for member in members_of(type_)]
        # A map takes any keys, so a model that names them all is better.
        self._variants = sorted(variants, key=lambda one: (one.is_parsed, one.model is None))
        self._by_type = {
            name: [one for one in self._variants if name in one.json_types or not one.json_types]
            for name in _JSON_TYPES.values()
        }

    def read(self, value: object) -> object:
        if isinstance(value, BaseModel):
            if any(one.model and not one.is_mapped and isinstance(value, one.model) for one in self._variants):
                return value
            variants = self._by_type["object"]
        else:
            name = json_type(value)
            variants = self._variants if name is None else self._by_type[name]
        if len(variants) > 1 and (fits := FITS.get()):
            variants = [one for one in variants if one.model is None or fits(value, one.model)] or variants
        if len(variants) == 1:
            return variants[0].read(value)
        tried = _TRIED.get()
        if tried is None:
            token = _TRIED.set({})
            try:
                return self._pick(variants, value)
            finally:
                _TRIED.reset(token)
        key = self, id(value), CLOSED.get()
        if key not in tried:
            try:
                tried[key] = value, self._pick(variants, value)
            except ValidationError as error:
                tried[key] = value, error
        if isinstance(outcome := tried[key][1], ValidationError):
            raise outcome
        return outcome

    def _pick(self, variants: Sequence[_Variant], value: object) -> object:
        ranked = sorted(((one.misfit(value), one) for one in variants), key=lambda pair: pair[0])
        if not ranked:
            raise PydanticCustomError("union_type", "Input should have the JSON type of one of the variants")
        was_closed, token = CLOSED.get(), CLOSED.set(True)
        try:
            return _best([pair for pair in ranked if pair[0][:2] == (0, 0)] or ranked[:1], value)
        except ValidationError:
            if was_closed:
                raise
        finally:
            CLOSED.reset(token)
        return _best([pair for pair in ranked if pair[0][0] == 0] or ranked[:1], value)


def _best(ranked: Sequence[tuple[tuple[int, int, int], _Variant]], value: object) -> object:
    """Of the first variants that fit, the one with the fewest unknown fields at any depth. Raises the first error."""
    errors: list[ValidationError] = []
    found: list[tuple[int, object]] = []
    best = None
    for misfit, variant in ranked:
        if found and misfit != best:
            break
        try:
            result = variant.read(value)
        except ValidationError as error:
            errors.append(error)
            continue
        best = misfit
        found.append((_unknown_in(result), result))
        if found[-1][0] == misfit[2]:
            break
    if not found:
        raise errors[0]
    return min(found, key=lambda pair: pair[0])[1]


def _unknown_in(value: object) -> int:
    if isinstance(value, BaseModel):
        return len(value.__pydantic_extra__ or ()) + _unknown_in(vars(value))
    items = value.values() if isinstance(value, dict) else value if isinstance(value, (list, tuple)) else ()
    return sum(map(_unknown_in, items))


class Tagged(Marker):
    """Marks a union in which the property `tag` selects the variant.

    `other` is the variant for any other value. Without one, such a value becomes an `UnknownVariant`. A variant may be
    quoted, and is then looked up in `module`.
    """

    def __init__(self, tag: str, cases: Cases, other: object = None, module: str | None = None) -> None:
        super().__init__(lambda: later(lambda: self._read))
        self.tag = tag
        self._given = list(cases.items() if isinstance(cases, Mapping) else cases), other
        self._module = module

    def _evaluated(self, type_: object) -> object:
        return evaluate(type_, self._module) if isinstance(type_, str) else type_

    @cached_property
    def _cases(self) -> list[tuple[object, object]]:
        return [(tag, self._evaluated(type_)) for tag, type_ in self._given[0]]

    @cached_property
    def _other(self) -> object:
        return self._evaluated(self._given[1])

    @cached_property
    def _by_text(self) -> dict[str, object]:
        return {tag: type_ for tag, type_ in reversed(self._cases) if isinstance(tag, str)}

    @cached_property
    def _untagged(self) -> Choice:
        return Choice(dict.fromkeys([type_ for _, type_ in self._cases] + ([self._other] if self._other else [])))

    def substituted(self, arguments: Arguments) -> Tagged:
        cases = [(tag, substitute(type_, arguments)) for tag, type_ in self._cases]
        return Tagged(self.tag, cases, substitute(self._other, arguments))

    def _read(self, value: object) -> object:
        if isinstance(own := dto_of(value) if SENDING.get() else value, BaseModel):
            value = self._with_tag(own)
        if isinstance(value, UnknownVariant):
            return value
        if not isinstance(value, Mapping) or (self.tag not in value and self._other is None):
            return self._untagged.read(value)
        variant = self._variant(value[self.tag]) if self.tag in value else None
        if variant is None and self._other is None and CLOSED.get():
            raise PydanticCustomError("union_tag", "Input should have a known {tag}", {"tag": self.tag})
        return validator_of(variant or self._other or UnknownVariant).validate_python(value)

    def _variant(self, tag: object) -> object:
        if isinstance(tag, str):
            return self._by_text.get(tag)
        return next((type_ for own, type_ in self._cases if is_among(tag, [own])), None)

    def _with_tag(self, model: BaseModel) -> object:
        """A variant need not have a field for its tag, and the wire has the tag all the same."""
        entries = entries_of(model)
        if self.tag in entries:
            return model
        tags = [tag for tag, type_ in self._cases if _Variant(bare(unalias(type_))).model is type(model)]
        return {self.tag: tags[0], **entries} if tags else model
