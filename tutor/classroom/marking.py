"""The marks for one task: the share of the work that was done, less the share that was wrong."""

from dataclasses import dataclass
from itertools import dropwhile

from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.state import Ending, State, StoppedEarly
from tutor.lessons.core.step import Step
from tutor.lessons.core.verdict import Grade
from tutor.model.numbers import ONE, Number, floor
from tutor.model.solution import Solution
from tutor.session.task_attempt import TaskAttempt


@dataclass(frozen=True)
class Key:
    """What the tutor's own way through a task comes to."""

    steps: int
    solution: Solution

    @staticmethod
    def of(lesson: Lesson, first: State) -> "Key":
        states = [first, *(step.after for step in lesson.tutors_steps(first))]
        assert isinstance(states[-1], Ending)
        return Key(max(len(states) - 1, 1), states[-1].solution)


def mistakes(track: TaskAttempt) -> list[Step]:
    """Those that count, one for each question."""
    wrong = (s for s in (*track.penalised_steps, *track.steps) if s.verdict.grade is Grade.WRONG)
    return list({step.question_id: step for step in reversed(list(wrong))}.values())[::-1]


def share(track: TaskAttempt, key: Key) -> Number:
    def reached(state: State) -> int:
        """Measured by what is left, so a short way earns as much as a long one, and a detour 0."""
        return key.steps - track.lesson.count_steps_left(state, key.steps)

    state, steps, slips = track.state, track.steps, mistakes(track)
    lost = {step.question_id for step in (*track.penalised_steps, *slips)}
    done = reached(state)
    if isinstance(state, StoppedEarly):
        done = key.steps - 1 if state.is_last else reached(state.question)
        lost.discard(steps[-1].question_id)
        steps = steps[:-1]
    answered = len({step.question_id for step in steps} | lost)
    if any(step.verdict.skips_work for step in steps):
        done = min(done, answered)
    if not lost:
        return Number(done, key.steps)
    first = {step.question_id: step.question for step in (*track.penalised_steps[:1], *slips[:1])}
    before = min(done, *map(reached, first.values()))
    if not (isinstance(state, Ending) and _agree(state.solution, key.solution)):
        since = dropwhile(lambda step: step.question_id not in lost, steps)
        # A slip that skips the work does not do it.
        done = min(done, before + len({step.question_id for step in since} | lost))
    right = ONE - Number(len(lost), min(answered, key.steps))
    return max(Number(before), done * right) / key.steps


def points(track: TaskAttempt, key: Key) -> Number:
    """To two decimals. Only faultless work gets them all."""
    exact = track.initial_exercise.paper_entry.points * share(track, key)
    return exact if exact == track.initial_exercise.paper_entry.points else floor(100 * exact) / 100


def _agree(first: Solution, second: Solution) -> bool:
    return (first.status, first.objective) == (second.status, second.objective)
