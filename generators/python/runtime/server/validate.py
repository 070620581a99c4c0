"""Makes the program's values of those that a request has."""

from collections.abc import Iterable, Mapping

from pydantic import ValidationError

from ..checks import faults_of
from ..checks.values import is_array, is_object
from ..models import from_wire
from ..shared.operation import Content, Param
from .problem import Fault, Place, fault_at


class Validator:
    """Gathers what is wrong with one request."""

    def __init__(self, schemas: Mapping[str, object]) -> None:
        self.schemas = schemas
        self.faults: list[Fault] = []

    def fits(self, wire: object, declared: Param | Content) -> bool:
        return not faults_of(wire, declared.schema, self.schemas)

    def take(self, wire: object, declared: Param | Content, place: Place) -> object:
        """The program's value, or None if it has faults."""
        if found := faults_of(wire, declared.schema, self.schemas):
            self.faults += [fault_at(place, fault.detail, fault.pointer) for fault in found]
            return None
        if isinstance(wire, bytes):
            return wire
        try:
            return from_wire(declared.type, wire)
        except ValidationError as error:
            for one in error.errors():
                detail = "It is nested too deeply." if one["type"] == "recursion_loop" else one["msg"]
                self.faults.append(fault_at(place, detail.removeprefix("Value error, "), _pointer(wire, one["loc"])))
        except ValueError as error:
            self.faults.append(fault_at(place, str(error)))
        except RecursionError:
            self.faults.append(fault_at(place, "It is nested too deeply."))
        return None


def _pointer(value: object, location: Iterable[str | int]) -> str:
    """Pydantic's location also names the variants of unions, which are no part of the value."""
    pointer = ""
    for key in location:
        if is_object(value) and isinstance(key, str) and key in value:
            value = value[key]
        elif is_array(value) and isinstance(key, int) and key < len(value):
            value = value[key]
        else:
            continue
        pointer += "/" + str(key).replace("~", "~0").replace("/", "~1")
    return pointer
