"""What an exercise is like to work by hand, found by playing it."""

from dataclasses import dataclass

from tutor.engine import dual_rules, optima, rules
from tutor.engine.tableau import Tableau
from tutor.lessons.core.nesting import NestedQuestion
from tutor.lessons.core.state import Ending, State
from tutor.lessons.selection import lesson_for
from tutor.lessons.simplex.questions.dual import DualEnteringQuestion
from tutor.lessons.simplex.questions.leaving import LeavingQuestion
from tutor.lessons.simplex.state import SimplexEnding, TableauState
from tutor.model.exercise import Exercise
from tutor.model.numbers import split_m
from tutor.model.recipe import ProblemProperty
from tutor.model.solution import Status


@dataclass(frozen=True)
class Profile:
    ending: Ending
    steps: int
    denominator: int  # the largest in any tableau; 0 for a lesson that has none
    numerator: int
    ties: int
    degenerate: int  # how many of the tableaux are
    properties: frozenset[ProblemProperty]

    @property
    def pivots(self) -> int:
        return len(self.ending.pivots)


def profile(exercise: Exercise) -> Profile:
    lesson = lesson_for(exercise)
    state, steps, ties = lesson.first_state(), 0, 0
    tally = _Tally()
    for step in lesson.tutors_steps(state):
        question = (
            step.question.inner if isinstance(step.question, NestedQuestion) else step.question
        )
        tally.add(question)
        state, steps, ties = step.after, steps + 1, ties + _is_tie(question)
    assert isinstance(state, Ending)
    status = state.solution.status
    is_last = isinstance(state, SimplexEnding) and status is Status.OPTIMAL
    found = {
        ProblemProperty.DEGENERATE: tally.last is not None and tally.last.is_degenerate,
        ProblemProperty.UNBOUNDED: status is Status.UNBOUNDED,
        ProblemProperty.INFEASIBLE: status is Status.INFEASIBLE,
        ProblemProperty.MULTIPLE_OPTIMA: is_last and _has_other_optima(state),
        ProblemProperty.PHASE_ONE: tally.has_artificials,
        ProblemProperty.TIE: ties > 0,
    }
    properties = frozenset(name for name, holds in found.items() if holds)
    numbers = tally.denominator, tally.numerator
    return Profile(state, steps, *numbers, ties, tally.degenerate, properties)


@dataclass
class _Tally:
    last: Tableau | None = None
    denominator: int = 0
    numerator: int = 0
    degenerate: int = 0
    has_artificials: bool = False

    def add(self, state: State) -> None:
        if not isinstance(state, TableauState) or state.tableau is self.last:
            return
        self.last = t = state.tableau
        costs = (part for value in (*t.gains, t.score) for part in split_m(value))
        numbers = {*t.rhs, *costs}.union(*t.rows)
        self.denominator = max(self.denominator, *(int(a.denominator) for a in numbers))
        self.numerator = max(self.numerator, *(abs(int(a.numerator)) for a in numbers))
        self.degenerate += t.is_degenerate and not t.basics_with_cost
        self.has_artificials |= any(x.is_artificial for x in t.basis)


def _is_tie(state: State) -> bool:
    if isinstance(state, LeavingQuestion):
        return len(rules.leaving_candidates(state.tableau, state.entering)) > 1
    if isinstance(state, DualEnteringQuestion):
        return len(dual_rules.entering_by_rule(state.tableau, state.leaving)) > 1
    return False


def _has_other_optima(state: State) -> bool:
    assert isinstance(state, SimplexEnding)
    return optima.another_optimum(state.run.form, state.tableau) is not None
