"""Groups of operations. Each operation is written once, and its group says how it is called."""

from __future__ import annotations

from collections.abc import Callable, Coroutine
from functools import update_wrapper
from types import MethodType
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar, overload

from typing_extensions import Self

from .answer import Answer, perform
from .call import Call
from .exchange import Connection, Exchange
from .link import SyncLink, finish

P = ParamSpec("P")
T = TypeVar("T")


class Sync:
    """A call returns the body."""


class Raw:
    """A call returns an `Answer`."""


class Async:
    """A call is awaited, and gives the body."""


class AsyncRaw:
    """A call is awaited, and gives an `Answer`."""


Mode = TypeVar("Mode", bound=Sync | Raw | Async | AsyncRaw)


class Group(Generic[Mode]):
    def __init__(self, connection: Connection, mode: type[Mode]) -> None:
        self._connection = connection
        self._mode = mode


class Operation(Generic[P, T]):
    """A method that describes a call. On a group it takes the same arguments, and makes that call."""

    def __init__(self, describe: Callable[Concatenate[Any, P], Call[T]]) -> None:
        self.describe = describe
        self.__doc__ = describe.__doc__

    @overload
    def __get__(self, group: None, owner: type, /) -> Self: ...
    @overload
    def __get__(self, group: Group[Sync], owner: type, /) -> Callable[P, T]: ...
    @overload
    def __get__(self, group: Group[Raw], owner: type, /) -> Callable[P, Answer[T]]: ...
    @overload
    def __get__(self, group: Group[Async], owner: type, /) -> Callable[P, Coroutine[Any, Any, T]]: ...
    @overload
    def __get__(self, group: Group[AsyncRaw], owner: type, /) -> Callable[P, Coroutine[Any, Any, Answer[T]]]: ...

    def __get__(self, group: Group[Any] | None, owner: type, /) -> object:
        if group is None:
            return self
        connection, is_raw = group._connection, group._mode in (Raw, AsyncRaw)

        def call(group: object, /, *args: P.args, **kwargs: P.kwargs) -> object:
            answer = finish(perform(Exchange(connection, self.describe(group, *args, **kwargs))))
            return answer if is_raw else answer.data

        async def async_call(group: object, /, *args: P.args, **kwargs: P.kwargs) -> object:
            answer = await perform(Exchange(connection, self.describe(group, *args, **kwargs)))
            return answer if is_raw else answer.data

        method = call if isinstance(connection.link, SyncLink) else async_call
        return MethodType(update_wrapper(method, self.describe), group)

    def __call__(self, group: object, /, *args: P.args, **kwargs: P.kwargs) -> Call[T]:
        """Describes the call, and does not make it. Being callable also shows tools that this is a method."""
        return self.describe(group, *args, **kwargs)


def operation(describe: Callable[Concatenate[Any, P], Call[T]]) -> Operation[P, T]:
    return Operation(describe)
