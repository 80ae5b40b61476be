"""A student at work: a line goes in, a reply comes out, and the attempt is saved.

The application, the plain dialogue and the JSON protocol all play through this.
"""

from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path
from time import time

from tutor.lessons.core.flow import SideTrip
from tutor.lessons.core.step import QuotedAnswer, Step
from tutor.lessons.core.verdict import Grade, Preview, Verdict
from tutor.messages import is_spelling
from tutor.model.errors import InputError, suggest_correction
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.notation import Notation, read_notation
from tutor.model.options import Level
from tutor.session import resuming
from tutor.session.attempt import Attempt
from tutor.session.saving import Saver
from tutor.session.task_attempt import can_retract
from tutor.session.walkthrough_recording import has_gap, record_walkthrough


class Command(StrEnum):
    HINT = "hint"
    UNDO = "undo"
    REDO = "redo"
    SHOW = "show"
    RESTART = "restart"
    LEVEL = "level"
    SEE = "see"
    OPEN = "open"
    TASK = "task"
    SUBMIT = "submit"
    NOTE = "note"
    RECORD = "record"
    # These are about the display, so whoever displays carries them out.
    NOTATION = "notation"
    GLOSSARY = "glossary"
    HELP = "help"
    QUIT = "quit"


_TAKE_ARGUMENTS = (
    *(Command.LEVEL, Command.OPEN, Command.NOTATION),
    *(Command.TASK, Command.NOTE, Command.RECORD),
)
_IN_AN_EXAM = (Command.UNDO, Command.REDO, Command.TASK, Command.SUBMIT, Command.HELP)


@dataclass(frozen=True)
class ParsedCommand:
    command: Command
    argument: str = ""

    def notation_after(self, now: Notation) -> tuple[Notation, "Reply"]:
        """The one that it names, or else the next."""
        try:
            notation = read_notation(self.argument) if self.argument else now.next_preset()
        except InputError as error:
            return now, Reply((error.message,))
        return notation, Reply((say(f"notations.{notation.preset}"),))


@dataclass(frozen=True)
class Reply:
    sentences: tuple[Message, ...] = ()
    verdict: Verdict | None = None
    hint: int = 0  # which of a question's hints this is
    notices: tuple[Message, ...] = ()  # about saving
    preview: Preview | None = None
    side_trip: "Session | None" = None


