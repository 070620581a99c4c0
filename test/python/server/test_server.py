import asyncio
import datetime as dt
import io
import itertools
import socket
import threading
from contextlib import contextmanager
from typing import Annotated

import httpx
import mill
import pytest
import uvicorn
from fastapi import APIRouter, Depends, FastAPI, Header, HTTPException, Response
from mill import current_context, reply
from mill.models import SackDto
from money import Money

TOKEN = {"Authorization": "Bearer good"}


@contextmanager
def serving(app, **options):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        server = uvicorn.Server(uvicorn.Config(app, log_level="critical", timeout_graceful_shutdown=2, **options))
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            with httpx.Client(base_url=f"http://127.0.0.1:{listener.getsockname()[1]}", trust_env=False) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join()


def app_with(**given):
    return mill.create_app(**{**dict.fromkeys(["sacks", "docs_", "stones", "authenticate_", "import_"]), **given})


def own_app(*routers, **options):
    app = FastAPI()
    for router in routers:
        app.include_router(router, **options)
    return app


class Sacks(mill.SacksService):
    async def get_sack(self, *, id, note):
        return SackDto(id=id, more=sorted(current_context().absent))

    def put_sack(self, *, id, body):
        assert threading.current_thread().name.startswith("AnyIO")
        return reply(204, headers={"X-Seen": f"{current_context().auth['token']} {body.price}"})


class Docs:
    def list(self):
        return ["mine"]


def check(credential, request):
    return credential.token == "good" and set(credential.scopes) & {"write"} and "ada"


def test_routers_work_below_a_prefix_beside_other_routes():
    app = own_app(mill.sacks_router, mill.docs_router, prefix="/{tenant}/v1")
    app.dependency_overrides |= {mill.SacksService: Sacks, mill.DocsService: Docs}
    app.get("/a/v1/health")(lambda: "fine")
    app.post("/a/v1/sacks/special")(lambda: "special")

    @app.middleware("http")
    async def mark(request, call_next):
        response = await call_next(request)
        response.headers["X-Mark"] = "1"
        return response

    with serving(app) as client:
        found = client.get("/a/v1/sacks/x%2Fy%0A%2525%C3%A9")
        assert (found.json()["id"], found.headers["X-Mark"]) == ("x/y\n%25é", "1")
        assert client.get("/a/v1/sacks/mine").json() == ["mine"]
        assert client.get("/a/v1/health").json() == "fine"
        assert client.post("/a/v1/sacks/special").json() == "special"
        assert client.get("/a/v1/sacks/x/y").json() == {"detail": "Not Found"}
        assert client.get("/sacks/x").status_code == 404
        refused = client.delete("/a/v1/sacks/x")
        assert (refused.json()["status"], refused.headers["Allow"]) == (405, "GET, PUT, HEAD")
        assert list(client.get("/openapi.json").json()["paths"]) == ["/a/v1/health", "/a/v1/sacks/special"]


def test_an_app_works_when_mounted_or_behind_a_proxy():
    outer, nested = FastAPI(), APIRouter(prefix="/b")
    outer.mount("/mill", app_with(sacks=Sacks(), docs=True))
    nested.include_router(mill.sacks_router, prefix="/c")
    outer.include_router(nested, prefix="/a")
    outer.dependency_overrides[mill.SacksService] = Sacks
    with serving(outer, root_path="/proxy") as client:
        assert [client.get(f"{prefix}/sacks/x%2Fy").json()["id"] for prefix in ("/mill", "/a/b/c")] == ["x/y", "x/y"]
        assert client.get("/mill/openapi.json").json()["info"]["title"] == "Mill"


