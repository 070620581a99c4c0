"""Serves generated apps on 127.0.0.1, with services that keep their arguments and reply as the driver says."""

import asyncio
import importlib
import inspect
import socket
import threading
import traceback
import typing
from dataclasses import dataclass, field

import uvicorn
from hints import as_models, check, members_of
from protocol import is_stream, obey, tagged, untagged
from pydantic import BaseModel


@dataclass
class Step:
    """What to reply, and what has happened since the driver said so."""

    reply: dict
    calls: list = field(default_factory=list)
    errors: list = field(default_factory=list)
    released: threading.Event = field(default_factory=threading.Event)
    was_forced: bool = False

    def wait(self):
        self.was_forced = not self.released.wait(5)

    def stream(self, items):
        yield from items[:-1]
        if len(items) > 1:
            self.wait()
        yield from items[-1:]

    async def async_stream(self, items):
        for index, item in enumerate(items):
            if 0 < index == len(items) - 1:
                await asyncio.to_thread(self.wait)
            yield item


class Method:
    """A method of a service. The async one replies with models, and the sync one with plain values."""

    def __init__(self, program, package, path, declared):
        self.program, self.package, self.path = program, package, path
        self.signature = inspect.signature(declared)
        self.hints = typing.get_type_hints(declared)

    def as_function(self, mode):
        def call(service, /, **args):
            streams = {"body": list(args["body"])} if has_stream(args) else {}
            return self.answer(args, streams, is_async=False)

        async def async_call(service, /, **args):
            streams = {"body": [item async for item in args["body"]]} if has_stream(args) else {}
            return self.answer(args, streams, is_async=True)

        return async_call if mode == "async" else call

    def answer(self, args, streams, is_async):
        step = self.program.step
        self.signature.bind(None, **args)
        for name, value in args.items():
            check(value, self.hints[name], f"The argument {name}")
        absent = self.package.current_context().absent
        assert all(args[name] is None for name in absent)
        given = {name: tagged(value) for name, value in args.items() if name not in streams and name not in absent}
        given |= {name: {"!stream": tagged(items)} for name, items in streams.items()}
        step.calls.append({"method": self.path, "args": given})
        scribble_on(list(args.values()))
        if "fails" in step.reply:
            raise RuntimeError(step.reply["fails"])
        return self.reply(step, is_async)

    def reply(self, step, is_async):
        command = step.reply
        data = untagged(command.get("data"), self.package)
        if is_stream(command.get("data")):
            data = step.async_stream(data) if is_async else step.stream(data)
        elif is_async and "data" in command and "status" not in command and not command.get("untyped"):
            models = as_models(data, self.hints["return"], self.package)
            data = data if has_default(models) else models
        if "status" not in command:
            return data
        options = {"headers": command.get("headers"), "content_type": command.get("contentType")}
        return self.package.reply(command["status"], *([data] if "data" in command else []), **options)


def has_stream(args):
    return hasattr(args.get("body"), "__aiter__")


def has_default(value):
    """A server's model fills in its defaults, and then says more than the step does."""
    if isinstance(value, BaseModel):
        return any(has_default(item) if name in value.model_fields_set else item is not None for name, item in value)
    return isinstance(value, list) and any(map(has_default, value))


def scribble_on(value):
    """Changes each list and dict in a value, as a careless service might."""
    if isinstance(value, BaseModel):
        scribble_on([item for _, item in value])
    elif isinstance(value, dict):
        scribble_on(list(value.values()))
        value["scribble"] = True
    elif isinstance(value, list):
        for item in value:
            scribble_on(item)
        value.append("scribble")


def authenticator(command):
    def authenticate(credential, request):
        known = command["auth"][credential.scheme]
        shown = credential.token or credential.key or {"username": credential.username, "password": credential.password}
        return known in (shown, {"!callback": shown}) and set(credential.scopes) <= set(command["scopes"])

    async def async_authenticate(credential, request):
        return authenticate(credential, request)

    return async_authenticate if command["mode"] == "async" else authenticate


class Program:
    def __init__(self):
        self.step = Step({})
        self.servers = {}

    def app_of(self, command):
        package = importlib.import_module(command["module"])
        services = {}
        for group, hint in typing.get_type_hints(package.create_app).items():
            if group not in ("options", "return"):
                services[group] = self.service_of(package, group, members_of(hint)[0], command["mode"])
        return package.create_app(
            **services,
            authenticate=authenticator(command) if "scopes" in command else None,
            docs=command.get("serveDescription", False),
            on_error=lambda error, request: self.step.errors.append(
                "".join(traceback.format_exception(error, limit=-3))
            ),
        )

    def service_of(self, package, group, protocol, mode):
        names = [name for name in vars(protocol) if not name.startswith("_")]
        methods = {
            name: Method(self, package, [group, name], getattr(protocol, name)).as_function(mode) for name in names
        }
        return type("Service", (protocol,), methods)()

    def serve(self, command):
        server = uvicorn.Server(uvicorn.Config(self.app_of(command), log_config=None))
        listener = socket.create_server(("127.0.0.1", 0))
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        origin = f"http://127.0.0.1:{listener.getsockname()[1]}"
        self.servers[origin] = server
        threading.Thread(target=server.run, args=[[listener]], daemon=True).start()
        return {"origin": origin}

    def begin(self, command):
        self.step = Step(command)
        return {}

    def release(self, command):
        self.step.released.set()

    def end(self, command):
        return {"calls": self.step.calls, "errors": self.step.errors, "wasForced": self.step.was_forced}

    def stop(self, command):
        self.servers.pop(command["origin"]).should_exit = True
        return {}


obey(Program())
