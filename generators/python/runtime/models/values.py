"""The types of values that are no models."""

from collections.abc import Callable, Mapping
from typing import Annotated, NoReturn, TypeAlias, TypeVar

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema

from ..shared.upload import FileContent
from .scalars import base64_schema, file_schema, never_schema

T = TypeVar("T")


class Marker:
    """Metadata of `Annotated` whose schema takes the place of the type's own."""

    def __init__(self, schema: Callable[[], CoreSchema]) -> None:
        self._schema = schema

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return self._schema()


NULLABLE = "nullable"
BASE64 = Marker(base64_schema)
NEVER = Marker(never_schema)
UPLOAD = Marker(file_schema)

JsonObject: TypeAlias = Mapping[str, object]
"""An object with the names and values of the wire, in place of a model."""

Nullable: TypeAlias = Annotated[T | None, NULLABLE]
"""An optional field that may also be null. `None` is sent if it was given, which `model_fields_set` tells."""

Base64: TypeAlias = Annotated[bytes, BASE64]
"""Bytes, which are base64 text on the wire."""

Never: TypeAlias = Annotated[NoReturn, NEVER]
"""No value has this type."""

Upload: TypeAlias = Annotated[FileContent, UPLOAD]
"""A file in a multipart form: bytes, a `File` or an open file."""
