"""An exercise, and the answers given so far."""

from dataclasses import replace
from typing import Any
from uuid import uuid4

from tutor.lessons.core.flow import Flow
from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import State
from tutor.lessons.core.step import QuotedAnswer, Step
from tutor.lessons.core.verdict import Grade, Verdict, ask_again
from tutor.lessons.disclosure import reveals_answer_to
from tutor.lessons.selection import lesson_for, resolve_method
from tutor.model import limits
from tutor.model.exercise import Exercise
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.options import Level
from tutor.model.text import LocalizedText
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.session.record import FORMAT, AttemptRecord, Event, StoredExercise
from tutor.session.task_attempt import TaskAttempt

HINTS = 3


class Attempt:
    """`paper` is the whole exercise. Most of the rest is about the task that is open."""

    def __init__(
        self,
        exercise: Exercise,
        start: tuple[Flow, State] | None = None,
        student: str | None = None,
    ) -> None:
        if start:
            self.tasks = [TaskAttempt(1, Lesson(start[0], exercise), start[1])]
        else:
            resolved = [resolve_method(task) for task in exercise.tasks]
            self.tasks = [TaskAttempt(n, lesson_for(task)) for n, task in enumerate(resolved, 1)]
        options = self.tasks[0].exercise.options
        self.paper = exercise if exercise.parts else replace(exercise, options=options)
        self.id, self.student = uuid4().hex[:12], student
        self.events: list[Event] = []
        self.inherited = 0
        self.started: int | None = None  # when an exam's clock did, in seconds since 1970
        self.was_solved = self.is_handed_in = False
        self._clear()

    def _clear(self) -> None:
        for track in self.tasks:
            track.clear()
        self.current = 0
        self.mistakes: list[Step] = []  # undoing does not forget them
        self.hints_used = self.hints_here = 0
        self.drafts: dict[str, tuple[str, int]] = {}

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
    def is_exam(self) -> bool:
        return self.paper.options.exam

    @property
    def next_open(self) -> int | None:
        """The first task that still has a question, from this one on and round again."""
        order = [*range(self.current, len(self.tasks)), *range(self.current)]
        return next((k for k in order if self.tasks[k].question), None)

    @property
    def is_over(self) -> bool:
        return self.next_open is None

    def answer(self, text: str, notation: Notation = DEFAULT_NOTATION) -> Verdict:
        try:
            step = self.judge(text, notation)
        except UnreadableAnswer as unreadable:
            return ask_again(*unreadable.sentences, wrong_parts=unreadable.parts)
        self.take(step)
        return step.verdict

    def show(self) -> Step | None:
        """Let the tutor take the next step."""
        if self.question is None:
            return None
        self.take(step := self.task.lesson.tutors_step(self.question))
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
        step = self.task.identified(self.task.lesson.tutors_step(self.question))
        self.task.penalised_steps.append(step)
        answer = say("hint.answer", answer=QuotedAnswer(step.question, step.answer))
        return (answer, step.verdict.sentences[0])

    def undo(self) -> Step | None:
        """At the start of a task, it goes back into the one before."""
        for k in range(self.current, -1, -1):
            if step := self.tasks[k].undo():
                self.current, self.hints_here = k, 0
                self.events.append(Event("undo"))
                return step
            if self.tasks[k].steps:
                break
        return None

    def redo(self) -> Step | None:
        if step := self.task.redo():
            self.events.append(Event("redo"))
            self._moved_on()
        return step

    def restart(self) -> None:
        if self.events:
            self._clear()
            self.events.append(Event("restart"))

    def submit(self) -> None:
        if not self.is_handed_in:
            self.is_handed_in = True
            for track in self.tasks:
                track.is_locked = True
            self.events.append(Event("submit"))

    def note(self, text: str) -> bool:
        """On the last step, if there is one."""
        for track in self.tasks[self.current :: -1]:
            if track.accepted:
                track.notes[len(track.accepted) - 1] = LocalizedText.plain(text)
                self.events.append(Event("note", text))
                return True
        return False

    def tasks_locked_by(self, index: int) -> list[int]:
        """In an exam, the tasks that cannot be changed once this one has been seen."""
        parts = self.paper.tasks
        return [k for k in range(index * self.is_exam) if reveals_answer_to(parts[index], parts[k])]

    def unfinished_tasks_locked_by(self, index: int) -> list[int]:
        """Those of them that are unfinished."""
        return [k for k in self.tasks_locked_by(index) if self.tasks[k].question]

    def go_to(self, index: int) -> None:
        self.events.append(Event("task", str(index + 1)))
        self._open(index)

    def set_level(self, level: Level) -> None:
        if level is not self.exercise.options.level:
            self.task.lesson = self.task.lesson.at_level(level)
            self.events.append(Event("level", level))
            self._moved_on()

    def branch(self, shared: int) -> None:
        """Become an attempt of its own, which has `shared` events in common with another."""
        self.id, self.inherited = uuid4().hex[:12], shared

    def record(self) -> AttemptRecord:
        source = self.paper.source
        return AttemptRecord(
            format=FORMAT,
            id=self.id,
            exercise=StoredExercise(source.name, source.origin, source.text),
            options=_chosen(self.paper),
            events=tuple(self.events),
            finished=self.is_handed_in if self.is_exam else self.is_over,
            solved=self.was_solved,
            inherited=self.inherited,
            drafts=dict(self.drafts),
            student=self.student,
            started=self.started,
            tasks=[_chosen(track.initial_exercise) for track in self.tasks if self.paper.parts],
        )

    def judge(self, text: str, notation: Notation) -> Step:
        """Raises `UnreadableAnswer`."""
        if (question := self.question) is None:
            raise UnreadableAnswer(say("exam.closed" if self.task.is_locked else "attempt.over"))
        if len(text) > limits.ANSWER_CHARACTERS:
            raise UnreadableAnswer(say("limit.answer", limit=limits.ANSWER_CHARACTERS))
        lesson = self.task.lesson
        step = lesson.take_step(question, question.answer_type.read(text, notation))
        if step.verdict.grade is Grade.UNREADABLE:
            raise UnreadableAnswer(*step.verdict.sentences)
        if self.is_exam and not step.advances:
            return replace(step, next_state=lesson.state_after_wrong_answer(question, step.answer))
        return step

    def take(self, step: Step) -> None:
        step = self.task.identified(step)
        self.task.take(step)
        if step.verdict.grade is Grade.WRONG:
            self.mistakes.append(step)
        text, kind = step.stored_answer, step.question.kind
        # An exam's file must not tell its student what was wrong.
        mistake = None if self.is_exam else step.verdict.mistake
        self.events.append(Event("show" if step.shown else "answer", text, kind, mistake))
        if step.advances:
            self._moved_on()

    def _moved_on(self) -> None:
        self.was_solved |= self.is_over
        # Unasked, it opens no task that would close an unfinished one.
        index = self.next_open
        self._open(
            self.current if index is None or self.unfinished_tasks_locked_by(index) else index
        )

    def _open(self, index: int) -> None:
        for k in self.tasks_locked_by(index):
            self.tasks[k].is_locked = True
        self.current, self.hints_here = index, 0


def _chosen(task: Exercise) -> dict[str, str | int]:
    return {key: value for key, value in vars(task.options).items() if value is not None}
