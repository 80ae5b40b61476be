"""The marks for one task: the share of the work that was done, less the share that was wrong."""

from dataclasses import dataclass

from tutor.lessons.dialogue import Ending, Grade, State, Step, Stopped, steps_left, tutors_steps
from tutor.model.numbers import ONE, ZERO, Number, floor
from tutor.model.solution import Solution
from tutor.practice.track import Track


@dataclass(frozen=True)
class Key:
    """What the tutor's own way through a task comes to."""

    steps: int
    solution: Solution

    @staticmethod
    def of(first: State) -> "Key":
        states = [first, *(step.after for step in tutors_steps(first))]
        assert isinstance(states[-1], Ending)
        return Key(max(len(states) - 1, 1), states[-1].solution)


def mistakes(track: Track) -> list[Step]:
    """Those that count, one for each question."""
    wrong = (s for s in (*track.forfeits, *track.steps) if s.verdict.grade is Grade.WRONG)
    return list({id(step.question): step for step in reversed(list(wrong))}.values())[::-1]


def share(track: Track, key: Key) -> Number:
    state, steps = track.state, track.steps
    lost = {id(step.question) for step in (*track.forfeits, *mistakes(track))}
    # What is left is measured from where the student stands, so a detour earns nothing.
    left = steps_left(state, key.steps)
    if isinstance(state, Stopped):
        left = 1 if state.is_last else steps_left(state.question, key.steps)
        lost.discard(id(steps[-1].question))
        steps = steps[:-1]
    answered = len({id(step.question) for step in steps} | lost)
    done = key.steps - left
    is_true = isinstance(state, Ending) and _agree(state.solution, key.solution)
    if (lost and not is_true) or any(step.verdict.is_shortcut for step in steps):
        done = min(done, answered)  # a slip that skips the work does not do it
    right = ONE - Number(len(lost), max(min(answered, key.steps), 1))
    return Number(done, key.steps) * max(right, ZERO)


def points(track: Track, key: Key) -> Number:
    """To two decimals. Only faultless work gets them all."""
    exact = track.as_begun.worth * share(track, key)
    return exact if exact == track.as_begun.worth else floor(100 * exact) / 100


def _agree(first: Solution, second: Solution) -> bool:
    return (first.status, first.objective) == (second.status, second.objective)
