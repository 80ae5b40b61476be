"""The bounded, adaptive and Dantzig-Wolfe methods prove their results with their own numbers.

The certificate in their JSON comes from a separate two-phase solve. So these tests take the last
potentials, direction or prices of the method itself, and check them in Python's own fractions.
"""

from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest

from tests.oracle import (
    ROW_SIGN,
    boxed_case,
    check_bounded_multipliers,
    check_decomposition_prices,
    check_farkas,
    check_ray,
    dot,
    fractions,
    highs,
    is_feasible,
    lagrangian_bound,
    objective_at,
)
from tests.support import exercise
from tutor.lessons.registry import METHODS
from tutor.lessons.selection import lesson_for
from tutor.model.numbers import ONE
from tutor.model.problem import Linear, Sense

CASES = 120


def random_plays(method, keys=""):
    """Yield each random case that the method takes, with the tutor's last question and ending."""
    random = Random(f"{method} {keys}")
    for _ in range(CASES):
        case = boxed_case(random)
        loaded = exercise(f"{case.yaml}\n{keys}", method=method)
        if not METHODS[method].why_not_applicable(loaded):
            last_step = list(lesson_for(loaded).tutors_steps())[-1]
            yield case, last_step.question, last_step.after


def own_columns(plan):
    return [j for j in plan.variables if not j.is_artificial]


def as_equations(case, plan):
    """Return the case as the plan sees it: equations with slacks, and bounds on every column.

    The rows are the case's own. The bounds are the plan's, so HiGHS confirms that they change
    nothing. An inequality that has no slack in the plan has become a bound.
    """
    columns = own_columns(plan)
    slacks = [j.name for j in columns[len(case.costs) :]]
    rows = []
    for number, (a, relation, b) in enumerate(case.rows, start=1):
        if relation == "=" or f"s{number}" in slacks:
            in_slacks = [ROW_SIGN[relation] if name == f"s{number}" else 0 for name in slacks]
            rows.append(([*a, *in_slacks], "=", b))
    bounds = [(exact(plan.bounds[j].lower), exact(plan.bounds[j].upper)) for j in columns]
    equations = replace(case, costs=[*case.costs, *[0] * len(slacks)], rows=rows, bounds=bounds)
    assert highs(equations) == pytest.approx(highs(case), abs=1e-6)
    return equations


def exact(bound):
    return None if bound is None else Fraction(str(bound))


def potentials_by_row(equations, plan):
    """Return a potential for each equation. It is 0 for one that the plan dropped as redundant."""
    potentials = dict(zip(plan.tableau.row_numbers, fractions(plan.potentials), strict=True))
    return [potentials.get(number, 0) for number in range(1, len(equations.rows) + 1)]


def check_potentials(case, plan, epsilon=0):
    """Check that the plan's potentials prove it optimal within ε, and return their bound."""
    equations = as_equations(case, plan)
    prices = [case.sign * y for y in potentials_by_row(equations, plan)]
    check_bounded_multipliers(equations, [plan.x[j] for j in own_columns(plan)], prices, epsilon)
    assert is_feasible(case, fractions(plan.point.values()))
    return lagrangian_bound(equations, prices)


def check_infeasibility(case, ending, last_question):
    """Check the potentials of phase 1, or else the row on which the dual step has no limit."""
    plan = ending.latest_run.plan
    if not ending.run.is_phase_one:
        # That row of A_B⁻¹ is the potentials of pushing the leaving variable towards its bound.
        change = last_question.change
        sense = Sense.MIN if change.side > 0 else Sense.MAX
        plan = plan.with_objective(Linear({change.leaving.name: ONE}), sense)
    equations = as_equations(case, plan)
    check_farkas(equations, potentials_by_row(equations, plan))


@pytest.mark.parametrize(
    ("method", "proofs"),
    [
        ("bounded", {"optimal", "unbounded", "phase 1"}),
        ("adaptive", {"optimal", "phase 1"}),
        ("adaptive-dual", {"optimal", "phase 1", "dual step"}),
    ],
)
def test_the_last_support_proves_the_result(method, proofs):
    seen = set()
    for case, last_question, ending in random_plays(method):
        plan = ending.latest_run.plan
        if ending.status == "infeasible":
            check_infeasibility(case, ending, last_question)
            seen.add("phase 1" if ending.run.is_phase_one else "dual step")
        elif ending.status == "unbounded":
            direction = last_question.move.direction
            ray = [direction[j] for j in plan.variables[: len(case.costs)]]
            check_ray(case, plan.point.values(), ray)
            seen.add("unbounded")
        else:
            check_potentials(case, plan)
            seen.add(ending.status)
    assert seen == proofs


def test_the_last_potentials_prove_the_bound_of_an_epsilon_optimal_plan():
    stopped_early = 0
    for case, _, ending in random_plays("adaptive", "epsilon: 5"):
        if ending.status == "epsilon-optimal":
            assert check_potentials(case, ending.latest_run.plan, epsilon=5) == exact(ending.bound)
            stopped_early += 1
    assert stopped_early >= 10


def last_round(pricing):
    """Return the price of each linking row by its index, and the blocks' proposals as one point."""
    decomposition = pricing.master.decomposition
    indices = [number - 1 for number in decomposition.linking_rows]
    prices = dict(zip(indices, fractions(pricing.linking_prices), strict=True))
    assert not any(proposal.is_ray for proposal in pricing.proposals)
    values = {x: value for proposal in pricing.proposals for x, value in proposal.point.items()}
    return prices, fractions(values[x] for x in decomposition.problem.variables)


def check_phase_one_prices(case, prices, block_optima):
    """Check that the linking rows add up to π·b − πA x ≤ 0, which no point of the blocks meets."""
    linking = [case.rows[i] for i in prices]
    for price, (_, relation, _) in zip(prices.values(), linking, strict=True):
        assert price * ROW_SIGN[relation] <= 0
    columns = [[a[j] for a, _, _ in linking] for j in range(len(case.costs))]
    shortfall = replace(
        case,
        sense="min",
        costs=[-dot(prices.values(), column) for column in columns],
        constant=dot(prices.values(), [b for _, _, b in linking]),
        rows=[row for i, row in enumerate(case.rows) if i not in prices],
    )
    least = objective_at(shortfall, block_optima)
    assert least > 0
    assert highs(shortfall) == ("optimal", pytest.approx(float(least), abs=1e-6))


def test_the_last_master_and_prices_prove_the_result_of_a_decomposition():
    seen = set()
    for case, last_question, ending in random_plays("dantzig-wolfe", "blocks: [[x1]]"):
        seen.add(last_question.kind)
        if last_question.kind == "mix":
            point = ending.result.values.values()
            check_decomposition_prices(case, point, *last_round(ending.pricing))
        elif last_question.kind == "new-column":
            assert ending.result.status == "infeasible"
            check_phase_one_prices(case, *last_round(ending.pricing))
        elif last_question.kind == "master-bounded":
            master = ending.master
            check_ray(case, master.point.values(), master.mix(master.solution.ray).values())
        else:
            linking = ending.decomposition.linking_rows
            own_rows = [
                row for number, row in enumerate(case.rows, start=1) if number not in linking
            ]
            assert highs(replace(case, rows=own_rows))[0] == ending.result.status == "infeasible"
    assert seen == {"mix", "new-column", "master-bounded", "plan-exists"}
