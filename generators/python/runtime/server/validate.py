"""Makes the program's values of those that a request has."""

from collections.abc import Iterable, Mapping

from pydantic import ValidationError

from ..checks import Judge, faults_of
from ..checks.values import is_array, is_object
from ..models import from_wire
from ..models.modes import FITS
from ..shared.operation import Content, Param
from .problem import MAX_FAULTS, Fault, Place, fault_at


class Validator:
    """Gathers what is wrong with one request."""

    def __init__(self, schemas: Mapping[str, object]) -> None:
        self.schemas = schemas
        self.faults: list[Fault] = []

    def fits(self, wire: object, declared: Param | Content) -> bool:
        return not faults_of(wire, declared.schema, self.schemas)

    def take(self, wire: object, declared: Param | Content, place: Place) -> object:
        """The program's value, or None if it has faults."""
        judge = Judge(self.schemas)

        def fits_model(value: object, model: type) -> bool:
            is_known = model.__name__ in self.schemas and not getattr(model, "__parameters__", ())
            return not (is_known and judge.faults_of(value, {"$ref": model.__name__}))

        if found := judge.faults_of(wire, declared.schema):
            self.faults += [fault_at(place, fault.detail, fault.pointer) for fault in found]
            return None
        if isinstance(wire, bytes):
            return wire
        token = FITS.set(fits_model)
        try:
            return from_wire(declared.type, wire)
        except ValidationError as error:
            for one in error.errors()[:MAX_FAULTS]:
                detail = "It is nested too deeply." if one["type"] == "recursion_loop" else one["msg"]
                self.faults.append(fault_at(place, detail.removeprefix("Value error, "), _pointer(wire, one["loc"])))
        except ValueError as error:
            self.faults.append(fault_at(place, str(error)))
        finally:
            FITS.reset(token)
        return None


def _pointer(value: object, location: Iterable[str | int]) -> str:
    """Pydantic's location also names the variants of unions, which are no part of the value."""
    pointer = ""
    for key in location:
        parts: dict[object, object] = {}
        parts.update(value.items() if is_object(value) else enumerate(value) if is_array(value) else ())
        if key in parts:
            value = parts[key]
            pointer += "/" + str(key).replace("~", "~0").replace("/", "~1")
    return pointer