def test_dependencies_run_in_order_and_see_a_failure():
    events = []

    def gate(response: Response, key: Annotated[str, Header()] = ""):
        if key != "open":
            raise HTTPException(403)
        response.headers["X-Gate"] = "passed"

    def session():
        events.append("begin")
        try:
            yield "session"
        except KeyError:
            events.append("roll back")
            raise

    class Stored(Sacks):
        def __init__(self, store: Annotated[str, Depends(session)]):
            self.store = store

        def get_sack(self, *, id, note):
            return SackDto(id={"a": self.store}[id])

    app = own_app(mill.sacks_router, dependencies=[Depends(gate)])
    app.dependency_overrides[mill.SacksService] = Stored
    mill.configure(app, on_error=lambda error, request: events.append(f"{error!r} at {request.url.path}"))
    with serving(app) as client:
        assert client.get("/sacks/a?note=x").status_code == 403
        client.headers["key"] = "open"
        assert (client.get("/sacks/a?note=x").status_code, events) == (400, [])
        found = client.get("/sacks/a")
        assert (found.json(), found.headers["X-Gate"]) == ({"id": "session"}, "passed")
        assert client.get("/sacks/b").json() == {"title": "Internal Server Error", "status": 500}
    assert events == ["begin", "begin", "roll back", "KeyError('b') at /sacks/b"]


def test_the_apps_exception_handlers_apply():
    class Missing(Sacks):
        def get_sack(self, *, id, note):
            raise HTTPException(410) if note else LookupError()

    app = app_with(sacks=Missing())
    app.add_exception_handler(LookupError, lambda request, error: Response(status_code=404))
    with serving(app) as client:
        assert [client.get(path).status_code for path in ("/sacks/a", "/sacks/a?note=1")] == [404, 410]


def test_security_fails_closed_and_is_overridable():
    def authenticator(realm: Annotated[str, Header()]):
        return check if realm == "mill" else lambda *_: set()

    app = own_app(mill.sacks_router)
    with serving(app) as client:

        def put(**headers):
            return client.put("/sacks/a", json={"id": "a", "price": 3.0}, headers=TOKEN | headers)

        assert client.get("/sacks/a").status_code == 501
        app.dependency_overrides[mill.SacksService] = Sacks
        assert (put().status_code, put().headers["WWW-Authenticate"]) == (401, "Bearer")
        mill.configure(app, authenticate=check)
        assert put().headers["X-Seen"] == "ada Money(cents=3)"
        app.dependency_overrides[mill.get_authenticate] = authenticator
        assert [put(realm=realm).status_code for realm in ("mill", "other")] == [204, 401]


def test_what_cannot_become_a_model_is_a_bad_request():
    with serving(app_with(sacks=Sacks(), authenticate=check, max_body_size=5000)) as client:

        def put(fields):
            headers = {**TOKEN, "Content-Type": "application/json"}
            return client.put("/sacks/a", content=iter([f'{{"id": "a", {fields}}}'.encode()]), headers=headers).json()

        assert put('"price": -1')["errors"] == [{"in": "body", "pointer": "/price", "detail": "No debts."}]
        assert put('"packed": "0000-01-01T00:00:00Z"')["errors"][0]["pointer"] == "/packed"
        assert put(f'"more": {"[" * 2000}{"]" * 2000}')["status"] == 400
        assert put(f'"more": "{"a" * 5000}"')["status"] == 413


def test_constraints_choose_the_variant_of_a_union():
    class Tied(Sacks):
        def put_sack(self, *, id, body):
            return reply(204, headers={"X-Tie": type(body.tie).__name__})

    with serving(app_with(sacks=Tied(), authenticate=check)) as client:
        answers = [client.put("/sacks/a", json={"id": "a", "tie": {"width": one}}, headers=TOKEN) for one in (2, 3)]
    assert [answer.headers["X-Tie"] for answer in answers] == ["ThreadDto", "RopeDto"]


