"""The question by which the projected-gradient method finds its direction."""

from collections.abc import Mapping
from functools import cached_property

from tutor.engine.projection import GradientProjection
from tutor.lessons.core.names import Mistake, Quantity
from tutor.lessons.core.numbers_question import NamedNumbers, NumbersQuestion
from tutor.lessons.core.verdict import Verdict, refuse
from tutor.lessons.descent.state import DescentState
from tutor.lessons.projected_gradient.names import (
    ProjectedGradientKind,
    ProjectedGradientMistake,
    ProjectedGradientQuantity,
)
from tutor.model.message import say
from tutor.parsing.answers.scalars import Subject
from tutor.typesetting.terms import Coordinates


class ProjectionQuestion(DescentState, NumbersQuestion):
    """This asks for the feasible point nearest to x − ∇f(x)."""

    kind = ProjectedGradientKind.PROJECTION
    is_arithmetic = False
    accepts_rounding = True

    @cached_property
    def projection(self) -> GradientProjection:
        return GradientProjection(self.iteration)

    @property
    def called(self) -> Subject:
        target = ", ".join(map(str, self.projection.target))
        symbols = ["y", "x", "P", "P(x - ∇f)", "P(x - ∇f(x))", f"P({target})"]
        return Subject(symbols, [ProjectedGradientQuantity.PROJECTION, Quantity.POINT])

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"target": Coordinates(self.projection.target)}

    def preferred_answer(self) -> NamedNumbers:
        return self.program.point(self.projection.nearest_point)

    def judge_other_answer(self, numbers: NamedNumbers) -> Verdict:
        point = self.program.vector(numbers)
        if violated := self.program.violated_constraints(point):
            return refuse(Mistake.FEASIBILITY_MISJUDGED, say("subproblem.outside", row=violated[0]))
        own = self.projection.squared_distance(point)
        least = self.projection.squared_distance(self.projection.nearest_point)
        return refuse(ProjectedGradientMistake.NOT_NEAREST, self.says("far", own=own, least=least))
