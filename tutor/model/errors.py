"""Bad input, with its place."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from tutor.model.message import ItemList, Message, say
from tutor.model.text import closest_match


class Place(NamedTuple):
    file: str
    line: int | None = None

    def below(self, lines: int) -> "Place":
        return Place(self.file, (self.line or 1) + lines)


class InputError(Exception):
    """Something that the user can mend. The message gives the cause and the cure."""

    def __init__(self, message: Message, place: Place | None = None) -> None:
        super().__init__(message.key, place)
        self.message = message
        self.place = place

    def at(self, place: Place | None) -> "InputError":
        """The same fault, placed if it was not yet."""
        return InputError(self.message, self.place or place)

    @property
    def report(self) -> Message:
        if self.place is None:
            return self.message
        key = "fault.in-file" if self.place.line is None else "fault.on-line"
        return say(key, file=self.place.file, line=self.place.line, cause=self.message)


@contextmanager
def errors_placed_at(place: Place) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise error.at(place) from None


@contextmanager
def collect_errors(errors: list[InputError], place: Place | None = None) -> Iterator[None]:
    """Note a fault and go on, so that an author hears of them all at once."""
    try:
        yield
    except InputError as error:
        errors.append(error.at(place))


def suggest_correction(word: str, known: Iterable[str]) -> Message:
    """The cure for an unknown word: the nearest known one, or all of them."""
    choices = tuple(known)
    if match := closest_match(word, choices):
        return say("fault.did-you-mean", word=match)
    return say("fault.choose-from", choices=ItemList(choices))


def unknown_value(key: str, word: str, known: Iterable[str]) -> Message:
    return say("fault.unknown-value", key=key, word=word, cure=suggest_correction(word, known))
