"""Statuses, and the keys by which an operation declares them."""

from collections.abc import Container


def key_for(responses: Container[str], status: int) -> str | None:
    """An exact status wins over its range, and that over `default`."""
    for key in (str(int(status)), f"{status // 100}XX", "default"):
        if key in responses:
            return key
    return None


def has_no_body(status: int) -> bool:
    return status in (204, 205, 304)
