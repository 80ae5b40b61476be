"""A point within bounds, and a support: what the bounded and adaptive methods work on.

Unlike a basic solution, the point need not have its other variables at a bound.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.engine.matrices import any_solution, independent_rows
from tutor.engine.tableau import Objective, Tableau
from tutor.model.numbers import ONE, ZERO, Number, split_m
from tutor.model.problem import FREE, Bounds, Linear, Point, Problem, Relation, Row, Sense
from tutor.model.variable import NameGenerator, Variable, VariableKind
from tutor.model.vectors import Vector

Values = Mapping[Variable, Number]


@dataclass(frozen=True)
class SupportPlan:
    tableau: Tableau  # whose right-hand sides are not used
    equations: tuple[Vector, ...]
    bounds: Mapping[Variable, Bounds]
    x: Values
    level_variable: Variable | None = None  # in a max-min problem, the worst criterion
    gaps: tuple[Variable, ...] = ()  # and how far each criterion is above it

    @property
    def support(self) -> tuple[Variable, ...]:
        return self.tableau.basis

    @property
    def variables(self) -> list[Variable]:
        """Those that a student works with: the level is the tutor's own device."""
        return [j for j in self.tableau.columns if j != self.level_variable]

    @property
    def nonsupport(self) -> list[Variable]:
        return [j for j in self.tableau.nonbasic if not j.is_artificial or self.x[j]]

    @property
    def point(self) -> Point:
        return {
            j.name: v
            for j, v in self.x.items()
            if j.kind is VariableKind.DECISION and j != self.level_variable
        }

    @property
    def score(self) -> Number:
        z = self.tableau.objective
        return (
            sum((split_m(z.costs[j.column])[1] * v for j, v in self.x.items()), z.constant)
            * z.sense.sign
        )

    def estimate(self, j: Variable) -> Number:
        """Δ = yA − c, of the objective as a maximum."""
        return -split_m(self.tableau.gain(j))[1]

    @property
    def potentials(self) -> list[Number]:
        z = self.tableau.objective
        system = [
            [
                *(row[j.column] for row in self.equations),
                split_m(z.costs[j.column])[1] * z.sense.sign,
            ]
            for j in self.support
        ]
        return (any_solution(system) if system else None) or []

    def bound_towards(self, j: Variable, direction: Number) -> Number | None:
        """The bound that a move that way would meet."""
        return self.bounds[j].upper if direction > 0 else self.bounds[j].lower

    def improves(self, j: Variable) -> bool:
        return bool(self.estimate(j)) and self.x[j] != self.bound_towards(j, -self.estimate(j))

    def direction_from_moves(self, moves: Values) -> dict[Variable, Number]:
        """The direction in which the support follows these moves of the others."""
        direction = dict.fromkeys(self.tableau.columns, ZERO) | dict(moves)
        for i in self.support:
            direction[i] = -sum((self.tableau.entry(i, j) * a for j, a in moves.items()), ZERO)
        return direction

    def steps_to_bounds(self, direction: Values) -> dict[Variable, Number]:
        """The step at which each variable meets a bound."""
        ends = {j: self.bound_towards(j, a) for j, a in direction.items() if a}
        return {j: (end - self.x[j]) / direction[j] for j, end in ends.items() if end is not None}

    def moved(self, direction: Values, step: Number) -> "SupportPlan":
        return replace(self, x={j: v + step * direction[j] for j, v in self.x.items()})

    def exchanged(self, entering: Variable, leaving: Variable) -> "SupportPlan":
        return replace(self, tableau=self.tableau.pivot(entering, leaving))

    def with_objective(self, objective: Linear, sense: Sense, name: str = "z") -> "SupportPlan":
        costs = tuple(objective.terms.get(j.name, ZERO) for j in self.tableau.columns)
        z = Objective(name, sense, costs, objective.constant)
        return replace(self, tableau=self.tableau.with_objective(z).priced_out())

    def pseudo_plan_value(self, j: Variable) -> Number:
        """Where the estimate of a variable outside the support would have it."""
        estimate = ONE if j in self.gaps else self.estimate(j)
        end = self.bound_towards(j, -estimate) if estimate else None
        return self.x[j] if end is None else end

    @property
    def suboptimality(self) -> Number:
        """β: no solution beats the point by more."""
        return sum(
            (self.estimate(j) * (self.x[j] - self.pseudo_plan_value(j)) for j in self.nonsupport),
            ZERO,
        )

    @property
    def adaptive_direction(self) -> dict[Variable, Number]:
        """ℓ, which leads to the pseudo-plan."""
        return self.direction_from_moves(
            {j: self.pseudo_plan_value(j) - self.x[j] for j in self.nonsupport}
        )

    @property
    def violations(self) -> dict[Variable, Number]:
        """How far each variable is past a bound: negative if below."""
        found = {j: self.x[j] - clamp(self.x[j], self.bounds[j]) for j in sorted(self.support)}
        return {j: excess for j, excess in found.items() if excess}

    def dual_direction(self, leaving: Variable, side: Number) -> dict[Variable, Number]:
        """t, for a variable that leaves at its upper bound if `side` is positive."""
        return {
            j: self.tableau.entry(leaving, j) * (-1 if side > 0 else 1) for j in self.nonsupport
        }

    def dual_steps(self, leaving: Variable, side: Number) -> dict[Variable, Number]:
        """σ: when each estimate stops agreeing with where its variable is heading."""
        return {
            j: -self.estimate(j) / t
            for j, t in self.dual_direction(leaving, side).items()
            if t * self.estimate(j) < 0
            or (
                t
                and not self.estimate(j)
                and self.pseudo_plan_value(j) != self.bound_towards(j, -t)
            )
        }

    def with_level_at_worst_criterion(self) -> "SupportPlan":
        """With the level at the worst criterion."""
        if self.level_variable is None:
            return self
        room, x = min(self.x[gap] for gap in self.gaps), dict(self.x)
        x |= {gap: x[gap] - room for gap in self.gaps}
        return replace(self, x=x | {self.level_variable: x[self.level_variable] + room})


