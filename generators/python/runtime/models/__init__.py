"""What models are made of, and how values pass between them and the wire."""

from .convert import from_json, from_wire, to_wire
from .values import JsonObject, Upload

__all__ = ["JsonObject", "Upload", "from_json", "from_wire", "to_wire"]
