"""Each line that ends in "wrong" must fail mypy, and no other."""

from collections.abc import AsyncIterator, Iterable, Iterator

from fastapi import Request
from mill import (
    BodyStream,
    Credential,
    DocsService,
    Reply,
    SacksService,
    StonesService,
    create_app,
    reply,
)
from mill.models import SackDto


class Sacks(SacksService):
    async def get_sack(self, *, id: str, note: int | None) -> SackDto | Reply[str]:
        return SackDto(id=id) if note else reply(404, "none")

    def put_sack(self, *, id: str, body: SackDto) -> None: ...


class Stones:
    async def grind(self, *, body: BodyStream[int]) -> AsyncIterator[int]:
        async for grain in body:
            yield grain

    def weigh(self, *, body: Iterable[int]) -> int:
        return sum(body)

    def turns(self) -> Iterator[int]:
        yield 1

    async def manual(self) -> Reply[bytes]:
        return reply(200, b"", headers={"ETag": "1"})


class Lacking(SacksService):
    def put_sack(self, *, id: str, body: SackDto) -> None: ...


class WrongArguments(SacksService):
    def get_sack(self, *, id: str, note: int) -> SackDto:  # wrong
        raise NotImplementedError

    def put_sack(self, *, id: str) -> None: ...  # wrong


class WrongAnswers(SacksService):
    async def get_sack(self, *, id: str, note: int | None) -> Reply[int]:  # wrong
        raise NotImplementedError

    def put_sack(self, *, id: str, body: SackDto) -> str:  # wrong
        raise NotImplementedError


async def check(credential: Credential, request: Request) -> bool:
    return credential.token == "a"


sacks: SacksService = Sacks()
stones: StonesService = Stones()
Lacking()  # wrong
docs: DocsService = Stones()  # wrong
create_app(sacks=sacks, stones=stones, docs_=docs, authenticate=check, docs=True)  # wrong
