"""A student at work: a line goes in, a reply comes out, and the attempt is saved.

The application, the plain dialogue and the JSON protocol all play through this.
"""

from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path

from tutor.lessons.dialogue import Spelt, Step, Verdict
from tutor.messages import is_spelling
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.practice import resuming
from tutor.practice.attempt import Attempt
from tutor.practice.saving import Saver


class Command(StrEnum):
    HINT = "hint"
    UNDO = "undo"
    REDO = "redo"
    SHOW = "show"
    RESTART = "restart"
    HELP = "help"
    QUIT = "quit"


@dataclass(frozen=True)
class Reply:
    sentences: tuple[Message, ...] = ()
    verdict: Verdict | None = None
    hint: int = 0  # which of a question's hints this is
    notices: tuple[Message, ...] = ()  # about saving


class Sitting:
    def __init__(
        self,
        exercise: Exercise,
        overrides: resuming.Overrides | None = None,
        file: Path | None = None,
        resume: bool = True,
    ) -> None:
        overrides = overrides or {}
        fresh = Attempt(exercise.with_options(**overrides))
        notices: list[Message] = []
        if file:
            saved = resuming.from_file(file, exercise, overrides, notices)
        else:
            latest = resuming.latest_unfinished(exercise, overrides, notices)
            saved = latest if resume else None
        self.attempt = saved or fresh
        self._saver = Saver(self.attempt, file)
        if file and not saved:
            notices += self._saver.save()
        resumed = (say("saving.resumed"),) if self.attempt.steps else ()
        self.greeting = Reply(resumed, notices=tuple(notices))

    def command_in(self, line: str, notation: Notation, bare: bool = True) -> Command | None:
        """`:hint` is always a command. So are `hint` and `h` if `bare`, unless they are names."""
        text, question = line.strip(), self.attempt.question
        if not text.startswith(":") and (
            not bare or (question and question.is_name(text, notation))
        ):
            return None
        word = text.removeprefix(":")
        return next((c for c in Command if is_spelling(word, f"commands.{c}")), None)

    def answer(self, text: str, notation: Notation) -> Reply:
        before = len(self.attempt.events)
        verdict = self.attempt.answer(text, notation)
        return self._saved(Reply(verdict.sentences, verdict), before)

    def obey(self, command: Command) -> Reply:
        before = len(self.attempt.events)
        return self._saved(self._reply_to(command), before)

    def _reply_to(self, command: Command) -> Reply:
        attempt = self.attempt
        match command:
            case Command.HINT:
                return Reply(attempt.hint(), hint=attempt.hints_here)
            case Command.UNDO:
                step = attempt.undo()
                return Reply((_about("attempt.undone", step) if step else say("attempt.no-undo"),))
            case Command.REDO:
                return _played("attempt.redone", attempt.redo(), "attempt.no-redo")
            case Command.SHOW:
                return _played("attempt.shown", attempt.show(), "attempt.over")
            case Command.RESTART:
                attempt.restart()
                return Reply((say("attempt.restarted"),))
            case Command.HELP | Command.QUIT:
                return Reply((say("attempt.commands"),))

    def _saved(self, reply: Reply, events_before: int) -> Reply:
        if len(self.attempt.events) == events_before:
            return reply
        return replace(reply, notices=tuple(self._saver.save()))


def _about(key: str, step: Step) -> Message:
    return say(key, answer=Spelt(step.question, step.answer))


def _played(key: str, step: Step | None, otherwise: str) -> Reply:
    if step is None:
        return Reply((say(otherwise),))
    return Reply((_about(key, step), *step.verdict.sentences), step.verdict)
