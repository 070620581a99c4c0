"""Chooses among media types by a request's `Accept`."""

from collections.abc import Sequence

from ..shared.media import closeness, is_range, parameters_of
from ..shared.operation import Content
from .problem import Problem
from .route import Operation


def check_accept(operation: Operation, accept: str | None) -> None:
    """Refuses a request that would take none of the operation's successes, before the service does any work for it."""
    if not accept or accept == "*/*":
        return
    keys = [key for key in operation.responses if key.startswith("2")]
    contents = [content for key in keys or ["default"] for content in operation.responses.get(key, ())]
    types = dict.fromkeys(content.media_type for content in contents)
    if contents and accept not in types and not preferred(contents, accept):
        raise Problem(406, f"The answer can be {' or '.join(types)}.")


def preferred(contents: Sequence[Content], accept: str) -> Content | None:
    """The content with the most weight, or the first of several."""
    ranges = accept.split(",")
    best, most = None, 0.0
    for content in contents:
        weight = _weight_of(content.media_type, ranges)
        if weight > most:
            best, most = content, weight
    return best


def _weight_of(media_type: str, ranges: Sequence[str]) -> float:
    """The weight of the range that names a type most closely."""
    weight, closest = "0", 0
    for one in ranges:
        score = closeness(one, media_type) or (closeness(media_type, one) if is_range(media_type) else 0)
        if score > closest:
            weight, closest = parameters_of(one).get("q", "1"), score
    try:
        return float(weight)
    except ValueError:
        return 0
