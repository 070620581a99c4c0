"""What a service takes and gives."""

import inspect
from collections.abc import AsyncIterable, Awaitable, Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Generic, TypeAlias, cast, overload

from fastapi import Request
from fastapi.concurrency import run_in_threadpool
from typing_extensions import Never, TypeAliasType, TypeVar

from ..shared.text import ABSENT

Data = TypeVar("Data")
Data_co = TypeVar("Data_co", covariant=True)
Other = TypeVar("Other", default=Never)


@dataclass(frozen=True)
class Context:
    """What a service is told besides its arguments."""

    request: Request
    auth: Mapping[str, object]
    """What `authenticate` returned, by the name of each security scheme that let the request in."""
    absent: frozenset[str] = frozenset()
    """The arguments that are None because the request lacks them, and not because it has null."""


@dataclass(frozen=True)
class Reply(Generic[Data_co]):
    """An answer with its status. `reply` makes one."""

    status: int
    data: Data_co
    headers: Mapping[str, object]
    content_type: str | None
    has_body: bool = True
    is_wire: bool = False
    """The data and the headers are values of the wire already."""


# With a plain alias, some versions of Python raise an error for `Answer[X]`, which leaves out `Other`.
Answer = TypeAliasType(
    "Answer", Data | Reply[Data | Other] | Awaitable[Data | Reply[Data | Other]], type_params=(Data, Other)
)
"""What a method returns, as `def` or `async def`: the main body, or a `reply` with that or with another of its bodies."""

Stream: TypeAlias = Iterable[Data] | AsyncIterable[Data]
"""Items that are sent one by one, as a generator gives them."""


@overload
def reply(status: int, *, headers: Mapping[str, object] | None = None) -> Reply[None]: ...
@overload
def reply(
    status: int, data: Data, *, headers: Mapping[str, object] | None = None, content_type: str | None = None
) -> Reply[Data]: ...
def reply(
    status: int, data: object = ABSENT, *, headers: Mapping[str, object] | None = None, content_type: str | None = None
) -> Reply[object]:
    """Answers with any status that the operation declares, or with headers.

    Args:
        headers: One that the response declares is written in its style. A list for `Set-Cookie` sets several.
        content_type: One of the media types of the response. By default the data and the request's `Accept` choose it.
    """
    return Reply(status, None if data is ABSENT else data, headers or {}, content_type, has_body=data is not ABSENT)


def sample(
    status: int, data: object = ABSENT, *, headers: Mapping[str, object] | None = None, content_type: str | None = None
) -> Reply[Never]:
    """A mock's answer in values of the wire, with text for bytes and a list for a stream."""
    answer = Reply(status, data, headers or {}, content_type, has_body=data is not ABSENT, is_wire=True)
    return cast("Reply[Never]", answer)


async def run(function: Callable[..., object], /, *args: object, **kwargs: object) -> object:
    """Calls a function of the user's. A plain one may block, so it runs in the thread pool."""
    call = partial(function, *args, **kwargs)
    is_async = inspect.iscoroutinefunction(function) or inspect.isasyncgenfunction(function)
    result = call() if is_async else await run_in_threadpool(call)
    return await result if inspect.isawaitable(result) else result
