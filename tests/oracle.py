"""Random problems, HiGHS's answers to them, and proofs checked with Python's own fractions.

Nothing here imports the tutor, so the tests of the methods have an independent judge.
"""

from dataclasses import dataclass, replace
from fractions import Fraction

import highspy
import pytest

HOLDS = {"<=": lambda a, b: a <= b, ">=": lambda a, b: a >= b, "=": lambda a, b: a == b}
ROW_SIGN = {"<=": 1, ">=": -1, "=": 0}
BOUNDS = [(0, None)] * 7 + [(None, None), (None, 0), (-2, None), (None, 3), (-1, 2), (1, 1), (0, 3)]


@dataclass
class Case:
    """A linear program as plain lists, with variables x1, x2, …"""

    sense: str
    costs: list
    constant: Fraction
    rows: list  # of (coefficients, relation, right-hand side)
    bounds: list
    integer: tuple = ()  # the indices of the integer variables

    @property
    def sign(self):
        """The factor that turns the objective into one to maximise."""
        return 1 if self.sense == "max" else -1

    @property
    def yaml(self):
        """The text of the program's exercise file."""

        def linear(coefficients):
            return " + ".join(f"({a}) x{j + 1}" for j, a in enumerate(coefficients))

        def limit(value):
            return "null" if value is None else value

        lines = [f"{self.sense}imize: {linear(self.costs)} + ({self.constant})", "subject_to:"]
        lines += [f"  - r{i}: {linear(a)} {op} {b}" for i, (a, op, b) in enumerate(self.rows)]
        lines.append("variables:")
        lines += [
            f"  x{j + 1}: [{limit(lo)}, {limit(up)}]" for j, (lo, up) in enumerate(self.bounds)
        ]
        lines.append(f"integer: [{', '.join(f'x{j + 1}' for j in self.integer)}]")
        return "\n".join(lines)


def random_case(random, most_variables=4, most_rows=5):
    """Return a program that is likely to be degenerate or to have redundant rows.

    It has small numbers, many zeros, rows through one point, and rows that are sums of others.
    """
    n = random.randint(1, most_variables)

    def vector():
        return [Fraction(random.choice([-2, -1, -1, 0, 0, 1, 1, 2, 3, "1/2"])) for _ in range(n)]

    bounds = [random.choice(BOUNDS) for _ in range(n)]
    point = [_random_value(random, low, up) for low, up in bounds]
    rows = []
    for _ in range(random.randint(0, most_rows)):
        a = vector()
        relation = random.choice(["<=", "<=", "<=", ">=", ">=", "="])
        b = dot(a, point) + ROW_SIGN[relation] * random.choice([0, 0, 1, 4])
        if rows and random.random() < 0.25:
            first_a, relation, first_b = random.choice(rows)
            second_a, _, second_b = random.choice(rows)
            a = [p + q for p, q in zip(first_a, second_a, strict=True)]
            b = first_b + second_b
        misses_the_point = random.random() < 0.12
        shift = random.choice([-3, -1, 2])
        rows.append((a, relation, b + shift if misses_the_point else b))
    return Case(random.choice(["max", "min"]), vector(), random.choice([0, 0, 7]), rows, bounds)


def boxed_case(random):
    """Return a random program, most often with a lower and an upper bound on every variable."""
    case = random_case(random)
    bounds = [(-4 if low is None else low, 5 if up is None else up) for low, up in case.bounds]
    return replace(case, bounds=bounds) if random.random() < 0.7 else case


def _random_value(random, low, up):
    """Return a bound of the variable, or a little more if it has no upper bound."""
    extra = random.randint(0, 2)
    if up is None:
        return (low or 0) + extra
    return up if low is None else low


def dot(a, b):
    return sum(p * q for p, q in zip(a, b, strict=True))


def highs(case):
    """Return the status and the optimal value that HiGHS finds.

    Feasibility is asked first and alone, since HiGHS may answer "infeasible or unbounded".
    """
    if _run(case, [0] * len(case.costs))[0] != highspy.HighsModelStatus.kOptimal:
        return "infeasible", None
    status, value = _run(case, [-case.sign * c for c in case.costs])
    if status != highspy.HighsModelStatus.kOptimal:
        return "unbounded", None
    return "optimal", -case.sign * value + case.constant


def highs_model(case, costs):
    """Return a HiGHS solver that holds the case's region, and minimises these costs."""
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    infinity = highspy.kHighsInf
    for cost, (low, up) in zip(costs, case.bounds, strict=True):
        lower = -infinity if low is None else float(low)
        upper = infinity if up is None else float(up)
        solver.addCol(float(cost), lower, upper, 0, [], [])
    for a, relation, b in case.rows:
        lower = -infinity if relation == "<=" else float(b)
        upper = infinity if relation == ">=" else float(b)
        solver.addRow(lower, upper, len(a), range(len(a)), [float(entry) for entry in a])
    return solver


def _run(case, costs):
    solver = highs_model(case, costs)
    solver.run()
    return solver.getModelStatus(), solver.getObjectiveValue()


