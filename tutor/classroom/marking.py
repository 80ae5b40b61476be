"""The marks for one task: the share of the work that was done, times the share that was right.

    done  = 1 − (the tutor's steps from where the student stands) / (its steps from the start)
    right = 1 − (questions lost) / (questions answered, or the tutor's steps if those are fewer)

A question is lost if the student answered it wrongly, or if the tutor answered it. A mistake never
takes away what was earned before it. `grading.py` applies this to each task of a hand-in.
"""

from dataclasses import dataclass
from itertools import dropwhile

from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.state import Ending, State, StoppedEarly
from tutor.lessons.core.step import Step
from tutor.model.numbers import ONE, Number, floor
from tutor.model.solution import Solution
from tutor.session.task_attempt import TaskAttempt


@dataclass(frozen=True)
class TutorsPath:
    """The length and the result of the tutor's own way through a task."""

    length: int
    solution: Solution

    @staticmethod
    def of(lesson: Lesson, first: State) -> "TutorsPath":
        states = [first, *(step.after for step in lesson.tutors_steps(first))]
        assert isinstance(states[-1], Ending)
        return TutorsPath(max(len(states) - 1, 1), states[-1].solution)

    def ends_like(self, state: State) -> bool:
        """Tell whether a state is an ending with this path's status and objective value."""
        if not isinstance(state, Ending):
            return False
        found = state.solution
        return found.status == self.solution.status and found.objective == self.solution.objective


def mistakes(task: TaskAttempt) -> list[Step]:
    """Return the wrong answers that count, which are the first to each question."""
    first_at_question: dict[str, Step] = {}
    for step in (*task.penalised_steps, *task.steps):
        if step.is_students_mistake:
            # Putting it back lists the questions in the order of their last mistakes.
            first_at_question[step.question_id] = first_at_question.pop(step.question_id, step)
    return list(first_at_question.values())


def share(task: TaskAttempt, path: TutorsPath) -> Number:
    """Return the share of a task's points that the work earns, from 0 to 1."""

    def steps_done_at(state: State) -> int:
        """Measure by what is left, so a short way earns as much as a long one, and a detour 0."""
        return path.length - task.lesson.count_steps_left(state, path.length)

    state = _state_earned(task)
    steps = task.steps
    losses = [task.penalised_steps, mistakes(task), _unreadable_steps(task)]
    lost = {step.question_id for group in losses for step in group}
    done = steps_done_at(state)
    if isinstance(state, StoppedEarly):
        # Stopping costs the work that was left, and nothing besides.
        done = path.length - 1 if state.is_last else steps_done_at(state.question)
        lost.discard(steps[-1].question_id)
        steps = steps[:-1]
    answered = len({step.question_id for step in steps} | lost)
    if any(step.verdict.skips_work for step in steps):
        done = min(done, answered)
    if not lost:
        return Number(done, path.length)

    first_losses = {group[0].question_id: group[0].question for group in losses if group}
    done_before_loss = min(done, *map(steps_done_at, first_losses.values()))
    if not path.ends_like(state):
        # A slip may cut the work short, so from there on only real steps are credited.
        since_loss = dropwhile(lambda step: step.question_id not in lost, steps)
        answered_since = len({step.question_id for step in since_loss} | lost)
        done = min(done, done_before_loss + answered_since)
    right = ONE - Number(len(lost), min(answered, path.length))
    return max(Number(done_before_loss), done * right) / path.length


def points(task: TaskAttempt, path: TutorsPath) -> Number:
    """Return a task's points, rounded down to two decimals unless the work earns them all."""
    most = task.initial_exercise.paper_entry.points
    exact = most * share(task, path)
    return exact if exact == most else floor(100 * exact) / 100


def _state_earned(task: TaskAttempt) -> State:
    """Return where the student stands, or would stand had a right answer not been refused."""
    step = task.refused_right_answer
    if step is None:
        return task.state
    return task.lesson.next_state(step.question, step.verdict.outcome)


def _unreadable_steps(task: TaskAttempt) -> list[Step]:
    """Return the steps of an exam that the tutor took for answers that can no longer be read.

    Like wrong answers, they may have been taken back since, so `penalised_steps` may lack them.
    """
    if not task.rules.undoes_wrong_answers:
        return []
    return [step for step in task.steps if step.shown]
