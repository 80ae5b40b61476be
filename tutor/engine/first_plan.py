"""Building the support plan that the bounded, adaptive and reduced-gradient methods start from.

`first_plan` adds slacks and artificials. Once phase 1 has brought the artificials to zero,
`without_artificial_columns` drops them and `with_problem_objective` begins phase 2.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.engine import matrices
from tutor.engine.support_plans import SupportPlan
from tutor.engine.tableau import Objective, Tableau
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.problem import FREE, Bounds, Linear, Point, Problem, Relation, Row, Sense
from tutor.model.variable import NameGenerator, Variable, VariableKind
from tutor.model.vectors import Vector, add_multiple


def slack_bounds(row: Row, variables: Mapping[str, Bounds]) -> Bounds:
    """Return the bounds of a row's slack: from 0 to the most that the variables' bounds allow."""
    if row.relation is Relation.AT_LEAST:
        row = row.times(-ONE)
    least_left_side = ZERO
    for name, coefficient in row.terms.items():
        if coefficient == 0:
            continue
        bound = variables[name].lower if coefficient > 0 else variables[name].upper
        if bound is None:
            return Bounds(ZERO, None)
        least_left_side += coefficient * bound
    return Bounds(ZERO, max(row.rhs - least_left_side, ZERO))


def first_plan(problem: Problem, point: Point, bound_slacks: bool) -> SupportPlan:
    """Return a plan, with no objective yet, at a point that is within the variables' bounds.

    An inequality that holds has its slack in the support. Any other row gets an artificial, which
    takes up what the row lacks. An equation that the others imply is dropped. With
    `bound_slacks`, each slack gets the upper bound that the variables' bounds imply.
    """
    namer = NameGenerator(problem.variables)
    columns = [Variable(j, name) for j, name in enumerate(problem.variables)]
    bounds = {j: problem.variables[j.name] for j in columns}
    x = {j: point[j.name] for j in columns}
    terms = [{j: row.terms.get(j.name, ZERO) for j in columns} for row in problem.rows]

    def coefficients(i: int) -> Vector:
        return tuple(terms[i].get(j, ZERO) for j in columns)

    slacks: dict[int, Variable] = {}
    for i, row in enumerate(problem.rows):
        if row.relation is Relation.EQUAL:
            continue
        slack = namer.slack(len(columns), i + 1, len(columns) + 1, row.slack)
        slacks[i] = slack
        columns.append(slack)
        terms[i][slack] = ONE if row.relation is Relation.AT_MOST else -ONE
        bounds[slack] = slack_bounds(row, problem.variables) if bound_slacks else Bounds()
        x[slack] = max(ZERO, (row.rhs - row.left_at(point)) * terms[i][slack])

    augmented = [(*coefficients(i), row.rhs) for i, row in enumerate(problem.rows)]
    kept_rows = matrices.independent_rows(augmented)
    support = []
    for i in kept_rows:
        residual = problem.rows[i].rhs - sum((a * x[j] for j, a in terms[i].items()), ZERO)
        if residual == 0 and i in slacks:
            support.append(slacks[i])
            continue
        artificial = Variable(len(columns), namer.fresh(f"a{i + 1}"), VariableKind.ARTIFICIAL)
        columns.append(artificial)
        terms[i][artificial] = -ONE if residual < 0 else ONE
        bounds[artificial] = Bounds(ZERO, abs(residual))
        x[artificial] = abs(residual)
        support.append(artificial)

    equations = tuple(coefficients(i) for i in kept_rows)
    tableau = _first_tableau(columns, support, equations, row_numbers=[i + 1 for i in kept_rows])
    return SupportPlan(tableau, equations, bounds, x)


def _first_tableau(
    columns: Sequence[Variable],
    support: Sequence[Variable],
    equations: Sequence[Vector],
    row_numbers: Sequence[int],
) -> Tableau:
    """Return the tableau of a support whose variables each appear in one equation, with ±1."""
    rows = []
    for equation, basic in zip(equations, support, strict=True):
        sign = equation[basic.column]
        rows.append(tuple(sign * a for a in equation))
    no_costs = (ZERO,) * len(columns)
    return Tableau(
        columns=tuple(columns),
        basis=tuple(support),
        rows=tuple(rows),
        rhs=(ZERO,) * len(rows),
        row_numbers=tuple(row_numbers),
        objective=Objective("z", Sense.MAX, no_costs),
        gains=no_costs,
        score=ZERO,
    )


def tableau_with_support(plan: SupportPlan, wanted: Sequence[Variable]) -> Tableau:
    """Return the plan's tableau with as many of the wanted variables in its basis as can be.

    The artificials that remain give way to slacks, and then to any variable. Only a row that
    cannot be satisfied keeps its artificial.
    """
    tableau = plan.tableau
    real = [j for j in tableau.columns if not j.is_artificial]
    slacks_first = sorted(real, key=lambda j: j.kind, reverse=True)
    for j in (*wanted, *slacks_first):
        if j in tableau.basis:
            continue
        replaceable = [
            basic
            for basic in tableau.column(j)
            if basic.is_artificial or (j in wanted and basic not in wanted)
        ]
        if replaceable:
            tableau = tableau.pivot(j, max(replaceable))
    return tableau


def without_artificial_columns(plan: SupportPlan, wanted: Sequence[Variable] = ()) -> SupportPlan:
    """Return the plan without its artificials, which must all be 0.

    The support takes as many of the wanted variables as it can.
    """
    tableau = tableau_with_support(plan, wanted)
    columns = tuple(j for j in tableau.columns if not j.is_artificial)
    width = len(columns)
    rows = tuple(row[:width] for row in tableau.rows)
    return SupportPlan(
        tableau=replace(tableau, columns=columns, rows=rows, nonbasic_order=()),
        equations=tuple(row[:width] for row in plan.equations),
        bounds={j: plan.bounds[j] for j in columns},
        x={j: plan.x[j] for j in columns},
    )


def with_problem_objective(plan: SupportPlan, problem: Problem) -> SupportPlan:
    """Return the plan under the problem's own objective, linear or max-min."""
    if not problem.criteria:
        return plan.with_objective(problem.objective, problem.sense)
    criteria = [criterion.times(problem.sense.sign) for criterion in problem.criteria]
    return _with_max_min_objective(plan, criteria)


