"""A way through an exercise, to be read rather than played."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.state import State
from tutor.lessons.core.step import Step
from tutor.model.errors import InputError, Place
from tutor.model.exercise import Exercise, WalkthroughStep
from tutor.model.message import ItemList, say
from tutor.model.notation import DEFAULT_NOTATION
from tutor.model.text import LocalizedText
from tutor.session import store
from tutor.session.attempt import Attempt
from tutor.session.record import DamagedRecord
from tutor.session.restoring import restore, stored_exercise


@dataclass(frozen=True)
class TaskWalkthrough:
    """One task's."""

    lesson: Lesson
    first: State
    given: list[Step]  # by the teacher or the student
    reached: State
    notes: dict[int, LocalizedText] = field(
        default_factory=dict
    )  # by the number of the step, from 0
    is_completed: bool = True  # the tutor goes on to the end
    watch: Callable[[State], object] = id  # is told of each state that the tutor reaches

    @property
    def exercise(self) -> Exercise:
        return self.lesson.exercise

    def steps(self) -> Iterator[Step]:
        """Made as they are read: a long solve need not keep its tableaux."""
        yield from self.given
        for step in self.lesson.tutors_steps(self.reached) if self.is_completed else ():
            self.watch(step.after)
            yield step


@dataclass(frozen=True)
class Walkthrough:
    exercise: Exercise
    sections: list[TaskWalkthrough]
    student: str | None = None

    @staticmethod
    def of(attempt: Attempt, is_completed: bool = True) -> "Walkthrough":
        sections = []
        for track in attempt.tasks:
            moving = [k for k, step in enumerate(track.steps) if step.advances]
            notes = {moving[k]: note for k, note in track.notes.items() if note}
            exercise = track.exercise.with_options(exam=False)
            facts = track.first, track.steps, track.state, notes, is_completed
            sections.append(TaskWalkthrough(replace(track.lesson, exercise=exercise), *facts))
        return Walkthrough(attempt.paper.with_options(exam=False), sections, attempt.student)

    def watched(self, watch: Callable[[State], object]) -> "Walkthrough":
        return replace(self, sections=[replace(section, watch=watch) for section in self.sections])

    def taken_over(self, index: int, steps: list[Step]) -> Attempt:
        """As practice, from these steps of one section on."""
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
                own = attempt.judge(step.spell(), DEFAULT_NOTATION)
                attempt.take(replace(own, shown=True))
        return attempt


def worked_solution(exercise: Exercise) -> Walkthrough:
    return Walkthrough.of(Attempt(exercise.with_options(exam=False)))


def teachers_walkthrough(exercise: Exercise) -> Walkthrough:
    """The exercise's own path, as far as it goes."""
    attempt = Attempt(exercise.with_options(exam=False))
    for step in exercise.answer_key.walkthrough:
        _follow(attempt, step)
    return Walkthrough.of(attempt)


def saved_walkthrough(path: Path) -> Walkthrough:
    try:
        record = store.load(path)
        attempt = restore(record, stored_exercise(record))
    except DamagedRecord as damage:
        raise InputError(
            say("saving.not-an-attempt", reason=damage.reason), Place(str(path))
        ) from None
    except OSError as error:
        raise InputError(
            say("fault.unreadable-file", reason=error.strerror), Place(str(path))
        ) from None
    return Walkthrough.of(attempt, is_completed=False)


def _follow(attempt: Attempt, step: WalkthroughStep) -> None:
    if attempt.question is None:
        raise InputError(say("fault.walkthrough-too-long", answer=step.answer), step.place)
    track = attempt.task
    verdict = attempt.answer(step.answer, attempt.exercise.notation or DEFAULT_NOTATION)
    if not verdict.is_accepted:
        reason = ItemList(verdict.sentences, separator=" ")
        raise InputError(say("fault.walkthrough", answer=step.answer, reason=reason), step.place)
    track.notes[len(track.steps) - 1] = step.note
