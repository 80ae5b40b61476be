"""What the tutor has to say, as a value. It is put into words only when it is shown."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Message:
    """A key of the message catalogues, and what fills its placeholders."""

    key: str
    args: Mapping[str, object]


def say(key: str, /, **args: object) -> Message:
    return Message(key, args)


@dataclass(frozen=True)
class ItemList:
    """Several things in one placeholder."""

    items: tuple[object, ...]
    separator: str = ", "
    last: str | None = None  # the key of the word before the last item
    most: int | None = None  # beyond which the middle is left out


def and_list(items: Iterable[object]) -> ItemList:
    return ItemList(tuple(items), last="list.and", most=12)


def or_list(items: Iterable[object]) -> ItemList:
    return ItemList(tuple(items), last="list.or", most=12)


def spaced_list(items: Iterable[object]) -> ItemList:
    """Formulas, which commas would not keep apart."""
    return ItemList(tuple(items), separator="    ")