def _with_max_min_objective(plan: SupportPlan, criteria: Sequence[Linear]) -> SupportPlan:
    """Return the plan that maximises a level f, where f + ωₖ = criterion k and each gap ωₖ ≥ 0.

    The level starts at the worst criterion, whose gap is the only one outside the support.
    """
    columns = plan.tableau.columns
    namer = NameGenerator(j.name for j in columns)
    level = Variable(len(columns), namer.fresh("f"))
    gaps = tuple(
        Variable(len(columns) + k, namer.fresh(f"ω{k}"), VariableKind.SLACK)
        for k in range(1, len(criteria) + 1)
    )

    padding = (ZERO,) * (1 + len(gaps))
    equations = [(*row, *padding) for row in plan.equations]
    support_rows = [(*row, *padding) for row in plan.tableau.rows]
    gap_rows = []
    for k, criterion in enumerate(criteria):
        negated_costs = [-criterion.terms.get(j.name, ZERO) for j in columns]
        row = (*negated_costs, ONE, *matrices.unit_vector(len(gaps), k))
        equations.append(row)
        for basic, support_row in zip(plan.support, support_rows, strict=True):
            row = add_multiple(row, support_row, -row[basic.column])
        gap_rows.append(row)
    rows = (*support_rows, *gap_rows)
    tableau = replace(
        plan.tableau,
        columns=(*columns, level, *gaps),
        basis=(*plan.support, *gaps),
        rows=rows,
        rhs=(ZERO,) * len(rows),
        row_numbers=tuple(range(1, len(rows) + 1)),
    )

    values = [criterion.at(plan.point) for criterion in criteria]
    worst = min(values)
    x: dict[Variable, Number] = {**plan.x, level: worst}
    for gap, value in zip(gaps, values, strict=True):
        x[gap] = value - worst
    bounds = {**plan.bounds, level: FREE, **dict.fromkeys(gaps, Bounds())}

    extended = SupportPlan(tableau, tuple(equations), bounds, x, level, gaps)
    extended = extended.with_objective(Linear({level.name: ONE}), Sense.MAX)
    return extended.exchanged(entering=level, leaving=gaps[values.index(worst)])
