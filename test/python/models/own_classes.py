"""What `typeMapping` names. It imports the package that imports it."""

from __future__ import annotations

from dataclasses import dataclass

from generics.models import BoxDto
from shapes.models import MoneyDto, OwnerDto


@dataclass(frozen=True)
class Money:
    cents: int

    @classmethod
    def of(cls, dto: MoneyDto) -> Money:
        if dto.cents < 0:
            raise ArithmeticError("No debts")
        return cls(dto.cents)

    def to(self) -> MoneyDto:
        return MoneyDto(cents=self.cents)


@dataclass(frozen=True)
class Owner:
    dto: OwnerDto

    @classmethod
    def of(cls, dto: OwnerDto) -> Owner:
        return cls(dto)

    def to(self) -> OwnerDto:
        return self.dto


@dataclass(frozen=True)
class Box:
    content: int

    @staticmethod
    def of(dto: BoxDto) -> Box:
        return Box(dto.items[0])

    def to(self) -> BoxDto:
        return BoxDto(items=[self.content])


class Wrong:
    @classmethod
    def of(cls, dto: str) -> Wrong:
        return cls()

    def to(self) -> int:
        return 0
