"""The types of values that are no models."""

from collections.abc import Mapping
from typing import TypeAlias

JsonObject: TypeAlias = Mapping[str, object]
"""An object with the names and values of the wire, in place of a model."""

Upload: TypeAlias = bytes
"""A file in a multipart form."""
