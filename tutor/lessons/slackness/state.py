"""The states of the task `slackness`: at one of its points, or past the last."""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.engine.slackness import SlacknessTest
from tutor.lessons.core.facts import Facts, feasibility_words
from tutor.lessons.core.names import AnswerWord
from tutor.lessons.core.point_facts import (
    point_facts,
    unused_letters,
)
from tutor.lessons.core.solving import TaskEnding
from tutor.lessons.core.state import State
from tutor.model.exercise import Exercise
from tutor.model.message import ItemList
from tutor.model.notation import Notation
from tutor.model.problem import Point
from tutor.typesetting.terms import VariableName, assignments


@dataclass(frozen=True)
class SlacknessState(State):
    """The work on one point. `tests` holds every point, and `index` says which is being asked."""

    exercise: Exercise
    tests: tuple[SlacknessTest, ...]
    index: int

    @property
    def test(self) -> SlacknessTest:
        return self.tests[self.index]

    @property
    def subject(self) -> SlacknessTest:
        return self.test

    @property
    def message_args(self) -> Mapping[str, object]:
        dual_names = tuple(map(VariableName, self.test.pair.dual.variables))
        return {"point": assignments(self.test.point), "names": ItemList(dual_names)}

    def facts(self, answer: object, notation: Notation) -> Facts:
        """Return what holds of the point in its own problem."""
        problem, point = self.test.pair.primal, self.test.point
        slacks = [
            (f"{letter}{number}", abs(row.rhs - row.left_at(point)))
            for letter in unused_letters(["s", "e"], problem)
            for number, row in enumerate(problem.rows, start=1)
        ]
        return point_facts(problem, point) | Facts(slacks, self.pair_words())

    def pair_words(self, dual_point: Point | None = None) -> dict[AnswerWord, bool]:
        """Return which of the point and its partner is feasible, as "primal" and "dual" say it."""
        test = self.test
        if test.pair.primal != self.exercise.problem:
            return {}  # The point is one of the dual, so either word could be meant of it.
        if dual_point:
            is_dual_feasible = not test.pair.dual.violated_at(dual_point)
        else:
            is_dual_feasible = bool(test.feasible_solution)
        return feasibility_words(primal=test.is_feasible, dual=is_dual_feasible)


@dataclass(frozen=True)
class SlacknessEnding(TaskEnding):
    """The state in which every point has been tested."""

    tests: tuple[SlacknessTest, ...]

    @property
    def subject(self) -> tuple[SlacknessTest, ...]:
        return self.tests

    def findings(self) -> Mapping[str, object]:
        points = [
            {
                "point": test.point,
                "feasible": test.is_feasible,
                "optimal": test.is_optimal,
                "partner": test.feasible_solution if test.is_feasible else None,
            }
            for test in self.tests
        ]
        return {"slackness": points}
