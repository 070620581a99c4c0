"""What models are made of, and how values pass between them and the wire."""

from ..shared.upload import File
from .convert import from_json, from_wire, to_wire
from .loading import loader
from .mapped import mapped
from .model import Model, UnknownVariant, wire_default
from .unions import Tagged
from .values import Base64, JsonObject, Never, Nullable, Upload

__all__ = [
    "Base64",
    "File",
    "JsonObject",
    "Model",
    "Never",
    "Nullable",
    "Tagged",
    "UnknownVariant",
    "Upload",
    "from_json",
    "from_wire",
    "loader",
    "mapped",
    "to_wire",
    "wire_default",
]
