"""Reads and validates the params of a request."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import unquote

from ..checks.values import is_object
from ..shared.escape import form_decode, percent_decode, verbatim
from ..shared.form import read_form
from ..shared.media import essence_of
from ..shared.operation import Content, Param, Scheme
from ..shared.read_styles import Source, claims, read_pairs, read_text, split_pairs
from ..shared.styles import is_exploded
from ..shared.template import split_template
from ..shared.text import ABSENT, field_types_of
from .incoming import Incoming
from .problem import fault_at, unreadable
from .router import Match
from .validate import Validator


@dataclass(frozen=True)
class ParamReader:
    match: Match
    incoming: Incoming
    schemes: Mapping[str, Scheme]
    validator: Validator

    def arguments(self) -> dict[str, object]:
        """One for each param. It is `ABSENT` if the param is absent and has no default."""
        return {param.key or param.name: self._argument(param) for param in self.match.route.operation.params}

    def _argument(self, param: Param) -> object:
        place = {"in": param.location, "name": param.name}
        try:
            wire = self._wire_value(param)
        except ValueError as error:
            self.validator.faults.append(unreadable(place, error))
            return None
        if wire is not ABSENT and not self._is_stray(wire, param):
            return self.validator.take(None if self._means_null(wire, param) else wire, param, place)
        if param.required or param.location == "path":
            self.validator.faults.append(fault_at(place, "It is required."))
        elif param.default is not None:
            # A default that its own schema refuses is no fault of the caller's, so the param is then just absent.
            fallback = Validator(self.validator.schemas).take(param.default, param, place)
            return ABSENT if fallback is None else fallback
        return ABSENT

    def _is_stray(self, wire: object, param: Param) -> bool:
        """An exploded object gathers the names that no param has. If it has only those and they do not suit it, it was
        not sent."""
        if not is_object(wire) or param.location not in ("query", "cookie"):
            return False
        if param.media_type is not None or param.style == "deepObject" or not is_exploded(param):
            return False
        names = field_types_of(param.text).fields
        return bool(names) and wire.keys().isdisjoint(names) and not self.validator.fits(wire, param)

    def _means_null(self, wire: object, param: Param) -> bool:
        """No style can write null, so clients send nothing or the word. That is null where it can be nothing else."""
        return wire in ("", "null") and not self.validator.fits(wire, param) and self.validator.fits(None, param)

    def _wire_value(self, param: Param) -> object:
        def is_taken(name: str) -> bool:
            return self._belongs_elsewhere(name, param)

        if param.location == "query":
            return read_pairs(Source(self.incoming.query, form_decode, is_taken), param)
        if param.location == "cookie":
            decode = verbatim if param.style == "cookie" else percent_decode
            return read_pairs(Source(self.incoming.cookies, decode, is_taken), param)
        if param.location == "querystring":
            return _whole_query(param, self.incoming.search)
        if param.location == "path":
            text = self.match.values.get(param.name) or self.match.values.get(f"{param.name}+")
            return ABSENT if text is None else read_text(text, param, _decode_strictly)
        text = self.incoming.header(param.name)
        # Node's `fetch` sends this by itself, and it means the same as no header.
        is_any_language = text == "*" and not param.required and param.name.lower() == "accept-language"
        return ABSENT if text is None or is_any_language else read_text(text, param, verbatim)

    def _belongs_elsewhere(self, name: str, param: Param) -> bool:
        """Whether a name is that of another param, of an API key, or of something in the template."""
        route, location = self.match.route, param.location
        others = (other for other in route.operation.params if other is not param and other.location == location)
        return (
            any(claims(other, name) for other in others)
            or any((key.type, key.location, key.name) == ("apiKey", location, name) for key in self.schemes.values())
            or (location == "query" and name in split_pairs(split_template(route.path).query, "&", form_decode))
        )


def _whole_query(param: Param, search: str) -> object:
    is_form = essence_of(param.media_type or "") == "application/x-www-form-urlencoded"
    if not search and not (is_form and param.required):
        return ABSENT
    if is_form:
        return read_form(search, Content(param.type, text="any" if param.text == "string" else param.text))
    return read_text(search, param, percent_decode)


def _decode_strictly(text: str) -> str:
    if re.search(r"%(?![0-9A-Fa-f]{2})", text):
        raise ValueError("A % has to start an escape.")
    return unquote(text, errors="strict")
