"""An exercise, and the answers given so far."""

import secrets
from dataclasses import replace
from typing import Any

import msgspec

from tutor.lessons.dialogue import (
    Ending,
    Grade,
    Question,
    Spelt,
    State,
    Step,
    Unreadable,
    Verdict,
    tutors_step,
)
from tutor.lessons.methods import begin, settle_method
from tutor.model import limits
from tutor.model.exercise import Exercise
from tutor.model.fault import Fault
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.options import Level, Options
from tutor.model.source import Source
from tutor.practice.record import FORMAT, Damaged, Event, Record, StoredExercise
from tutor.reading.exercise import read_exercise

HINTS = 3


class Attempt:
    def __init__(self, exercise: Exercise, first: State | None = None) -> None:
        self.exercise = self._as_begun = exercise if first else settle_method(exercise)
        self.id = secrets.token_hex(6)
        self.events: list[Event] = []
        self.inherited = 0
        self.was_solved = False
        self._first = first or begin(self.exercise)
        self._levelled: tuple[State, Level, State] | None = None
        self._clear()

    def _clear(self) -> None:
        self.steps: list[Step] = []  # the path as it stands, with the refusals met along it
        self.mistakes: list[Step] = []  # undoing does not forget them
        self.hints_used = 0
        self.hints_here = 0
        self._undone: list[Step] = []
        self.drafts: dict[str, tuple[str, int]] = {}

    @property
    def state(self) -> State:
        reached = self.steps[-1].after if self.steps else self._first
        level = self.exercise.options.level
        if self.exercise is self._as_begun:
            return reached
        if not self._levelled or self._levelled[0] is not reached or self._levelled[1] is not level:
            self._levelled = reached, level, reached.at_level(level)
        return self._levelled[2]

    @property
    def question(self) -> Question[Any] | None:
        return self.state if isinstance(self.state, Question) else None

    @property
    def accepted(self) -> list[Step]:
        return [step for step in self.steps if step.verdict.after]

    @property
    def can_redo(self) -> bool:
        return bool(self._undone)

    def answer(self, text: str, notation: Notation = DEFAULT_NOTATION) -> Verdict:
        try:
            step = self._judge(text, notation)
        except Unreadable as unreadable:
            return unreadable.verdict
        self._take(step)
        return step.verdict

    def show(self) -> Step | None:
        """Let the tutor take the next step."""
        if self.question is None:
            return None
        self._take(step := tutors_step(self.question))
        return step

    def hint(self) -> tuple[Message, ...]:
        """One step further each time: what to think of, where to look, the answer and why."""
        if self.question is None:
            return (say("attempt.over"),)
        if self.hints_here < HINTS:
            self.hints_here += 1
            self.hints_used += 1
            self.events.append(Event("hint", kind=self.question.kind))
        if self.hints_here < HINTS:
            return (self.question.hints()[self.hints_here - 1],)
        step = tutors_step(self.question)
        answer = say("hint.answer", answer=Spelt(step.question, step.answer))
        return (answer, step.verdict.sentences[0])

    def undo(self) -> Step | None:
        if not (accepted := self.accepted):
            return None
        while self.steps.pop() is not accepted[-1]:
            pass
        self._undone.append(accepted[-1])
        self.hints_here = 0
        self.events.append(Event("undo"))
        return accepted[-1]

    def redo(self) -> Step | None:
        if not self._undone:
            return None
        self.steps.append(self._undone.pop())
        self.hints_here = 0
        self.events.append(Event("redo"))
        return self.steps[-1]

    def restart(self) -> None:
        if self.events:
            self._clear()
            self.events.append(Event("restart"))

    def set_level(self, level: Level) -> None:
        if level is not self.exercise.options.level:
            self.exercise = self.exercise.with_options(level=level)
            self.hints_here = 0
            self.was_solved |= self.question is None
            self.events.append(Event("level", level))

    def branch(self, shared: int) -> None:
        """Become an attempt of its own, which has `shared` events in common with another."""
        self.id, self.inherited = secrets.token_hex(6), shared

    def record(self) -> Record:
        source = self.exercise.source
        return Record(
            format=FORMAT,
            id=self.id,
            exercise=StoredExercise(source.name, source.origin, source.text),
            options={k: v for k, v in vars(self._as_begun.options).items() if v is not None},
            events=tuple(self.events),
            finished=self.question is None,
            solved=self.was_solved,
            inherited=self.inherited,
            drafts=dict(self.drafts),
        )

    def _judge(self, text: str, notation: Notation) -> Step:
        if self.question is None:
            raise Unreadable(say("attempt.over"))
        if len(text) > limits.ANSWER_CHARACTERS:
            raise Unreadable(say("limit.answer", limit=limits.ANSWER_CHARACTERS))
        answer = self.question.read(text, notation)
        return Step(self.question, answer, self.question.judge(answer))

    def _take(self, step: Step) -> None:
        self.steps.append(step)
        if step.verdict.grade is Grade.WRONG:
            self.mistakes.append(step)
        else:
            self._undone.clear()
            self.hints_here = 0
            self.was_solved |= isinstance(step.after, Ending)
        text, kind = step.question.spell(step.answer), step.question.kind
        self.events.append(
            Event("show" if step.shown else "answer", text, kind, step.verdict.mistake)
        )

    def _replay(self, event: Event) -> bool:
        """Whether the event still fits. An answer that was refused never moves the lesson."""
        if event.do == "level":
            is_known = event.text in set(Level)
            self.set_level(Level(event.text) if is_known else self.exercise.options.level)
            return is_known
        if event.do not in ("answer", "show"):
            getattr(self, event.do)()
            return True
        try:
            step = replace(self._judge(event.text, DEFAULT_NOTATION), shown=event.do == "show")
        except Unreadable:
            return event.mistake is not None
        if (step.verdict.mistake is None) == (event.mistake is None):
            self._take(step)
            return True
        return event.mistake is not None


def stored_exercise(record: Record) -> Exercise:
    """The exercise as it was when the attempt began, under its own options."""
    stored = record.exercise
    try:
        return read_exercise(Source(stored.name, stored.name, stored.origin, stored.text))
    except Fault as fault:
        raise Damaged(fault.report) from fault


def restore(record: Record, exercise: Exercise) -> Attempt:
    """Judge the stored answers again; raises `Damaged` if they do not play."""
    try:
        attempt = Attempt(replace(exercise, options=msgspec.convert(record.options, Options)))
    except msgspec.ValidationError as error:
        raise Damaged(str(error)) from error
    except Fault as fault:
        raise Damaged(fault.report) from fault
    for number, event in enumerate(record.events, start=1):
        if not attempt._replay(event):
            raise Damaged(say("saving.stale", number=number))
    attempt.id, attempt.inherited, attempt.events = record.id, record.inherited, list(record.events)
    attempt.drafts = dict(record.drafts)
    return attempt
