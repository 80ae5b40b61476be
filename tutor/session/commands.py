"""Carrying out a student's command on an attempt, and wording the reply.

`Session.run_command` calls this, and then saves the attempt.
"""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from tutor.lessons.core.step import Step
from tutor.messages import is_spelling
from tutor.model.command import Command
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.lesson_names import Method, Task
from tutor.model.message import ItemList, Message, say
from tutor.model.notation import Notation
from tutor.model.options import Level
from tutor.session import confirming
from tutor.session.attempt import Attempt
from tutor.session.giveaways import can_retract
from tutor.session.line_by_line import LineByLine
from tutor.session.next_step import level_name
from tutor.session.parsed_command import ParsedCommand
from tutor.session.record import HINTS
from tutor.session.reply import Reply
from tutor.typesetting.working import Working

# A student who is asked for the lines of a working stays at the same line after these.
_KEEPING_THE_LINE = (Command.WHY, Command.HELP, Command.GLOSSARY, Command.NOTE, Command.RECORD)
# `:level` alone goes round these. Programs rely on that, so `full` must be named.
_LEVELS_IN_TURN = (Level.CHOOSE, Level.OPERATE, Level.COMPUTE, Level.EXPLORE)
_WITHOUT_TABLEAUX = (Method.ADAPTIVE, Method.ADAPTIVE_DUAL, Method.DANTZIG_WOLFE)


