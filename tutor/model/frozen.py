"""The decorator `@frozen`, which does what `@dataclass(frozen=True)` does, but sooner.

Python compiles six methods for each frozen dataclass as soon as it is defined. The tutor has
hundreds of them, and that would be a sixth of its start. Here only `__init__` is compiled, at the
first call to it, and the other methods are ordinary functions.

The class is a dataclass to `replace`, `fields` and `match`. A subclass that adds fields must be
`@frozen` too.
"""

from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields
from functools import partial
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

Instance = TypeVar("Instance")


@overload
def frozen(cls: type[Instance], /) -> type[Instance]: ...


@overload
def frozen(
    *, eq: bool = True, kw_only: bool = False
) -> Callable[[type[Instance]], type[Instance]]: ...


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type | None = None, /, *, eq: bool = True, kw_only: bool = False) -> Any:
    """Make a class a frozen dataclass. The options mean what they do for `dataclass`."""
    if cls is None:
        return partial(frozen, eq=eq, kw_only=kw_only)
    dataclass(init=False, repr=False, eq=False, kw_only=kw_only)(cls)
    methods: dict[str, Any] = {"__init__": _first_init(cls), "__repr__": _describe}
    if eq:
        compared = [each for each in fields(cls) if each.compare]
        methods["__eq__"] = _equality(compared)
        methods["__hash__"] = _hashing([each for each in compared if each.hash is not False])
    for name, method in methods.items():
        if vars(cls).get(name) is None:
            setattr(cls, name, method)
    for name in ("__setattr__", "__delattr__"):
        setattr(cls, name, _refuse_change)
    return cls


def _values_getter(chosen: list[Field[Any]]) -> Callable[[object], tuple[object, ...]]:
    """Return a function that gives the tuple of an instance's values in these fields."""
    names = [each.name for each in chosen]
    if len(names) > 1:
        return attrgetter(*names)
    return lambda instance: tuple(getattr(instance, name) for name in names)


def _equality(compared: list[Field[Any]]) -> Callable[[object, object], object]:
    values = _values_getter(compared)

    def is_equal(self: object, other: object) -> object:
        return values(self) == values(other) if type(other) is type(self) else NotImplemented

    return is_equal


def _hashing(hashed: list[Field[Any]]) -> Callable[[object], int]:
    values = _values_getter(hashed)
    return lambda self: hash(values(self))


def _describe(instance: Any) -> str:
    shown = [each.name for each in fields(instance) if each.repr]
    values = ", ".join(f"{name}={getattr(instance, name)!r}" for name in shown)
    return f"{type(instance).__qualname__}({values})"


def _first_init(cls: Any) -> Callable[..., None]:
    """Return an `__init__` that puts the real one in its own place, and then calls that."""

    def first_call(*args: Any, **kwargs: Any) -> None:
        cls.__init__ = _compile_init(cls)
        cls.__init__(*args, **kwargs)

    return first_call


def _compile_init(cls: type) -> Any:
    """Return the `__init__` that `dataclasses` would write. Its text holds only fields' names."""
    known: dict[str, Any] = {"_MISSING": MISSING, "_set": object.__setattr__}
    positional = ["_self"]
    by_keyword: list[str] = []
    body = []
    for each in fields(cls):
        parameter = value = each.name
        if each.default is not MISSING:
            known[f"_default_{each.name}"] = each.default
            parameter += f"=_default_{each.name}"
        elif each.default_factory is not MISSING:
            known[f"_make_{each.name}"] = each.default_factory
            parameter += "=_MISSING"
            value = f"_make_{each.name}() if {each.name} is _MISSING else {each.name}"
        (by_keyword if each.kw_only else positional).append(parameter)
        body.append(f"_set(_self, {each.name!r}, {value})")
    if hasattr(cls, "__post_init__"):
        body.append("_self.__post_init__()")
    parameters = [*positional, "*", *by_keyword] if by_keyword else positional
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(body) or 'pass'}", known)
    known["__init__"].__qualname__ = f"{cls.__qualname__}.__init__"
    return known["__init__"]


def _refuse_change(instance: object, name: str, value: object = None) -> None:
    raise FrozenInstanceError(f"cannot change {name!r} of a {type(instance).__name__}")
