"""Turns values of the program into those of the wire, and back.

A wire value is what `json.loads` gives, with a `File` for each file. Each function raises `ValueError` for a value that
does not have the type.
"""

from pydantic import ValidationError

from .dump import Dumper, OwnClassError, models_in, without_models
from .modes import SENDING
from .schemas import validator_of

_TOO_DEEP = "The value is nested too deeply."


def from_json(type_: object, text: str | bytes) -> object:
    try:
        return validator_of(type_).validate_json(text)
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None


def from_wire(type_: object, value: object) -> object:
    try:
        return validator_of(type_).validate_python(value)
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None


def to_wire(type_: object, value: object) -> object:
    """The value may be a model, plain JSON values, or a mix of the two. Another model will do if its fields fit."""
    check = validator_of(type_).validate_python
    dumper = Dumper(models_in(value))
    token = SENDING.set(True)
    try:
        try:
            return dumper.dump(check(value))
        except (ValidationError, OwnClassError):
            return dumper.dump(check(without_models(value)))
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None
    finally:
        SENDING.reset(token)
