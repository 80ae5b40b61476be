"""An attempt at an exercise: the work on each of its tasks, and the log of what the student did.

Each method that changes the attempt adds an event to the log. `record` gives the form that is
saved, and `replaying.py` rebuilds an attempt from it. A `Session` words the replies.
"""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from time import time
from typing import Any
from uuid import uuid4

import msgspec

from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.question import Question
from tutor.lessons.core.read_as import ending_with_example
from tutor.lessons.core.state import State
from tutor.lessons.core.step import Step
from tutor.lessons.core.verdict import Grade, Verdict, ask_again
from tutor.lessons.disclosure import Exposure
from tutor.lessons.selection import lesson_for
from tutor.messages import DEFAULT_LANGUAGE
from tutor.model import limits
from tutor.model.exam_rules import PlayRules
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.options import Level
from tutor.model.text import LocalizedText
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.reading import ReadingContext
from tutor.session.drafts import Drafts
from tutor.session.essays import keep_essay_draft, takes_free_text, unrecorded_essay
from tutor.session.giveaways import Closings
from tutor.session.judging import judge_text
from tutor.session.problem_digest import exercise_digest
from tutor.session.record import (
    FORMAT,
    HINTS,
    Action,
    AttemptRecord,
    Event,
    StoredExercise,
    StoredOptions,
    StoredReading,
    WorkingHint,
)
from tutor.session.task_attempt import TaskAttempt


