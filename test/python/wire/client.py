"""Makes calls with generated clients, as the driver of the wire cases says."""

import asyncio
import functools
import importlib
import sys
import traceback
import typing
from urllib.parse import urlsplit

import httpx
from hints import as_models, check, item_of
from protocol import is_stream, obey, tagged, tell, untagged


class Caller:
    """One client. It can reach only its origins."""

    def __init__(self, command):
        self.package = importlib.import_module(command["module"])
        self.is_async = command["mode"] == "async"
        self.addresses = [(urlsplit(origin).hostname, urlsplit(origin).port) for origin in command["origins"]]
        self.client = (self.package.AsyncClient if self.is_async else self.package.Client)(
            **self.options(command["options"])
        )

    def options(self, written):
        options = {{"baseUrl": "base_url"}.get(name, name): value for name, value in written.items()}
        if "auth" in options:
            options["auth"] = {scheme: self.credential(one) for scheme, one in options["auth"].items()}
        return options

    def credential(self, written):
        match written:
            case {"!callback": secret}:
                return lambda scopes: asyncio.sleep(0, secret) if self.is_async else secret
            case {"username": username, "password": password}:
                return username, password
        return written

    def prepare(self, command):
        """The call, and the type of its data. The async client is given models, and the sync one plain values."""
        method = functools.reduce(getattr, command["method"], self.client.raw if command["raw"] else self.client)
        hints = {} if command.get("untyped") else typing.get_type_hints(method)
        args = {name: self.argument(value, hints.get(name)) for name, value in command["args"].items()}
        if "callOptions" in command:
            args["call_options"] = self.package.CallOptions(**self.options(command["callOptions"]))
        return functools.partial(method, **args), typing.get_args(hints["return"])[0] if hints else object

    def argument(self, written, hint):
        value = untagged(written, self.package)
        if is_stream(written):
            return yielding(value) if self.is_async else iter(value)
        if hint is None:
            return value
        return check(as_models(value, hint, self.package) if self.is_async else value, hint, "An argument")

    def call(self, call, hint, command):
        data, outcome = unwrapped(call(), hint, command)
        if isinstance(data, self.package.Stream):
            return outcome | {"data": {"!stream": [arrived(item, hint) for item in data]}}
        return outcome | {"data": tagged(data)}

    async def await_call(self, call, hint, command):
        data, outcome = unwrapped(await call(), hint, command)
        if isinstance(data, self.package.Stream):
            return outcome | {"data": {"!stream": [arrived(item, hint) async for item in data]}}
        return outcome | {"data": tagged(data)}

    def failure(self, error):
        if isinstance(error, self.package.ApiError):
            return {"raised": "status", "status": error.status, "data": tagged(error.data)}
        if isinstance(error, self.package.ResponseError):
            return {"raised": "unreadable", "status": error.response.status_code}
        if isinstance(error, TimeoutError):
            return {"raised": "timeout"}
        if isinstance(error, httpx.TransportError):
            return {"raised": "network"}
        if isinstance(error, (ValueError, TypeError)):
            return {"raised": "argument"}
        raise error


async def yielding(items):
    for item in items:
        yield item


def unwrapped(answer, hint, command):
    data, outcome = (answer.data, {"status": answer.status}) if command["raw"] else (answer, {})
    return check(data, hint, "The result"), outcome


def arrived(item, stream):
    tell({"item": True})
    return tagged(check(item, item_of(stream), "An item"))


class Program:
    def __init__(self):
        self.loop = asyncio.new_event_loop()
        self.callers = []
        self.addresses = []
        sys.addaudithook(self.guard)

    def guard(self, event, args):
        if event in ("socket.connect", "socket.getaddrinfo"):
            host, port = (args[1] if event == "socket.connect" else args)[:2]
            address = (host.decode() if isinstance(host, bytes) else host, port)
            assert address in self.addresses, f"{address} is no server of this test"

    def open(self, command):
        self.callers.append(Caller(command))
        return {"client": len(self.callers) - 1}

    def call(self, command):
        caller = self.callers[command["client"]]
        self.addresses = caller.addresses
        call, hint = caller.prepare(command)
        try:
            if caller.is_async:
                return self.loop.run_until_complete(caller.await_call(call, hint, command))
            return caller.call(call, hint, command)
        except Exception as error:  # noqa: BLE001
            shown = "".join([repr(error), repr(vars(error)), *traceback.format_exception(error)])
            return caller.failure(error) | {"message": str(error), "shown": shown}


obey(Program())
