"""Runs the blocks of docs/python.md, which are the modules that it is given, and then calls the two apps that they make."""

import asyncio
import importlib
import sys
from uuid import uuid4

import httpx
import pytest
from tree_nursery_client import ApiError, AsyncClient
from tree_nursery_client.models import NewTreeDto, ProblemDto

blocks = [importlib.import_module(name) for name in sys.argv[1:]]
server, own_app = (block for block in blocks if hasattr(block, "make_app"))


def client_of(app, prefix=""):
    return AsyncClient(base_url=f"http://127.0.0.1{prefix}", transport=httpx.ASGITransport(app), auth={"token": "abc"})


async def main() -> None:
    async with client_of(server.make_app(None)) as client:
        tree = await client.trees.add_tree(body=NewTreeDto(species="pear", height=120))
        await client.trees.set_photo(id=tree.id, body={"file": b"leaf"})
        with pytest.raises(ApiError) as missing:
            await client.trees.get_tree(id=uuid4())
        assert missing.value.data == ProblemDto(title="There is no such tree.")
    async with client_of(own_app.make_app(server.Trees), "/api") as client:
        assert (await client.trees.list_trees()).items == [tree]


asyncio.run(main())
