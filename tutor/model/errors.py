"""The error that any bad input raises, and the place in a file that it points to.

The readers raise `InputError`. The command line, the screens and the API show its `report`.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from tutor.messages import is_spelling
from tutor.model.message import ItemList, Message, say
from tutor.model.text import closest_match


class Place(NamedTuple):
    """A file, and a line in it (from 1) if that is known."""

    file: str
    line: int | None = None

    def below(self, lines: int) -> "Place":
        """Return the place that is this many lines further down."""
        return Place(self.file, (self.line or 1) + lines)


class InputError(Exception):
    """Input that the user can mend. The message gives the cause, and what to do about it."""

    def __init__(self, message: Message, place: Place | None = None) -> None:
        super().__init__(message.key, place)
        self.message = message
        self.place = place

    def at(self, place: Place | None) -> "InputError":
        """Return this error at the given place, unless it has a place already."""
        return InputError(self.message, self.place or place)

    @property
    def report(self) -> Message:
        """The message, preceded by its file and line where those are known."""
        if self.place is None:
            return self.message
        key = "fault.in-file" if self.place.line is None else "fault.on-line"
        return say(key, file=self.place.file, line=self.place.line, cause=self.message)

    @property
    def skips_prose(self) -> bool:
        """True if this is the notice that a heading or a sentence is left out of a problem."""
        return self.message.key == "notice.skipped"

    @property
    def is_limit(self) -> bool:
        """True if the input as a whole is past one of `tutor.model.limits`."""
        return _is_limit_message(self.message)

    @property
    def involves_limit(self) -> bool:
        """True if the input, or a part of it such as one number, is past a limit."""
        return _involves_limit(self.message)


def _is_limit_message(message: Message) -> bool:
    return message.key.partition(".")[0] == "limit"


def _involves_limit(message: Message) -> bool:
    inner = [value for value in message.args.values() if isinstance(value, Message)]
    return _is_limit_message(message) or any(map(_involves_limit, inner))


@contextmanager
def errors_placed_at(place: Place) -> Iterator[None]:
    """Give this place to any error of the block that has none."""
    try:
        yield
    except InputError as error:
        raise error.at(place) from None


@contextmanager
def collect_errors(errors: list[InputError], place: Place | None = None) -> Iterator[None]:
    """Add the block's error to the list and go on, so that an author hears of all at once."""
    try:
        yield
    except InputError as error:
        errors.append(error.at(place))


def furthest_error(errors: Iterable[InputError]) -> InputError:
    """Return the first of the errors whose line is furthest down the file."""

    def line(error: InputError) -> int:
        return (error.place.line or 0) if error.place else 0

    return max(errors, key=line)


def suggest_correction(word: str, known: Iterable[str]) -> Message:
    """Return advice about an unknown word: the nearest known word, or else a list of them all."""
    choices = tuple(known)
    if match := _meant_by_synonym(word, choices) or closest_match(word, choices):
        return say("fault.did-you-mean", word=match)
    return say("fault.choose-from", choices=ItemList(choices))


def _meant_by_synonym(word: str, known: tuple[str, ...]) -> str | None:
    """Return the known key or value that an ordinary word stands for, as “marks” does `points`."""
    is_meant = {
        "minutes": is_spelling(word, "synonyms.minutes"),
        "points": is_spelling(word, "synonyms.points"),
        "statement": is_spelling(word, "synonyms.statement"),
        "model": is_spelling(word, "synonyms.model"),
        "dual": is_spelling(word, "synonyms.dual"),
        "essay": is_spelling(word, "synonyms.essay"),
        "question": is_spelling(word, "synonyms.question"),
        "slackness": is_spelling(word, "synonyms.slackness"),
        "dantzig": is_spelling(word, "synonyms.dantzig"),
    }
    return next((name for name in known if is_meant.get(name)), None)


def unknown_value(key: str, word: str, known: Iterable[str]) -> Message:
    """Return the message that `word` is not one of the values that `key` can take."""
    return say("fault.unknown-value", key=key, word=word, cure=suggest_correction(word, known))


def unreadable_file(path: Path, error: OSError) -> InputError:
    """Return the error to raise when the system refuses to read a file."""
    return InputError(say("fault.unreadable-file", reason=error.strerror), Place(str(path)))


def unwritable_file(path: Path, error: OSError) -> InputError:
    """Return the error to raise when the system refuses to write a file or a folder."""
    return InputError(say("fault.unwritable-file", reason=error.strerror), Place(str(path)))
