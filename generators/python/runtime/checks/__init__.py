"""Judges values on the wire as a validator of JSON Schema does."""

from .faults import Fault
from .judge import faults_of

__all__ = ["Fault", "faults_of"]
