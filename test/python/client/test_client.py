"""What the wire cases do not show of a client. `harbour` is generated from api.yaml."""

import asyncio
import gzip
import inspect
import pickle
import socket
import subprocess
import sys
import threading
import time
import traceback
from contextlib import contextmanager, suppress
from unittest.mock import create_autospec

import httpx
import pytest
from harbour import ApiError, AsyncClient, CallOptions, Client, ResponseError
from harbour._api import API
from harbour._runtime.client.trial import Trial
from harbour._schemas import SCHEMAS
from harbour.groups.boats import BoatsClient
from harbour.models import BoatDto, ProblemDto

SECRET = "hunter2"
AUTH = {"token": SECRET, "api-key": SECRET}
TERN = {"name": "Tern"}
LINE = b'{"name":"Tern"}\n'


class Server(httpx.MockTransport):
    """Gives these answers in turn, and then 204."""

    def __init__(self, *answers):
        super().__init__(self.answer)
        self.answers, self.requests, self.is_closed = list(answers), [], False

    def answer(self, request):
        self.requests.append(request)
        answer = self.answers.pop(0) if self.answers else httpx.Response(204)
        if isinstance(answer, Exception):
            raise answer
        return answer

    def close(self):
        self.is_closed = True

    async def aclose(self):
        self.is_closed = True


@contextmanager
def serving(*pieces, status=200, media_type="application/jsonl"):
    """A real server for one request, whose body has no end. A number is a pause. The event tells that the client left."""
    has_left = threading.Event()

    def serve():
        with listener.accept()[0] as connection, suppress(OSError):
            connection.recv(65536)
            connection.sendall(f"HTTP/1.1 {status} X\r\nContent-Type: {media_type}\r\n\r\n".encode())
            for piece in pieces:
                if piece is None:
                    return
                connection.sendall(piece) if isinstance(piece, bytes) else time.sleep(piece)
            connection.recv(1)
        has_left.set()

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=serve, daemon=True).start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}", has_left


@pytest.fixture(params=["sync", "async"])
def run(request):
    """Makes a call with a new client of each kind."""

    def blocking(call, **options):
        with Client(**options) as client:
            return call(client)

    async def awaiting(call, **options):
        async with AsyncClient(**options) as client:
            return await call(client)

    return blocking if request.param == "sync" else lambda call, **options: asyncio.run(awaiting(call, **options))