def check_result(case, result):
    """Check that a JSON result agrees with HiGHS, and that its certificate proves it exactly."""
    status, value = highs(case)
    assert result["status"] == status, case.yaml
    if status == "infeasible":
        check_farkas(case, result["farkas"])
    elif status == "unbounded":
        check_ray(case, result["values"].values(), result["ray"].values())
    else:
        point = fractions(result["values"].values())
        objective = Fraction(result["objective"])
        assert objective == objective_at(case, point)
        assert float(objective) == pytest.approx(value, abs=1e-6)
        check_bounded_multipliers(case, point, result["duals"])


def fractions(numbers):
    """Return texts or numbers of any exact type as Python's own fractions."""
    return [Fraction(str(number)) for number in numbers]


def objective_at(case, point):
    return dot(case.costs, point) + case.constant


def is_feasible(case, point):
    rows_hold = all(HOLDS[relation](dot(a, point), b) for a, relation, b in case.rows)
    pairs = zip(point, case.bounds, strict=True)
    return rows_hold and all(_is_within(x, low, up) for x, (low, up) in pairs)


def lagrangian_bound(case, row_multipliers):
    """Return the value that no solution beats: y·b + the best of (c − yA)·x within the bounds.

    Each multiplier is a shadow price: what a unit more on its row adds to the objective, be that
    a maximum or a minimum. The check fails if one has the wrong sign, or if the bound is infinite.
    """
    row, rhs = _combined_row(case, [case.sign * y for y in fractions(row_multipliers)])
    estimates = [a - case.sign * c for a, c in zip(row, case.costs, strict=True)]
    return case.sign * (rhs - _least_within_bounds(estimates, case.bounds)) + case.constant


def check_bounded_multipliers(case, point, row_multipliers, epsilon=0):
    """Check that the point is feasible, and that the multipliers prove it optimal within ε."""
    point = fractions(point)
    assert is_feasible(case, point)
    gap = case.sign * (lagrangian_bound(case, row_multipliers) - objective_at(case, point))
    assert 0 <= gap <= Fraction(str(epsilon))


def check_ray(case, point, ray):
    """Check that the point is feasible, and stays so along a ray that improves the objective."""
    assert is_feasible(case, fractions(point))
    ray = fractions(ray)
    assert case.sign * dot(case.costs, ray) > 0
    assert all(HOLDS[relation](dot(a, ray), 0) for a, relation, _ in case.rows)
    for change, (low, up) in zip(ray, case.bounds, strict=True):
        assert low is None or change >= 0
        assert up is None or change <= 0


def check_farkas(case, row_multipliers):
    """Check that the rows add up to a ≤ row that no point within the bounds satisfies.

    The multiplier of a ≤ row must be ≥ 0, and that of a ≥ row must be ≤ 0.
    """
    row, rhs = _combined_row(case, fractions(row_multipliers))
    assert _least_within_bounds(row, case.bounds) > rhs


def check_decomposition_prices(case, point, linking_prices, block_optima):
    """Check that Dantzig-Wolfe's last prices and block optima close the gap at a feasible point.

    `linking_prices` maps the index of each linking row to its shadow price π. `block_optima` is
    one point, made of every block's best proposal at those prices. HiGHS confirms that it is best
    for (c − πA)·x over the other rows, so no solution beats π·b + (c − πA)·x there.
    """
    point = fractions(point)
    block_optima = fractions(block_optima)
    linking = replace(case, rows=[case.rows[i] for i in linking_prices])
    prices = fractions(linking_prices.values())
    row, rhs = _combined_row(linking, [case.sign * price for price in prices])
    blocks = replace(
        case,
        costs=[c - case.sign * a for c, a in zip(case.costs, row, strict=True)],
        constant=case.constant + case.sign * rhs,
        rows=[row for i, row in enumerate(case.rows) if i not in linking_prices],
    )
    bound = objective_at(blocks, block_optima)
    assert is_feasible(blocks, block_optima)
    assert highs(blocks) == ("optimal", pytest.approx(float(bound), abs=1e-6))
    assert is_feasible(case, point)
    assert objective_at(case, point) == bound


def _is_within(x, low, up):
    return (low is None or x >= low) and (up is None or x <= up)


def _combined_row(case, multipliers):
    """Return yA and y·b, having checked that the signs of y make yA x ≤ y·b follow."""
    for y, (_, relation, _) in zip(multipliers, case.rows, strict=True):
        assert y * ROW_SIGN[relation] >= 0
    columns = range(len(case.costs))
    row = [dot(multipliers, [a[j] for a, _, _ in case.rows]) for j in columns]
    return row, dot(multipliers, [b for _, _, b in case.rows])


def _least_within_bounds(coefficients, bounds):
    """Return the least value of a·x within the bounds. A missing bound fails the proof."""
    least = 0
    for a, (low, up) in zip(coefficients, bounds, strict=True):
        if a != 0:
            bound = low if a > 0 else up
            assert bound is not None
            least += a * bound
    return least