class Attempt:
    """One student's work on one exercise.

    `paper` is the whole exercise. `exercise`, `state`, `question` and `steps` are those of the
    open task, whose index is `current`.
    """

    def __init__(
        self, exercise: Exercise, student: str | None = None, tasks: Sequence[TaskAttempt] = ()
    ) -> None:
        """Start each of the exercise's tasks at its first question, unless `tasks` are given."""
        self.tasks = list(tasks) or [
            TaskAttempt(number, lesson_for(task)) for number, task in enumerate(exercise.tasks, 1)
        ]
        options = self.tasks[0].exercise.options  # in which the method is no longer `auto`
        self.paper = exercise if exercise.parts else replace(exercise, options=options)
        self.student = student
        self.id = _new_attempt_id()
        self.events: list[Event] = []
        self.inherited = 0  # how many events it shares with the attempt that it branched from
        self.misfits = 0  # how many saved events did not fit today's verdicts
        self.started: int | None = None  # when an exam began, in seconds since 1970
        self.was_solved = False
        self.is_handed_in = False
        self.handed_in_at: int | None = None
        self.closings = Closings(self.paper)
        # A person is asked before a task closes. A script could not answer, so it is not.
        self.asks_before_closing = False
        self._start_afresh()

    @staticmethod
    def from_state(lesson: Lesson, state: State) -> "Attempt":
        """Return an attempt that begins at a given state of a lesson, as a side trip may."""
        return Attempt(lesson.exercise, tasks=[TaskAttempt(1, lesson, state)])

    def _start_afresh(self) -> None:
        """Set all that a restart sets back, apart from the tasks' steps."""
        self.current = 0
        self.mistakes: list[Step] = []  # Undoing does not forget them.
        self.hints_used = 0
        self.hints_here = 0  # on the open question
        self.drafts: Drafts = {}

    @cached_property
    def reading(self) -> StoredReading:
        """How the exercise was read when the attempt began. Restoring sets the stored value."""
        return StoredReading(exercise_digest(self.paper))

    @property
    def rules(self) -> PlayRules:
        return self.paper.options.play_rules

    @property
    def task(self) -> TaskAttempt:
        return self.tasks[self.current]

    @property
    def exercise(self) -> Exercise:
        return self.task.exercise

    @property
    def state(self) -> State:
        return self.task.state

    @property
    def question(self) -> Question[Any] | None:
        return self.task.question

    @property
    def steps(self) -> list[Step]:
        return self.task.steps

    @property
    def accepted(self) -> list[Step]:
        return self.task.accepted

    @property
    def unfinished_tasks(self) -> list[int]:
        """The indices of the tasks that still have a question. Earlier ones come last."""
        order = [*range(self.current, len(self.tasks)), *range(self.current)]
        return [index for index in order if self.tasks[index].question]

    @property
    def next_open(self) -> int | None:
        """The index of the next task that still has a question, which may be the open task."""
        return next(iter(self.unfinished_tasks), None)

    @property
    def fresh_mistake(self) -> str | None:
        """The mistake in the last answer, if its question is still open."""
        steps = self.task.steps
        return steps[-1].verdict.mistake if steps and not steps[-1].advances else None

    @property
    def is_over(self) -> bool:
        return not self.unfinished_tasks

    @property
    def task_to_undo(self) -> TaskAttempt | None:
        """The task that `undo` would change. From a task's start, undo goes into the one before."""
        for task in self.tasks[self.current :: -1]:
            if task.steps:
                return task if task.step_to_undo else None
        return None

    def answer(
        self,
        text: str,
        notation: Notation = DEFAULT_NOTATION,
        language: str = DEFAULT_LANGUAGE,
        own_decimals: int | None = None,
    ) -> Verdict:
        """Play a typed answer to the open question, and return its verdict."""
        question = self.question
        try:
            step = self.judge(text, notation, language, own_decimals)
            if step.verdict.grade is Grade.UNREADABLE:
                raise UnreadableAnswer(*step.verdict.sentences, parts=step.verdict.wrong_parts)
        except UnreadableAnswer as unreadable:
            sentences = list(unreadable.sentences)
            if question:
                sentences = ending_with_example(question, sentences)
            return ask_again(*sentences, wrong_parts=unreadable.parts)
        if takes_free_text(question):
            keep_essay_draft(self.drafts, self.task.question_id, step.answer)
        self.take(step)
        return step.verdict

    def judge(
        self,
        text: str,
        notation: Notation,
        language: str = DEFAULT_LANGUAGE,
        own_decimals: int | None = None,
    ) -> Step:
        """Return the step that an answer would be, not yet taken, or raise `UnreadableAnswer`.

        `own_decimals` is the student's setting of how many decimals are enough.
        """
        question = self.question
        if question is None:
            raise UnreadableAnswer(say("exam.closed" if self.task.is_locked else "attempt.over"))
        if len(text) > limits.ANSWER_CHARACTERS:
            raise UnreadableAnswer(say("limit.answer", limit=limits.ANSWER_CHARACTERS))
        context = ReadingContext(notation, language, self.exercise.problem.variables)
        return judge_text(self.task.lesson, question, text, context, own_decimals)

    def take(self, step: Step, stored_answer: str = "", stays: bool = False) -> None:
        """Take a step at the open question, and log it. A replayed one keeps its stored answer.

        `stays` replays a step after which the next task was left for the student to open.
        """
        step = self.task.identified(step, stored_answer)
        self.task.take(step)
        self._lock(self.closed_by(self.current, Exposure.ANSWERED))
        if step.is_students_mistake:
            self.mistakes.append(step)
        action = Action.SHOW if step.shown else Action.ANSWER
        mistake = step.verdict.mistake if self.rules.stores_verdicts else None
        kind = step.question.kind
        rounding = step.exam_precision.rounding if step.exam_precision else None
        in_decimals = rounding is not None and rounding.prefers_decimals
        event = Event(action, step.stored_answer, kind, mistake, step.question_id, in_decimals)
        self.events.append(event)
        if step.advances:
            self._move_on(stays)

    def show(self) -> Step | None:
        """Let the tutor take the next step."""
        if self.question is None:
            return None
        step = self.task.lesson.tutors_step(self.question)
        self.take(step)
        return step

    def hint(self) -> tuple[Message, ...]:
        """Return the next hint: what to think of, then where to look, then the answer and why."""
        question = self.question
        if question is None:
            return (say("attempt.over"),)
        if self.hints_here < HINTS:
            self.hints_here += 1
            self.hints_used += 1
            event = Event(Action.HINT, kind=question.kind, question=self.task.question_id)
            self.events.append(event)
        if self.hints_here < HINTS:
            return (question.hints()[self.hints_here - 1],)
        step = self.task.reveal_answer(question)
        answer = say("hint.answer", answer=step.quoted_answer)
        return (answer, step.verdict.sentences[0])

    def count_working(self, hint: WorkingHint) -> None:
        """Count the working of the open question as a hint. A line that is shown may answer it."""
        question = self.question
        if question is None:
            return
        self.hints_used += 1
        self.events.append(Event(Action.HINT, hint, question.kind, question=self.task.question_id))
        if hint is WorkingHint.SHOWN:
            self.task.reveal_answer(question)

    def undo(self) -> Step | None:
        task = self.task_to_undo
        step = task.undo() if task else None
        if task and step:
            self.current = self.tasks.index(task)
            self.hints_here = 0
            self.events.append(Event(Action.UNDO, question=step.question_id))
        return step

    def redo(self, stays: bool = False) -> Step | None:
        step = self.task.redo()
        if step:
            self.events.append(Event(Action.REDO, question=step.question_id))
            self._move_on(stays)
        return step

    def restart(self) -> None:
        if not self.events:
            return
        for task in self.tasks:
            task.restart()
        self._start_afresh()
        self.events.append(Event(Action.RESTART))

    def submit(self) -> None:
        """Hand the work in, which locks every task."""
        if self.is_handed_in:
            return
        self.record_essays()
        self.is_handed_in = True
        self.handed_in_at = int(time())
        for task in self.tasks:
            task.is_locked = True
        self.events.append(Event(Action.SUBMIT))

    def record_essays(self) -> None:
        """Record each essay that is still a draft. As on paper, what is written counts."""
        for index, task in enumerate(self.tasks):
            if line := unrecorded_essay(self.drafts, task):
                if index != self.current:
                    self.go_to(index)
                self.answer(line)

    def note(self, text: str) -> bool:
        """Put a note on the last accepted step, and return whether there was one."""
        for task in self.tasks[self.current :: -1]:
            if task.accepted:
                task.notes[len(task.accepted) - 1] = LocalizedText.plain(text)
                self.events.append(Event(Action.NOTE, text))
                return True
        return False

    def go_to(self, index: int) -> None:
        """Open the task with this index."""
        self.events.append(Event(Action.TASK, str(index + 1)))
        self._open_task(index)

    def set_level(self, level: Level) -> None:
        """Go on with the open task at another level."""
        if level is not self.exercise.options.level:
            self.task.lesson = self.task.lesson.at_level(level)
            self.events.append(Event(Action.LEVEL, level))
            self._move_on()

    def closed_by(self, index: int, exposure: Exposure = Exposure.OPENED) -> list[int]:
        """Return the indices of the tasks that would close if this one were opened, or answered."""
        closed = self.closings.caused_by(index, exposure)
        return [other for other in closed if not self.tasks[other].is_locked]

    def branch(self, shared: int) -> None:
        """Become an attempt of its own, which has `shared` events in common with another."""
        self.id = _new_attempt_id()
        self.inherited = shared

    def copy(self) -> "Attempt":
        """Return an attempt that stands where this one does, and is played on separately."""
        duplicate = copy(self)
        duplicate.tasks = [task.copy() for task in self.tasks]
        duplicate.events = list(self.events)
        duplicate.mistakes = list(self.mistakes)
        duplicate.drafts = dict(self.drafts)
        return duplicate

    def record(self) -> AttemptRecord:
        """Return the attempt in the form that is saved."""
        parts = self.tasks if self.paper.parts else []
        return AttemptRecord(
            format=FORMAT,
            id=self.id,
            exercise=StoredExercise.of(self.paper.source),
            options=_stored_options(self.paper),
            events=tuple(self.events),
            finished=self.is_handed_in if self.rules.needs_hand_in else self.is_over,
            solved=self.was_solved,
            inherited=self.inherited,
            drafts=dict(self.drafts),
            student=self.student,
            started=self.started,
            tasks=[_stored_options(task.initial_exercise) for task in parts],
            misfits=self.misfits,
            reading=self.reading,
            closing=self.closings.rule,
            exam_version=self.paper.given.exam_version,
            handed_in_at=self.handed_in_at,
        )

    def _move_on(self, stays: bool = False) -> None:
        """Open the next task if this one has ended, unless the student must agree to that."""
        index = self.next_open
        if index is None:
            self.was_solved = True
            index = self.current
        closed = self.closed_by(index)
        if closed and (stays or self.asks_before_closing):
            self.events[-1] = msgspec.structs.replace(self.events[-1], stays=True)
            index = self.current
        elif any(self.tasks[other].question for other in closed):
            index = self.current
        self._open_task(index)

    def _lock(self, indices: Sequence[int]) -> None:
        for index in indices:
            self.tasks[index].is_locked = True

    def _open_task(self, index: int) -> None:
        self._lock(self.closed_by(index))
        self.current = index
        self.hints_here = 0


def _new_attempt_id() -> str:
    return uuid4().hex[:12]


def _stored_options(exercise: Exercise) -> StoredOptions:
    return {name: value for name, value in vars(exercise.options).items() if value is not None}
