"""What a student may truly say of a support plan, and of a step from it, beside an answer."""

from tutor.engine.support_plans import SupportPlan, Values
from tutor.engine.support_run import SupportRun
from tutor.lessons.core.facts import Facts, NamedFact, under_names, values_of
from tutor.lessons.core.names import Quantity, Role
from tutor.lessons.core.point_facts import phase_values
from tutor.model.numbers import Number

# These say at which bound a variable is, or will be.
BOUND_ROLES = (Role.REACHES_LOWER, Role.REACHES_UPPER, Role.AT_LOWER, Role.AT_UPPER)


def plan_values(run: SupportRun) -> list[NamedFact]:
    """Return the value of each variable, of the whole point, and of the phase's objective."""
    plan = run.plan
    return [
        *values_of(plan.x),
        *under_names(list(plan.point.values()), "x", Quantity.POINT),
        *under_names([plan.x[j] for j in plan.variables], "x", Quantity.POINT),
        *phase_values(run.problem, run.objective_value, run.is_phase_one),
    ]


def indexed_values(values: Values, symbol: str) -> list[NamedFact]:
    """Return a fact for each way to write a symbol of a variable: Δ(x3), and Δ3 for x3."""
    facts = values_of(values, symbol)
    for x, value in values.items():
        numbers = [name[1:] for name in x.names if name[0] == "x" and name[1:].isdigit()]
        facts += [(symbol + number, value) for number in numbers]
    return facts


def step_facts(plan: SupportPlan, direction: Values, length: Number | None) -> Facts:
    """Return how each variable moves in a step of this length, which is None along a ray."""
    steps = plan.steps_to_bounds(direction)
    at_bound = [j for j, step in steps.items() if step == length]
    values = [
        *indexed_values(steps, "θ"),
        *values_of(steps, Quantity.RATIO),
        *under_names(length, "θ", "θ0", "t", Quantity.STEP, Quantity.RATIO),
    ]
    if length is not None:
        moved = plan.moved(direction, length).x
        values += values_of(moved)
        values += [(Quantity.BOUND, moved[j]) for j in at_bound]
    at_upper = [j for j in at_bound if direction[j] > 0]
    at_lower = [j for j in at_bound if direction[j] < 0]
    return Facts(
        values,
        roles={
            Role.INCREASES: [j for j, rate in direction.items() if rate > 0],
            Role.DECREASES: [j for j, rate in direction.items() if rate < 0],
            Role.BLOCKS: at_bound,
            Role.LEAVES: [j for j in at_bound if j in plan.support],
            Role.REACHES_UPPER: at_upper,
            Role.REACHES_LOWER: at_lower,
            Role.AT_UPPER: at_upper,
            Role.AT_LOWER: at_lower,
        },
        series=[(Quantity.RATIO, steps), (Quantity.STEP, steps), ("θ", steps)],
    )
