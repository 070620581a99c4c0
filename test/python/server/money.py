from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Money:
    cents: int

    @staticmethod
    def of(dto: int) -> Money:
        if dto < 0:
            raise ArithmeticError("No debts.")
        return Money(dto)

    def to(self) -> int:
        return self.cents
