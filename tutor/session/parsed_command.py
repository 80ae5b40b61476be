"""Telling a command from an answer in a line that the student has typed, for `Session`."""

from typing import Any

from tutor.lessons.core.question import Question
from tutor.messages import is_spelling
from tutor.model import limits
from tutor.model.command import Command
from tutor.model.errors import InputError
from tutor.model.frozen import frozen
from tutor.model.message import say
from tutor.model.notation import Notation, read_notation
from tutor.session.reply import Reply

_WITH_ARGUMENT = frozenset(
    [
        Command.LEVEL,
        Command.OPEN,
        Command.NOTATION,
        Command.TASK,
        Command.NOTE,
        Command.RECORD,
        Command.WHY,
    ]
)
# These write something, so a slip of the keys must not be taken for one.
_ONLY_WITH_COLON = frozenset([Command.NOTE, Command.RECORD])


@frozen
class ParsedCommand:
    """A command, with the text that follows its name."""

    command: Command
    argument: str = ""

    def notation_after(self, present: Notation) -> tuple[Notation, Reply]:
        """Return the notation that `:notation` names, or else the next preset, and the reply."""
        try:
            notation = read_notation(self.argument) if self.argument else present.next_preset()
        except InputError as error:
            return present, Reply((error.message,))
        return notation, Reply((say(f"notations.{notation.preset}"),))


def parse_command(line: str, question: Question[Any] | None, bare: bool) -> ParsedCommand | None:
    """Return the command that a line gives, or None if the line is an answer.

    `:hint` is always a command. So are `hint` and `h` if `bare` commands are allowed, unless the
    open question has something of that name. In an essay, only a lone line with a colon is one.
    """
    if len(line) > limits.ANSWER_CHARACTERS:
        return None  # It is refused as an answer.
    text = line.strip()
    if not text:
        return None  # A first frame asks this, and need not wait for every language's commands.
    has_colon = text.startswith(":")
    if question and question.answer_type.is_free_text and ("\n" in text or not has_colon):
        return None
    if not has_colon and (not bare or (question and question.answer_type.is_name(text))):
        return None
    word, _, argument = text.removeprefix(":").partition(" ")
    word = word.removesuffix("?") or word  # "why?" is a command too.
    for command in Command:
        if not is_spelling(word, f"commands.{command}"):
            continue
        if argument and command not in _WITH_ARGUMENT:
            return None
        if command in _ONLY_WITH_COLON and not has_colon:
            return None
        return ParsedCommand(command, argument.strip())
    return None
