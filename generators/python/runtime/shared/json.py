"""JSON as RFC 8259 has it, without the NaN and Infinity of Python's own."""

import json
import math
import re

_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")


def _finite(text: str) -> float:
    number = float(text)
    if not math.isfinite(number):
        raise ValueError("It has a number that is not finite.")
    return number


_DECODER = json.JSONDecoder(parse_float=_finite, parse_constant=_finite)
_ENCODER = json.JSONEncoder(ensure_ascii=False, allow_nan=False, separators=(",", ":"))


def parse_json(text: str) -> object:
    """Raises `ValueError`, and nothing else, for text that it cannot read."""
    try:
        value: object = _DECODER.decode(text)
        if _SURROGATE_ESCAPE.search(text):
            # Half of a pair is no text to Python: it would fail later, wherever it is stored or sent.
            _ENCODER.encode(value).encode()
    except RecursionError:
        raise ValueError("It is nested too deeply.") from None
    except UnicodeEncodeError:
        raise ValueError("It has half of a surrogate pair.") from None
    return value


def print_json(value: object) -> str:
    """The text can always be encoded as UTF-8."""
    text = _ENCODER.encode(value)
    return text if text.isascii() else text.encode(errors="backslashreplace").decode()
