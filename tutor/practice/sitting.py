"""A student at work: a line goes in, a reply comes out, and the attempt is saved.

The application, the plain dialogue and the JSON protocol all play through this.
"""

from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path

from tutor.lessons.dialogue import Excursion, Preview, Spelt, Step, Verdict
from tutor.messages import is_spelling
from tutor.model.exercise import Exercise
from tutor.model.fault import suggestion
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.options import Level
from tutor.practice import resuming
from tutor.practice.attempt import Attempt
from tutor.practice.saving import Saver


class Command(StrEnum):
    HINT = "hint"
    UNDO = "undo"
    REDO = "redo"
    SHOW = "show"
    RESTART = "restart"
    LEVEL = "level"
    SEE = "see"
    OPEN = "open"
    # These are about the display, so whoever displays carries them out.
    NOTATION = "notation"
    GLOSSARY = "glossary"
    HELP = "help"
    QUIT = "quit"


_TAKE_ARGUMENTS = (Command.LEVEL, Command.OPEN, Command.NOTATION)


@dataclass(frozen=True)
class Order:
    command: Command
    argument: str = ""


@dataclass(frozen=True)
class Reply:
    sentences: tuple[Message, ...] = ()
    verdict: Verdict | None = None
    hint: int = 0  # which of a question's hints this is
    notices: tuple[Message, ...] = ()  # about saving
    preview: Preview | None = None
    excursion: "Sitting | None" = None


class Sitting:
    def __init__(self, attempt: Attempt, saver: Saver | None = None) -> None:
        self.attempt, self._saver = attempt, saver
        self.greeting = Reply()

    @staticmethod
    def open(
        exercise: Exercise,
        overrides: resuming.Overrides | None = None,
        file: Path | None = None,
        resume: bool = True,
    ) -> "Sitting":
        """Go on with saved work if there is any, and save from here on."""
        overrides = overrides or {}
        fresh = Attempt(exercise.with_options(**overrides))
        notices: list[Message] = []
        if file:
            saved = resuming.from_file(file, exercise, overrides, notices)
        else:
            latest = resuming.latest_unfinished(exercise, overrides, notices)
            saved = latest if resume else None
        attempt = saved or fresh
        if "level" in overrides:
            attempt.set_level(fresh.exercise.options.level)
        sitting = Sitting(attempt, Saver(attempt, file))
        if file and not saved:
            notices += sitting.save()
        resumed = (say("saving.resumed"),) if attempt.steps else ()
        sitting.greeting = Reply(resumed, notices=tuple(notices))
        return sitting

    def order_in(self, line: str, notation: Notation, bare: bool = True) -> Order | None:
        """`:hint` is always a command. So are `hint` and `h` if `bare`, unless they are names."""
        text, question = line.strip(), self.attempt.question
        if not text.startswith(":") and (
            not bare or (question and question.is_name(text, notation))
        ):
            return None
        word, _, argument = text.removeprefix(":").partition(" ")
        command = next((c for c in Command if is_spelling(word, f"commands.{c}")), None)
        is_fit = command and (not argument or command in _TAKE_ARGUMENTS)
        return Order(command, argument.strip()) if command and is_fit else None

    def answer(self, text: str, notation: Notation) -> Reply:
        before = len(self.attempt.events)
        verdict = self.attempt.answer(text, notation)
        return self._saved(Reply(verdict.sentences, verdict), before)

    def obey(self, order: Order) -> Reply:
        before = len(self.attempt.events)
        return self._saved(self._reply_to(order), before)

    def save(self) -> list[Message]:
        return self._saver.save() if self._saver else []

    @property
    def can_preview(self) -> bool:
        return bool(self.attempt.steps and self.attempt.steps[-1].verdict.preview)

    def _reply_to(self, order: Order) -> Reply:
        attempt = self.attempt
        match order.command:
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
            case Command.LEVEL:
                return self._change_level(order.argument)
            case Command.SEE:
                see = attempt.steps[-1].verdict.preview if attempt.steps else None
                preview = see and see()
                return Reply(
                    preview.sentences if preview else (say("attempt.no-preview"),), preview=preview
                )
            case Command.OPEN:
                return self._go_on(attempt.state.excursion(order.argument))
        return Reply((say("attempt.commands"),))

    def _change_level(self, word: str) -> Reply:
        levels = list(Level)
        following = levels[(levels.index(self.attempt.exercise.options.level) + 1) % len(levels)]
        named = (level for level in levels if is_spelling(word, f"words.{level}"))
        if (level := next(named, None) if word else following) is None:
            return Reply((suggestion(word, levels),))
        self.attempt.set_level(level)
        return Reply((say(f"levels.{level}"),))

    def _go_on(self, excursion: Excursion | None) -> Reply:
        if excursion is None:
            return Reply((say("attempt.no-excursion"),))
        exercise = excursion.exercise or self.attempt.exercise.with_options(**excursion.options)
        sitting = Sitting(Attempt(exercise, excursion.state))
        sitting.greeting = Reply((excursion.label,))
        return Reply((excursion.label,), excursion=sitting)

    def _saved(self, reply: Reply, events_before: int) -> Reply:
        if len(self.attempt.events) == events_before:
            return reply
        return replace(reply, notices=tuple(self.save()))


def _about(key: str, step: Step) -> Message:
    return say(key, answer=Spelt(step.question, step.answer))


def _played(key: str, step: Step | None, otherwise: str) -> Reply:
    if step is None:
        return Reply((say(otherwise),))
    return Reply((_about(key, step), *step.verdict.sentences), step.verdict)
