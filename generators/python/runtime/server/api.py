"""Joins an API and its services into a FastAPI app."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from importlib.resources import files

from fastapi import APIRouter, FastAPI, Request, Response
from starlette import routing
from starlette.types import Receive, Scope, Send

from ..shared.operation import Scheme
from .endpoint import router_for
from .exchange import Exchange
from .incoming import url_text
from .problem import Problem
from .route import Definitions, Route
from .router import Found, Router
from .security import Credential
from .settings import AppOptions, Settings

_PAGES = {"/openapi.json": ("openapi.json", "application/json"), "/docs": ("explorer.html", "text/html")}


class Api:
    def __init__(
        self,
        package: str,
        schemas: Mapping[str, object],
        schemes: Mapping[str, Scheme] | None = None,
        is_mock: bool = False,
    ) -> None:
        """`package` has the description and the explorer. The services of a mock are classes that need no arguments."""
        self._package = package
        self._definitions = Definitions(schemas, schemes or {})
        self._is_mock = is_mock
        self._defaults = Settings(authenticate=_accept if is_mock else None)
        self._router = Router()
        self._groups: list[APIRouter] = []

    def group(self, service: type, routes: Sequence[Route]) -> APIRouter:
        if "__init__" in vars(service):
            # That of a protocol takes any arguments. A subclass inherits it, and FastAPI would want them in the query.
            delattr(service, "__init__")
        for route in routes:
            self._router.add(route, service)
        methods = {"HEAD", *(route.method for route in routes)}
        self._groups.append(router_for(self, service, methods, service if self._is_mock else lambda: None))
        return self._groups[-1]

    def create_app(self, services: Mapping[type, object], options: AppOptions) -> FastAPI:
        app = FastAPI(openapi_url=None, redirect_slashes=False)
        for router in self._groups:
            app.include_router(router)

        async def not_found(scope: Scope, receive: Receive, send: Send) -> None:
            answer = Problem(404).to_response() if scope["type"] == "http" else app.router.not_found
            await answer(scope, receive, send)

        app.router.default = not_found
        setattr(app.state, self._package, replace(self._defaults, services=services))
        self.configure(app, "", {"docs": self._is_mock, **options})
        return app

    def configure(self, app: FastAPI, prefix: str, options: AppOptions) -> None:
        settings = replace(self._settings(app), **options)
        if settings.authenticate is None:
            settings = replace(settings, authenticate=self._defaults.authenticate)
        setattr(app.state, self._package, settings)
        if options.get("docs"):
            paths = [path for path in _PAGES if not self._router.find("GET", path, "").matches]
            # They come first, since FastAPI has its own pages at these paths unless it was told not to.
            app.router.routes[:0] = [self._page(prefix + path, *_PAGES[path]) for path in paths]

    def find(self, scope: Scope, path: str) -> Found:
        return self._router.find(scope["method"], path, url_text(scope["query_string"]))

    def exchange(self, scope: Scope, found: Found) -> Exchange:
        return Exchange(found.matches, self._definitions, self._settings(scope.get("app")))

    def _settings(self, app: object) -> Settings:
        return getattr(getattr(app, "state", None), self._package, self._defaults)

    def _page(self, path: str, file: str, media_type: str) -> routing.Route:
        def page(request: Request) -> Response:
            return Response(files(self._package).joinpath(file).read_bytes(), media_type=media_type)

        return routing.Route(path, page, name=file, include_in_schema=False)


async def _accept(credential: Credential, request: Request) -> bool:
    return True