def clamp(value: Number, bounds: Bounds) -> Number:
    value = value if bounds.lower is None else max(value, bounds.lower)
    return value if bounds.upper is None else min(value, bounds.upper)


def slack_bounds(row: Row, variables: Mapping[str, Bounds]) -> Bounds:
    """From 0 to the most that the variables' bounds allow."""
    row = row.times(-ONE) if row.relation is Relation.AT_LEAST else row
    ends = [
        (a, variables[x].lower if a > 0 else variables[x].upper) for x, a in row.terms.items() if a
    ]
    least = [a * end for a, end in ends if end is not None]
    return Bounds(ZERO, max(row.rhs - sum(least, ZERO), ZERO) if len(least) == len(ends) else None)


def first_plan(problem: Problem, point: Point, bound_slacks: bool) -> SupportPlan:
    """At a point within the bounds. An artificial takes up what any row lacks."""
    namer = NameGenerator(problem.variables)
    columns = [Variable(j, name) for j, name in enumerate(problem.variables)]
    bounds = dict(zip(columns, problem.variables.values(), strict=True))
    x = {j: point[j.name] for j in columns}
    lines, rhs = [{j: row.terms.get(j.name, ZERO) for j in columns} for row in problem.rows], []
    for i, (row, line) in enumerate(zip(problem.rows, lines, strict=True)):
        rhs.append(row.rhs)
        if row.relation is not Relation.EQUAL:
            slack = namer.slack(len(columns), i + 1, len(columns) + 1, row.slack)
            columns.append(slack)
            line[slack] = ONE if row.relation is Relation.AT_MOST else -ONE
            bounds[slack] = slack_bounds(row, problem.variables) if bound_slacks else Bounds()
            x[slack] = max(ZERO, (row.rhs - row.left_at(point)) * line[slack])
    whole = [[*(line.get(j, ZERO) for j in columns), b] for line, b in zip(lines, rhs, strict=True)]
    kept, basis = independent_rows(whole), []
    for i in kept:
        lack = rhs[i] - sum((a * x[j] for j, a in lines[i].items()), ZERO)
        slacks = [j for j in lines[i] if j.kind is VariableKind.SLACK]
        if lack or not slacks:
            slacks = [Variable(len(columns), namer.fresh(f"a{i + 1}"), VariableKind.ARTIFICIAL)]
            columns += slacks
            lines[i][slacks[0]], x[slacks[0]] = -ONE if lack < 0 else ONE, abs(lack)
            bounds[slacks[0]] = Bounds(ZERO, abs(lack))
        basis += slacks
    equations = tuple(tuple(lines[i].get(j, ZERO) for j in columns) for i in kept)
    rows = tuple(
        tuple(a * row[j.column] for a in row) for row, j in zip(equations, basis, strict=True)
    )
    zeros, numbers = (ZERO,) * len(columns), tuple(i + 1 for i in kept)
    z = Objective("z", Sense.MAX, zeros)
    tableau = Tableau((*columns,), (*basis,), rows, zeros[: len(rows)], numbers, z, zeros, ZERO)
    return SupportPlan(tableau, equations, bounds, x)


