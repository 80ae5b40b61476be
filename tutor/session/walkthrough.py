"""A way through an exercise, to be read rather than played.

It may be the tutor's worked solution, the teacher's own path, or a student's saved attempt. The
commands `solve` and `replay` print it, and the replay screen steps through it.
"""

import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.state import Ending, State
from tutor.lessons.core.step import Step
from tutor.model.errors import InputError, Place, unreadable_file
from tutor.model.exercise import Exercise, WalkthroughStep
from tutor.model.frozen import frozen
from tutor.model.message import ItemList, Message, say
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.text import LocalizedText
from tutor.session import store
from tutor.session.attempt import Attempt
from tutor.session.reading_marks import ReadingMatter, mark_read
from tutor.session.record import AttemptRecord, DamagedRecord
from tutor.session.rereading import has_odd_answers, rereading_warning
from tutor.session.restoring import restore, stored_exercise, with_first_releases_start
from tutor.session.task_attempt import TaskAttempt


@frozen
class TaskWalkthrough:
    """The way through one task: some given steps, and perhaps the tutor's from there on."""

    lesson: Lesson
    first: State
    opening_steps: tuple[Step, ...]  # those that the tutor took itself, before the first question
    given: list[Step]  # the teacher's or the student's steps
    reached: State  # where the given steps lead
    notes: dict[int, LocalizedText]  # by the index of the step
    is_completed: bool  # The tutor goes on to the end.
    # This is told of each state that the tutor reaches.
    watch: Callable[[State], object] | None = None

    @property
    def exercise(self) -> Exercise:
        return self.lesson.exercise

    def last_state(self, after_last_step: State) -> State:
        """Return where the task stands. A new level may have passed over its last questions."""
        return self.reached if isinstance(self.reached, Ending) else after_last_step

    def steps(self) -> Iterator[Step]:
        """Yield the steps one at a time, so that a long solve need not keep its tableaux."""
        yield from self.given
        if not self.is_completed:
            return
        for step in self.lesson.tutors_steps(self.reached):
            if self.watch:
                self.watch(step.after)
            yield step


@frozen
class Walkthrough:
    """The way through a whole exercise, with a section for each task."""

    exercise: Exercise
    sections: list[TaskWalkthrough]
    student: str | None = None
    # These two are set for a saved attempt whose exercise is, or may be, read differently now.
    warning: Message | None = None
    stored: AttemptRecord | None = None

    @staticmethod
    def of(attempt: Attempt, is_completed: bool = True) -> "Walkthrough":
        """Return an attempt's steps, to be read with their verdicts even if it was an exam."""
        sections = [_task_walkthrough(task, is_completed) for task in attempt.tasks]
        return Walkthrough(attempt.paper.as_practice(), sections, attempt.student)

    @property
    def is_saved_attempt(self) -> bool:
        return not self.sections[0].is_completed

    def watched(self, watch: Callable[[State], object]) -> "Walkthrough":
        """Return this walkthrough with a function that is told how far the tutor has come."""
        return replace(self, sections=[replace(section, watch=watch) for section in self.sections])

    def taken_over(self, index: int, steps: list[Step]) -> Attempt:
        """Return a practice attempt in which these steps of one section have been shown."""
        attempt = Attempt(self.exercise)
        if index:
            attempt.go_to(index)
        for step in steps:
            # A wrong step that an exam played cannot be played in practice.
            if (
                step.is_played_though_wrong
                or attempt.question is None
                or attempt.question.kind != step.question.kind
            ):
                break
            if step.advances:
                same_step = attempt.judge(step.spell(), DEFAULT_NOTATION)
                attempt.take(replace(same_step, shown=True))
        return attempt


def worked_solution(exercise: Exercise) -> Walkthrough:
    """Return the tutor's own way through an exercise."""
    return Walkthrough.of(Attempt(exercise.as_practice()))


def teachers_walkthrough(exercise: Exercise) -> Walkthrough:
    """Return the path in the exercise's file, which the tutor completes where it stops.

    A path that the first release recorded may fit only the start which that release gave it.
    """
    try:
        return _play_teachers_path(exercise)
    except InputError:
        if exercise.answer_key.walkthrough:
            with suppress(InputError):
                return _play_teachers_path(with_first_releases_start(exercise))
        raise


def _play_teachers_path(exercise: Exercise) -> Walkthrough:
    attempt = Attempt(exercise.as_practice())
    for step in exercise.answer_key.walkthrough:
        _play_teachers_step(attempt, step)
    return Walkthrough.of(attempt)


def mark_as_read(walkthrough: Walkthrough) -> list[Message]:
    """Remember that an exercise's own walkthrough was replayed, and return any notices."""
    source = walkthrough.exercise.source
    if walkthrough.is_saved_attempt or not os.path.isfile(source.file):
        return []
    return mark_read(ReadingMatter.WALKTHROUGH, source.origin)


def saved_walkthrough(path: Path) -> Walkthrough:
    """Return the steps of a saved attempt or a hand-in, as far as they go.

    Raise `UnplayableRecord` if its exercise is now refused.
    """
    try:
        record = store.load(path)
        exercise = stored_exercise(record)
        attempt = restore(record, exercise)
    except DamagedRecord as damage:
        raise InputError(
            say("saving.not-an-attempt", reason=damage.reason), Place(str(path))
        ) from None
    except OSError as error:
        raise unreadable_file(path, error) from None
    walkthrough = Walkthrough.of(attempt, is_completed=False)
    warning = rereading_warning(attempt.reading, exercise, answers_are_odd=has_odd_answers(attempt))
    if warning:
        return replace(walkthrough, warning=warning, stored=record)
    return walkthrough


def _task_walkthrough(task: TaskAttempt, is_completed: bool) -> TaskWalkthrough:
    # A task numbers its notes by accepted steps, and a walkthrough by all steps.
    accepted_indices = [index for index, step in enumerate(task.steps) if step.advances]
    return TaskWalkthrough(
        lesson=replace(task.lesson, exercise=task.exercise.as_practice()),
        first=task.first,
        opening_steps=task.opening_steps,
        given=task.steps,
        reached=task.state,
        notes={accepted_indices[index]: note for index, note in task.notes.items() if note},
        is_completed=is_completed,
    )


def _play_teachers_step(attempt: Attempt, step: WalkthroughStep) -> None:
    """Play one step of an exercise's walkthrough. One that is not accepted is the file's fault."""
    if step.problem_number not in (None, attempt.exercise.paper_entry.problem_number):
        _open_problem(attempt, step.problem_number)
    is_elsewhere = step.problem_number not in (None, attempt.exercise.paper_entry.problem_number)
    if attempt.question is None or is_elsewhere:
        raise InputError(say("fault.walkthrough-too-long", answer=step.answer), step.place)
    task = attempt.task
    verdict = attempt.answer(step.answer, attempt.exercise.notation or DEFAULT_NOTATION)
    if not verdict.is_accepted:
        reason = ItemList(verdict.sentences, separator=" ")
        raise InputError(say("fault.walkthrough", answer=step.answer, reason=reason), step.place)
    task.notes[len(task.steps) - 1] = step.note


def _open_problem(attempt: Attempt, number: int | None) -> None:
    """Open the first unfinished task of a paper's problem, if it has one."""
    for index in sorted(attempt.unfinished_tasks):
        if attempt.tasks[index].exercise.paper_entry.problem_number == number:
            attempt.go_to(index)
            return