def test_a_group_and_the_models_load_on_first_use():
    code = """import sys, harbour
client = harbour.Client()
def loaded(): return [name for name in sys.modules if name.startswith(("harbour.groups.b", "harbour.models."))]
print(loaded()); client.boats; print(loaded())"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == [
        "[]",
        "['harbour.groups.boats']",
    ]


def test_any_name_works(run):
    server = Server()
    run(lambda client: client.raw_.operation_(self_="a", call_options_query="b", m_="c"), transport=server)
    run(lambda client: client.raw.raw_.deprecated_(), transport=server)
    run(lambda client: client.close_.close(), transport=server)
    run(lambda client: client.async_.import_(), transport=server)
    run(lambda client: client.aclose_(), transport=server)
    run(lambda client: client.größe.größe(), transport=server)
    assert [request.method for request in server.requests] == ["GET", "PUT", "GET", "PUT", "POST", "PATCH"]
    assert server.requests[0].url.query == b"self=a&callOptions=b&m=c"


def test_a_method_looks_like_one():
    method = Client().boats.add
    assert list(inspect.signature(method).parameters) == ["body", "call_options"]
    assert "POST /boats" in method.__doc__
    assert inspect.iscoroutinefunction(AsyncClient().boats.add)
    with pytest.raises(TypeError):
        create_autospec(Client().boats).add(boat=TERN)


def test_a_deprecated_method_warns_at_the_line_of_its_caller():
    async def sink():
        Client(transport=Server()).boats.sink()
        await AsyncClient(transport=Server()).boats.sink()

    with pytest.warns(DeprecationWarning, match="sink") as warnings:
        asyncio.run(sink())
    assert [warning.filename for warning in warnings] == [__file__, __file__]


def test_a_body_that_is_left_out_is_not_null(run):
    server = Server()
    run(lambda client: client.boats.rename(), transport=server)
    run(lambda client: client.boats.rename(body=None), transport=server)
    assert [request.content for request in server.requests] == [b"", b"null"]


def test_a_client_closes_only_what_it_opened(run):
    own, borrowed = Server(), Server()
    run(lambda client: client.aclose_(), transport=own)
    Client(http_client=httpx.Client(transport=borrowed)).close()
    asyncio.run(AsyncClient(http_client=httpx.AsyncClient(transport=borrowed)).aclose())
    assert (own.is_closed, borrowed.is_closed) == (True, False)


def test_an_httpx_client_gives_its_url_headers_and_auth_to_its_own_origin_alone():
    server = Server(httpx.Response(307, headers={"Location": "https://other.test/", "Set-Cookie": "a=b"}))
    settings = {"auth": ("a", "b"), "headers": {"X-Own": "1"}, "cookies": {"c": "d"}, "follow_redirects": True}
    client = Client(http_client=httpx.Client(transport=server, base_url="https://own.test/api", **settings))
    client.aclose_()
    client.aclose_()
    assert [str(request.url) for request in server.requests[:2]] == [
        "https://own.test/api/names/2",
        "https://other.test/",
    ]
    sent = [{"authorization", "x-own", "cookie"} & set(request.headers) for request in server.requests]
    assert sent == [{"authorization", "x-own"}, set(), {"authorization", "x-own"}]


def test_a_redirect_may_be_an_error_and_a_loop_ends(run):
    def loop():
        return httpx.MockTransport(lambda request: httpx.Response(302, headers={"Location": "/boats"}))

    with pytest.raises(ApiError, match="302"):
        run(lambda client: client.boats.list(), transport=loop(), follow_redirects=False)
    with pytest.raises(httpx.TooManyRedirects):
        run(lambda client: client.boats.list(), transport=loop())


@pytest.mark.parametrize("location", ["ftp://other.test/", "mailto:a@other.test", "https://a.test:b/"])
def test_a_redirect_that_cannot_be_followed_is_an_error(run, location):
    server = Server(httpx.Response(302, headers={"Location": location}))
    with pytest.raises((ApiError, httpx.RemoteProtocolError)):
        run(lambda client: client.boats.list(), transport=server, retries=0)
    assert len(server.requests) == 1


def test_middleware_runs_in_order_around_each_attempt(run):
    def tagging(tag):
        def middleware(request, send):
            request.headers["X-Tags"] = request.headers.get("X-Tags", "") + tag
            return send(request)

        return middleware

    server = Server(httpx.Response(503, headers={"Retry-After": "0"}))
    options = CallOptions(middleware=[tagging("c")])
    run(
        lambda client: client.boats.list(call_options=options),
        transport=server,
        middleware=[tagging("a"), tagging("b")],
    )
    assert [request.headers["X-Tags"] for request in server.requests] == ["abc", "abc"]


def test_middleware_may_answer_and_its_errors_are_not_retried(run):
    attempts = []

    def failing(request, send):
        attempts.append(request)
        raise httpx.ConnectError("Mine.")

    cache = [lambda request, send: httpx.Response(200, json=[TERN])]
    assert run(lambda client: client.boats.list(), transport=Server(), middleware=cache) == [BoatDto(name="Tern")]
    with pytest.raises(httpx.ConnectError):
        run(lambda client: client.boats.list(), transport=Server(), middleware=[failing])
    assert len(attempts) == 1


def test_only_an_async_client_takes_async_functions():
    async def token(scopes):
        await asyncio.sleep(0)
        return scopes[0]

    async def reading(request, send):
        response = await send(request)
        await response.aread()
        return response

    server = Server(httpx.Response(201, json=TERN))
    client = AsyncClient(transport=server, auth={**AUTH, "token": token}, middleware=[reading])
    assert asyncio.run(client.boats.add(body=TERN)) == BoatDto(name="Tern")
    assert server.requests[0].headers["Authorization"] == "Bearer write"
    for options in ({"auth": {**AUTH, "token": token}}, {"middleware": [reading]}):
        with pytest.raises(TypeError, match="AsyncClient"):
            Client(transport=server, **options).boats.add(body=TERN)


def test_a_sync_client_works_inside_an_event_loop():
    async def call():
        return Client(transport=Server(httpx.Response(200, json=[]))).boats.list()

    assert asyncio.run(call()) == []


@pytest.mark.parametrize(
    ("answer", "auth", "kind"),
    [
        (httpx.ConnectError(f"No way to /boats?key={SECRET}"), AUTH, httpx.ConnectError),
        ({"status_code": 401, "text": SECRET}, AUTH, ApiError),
        ({"status_code": 201, "json": {"name": [SECRET]}}, AUTH, ResponseError),
        (None, {**AUTH, "token": f"{SECRET}\nX: 1"}, ValueError),
        (None, {"BasicAuth": SECRET}, TypeError),
        (None, {SECRET: "a"}, ValueError),
    ],
)
def test_no_error_shows_a_credential(run, answer, auth, kind):
    server = Server(httpx.Response(**answer) if isinstance(answer, dict) else answer)
    with pytest.raises(kind) as caught:
        run(lambda client: client.boats.add(body=TERN), transport=server, auth=auth)
    assert SECRET not in repr(caught.value) + "".join(traceback.format_exception(caught.value))


def test_a_client_shows_no_credential():
    client = Client(auth=AUTH, headers={"X-Key": SECRET})
    assert SECRET not in repr([vars(client), vars(client.boats), CallOptions(headers={"X-Key": SECRET})])


def test_an_error_says_whether_its_data_is_as_declared(run):
    def error_for(response):
        with pytest.raises(ApiError) as caught:
            run(lambda client: client.boats.list(), transport=Server(response))
        error = pickle.loads(pickle.dumps(caught.value))
        return error.data, error.is_declared

    assert error_for(httpx.Response(404, json={"title": "Gone"})) == (ProblemDto(title="Gone"), True)
    assert error_for(httpx.Response(404, json=[1])) == ([1], False)
    assert error_for(httpx.Response(500, html="<p>")) == ("<p>", False)
    assert error_for(httpx.Response(500, content=b"\xff")) == (b"\xff", False)


def test_an_unreadable_answer_is_held_without_its_compression(run):
    response = httpx.Response(200, content=gzip.compress(b"[{"), headers={"Content-Encoding": "gzip"})
    with pytest.raises(ResponseError, match="GET /boats") as caught:
        run(lambda client: client.boats.list(), transport=Server(response))
    assert pickle.loads(pickle.dumps(caught.value)).response.text == "[{"


def test_the_timeout_counts_the_whole_body(run):
    with serving(*[b" ", 0.05] * 100, media_type="application/json") as (url, _), pytest.raises(TimeoutError):
        run(lambda client: client.boats.list(call_options=CallOptions(timeout=0.5)), base_url=url, timeout=None)


def test_a_stream_outlives_the_timeout_and_closes_when_it_is_left():
    with serving(LINE, 0.7, LINE) as (url, has_left), Client(base_url=url, timeout=0.5) as client:
        with client.boats.watch() as stream:
            assert [next(stream).name, next(stream).name] == ["Tern", "Tern"]
        assert has_left.wait(5)
        assert list(stream) == []
    with serving(LINE) as (url, has_left), Client(base_url=url) as client:
        for _ in client.boats.watch():
            break
        assert has_left.wait(5)


def test_an_async_stream_ends_when_it_is_closed_or_cancelled():
    async def leave(url, has_left, how):
        async with AsyncClient(base_url=url) as client:
            stream = await client.boats.watch()
            with pytest.raises(TypeError, match="async for"):
                next(stream)
            assert (await anext(stream)).name == "Tern"
            waiting = asyncio.ensure_future(anext(stream, "end"))
            await asyncio.sleep(0.05)
            waiting.cancel() if how == "cancel" else await stream.aclose()
            await asyncio.wait([waiting], timeout=5)
            assert waiting.cancelled() if how == "cancel" else waiting.result() == "end"
            assert await asyncio.to_thread(has_left.wait, 5)

    for how in ("close", "cancel"):
        with serving(LINE) as (url, has_left):
            asyncio.run(leave(url, has_left, how))


def test_a_bad_item_comes_after_the_good_ones_and_closes_the_stream():
    with serving(LINE + b"{\n") as (url, has_left), Client(base_url=url) as client:
        stream = client.boats.watch()
        assert next(stream).name == "Tern"
        with pytest.raises(ResponseError):
            next(stream)
        assert has_left.wait(5)


def test_a_request_that_streams_is_sent_once():
    async def boats():
        yield TERN
        yield BoatDto(name="Tern")

    server = Server(httpx.Response(503))
    with pytest.raises(ApiError):
        asyncio.run(AsyncClient(transport=server).boats.report(body=boats()))
    assert [request.content for request in server.requests] == [LINE * 2]
    with pytest.raises(TypeError, match="AsyncClient"):
        Client(transport=server).boats.report(body=boats())


def test_a_trial_checks_the_status_and_the_wire_value():
    def check(operation, *pieces, **answer):
        with serving(*pieces, **answer) as (url, _), Trial(url, API, SCHEMAS) as trial:
            trial.check(operation, schemas={"200": SCHEMAS["BoatDto"]})

    check(BoatsClient.watch, LINE * 30)
    with pytest.raises(AssertionError, match="/name"):
        check(BoatsClient.watch, b'{"name":"T"}\n')
    with pytest.raises(AssertionError, match="does not declare the status 202"):
        check(BoatsClient.list, b"[]", None, status=202, media_type="application/json")
    with pytest.raises(ValueError, match="SERVER_BASE_URL"):
        Trial(None, API, SCHEMAS)
