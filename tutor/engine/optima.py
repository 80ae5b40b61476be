"""What an optimal tableau says of other optima."""

from dataclasses import dataclass

from tutor.engine.region import moved, point_above
from tutor.engine.standard_form import StandardForm
from tutor.engine.tableau import Tableau
from tutor.model.numbers import ONE
from tutor.model.problem import Linear, Point
from tutor.model.variable import Variable


@dataclass(frozen=True)
class OptimalEdge:
    entering: Variable
    direction: Point
    end: Point | None  # none if it is a ray


def zero_cost_columns(tableau: Tableau) -> list[Variable]:
    return [x for x in tableau.nonbasic if not tableau.gain(x) and not x.is_artificial]


def optimal_edges(form: StandardForm, tableau: Tableau) -> list[OptimalEdge]:
    """The costless columns that move the point. Both halves of a free variable growing do not."""
    point, edges = form.point(tableau.values), []
    for x in zero_cost_columns(tableau):
        direction, step = form.direction(tableau.edge(x)), tableau.step(x)
        if step != 0 and any(direction.values()):
            end = None if step is None else moved(point, direction, step)
            edges.append(OptimalEdge(x, direction, end))
    return edges


def another_optimum(form: StandardForm, tableau: Tableau) -> Point | None:
    """Settles what the tableau alone cannot, when its costless columns all have a step of zero."""
    if not zero_cost_columns(tableau):
        return None
    face = {x for x in tableau.columns if not tableau.gain(x)}
    for name, value in form.point(tableau.values).items():
        for sign in (ONE, -ONE):
            change = Linear({name: ONE}, -value).times(sign)
            if point := point_above(form, tableau, change, face):
                return point
    return None