def tableau_with_support(plan: SupportPlan, wanted: Sequence[Variable]) -> Tableau:
    """The wanted variables, then slacks, then any. Only an impossible row keeps its artificial."""
    tableau = plan.tableau
    others = sorted((j for j in tableau.columns if not j.is_artificial), key=lambda j: -j.kind)
    for j in (*wanted, *others):
        able = (
            y for y in tableau.column(j) if y.is_artificial or (j in wanted and y not in wanted)
        )
        if j not in tableau.basis and (y := max(able, default=None)):
            tableau = tableau.pivot(j, y)
    return tableau


def without_artificial_columns(plan: SupportPlan, wanted: Sequence[Variable] = ()) -> SupportPlan:
    """Once they are all 0. The support takes as many of the wanted variables as it can."""
    tableau = tableau_with_support(plan, wanted)
    columns = tuple(j for j in tableau.columns if not j.is_artificial)
    width = len(columns)
    rows = tuple(row[:width] for row in tableau.rows)
    tableau = replace(tableau, columns=columns, rows=rows, nonbasic_order=())
    equations = tuple(row[:width] for row in plan.equations)
    return SupportPlan(
        tableau, equations, {j: plan.bounds[j] for j in columns}, {j: plan.x[j] for j in columns}
    )


def with_problem_objective(plan: SupportPlan, problem: Problem) -> SupportPlan:
    """A max-min problem gets its level and its gaps; only the worst criterion is outside the
    support, which is how the support of the functional begins."""
    if not problem.criteria:
        return plan.with_objective(problem.objective, problem.sense)
    t, count = plan.tableau, len(problem.criteria)
    namer, width = NameGenerator(j.name for j in t.columns), len(t.columns)
    level = Variable(width, namer.fresh("f"))
    gaps = [
        Variable(width + k, namer.fresh(f"ω{k}"), VariableKind.SLACK) for k in range(1, count + 1)
    ]
    criteria = [criterion.times(problem.sense.sign) for criterion in problem.criteria]
    own = [
        (*(-c.terms.get(j.name, ZERO) for j in t.columns), ONE, *(ONE * (g == gap) for g in gaps))
        for c, gap in zip(criteria, gaps, strict=True)
    ]
    padding = (ZERO,) * (count + 1)
    rows = [(*row, *padding) for row in t.rows]
    for line in own:
        for j, row in zip(t.basis, rows, strict=False):
            line = tuple(a - line[j.column] * b for a, b in zip(line, row, strict=True))
        rows.append(line)
    values = [criterion.at(plan.point) for criterion in criteria]
    x = {
        **plan.x,
        level: min(values),
        **{g: v - min(values) for g, v in zip(gaps, values, strict=True)},
    }
    tableau = replace(t, columns=(*t.columns, level, *gaps), basis=(*t.basis, *gaps), rows=(*rows,))
    tableau = replace(tableau, rhs=(ZERO,) * len(rows), row_numbers=(*range(1, len(rows) + 1),))
    equations = (*((*row, *padding) for row in plan.equations), *own)
    bounds = {**plan.bounds, level: FREE, **dict.fromkeys(gaps, Bounds())}
    plan = SupportPlan(tableau, equations, bounds, x, level, (*gaps,)).with_objective(
        Linear({level.name: ONE}), Sense.MAX
    )
    return plan.exchanged(level, gaps[values.index(min(values))])
