"""Judges values on the wire as a validator of JSON Schema does."""

from .faults import Fault
from .judge import Judge, faults_of

__all__ = ["Fault", "Judge", "faults_of"]
