"""Never run. mypy has to complain of exactly the lines that end with `# wrong`."""

from collections.abc import Sequence

import httpx
from harbour import Answer, AsyncClient, AsyncSend, CallOptions, Client, Send, Stream
from harbour.models import BoatDto
from typing_extensions import assert_type


def log(request: httpx.Request, send: Send) -> httpx.Response:
    return send(request)


async def async_log(request: httpx.Request, send: AsyncSend) -> httpx.Response:
    return await send(request)


async def token(scopes: Sequence[str]) -> str:
    return "abc"


def use(boat: BoatDto) -> None:
    with Client(auth={"BasicAuth": ("a", "b"), "api-key": lambda scopes: None}, middleware=[log]) as client:
        assert_type(client.boats.list(int=[1]), list[BoatDto])
        assert_type(client.raw.boats.list(), Answer[list[BoatDto]])
        assert_type(client.boats.add(body={"name": "Tern"}, call_options=CallOptions(timeout=None)), BoatDto | None)
        assert_type(client.boats.watch(), Stream[BoatDto])
        assert_type(client.raw.aclose_(), Answer[None])
        client.boats.report(body=iter([boat]))
        client.boats.list(int=["1"])  # wrong
        client.boats.list([1])  # wrong
        client.boats.list(limit=1)  # wrong
        client.boats.add()  # wrong
        client.boats.add(body=7)  # wrong
        client.boats.fly()  # wrong
        client.boats.sink()  # wrong
    Client(variables={"region": "south"})
    Client(variables={"region": "west"})  # wrong
    Client(auth={"tokn": "abc"})  # wrong
    Client(auth={"BasicAuth": "abc"})  # wrong
    Client(middleware=[async_log])  # wrong


async def use_async() -> None:
    async with AsyncClient(auth={"token": token}, middleware=[async_log]) as client:
        assert_type(await client.boats.list(), list[BoatDto])
        assert_type(await client.raw.boats.list(), Answer[list[BoatDto]])
        async for boat in await client.boats.watch():
            assert_type(boat, BoatDto)
        client.boats.list()  # wrong
    AsyncClient(middleware=[log])  # wrong