class Session:
    def __init__(self, attempt: Attempt, saver: Saver | None = None) -> None:
        self.attempt, self._saver = attempt, saver
        self.greeting = Reply()
        self._warned: ParsedCommand | None = None  # it is carried out if it is given again

    @staticmethod
    def open(
        exercise: Exercise,
        overrides: resuming.Overrides | None = None,
        file: Path | None = None,
        resume: bool = True,
        student: str | None = None,
    ) -> "Session":
        """Go on with saved work if there is any, and save from here on."""
        overrides = overrides or {}
        fresh = Attempt(exercise.with_options(**overrides), student=student)
        overrides = {**overrides, "student": student}
        notices: list[Message] = []
        if file:
            saved = resuming.from_file(file, exercise, overrides, notices)
        else:
            latest = resuming.latest_unfinished(exercise, overrides, notices)
            saved = latest if resume else None
        attempt = saved or fresh
        if attempt.is_exam:
            attempt.started = attempt.started or int(time())
        elif "level" in overrides:
            attempt.set_level(fresh.exercise.options.level)
        session = Session(attempt, Saver(attempt, file))
        if (file or attempt.is_exam) and not saved:
            notices += session.save()
        resumed = (say("saving.resumed"),) if attempt.steps else ()
        session.greeting = Reply(resumed, notices=tuple(notices))
        return session

    def parse_command(
        self, line: str, notation: Notation, bare: bool = True
    ) -> ParsedCommand | None:
        """`:hint` is always a command. So are `hint` and `h` if `bare`, unless they are names."""
        text, question = line.strip(), self.attempt.question
        if not text.startswith(":") and (
            not bare or (question and question.answer_type.is_name(text))
        ):
            return None
        word, _, argument = text.removeprefix(":").partition(" ")
        command = next((c for c in Command if is_spelling(word, f"commands.{c}")), None)
        is_fit = command and (not argument or command in _TAKE_ARGUMENTS)
        # These write or end something, so they are never taken for a slip of the keys.
        is_fit = is_fit and (text.startswith(":") or command not in (Command.NOTE, Command.RECORD))
        return ParsedCommand(command, argument.strip()) if command and is_fit else None

    def answer(self, text: str, notation: Notation) -> Reply:
        self._warned, track, before = None, self.attempt.task, len(self.attempt.events)
        if late := self.hand_in_if_late():
            return late
        verdict = self.attempt.answer(text, notation)
        if self.attempt.is_exam and verdict.grade is not Grade.UNREADABLE:
            key = "exam.recorded" if track.steps[-1].advances else "exam.unplayable"
            verdict = Verdict(Grade.RECORDED, (_about(key, track.steps[-1]),))
        return self._saved(Reply(verdict.sentences, verdict), before)

    def run_command(self, order: ParsedCommand) -> Reply:
        before = len(self.attempt.events)
        reply = self.hand_in_if_late() or self._reply_to(order)
        return self._saved(reply, before)

    def save(self) -> list[Message]:
        attempt, saver = self.attempt, self._saver
        if saver and attempt.is_exam and attempt.is_over and not saver.file:
            saver.name_hand_in()
        return saver.save() if saver else []

    @property
    def hand_in(self) -> Path | None:
        return self._saver.file if self._saver else None

    @property
    def seconds_left(self) -> int | None:
        attempt, minutes = self.attempt, self.attempt.paper.options.minutes
        if not (attempt.started and minutes) or attempt.is_handed_in:
            return None
        return max(0, attempt.started + 60 * minutes - int(time()))

    def hand_in_if_late(self) -> Reply | None:
        """Hand the exam in, if its time is up."""
        if self.seconds_left != 0:
            return None
        self.attempt.submit()
        return Reply((say("exam.time-up"),), notices=tuple(self.save()))

    @property
    def can_preview(self) -> bool:
        steps = self.attempt.steps
        return bool(steps and steps[-1].verdict.preview) and not self.attempt.is_exam

    def _reply_to(self, order: ParsedCommand) -> Reply:
        attempt, warned, self._warned = self.attempt, self._warned, None
        if attempt.is_exam and order.command not in _IN_AN_EXAM:
            return Reply((say("exam.not-allowed"),))
        match order.command:
            case Command.TASK:
                return self._go_to(order, is_sure=order == warned)
            case Command.SUBMIT if attempt.is_exam:
                attempt.submit()
                return Reply((say("exam.handed-in"),))
            case Command.NOTE:
                is_noted = attempt.note(order.argument)
                return Reply((say("record.noted" if is_noted else "record.no-step"),))
            case Command.RECORD:
                return self._record(order.argument.strip("'\""))
            case Command.REDO if attempt.is_exam:
                step = attempt.redo()
                return Reply((_about("attempt.redone", step) if step else say("attempt.no-redo"),))
            case Command.HINT:
                return Reply(attempt.hint(), hint=attempt.hints_here)
            case Command.UNDO:
                return self._undo()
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
                return self._preview()
            case Command.OPEN:
                return self._go_on(attempt.task.lesson.side_trip(attempt.state, order.argument))
        return Reply((self.commands,))

    @property
    def commands(self) -> Message:
        return say("exam.commands" if self.attempt.is_exam else "attempt.commands")

    def _undo(self) -> Reply:
        if (step := self.attempt.undo()) is None:
            return Reply((say("attempt.no-undo"),))
        stands = [say("exam.stands")] * (
            self.attempt.is_exam and not can_retract(self.attempt.task.lesson, step)
        )
        return Reply((_about("attempt.undone", step), *stands))

    def _preview(self) -> Reply:
        steps = self.attempt.steps
        see = steps[-1].verdict.preview if steps else None
        preview = see and see()
        return Reply(
            preview.sentences if preview else (say("attempt.no-preview"),), preview=preview
        )

    def _record(self, file: str) -> Reply:
        try:
            path = record_walkthrough(self.attempt, file)
        except InputError as error:
            return Reply((error.report,))
        left_out = [say("record.left-out")] * has_gap(self.attempt)
        return Reply((say("record.written", file=str(path)), *left_out))

    def _go_to(self, order: ParsedCommand, is_sure: bool) -> Reply:
        attempt, count = self.attempt, len(self.attempt.tasks)
        numbers = {str(k + 1): k for k in range(count)} | {"": (attempt.current + 1) % count}
        if (index := numbers.get(order.argument)) is None:
            return Reply((say("attempt.no-task", count=count),))
        if (unfinished := attempt.unfinished_tasks_locked_by(index)) and not is_sure:
            self._warned = order
            return Reply((say("exam.would-close", number=index + 1, closed=unfinished[0] + 1),))
        attempt.go_to(index)
        return Reply((say("exam.closed"),) * attempt.task.is_locked)

    def _change_level(self, word: str) -> Reply:
        levels = list(Level)
        following = levels[(levels.index(self.attempt.exercise.options.level) + 1) % len(levels)]
        named = (level for level in levels if is_spelling(word, f"words.{level}"))
        if (level := next(named, None) if word else following) is None:
            return Reply((suggest_correction(word, levels),))
        self.attempt.set_level(level)
        return Reply((say(f"levels.{level}"),))

    def _go_on(self, side_trip: SideTrip | None) -> Reply:
        if side_trip is None:
            return Reply((say("attempt.no-excursion"),))
        first, flow = side_trip.first_state, self.attempt.task.lesson.flow
        session = Session(Attempt(side_trip.exercise, (flow, first) if first else None))
        session.greeting = Reply((side_trip.label,))
        return Reply((side_trip.label,), side_trip=session)

    def _saved(self, reply: Reply, events_before: int) -> Reply:
        if len(self.attempt.events) == events_before:
            return reply
        return replace(reply, notices=tuple(self.save()))


def _about(key: str, step: Step) -> Message:
    return say(key, answer=QuotedAnswer(step.question, step.answer))


def _played(key: str, step: Step | None, otherwise: str) -> Reply:
    if step is None:
        return Reply((say(otherwise),))
    return Reply((_about(key, step), *step.verdict.sentences), step.verdict)