class CommandRunner:
    """The runner of the commands that are given in one session."""

    def __init__(self, attempt: Attempt, line_by_line: LineByLine) -> None:
        self._attempt = attempt
        self._line_by_line = line_by_line
        self._warned_about: ParsedCommand | None = None  # It is carried out if it comes again next.

    def forget_warning(self) -> None:
        self._warned_about = None

    def run(self, parsed: ParsedCommand, notation: Notation) -> Reply:
        attempt = self._attempt
        is_confirmed = parsed == self._warned_about
        self.forget_warning()
        if not attempt.rules.allows(parsed.command):
            return _saying(say("exam.not-allowed"))
        if reply := self._run_within_working(parsed.command):
            return reply
        match parsed.command:
            case Command.STEPS:
                return self._line_by_line.start(notation)
            case Command.WHY:
                return self._explain_last_step()
            case Command.HINT:
                return self._hint()
            case Command.UNDO:
                return self._undo()
            case Command.REDO:
                return self._redo()
            case Command.SHOW:
                return self._show()
            case Command.RESTART:
                attempt.restart()
                return _saying(say("attempt.restarted"))
            case Command.LEVEL:
                return self._change_level(parsed.argument)
            case Command.SEE:
                return self._preview()
            case Command.OPEN:
                return self._open_side_trip(parsed.argument)
            case Command.TASK:
                return self._go_to_task(parsed, is_confirmed)
            case Command.SUBMIT if attempt.rules.needs_hand_in:
                return self._hand_in(parsed, is_confirmed)
            case Command.NOTE:
                is_noted = attempt.note(parsed.argument)
                return _saying(say("record.noted" if is_noted else "record.no-step"))
            case Command.RECORD:
                return self._record(parsed.argument.strip("'\""))
        return _saying(attempt.rules.command_help)

    def _run_within_working(self, command: Command) -> Reply | None:
        """Reply to a command that has its own meaning after `:steps`. Most others end the lines."""
        line_by_line = self._line_by_line
        if line_by_line.question is None or command in _KEEPING_THE_LINE:
            return None
        if command in (Command.HINT, Command.SHOW):
            return line_by_line.show_line()
        stopped = line_by_line.stop()
        return stopped if command in (Command.STEPS, Command.UNDO) else None

    def _explain_last_step(self) -> Reply:
        """Give the working of the last accepted step, and of those that the tutor then took."""
        attempt = self._attempt
        steps = list(attempt.task.opening_steps)
        opening = say("why.opening")
        for task in attempt.tasks[attempt.current :: -1]:
            if task.accepted:
                last = task.accepted[-1]
                steps = [last, *last.passed_over]
                opening = say(
                    "why.step",
                    answer=last.quoted_answer,
                    sought=last.question.heading_of(last.answer),
                )
            if steps:
                sentences = (*self._about_refusal(), opening)
                return Reply(sentences, working=partial(_working_of, steps), shows_working=True)
        return _saying(say("why.no-step"))

    def _about_refusal(self) -> tuple[Message, ...]:
        """Say that `:why` is about an earlier step, if the last answer was refused."""
        steps = self._attempt.steps
        if steps and not steps[-1].advances:
            return (say("why.not-the-refusal"),)
        return ()

    def _hint(self) -> Reply:
        """Give the next hint. The last one has the working of the tutor's answer."""
        attempt = self._attempt
        reply = Reply(attempt.hint(), hint=attempt.hints_here)
        question = attempt.question
        if question is None or attempt.hints_here < HINTS:
            return reply
        working = partial(question.working, question.preferred_answer())
        return replace(reply, working=working, shows_working=True)

    def _undo(self) -> Reply:
        attempt = self._attempt
        step = attempt.undo()
        if step is None:
            return _saying(say("attempt.no-undo"))
        undone = say("attempt.undone", answer=step.quoted_answer)
        lesson = attempt.task.lesson
        if attempt.rules.undoes_wrong_answers and not can_retract(lesson, step):
            return _saying(undone, say("exam.stands"))
        return _saying(undone)

    def _redo(self) -> Reply:
        step = self._attempt.redo()
        if step is None:
            return _saying(say("attempt.no-redo"))
        redone = say("attempt.redone", answer=step.quoted_answer)
        if not self._attempt.rules.gives_feedback:
            return Reply((redone,), step=step)
        return _with_verdict(redone, step)

    def _show(self) -> Reply:
        step = self._attempt.show()
        if step is None:
            return _saying(say("attempt.over"))
        reply = _with_verdict(say("attempt.shown", answer=step.quoted_answer), step)
        return replace(reply, shows_working=True)

    def _change_level(self, word: str) -> Reply:
        """Go to the level that a word names, or without a word to the next level."""
        levels = list(Level)
        if word:
            named = [level for level in levels if is_spelling(word, f"words.{level}")]
            if not named:
                names = ItemList(tuple(say(f"words.{level}") for level in levels))
                return _saying(say("fault.choose-from", choices=names))
            level = named[0]
        else:
            later = levels[levels.index(self._attempt.exercise.options.level) + 1 :]
            level = next((level for level in later if level in _LEVELS_IN_TURN), Level.CHOOSE)
        self._attempt.set_level(level)
        if _has_pivots(self._attempt.exercise):
            return _saying(say(f"levels.{level}"))
        if level is Level.FULL:
            return _saying(say("attempt.level-full", level=level_name(level)))
        return _saying(say("attempt.level-set", level=level_name(level)))

    def _preview(self) -> Reply:
        """Show where the answer that was just refused would have led."""
        steps = self._attempt.steps
        make_preview = steps[-1].verdict.preview if steps else None
        if make_preview is None:
            return _saying(say("attempt.no-preview"))
        preview = make_preview()
        return Reply(preview.sentences, preview=preview)

    def _open_side_trip(self, target: str) -> Reply:
        lesson = self._attempt.task.lesson
        side_trip = lesson.side_trip(self._attempt.state, target)
        if side_trip is None:
            return _saying(say("attempt.no-excursion"))
        if side_trip.first_state:
            same_lesson = replace(lesson, exercise=side_trip.exercise)
            attempt = Attempt.from_state(same_lesson, side_trip.first_state)
        else:
            attempt = Attempt(side_trip.exercise)
        return Reply((side_trip.label,), side_trip=attempt)

    def _go_to_task(self, parsed: ParsedCommand, is_confirmed: bool) -> Reply:
        """Open the task with the given number, or the next. Warn first if that locks another."""
        attempt = self._attempt
        count = len(attempt.tasks)
        if not parsed.argument:
            index = (attempt.current + 1) % count
        elif parsed.argument in [str(task.number) for task in attempt.tasks]:
            index = int(parsed.argument) - 1
        else:
            return _saying(say("attempt.no-task", count=count))
        warning = confirming.before_opening(attempt, index)
        if warning and not is_confirmed:
            self._warned_about = parsed
            return _saying(warning)
        attempt.go_to(index)
        return _saying(say("exam.closed")) if attempt.task.is_locked else Reply()

    def _hand_in(self, parsed: ParsedCommand, is_confirmed: bool) -> Reply:
        attempt = self._attempt
        if attempt.asks_before_closing and not (is_confirmed or attempt.is_handed_in):
            self._warned_about = parsed
            return Reply(notices=confirming.before_handing_in(attempt))
        attempt.submit()
        return _saying(say("exam.handed-in"))

    def _record(self, file: str) -> Reply:
        # Imported late to keep start-up fast.
        from tutor.session.walkthrough_recording import has_gap, record_walkthrough

        try:
            path = record_walkthrough(self._attempt, file)
        except InputError as error:
            return _saying(error.report)
        written = say("record.written", file=str(path))
        if has_gap(self._attempt):
            return _saying(written, say("record.left-out"))
        return _saying(written)


def _saying(*sentences: Message) -> Reply:
    return Reply(sentences)


def _working_of(steps: Iterable[Step], notation: Notation) -> Working:
    return [line for step in steps for line in step.working(notation)]


def _with_verdict(opening: Message, step: Step) -> Reply:
    return Reply((opening, *step.verdict.sentences), step.verdict, working=step.working, step=step)


def _has_pivots(exercise: Exercise) -> bool:
    """Tell whether a task is worked in tableaux, which is what the levels' messages describe."""
    if exercise.options.task is Task.SOLVE:
        return not exercise.problem.is_curved and exercise.options.method not in _WITHOUT_TABLEAUX
    return exercise.options.task in (Task.WHAT_IF, Task.PARAMETRIC)
