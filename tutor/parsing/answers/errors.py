"""The errors that a reader of answers raises when a text is no answer at all."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.parsing.spelling import excerpt


class UnreadableAnswer(Exception):
    """The text is no answer to the question, right or wrong. It never counts as a mistake.

    `parts` are the keys of the form's fields that could not be read.
    """

    def __init__(self, *sentences: Message, parts: Iterable[str] = ()) -> None:
        super().__init__(*(sentence.key for sentence in sentences))
        self.sentences = sentences
        self.parts = frozenset(parts)


class NotUnderstood(UnreadableAnswer):
    """A part of the text has no meaning. Another error about the same text says more."""


class FalseWorking(UnreadableAnswer):
    """The sides of a chain of equations are not all equal."""


def not_understood(part: str, *advice: Message) -> NotUnderstood:
    """Return the error that quotes the part of an answer that has no meaning here."""
    if not part.strip():
        return NotUnderstood(say("unreadable.empty"), *advice)
    return NotUnderstood(say("unreadable.part", part=excerpt(part)), *advice)


def false_working(text: str) -> FalseWorking:
    """Return the error that quotes a chain of equations whose sides are not all equal."""
    return FalseWorking(say("unreadable.false-working", text=excerpt(text)))


def cannot_read(text: str, expected: Message) -> UnreadableAnswer:
    """Return the error that quotes the text, if there is any, and says what was expected."""
    if not text.strip():
        return UnreadableAnswer(expected)
    return UnreadableAnswer(say("unreadable.text", text=excerpt(text)), expected)


@contextmanager
def errors_as_unreadable() -> Iterator[None]:
    """Turn what would be an error in a file into an unreadable answer."""
    try:
        yield
    except InputError as error:
        raise UnreadableAnswer(error.message) from None
