"""Schemas are plain data. Their keywords are those of JSON Schema, and a few more."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TypeAlias, TypedDict

Schema: TypeAlias = "bool | Keywords"

Keywords = TypedDict(
    "Keywords",
    {
        # It may also be "file", whose length is in bytes.
        "type": str,
        # Null passes, whatever else the schema says.
        "nullable": bool,
        "enum": Sequence[object],
        "format": str,
        # The name of a model. If that is generic, each `param` in it is an index into `args`.
        "$ref": str,
        "args": Sequence[Schema],
        "param": int,
        "minimum": float,
        "exclusiveMinimum": float,
        "maximum": float,
        "exclusiveMaximum": float,
        "multipleOf": float,
        "minLength": int,
        "maxLength": int,
        # The pattern as the description has it, and as Python has it where that differs.
        "pattern": str,
        "regex": str,
        "prefixItems": Sequence[Schema],
        "items": Schema,
        "minItems": int,
        "maxItems": int,
        "uniqueItems": bool,
        "contains": Schema,
        "minContains": int,
        "maxContains": int,
        # The name of a model whose `properties` and `required` count here too.
        "extends": str,
        "properties": Mapping[str, Schema],
        "required": Sequence[str],
        # Its patterns are as Python has them.
        "patternProperties": Mapping[str, Schema],
        "additionalProperties": Schema,
        "propertyNames": Schema,
        # Fields of the other direction, which are not judged.
        "omit": Sequence[str],
        "minProperties": int,
        "maxProperties": int,
        "dependentRequired": Mapping[str, Sequence[str]],
        "dependentSchemas": Mapping[str, Schema],
        # The value of the property `tag` selects one of `cases`. With none, the value must fit one of `otherwise`.
        "tag": str,
        "cases": Sequence[tuple[Sequence[object], Schema]],
        "otherwise": Sequence[Schema],
        "allOf": Sequence[Schema],
        "anyOf": Sequence[Schema],
        "oneOf": Sequence[Schema],
        "not": Schema,
        "if": Schema,
        "then": Schema,
        "else": Schema,
    },
    total=False,
)
