"""The dual of a problem as it was written, and the dual solution that a tableau holds."""

from dataclasses import dataclass, replace

from tutor.engine.certificates import prices
from tutor.engine.standard_form import StandardForm
from tutor.engine.tableau import Tableau
from tutor.model.numbers import ONE, ZERO
from tutor.model.plain_text import written_name
from tutor.model.problem import FREE, Bounds, Linear, Point, Problem, Relation, Row, Sense
from tutor.model.variable import NameGenerator

# In a maximum: the sign of a row's dual variable, and the relation of a variable's dual row.
MULTIPLIER_SIGNS = {
    Relation.AT_MOST: Bounds(),
    Relation.AT_LEAST: Bounds(None, ZERO),
    Relation.EQUAL: FREE,
}
_RELATIONS = {bounds: relation.flipped for relation, bounds in MULTIPLIER_SIGNS.items()}


@dataclass(frozen=True)
class DualPair:
    """Row i of each problem goes with variable i of the other."""

    primal: Problem
    dual: Problem

    @property
    def swapped(self) -> "DualPair":
        return DualPair(self.dual, self.primal)


def dual_pair(problem: Problem) -> DualPair:
    primal = with_bounds_as_rows(problem)
    names, is_maximum = _dual_names(primal), primal.sense is Sense.MAX

    def turned(relation: Relation) -> Relation:
        return relation if is_maximum else relation.flipped

    paired = dict(zip(names, primal.rows, strict=True))
    rows = tuple(
        Row(
            {y: row.terms.get(x, ZERO) for y, row in paired.items()},
            turned(_RELATIONS[sign]),
            primal.objective.terms.get(x, ZERO),
            label=x,
        )
        for x, sign in primal.variables.items()
    )
    objective = Linear({y: row.rhs for y, row in paired.items()}, primal.objective.constant)
    signs = {y: MULTIPLIER_SIGNS[turned(row.relation)] for y, row in paired.items()}
    return DualPair(primal, Problem(Sense.MIN if is_maximum else Sense.MAX, objective, rows, signs))


def with_bounds_as_rows(problem: Problem) -> Problem:
    """Only a sign stays a bound. With no row it gets 0 ≤ 0, so that its dual has a variable."""
    rows, signs = list(problem.rows), {}
    for x, bounds in problem.variables.items():
        lower, upper = bounds.lower, bounds.upper
        signs[x] = Bounds() if lower == 0 else Bounds(None, ZERO) if upper == 0 else FREE
        if lower is not None and lower != 0:
            rows.append(Row({x: ONE}, Relation.AT_LEAST, lower))
        if upper is not None and signs[x].upper is None:
            rows.append(Row({x: ONE}, Relation.AT_MOST, upper))
    return replace(problem, rows=tuple(rows or [Row({}, Relation.AT_MOST, ZERO)]), variables=signs)


def dual_solution(form: StandardForm, tableau: Tableau, pair: DualPair) -> Point:
    """The y of a cost row without M, feasible or not."""
    y, written = prices(form, tableau), form.problem.rows
    own = list(y[: len(written)])
    capped = {
        next(iter(e.row.terms)): p
        for e, p in list(zip(form.equations, y, strict=True))[len(written) :]
    }
    for row in pair.primal.rows[len(written) :]:
        x = next(iter(row.terms), "")
        left = form.problem.objective.terms.get(x, ZERO)
        left -= sum(price * r.terms.get(x, ZERO) for price, r in zip(y, written, strict=False))
        is_cap = row.relation is Relation.AT_MOST
        # The bound that a shift took care of has no row in the tableau: its price is what is left.
        if x in capped and pair.primal.variables[x].upper is None:
            own.append(capped[x] if is_cap else left - capped[x])
        else:
            own.append(left - capped.get(x, ZERO))
    return dict(zip(pair.dual.variables, own, strict=True))


def as_exercise_mapping(problem: Problem) -> dict[str, object]:
    """A problem whose bounds are signs, as the mapping of an exercise file."""
    signs = {Bounds(): ">= 0", Bounds(None, ZERO): "<= 0", FREE: "free"}

    def spelt(expression: Linear) -> str:
        # Zeros are written too, so that no variable is lost.
        terms = [f"{a} {written_name(name)}" for name, a in expression.terms.items()]
        terms += [str(expression.constant)] * bool(expression.constant)
        return " + ".join(terms).replace("+ -", "- ")

    return {
        "format": 1,
        f"{problem.sense}imize": spelt(problem.objective),
        "subject_to": [
            {r.label: f"{spelt(Linear(r.terms))} {r.relation} {r.rhs}"} for r in problem.rows
        ],
        "variables": {name: signs[bounds] for name, bounds in problem.variables.items()},
    }


def _dual_names(primal: Problem) -> list[str]:
    count, taken = len(primal.rows), {name[0].casefold() for name in primal.variables}
    if primal.game:
        return [*(f"q{j}" for j in range(1, count)), "u"]
    letter, namer = next((c for c in "yxu" if c not in taken), "y"), NameGenerator(primal.variables)
    return [namer.fresh(f"{letter}{i + 1}") for i in range(count)]
