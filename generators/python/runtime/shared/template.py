"""Path templates, as descriptions have them."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from .operation import Param

VARIABLE = re.compile(r"\{([^{}]+)\}")
"""Its one group makes `split` give literals and names in turn."""

_TEMPLATE = re.compile(r"((?:\{[^{}]*\}|[^?#])*)(?:\?([^#]*))?")


class Template(NamedTuple):
    path: str
    query: str


def split_template(template: str) -> Template:
    """What follows a `#` only tells operations apart, and is never on the wire."""
    match = _TEMPLATE.match(template)
    path, query = match.groups("") if match else ("", "")
    return Template(path if path.startswith("/") else f"/{path}", query)


def param_for(params: Iterable[Param], variable: str) -> Param | None:
    """The param of `{Key+}` may be named with the plus or without."""
    named = {param.name: param for param in params if param.location == "path"}
    return named.get(variable) or named.get(variable.removesuffix("+"))
