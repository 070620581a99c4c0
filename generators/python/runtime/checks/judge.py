"""Walks a value and its schema together."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import cast

from .faults import MOST_FAULTS, Fault, explain, none_of, not_among
from .patterns import compiled
from .rules import (
    REQUIRED,
    array_faults,
    count_faults,
    number_faults,
    object_faults,
    string_faults,
)
from .schema import Keywords, Schema
from .values import TYPES, is_among, is_array, is_number, is_object

_CONDITIONS = frozenset(("allOf", "anyOf", "oneOf", "not", "if", "dependentSchemas"))


def faults_of(value: object, schema: object, schemas: Mapping[str, object]) -> list[Fault]:
    """What is wrong with a wire value. `schemas` has those of the models, by name."""
    return Judge(schemas).faults_of(value, schema)


class Judge:
    """Judges the parts of one value. Each application of a generic model has a judge of its own."""

    def __init__(self, schemas: Mapping[str, object], args: Sequence[tuple[Schema, Judge]] = ()) -> None:
        self._schemas = cast("Mapping[str, Schema]", schemas)
        self._args = args
        self._judges: dict[tuple[tuple[int, int], ...], Judge] = {}
        self._verdicts: dict[tuple[str, int], tuple[object, list[Fault]]] = {}

    def faults_of(self, value: object, schema: object) -> list[Fault]:
        try:
            return self._faults(value, cast("Schema", schema))
        except RecursionError:
            # The value fails as a whole, so that no `not` can turn this into a pass.
            return [Fault("It is nested too deeply.")]

    def _faults(self, value: object, schema: Schema) -> list[Fault]:
        if isinstance(schema, bool):
            return [] if schema else [none_of(())]
        if value is None and "nullable" in schema:
            return []
        if "type" in schema:
            has_type, name = TYPES[schema["type"]]
            if not has_type(value):
                return [none_of([name])]
            if len(schema) == 1:
                return []

        faults: list[Fault] = []
        if "$ref" in schema:
            faults += self._of_model(value, schema["$ref"], schema.get("args", ()))
        elif "param" in schema:
            argument, judge = self._args[schema["param"]]
            faults += judge._faults(value, argument)
        elif "tag" in schema:
            faults += self._of_tagged(value, schema["tag"], schema)
        if "enum" in schema and not is_among(value, schema["enum"]):
            faults.append(not_among(schema["enum"]))
        faults += islice(self._of_type(value, schema), MOST_FAULTS)
        # Conditions often repeat what the schema says, and would list its faults again.
        if not faults and not _CONDITIONS.isdisjoint(schema):
            faults += self._of_conditions(value, schema)
        return faults[:MOST_FAULTS]

    def _of_model(self, value: object, name: str, args: Sequence[Schema]) -> list[Fault]:
        """Verdicts are remembered, or else a recursive union would take exponential time."""
        judge = self._applied(args)
        key = (name, id(value))
        if key not in judge._verdicts:
            # The value is kept too, so that no other can get its id.
            judge._verdicts[key] = value, judge._faults(value, self._schemas[name])
        return judge._verdicts[key][1]

    def _applied(self, args: Sequence[Schema]) -> Judge:
        """The same arguments give the same judge, so that a recursive generic closes on itself."""
        if not args and not self._args:
            return self
        bound = [
            self._args[arg["param"]] if not isinstance(arg, bool) and "param" in arg and len(arg) == 1 else (arg, self)
            for arg in args
        ]
        key = tuple((id(schema), id(judge)) for schema, judge in bound)
        if key not in self._judges:
            self._judges[key] = Judge(self._schemas, bound)
            self._judges[key]._judges = self._judges
        return self._judges[key]

    def _of_type(self, value: object, schema: Keywords) -> Iterator[Fault]:
        if isinstance(value, str):
            return string_faults(value, schema)
        if is_object(value):
            return self._of_object(value, schema)
        if is_array(value):
            return self._of_array(value, schema)
        if is_number(value):
            return number_faults(value, schema)
        if isinstance(value, bytes):
            return count_faults(len(value), schema.get("minLength"), schema.get("maxLength"), "bytes")
        return iter(())

    def _of_array(self, value: list[object], schema: Keywords) -> Iterator[Fault]:
        first, rest = schema.get("prefixItems", ()), schema.get("items", True)
        if first or rest is not True:
            for index, item in enumerate(value):
                for fault in self._faults(item, first[index] if index < len(first) else rest):
                    yield fault.below(index)
        yield from array_faults(value, schema)
        if "contains" in schema:
            count = sum(not self._faults(item, schema["contains"]) for item in value)
            unit = "items of the kind that it must contain"
            yield from count_faults(count, schema.get("minContains", 1), schema.get("maxContains"), unit)

    def _of_object(self, value: dict[str, object], schema: Keywords) -> Iterator[Fault]:
        fields: set[str] = set()
        for part in self._lineage(schema):
            for name, field in part.get("properties", {}).items():
                if name in value:
                    fields.add(name)
                    for fault in self._faults(value[name], field):
                        yield fault.below(name)
            for name in part.get("required", ()):
                if name not in value:
                    yield REQUIRED.below(name)
        if "additionalProperties" in schema or "patternProperties" in schema or "propertyNames" in schema:
            for key, item in value.items():
                if key not in schema.get("omit", ()):
                    for fault in self._of_entry(key, item, key in fields, schema):
                        yield fault.below(key)
        yield from object_faults(value, schema)

    def _lineage(self, schema: Keywords) -> list[Keywords]:
        """A schema after those that it extends."""
        lineage = [schema]
        while "extends" in schema:
            schema = cast("Keywords", self._schemas[schema["extends"]])
            lineage.append(schema)
        return lineage[::-1]

    def _of_entry(self, key: str, item: object, is_field: bool, schema: Keywords) -> Iterator[Fault]:
        if self._faults(key, schema.get("propertyNames", True)):
            yield Fault("This name is not allowed.")
        matching = [one for regex, one in schema.get("patternProperties", {}).items() if compiled(regex).search(key)]
        for one in matching if matching or is_field else [schema.get("additionalProperties", True)]:
            yield from self._faults(item, one)

    def _of_tagged(self, value: object, tag: str, schema: Keywords) -> list[Fault]:
        cases = schema.get("cases", ())
        if is_object(value) and tag in value:
            for tags, variant in cases:
                if is_among(value[tag], tags):
                    return self._faults(value, variant)
        if "otherwise" in schema:
            return self._of_variants(value, schema["otherwise"], is_exclusive=False)
        if not is_object(value):
            return [none_of(["an object"])]
        return [not_among(one for tags, _ in cases for one in tags).below(tag)]

    def _of_variants(self, value: object, variants: Sequence[Schema], is_exclusive: bool) -> list[Fault]:
        failures: list[list[Fault]] = []
        for variant in variants:
            if faults := self._faults(value, variant):
                failures.append(faults)
            elif not is_exclusive:
                return []
        fitting = len(variants) - len(failures)
        if fitting > 1:
            return [Fault("It fits more than one variant, and has to fit exactly one.")]
        return [] if fitting else explain(failures)

    def _of_conditions(self, value: object, schema: Keywords) -> Iterator[Fault]:
        if "anyOf" in schema:
            yield from self._of_variants(value, schema["anyOf"], is_exclusive=False)
        if "oneOf" in schema:
            yield from self._of_variants(value, schema["oneOf"], is_exclusive=True)
        for part in schema.get("allOf", ()):
            yield from self._faults(value, part)
        if "not" in schema and not self._faults(value, schema["not"]):
            yield Fault("It fits a schema that it must not fit.")
        if "if" in schema:
            has_failed = self._faults(value, schema["if"])
            yield from self._faults(value, schema.get("else", True) if has_failed else schema.get("then", True))
        for given, dependent in schema.get("dependentSchemas", {}).items():
            if is_object(value) and given in value:
                yield from self._faults(value, dependent)
