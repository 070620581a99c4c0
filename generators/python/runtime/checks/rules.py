"""The keywords that judge a value by itself, with no other schema."""

from __future__ import annotations

import json
from collections.abc import Hashable, Iterator

from .faults import Fault
from .formats import INTEGER_FORMATS, STRING_FORMATS
from .patterns import compiled
from .schema import Keywords
from .values import canonical, exact, is_integer

REQUIRED = Fault("It is required.")


def count_faults(count: int, least: int | None, most: int | None, unit: str) -> Iterator[Fault]:
    if least is not None and count < least:
        yield Fault(f"It has too few {unit}: the least is {least}.")
    if most is not None and count > most:
        yield Fault(f"It has too many {unit}: the most is {most}.")


def string_faults(value: str, schema: Keywords) -> Iterator[Fault]:
    yield from count_faults(len(value), schema.get("minLength"), schema.get("maxLength"), "characters")
    if "pattern" in schema and not compiled(schema.get("regex", schema["pattern"])).search(value):
        yield Fault(f"It has to match the pattern {schema['pattern']}")
    name = schema.get("format")
    if name in STRING_FORMATS and not STRING_FORMATS[name](value):
        yield Fault(f"It has to have the format {name}{' (base64)' if name == 'byte' else ''}.")


def number_faults(value: float, schema: Keywords) -> Iterator[Fault]:
    if "minimum" in schema and value < schema["minimum"]:
        yield Fault(f"It has to be at least {schema['minimum']}.")
    if "maximum" in schema and value > schema["maximum"]:
        yield Fault(f"It has to be at most {schema['maximum']}.")
    if "exclusiveMinimum" in schema and value <= schema["exclusiveMinimum"]:
        yield Fault(f"It has to be more than {schema['exclusiveMinimum']}.")
    if "exclusiveMaximum" in schema and value >= schema["exclusiveMaximum"]:
        yield Fault(f"It has to be less than {schema['exclusiveMaximum']}.")
    if "multipleOf" in schema and exact(value) % exact(schema["multipleOf"]) != 0:
        yield Fault(f"It has to be a multiple of {schema['multipleOf']}.")
    name = schema.get("format")
    if name in INTEGER_FORMATS and not (is_integer(value) and int(value) in INTEGER_FORMATS[name]):
        yield Fault(f"It has to have the format {name}.")


def array_faults(value: list[object], schema: Keywords) -> Iterator[Fault]:
    yield from count_faults(len(value), schema.get("minItems"), schema.get("maxItems"), "items")
    if schema.get("uniqueItems"):
        seen: dict[Hashable, int] = {}
        for index, item in enumerate(value):
            first = seen.setdefault(canonical(item), index)
            if first != index:
                yield Fault(f"It repeats item {first}, and items have to be unique.").below(index)


def object_faults(value: dict[str, object], schema: Keywords) -> Iterator[Fault]:
    yield from count_faults(len(value), schema.get("minProperties"), schema.get("maxProperties"), "properties")
    for given, names in schema.get("dependentRequired", {}).items():
        for name in names:
            if given in value and name not in value:
                yield Fault(f"It is required, since {json.dumps(given, ensure_ascii=False)} is present.").below(name)