def test_answers_have_their_types_on_the_wire():
    manual = io.BytesIO(b"%PDF")

    class Typed(Sacks):
        def get_sack(self, *, id, note):
            headers = {"X-Packed": dt.date(2031, 4, 9), "X-Count": 2, "Content-Length": 1, "Set-Cookie": ["a=1", "b=2"]}
            return reply(200, SackDto(id=id, price=Money(3)), headers=headers) if note else None

        def manual(self):
            return manual

    errors = []
    with serving(app_with(sacks=Typed(), stones=Typed(), on_error=lambda error, _: errors.append(error))) as client:
        found = client.get("/sacks/a?note=1")
        assert (found.json(), found.headers["X-Packed"]) == ({"id": "a", "price": 3}, "2031-04-09")
        assert (found.headers["X-Count"], found.headers.get_list("Set-Cookie")) == ("2", ["a=1", "b=2"])
        assert (client.get("/sacks/a").status_code, len(errors)) == (500, 1)
        assert (client.get("/manual").content, manual.closed) == (b"%PDF", True)


def test_absent_is_told_from_null():
    with serving(app_with(sacks=Sacks())) as client:
        assert [client.get(f"/sacks/a{query}").json()["more"] for query in ("", "?note=null")] == [["note"], []]
    with pytest.raises(RuntimeError):
        current_context()


def test_groups_that_share_a_route_keep_their_own_dependencies():
    class Both:
        def abstractmethod_(self, *, target, self_, sample, function):
            assert function == dt.date(2031, 4, 9)

        def str(self, *, target): ...

    def mark(response: Response):
        response.headers["X-Group"] = "second"

    app = own_app(mill.authenticate_router)
    app.include_router(mill.import_router, dependencies=[Depends(mark)])
    app.dependency_overrides |= {mill.AuthenticateService: Both, mill.ImportService: Both}
    with serving(app) as client:
        answers = [client.post("/?function=2031-04-09", headers={"Target": one}) for one in ("first", "second", "x")]
    seen = [(answer.status_code, answer.headers.get("X-Group")) for answer in answers]
    assert seen == [(201, None), (202, "second"), (400, None)]


def test_docs_are_ours_and_off_by_default():
    with serving(app_with()) as client:
        assert {client.get(path).json()["status"] for path in ("/docs", "/redoc", "/openapi.json", "/turns/")} == {404}
    app = own_app(mill.sacks_router)
    mill.configure(app, docs=True)
    with serving(app) as client:
        assert client.get("/openapi.json").json()["openapi"] == "3.2.0"
        assert "default-src 'none'" in client.get("/docs").text


class PlainStones:
    def __init__(self):
        self.closed = threading.Event()

    def grind(self, *, body):
        for grain in body:
            yield grain * len(current_context().request.url.path)

    def weigh(self, *, body):
        return sum(body)

    def turns(self):
        try:
            yield from itertools.count()
        finally:
            self.closed.set()


class AsyncStones(PlainStones):
    async def grind(self, *, body):
        async for grain in body:
            yield grain * len(current_context().request.url.path)

    async def weigh(self, *, body):
        return sum([grain async for grain in body])

    async def turns(self):
        try:
            for turn in itertools.count():
                yield turn
        finally:
            await asyncio.sleep(0)
            self.closed.set()


@pytest.mark.parametrize("stones", [PlainStones(), AsyncStones()])
def test_streams_go_in_and_out(stones):
    with serving(app_with(stones=stones, max_body_size=20)) as client:

        def post(path, *chunks):
            return client.post(path, content=iter(chunks), headers={"Content-Type": "application/jsonl"})

        assert post("/grind", *[b"1\n"] * 200).text == "6\n" * 200
        assert post("/weigh", b"1\n2", b"0\n3").json() == 24
        assert post("/weigh", b"1\ntrue\n").json()["errors"][0]["pointer"] == "/1"
        assert post("/weigh", b"1" * 30).status_code == 413
        with pytest.raises(httpx.TransportError):
            post("/grind", b"1\ntrue\n")
        assert client.head("/turns").status_code == 200
        with client.stream("GET", "/turns") as response:
            assert next(response.iter_lines()) == "data: 0"
        assert stones.closed.wait(5)
