"""Calls the installed mock server with the installed client, and fetches what the server reads from its data files."""

import asyncio

import httpx
from tree_nursery_client import AsyncClient
from tree_nursery_client.models import TreeDto
from tree_nursery_server import create_app

URL = "http://127.0.0.1"


async def main() -> None:
    transport = httpx.ASGITransport(create_app())
    async with AsyncClient(base_url=URL, transport=transport) as client:
        assert isinstance((await client.trees.list_trees()).items[0], TreeDto)
    async with httpx.AsyncClient(base_url=URL, transport=transport) as plain:
        assert (await plain.get("/openapi.json")).json()["info"]["title"] == "Tree nursery"
        assert "<script" in (await plain.get("/docs")).text


asyncio.run(main())
