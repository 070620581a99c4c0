"""The time that a call has left."""

from __future__ import annotations

import math
import time

SLACK = 0.02
"""A timer may fire this many seconds early, as the clock here sees it."""


class Deadline:
    def __init__(self, label: str, seconds: float | None) -> None:
        self._label = label
        self.timeouts: dict[str, float | None] = {}
        """For httpx, which looks at them anew as each phase of a request begins."""
        self.restart(seconds)

    def restart(self, seconds: float | None) -> None:
        """`None` and 0 are no limit."""
        self._seconds = seconds
        self._end = time.monotonic() + seconds if seconds else math.inf

    @property
    def remaining(self) -> float:
        return self._end - time.monotonic()

    @property
    def limit(self) -> float | None:
        """What remains, as a timeout."""
        return None if self._end == math.inf else max(self.remaining, 0.001)

    def check(self, slack: float = 0) -> None:
        """Raises `TimeoutError` if the time is up. Otherwise the next wait for the network gets what remains."""
        if self.remaining <= slack:
            raise TimeoutError(f"{self._label} took over {self._seconds} s.") from None
        self.timeouts.update(dict.fromkeys(("connect", "read", "write", "pool"), self.limit))

    def blame(self) -> None:
        """Raises `TimeoutError` if a wait that has just timed out did so because of this deadline."""
        self.check(SLACK)
