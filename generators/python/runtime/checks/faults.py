"""What is wrong with a value."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

MOST_FAULTS = 100
MOST_OPTIONS = 20


@dataclass(frozen=True)
class Fault:
    detail: str
    pointer: str = ""
    """Where in the value, as a JSON Pointer."""
    expected: tuple[str, ...] = ()
    """The types or constants that would do, if the value is none of them."""
    is_constant: bool = False

    def below(self, key: str | int) -> Fault:
        """The same fault, as seen from the object or array that holds the value."""
        token = str(key).replace("~", "~0").replace("/", "~1")
        return Fault(self.detail, f"/{token}{self.pointer}", self.expected, self.is_constant)


def none_of(expected: Iterable[str], is_constant: bool = False) -> Fault:
    options = tuple(dict.fromkeys(expected))
    if not options:
        return Fault("It is not allowed.")
    listed = " or ".join(options[:MOST_OPTIONS]) + (" or ..." if len(options) > MOST_OPTIONS else "")
    return Fault(f"It has to be {listed}.", "", options, is_constant)


def not_among(values: Iterable[object]) -> Fault:
    return none_of((json.dumps(value, ensure_ascii=False) for value in values), is_constant=True)


def explain(failures: Sequence[Sequence[Fault]]) -> list[Fault]:
    """For a value that fits no variant: the faults of the one that comes closest, or else the types that would do."""
    near = [faults for faults in failures if not any(fault.expected and not fault.pointer for fault in faults)]
    if not near:
        whole = [fault for faults in failures for fault in faults if not fault.pointer]
        return [none_of(option for fault in whole for option in fault.expected)]
    closest = list(min(near, key=_distance))
    return [*closest, Fault(f"It fits none of the {len(failures)} variants.")] if len(near) > 1 else closest


def _distance(faults: Sequence[Fault]) -> int:
    """A field with a wrong constant most likely means that another variant was meant."""
    return sum(10 if fault.is_constant and fault.pointer.count("/") == 1 else 1 for fault in faults)
