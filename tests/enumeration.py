"""Small random integer programs, and their solutions by enumeration."""

from fractions import Fraction
from itertools import product
from math import ceil, floor

from tests.oracle import Case, dot, highs, is_feasible, objective_at

REACH = 3
BOUNDS = [(0, None)] * 4 + [(None, None), (None, 2), (Fraction(-3, 2), Fraction(5, 2)), (0, 1)]


def random_program(random, is_mixed):
    """Return a program whose rows keep every variable within ±REACH.

    A mixed program has one continuous variable.
    """
    n = random.randint(2, 3)

    def vector():
        return [
            Fraction(random.choice([-3, -2, -1, 0, 1, 2, 3, 5, "1/2", "2/3"])) for _ in range(n)
        ]

    rows = [
        (vector(), random.choice(["<="] * 6 + [">=", "="]), Fraction(random.randint(-1, 14), 2))
        for _ in range(random.randint(1, 3))
    ]
    bounds = [random.choice(BOUNDS) for _ in range(n)]
    for j, (low, up) in enumerate(bounds):
        unit = [1 if k == j else 0 for k in range(n)]
        if up is None:
            rows.append((unit, "<=", REACH))
        if low is None:
            rows.append((unit, ">=", -REACH))
    integer_count = n - 1 if is_mixed else n
    integer = sorted(random.sample(range(n), integer_count))
    return Case(random.choice(["max", "min"]), vector(), Fraction(1, 3), rows, bounds, integer)


def solutions(case):
    """Yield every integer solution, with a continuous variable at both ends of its range."""
    ranges = [
        _integer_range(low, up) if j in case.integer else [None]
        for j, (low, up) in enumerate(case.bounds)
    ]
    for point in product(*ranges):
        trials = _with_continuous_ends(case, point) if None in point else [point]
        yield from (trial for trial in trials if is_feasible(case, trial))


def _integer_range(low, up):
    first = -REACH if low is None else ceil(low)
    last = REACH if up is None else floor(up)
    return range(first, last + 1)


def _with_continuous_ends(case, point):
    """Return the point with its None replaced by each value that makes a row or a bound tight."""
    j = point.index(None)

    def with_value(value):
        return (*point[:j], value, *point[j + 1 :])

    ends = [(b - dot(a, with_value(0))) / Fraction(a[j]) for a, _, b in case.rows if a[j] != 0]
    ends += [bound for bound in case.bounds[j] if bound is not None]
    return [with_value(end) for end in ends]


def check_optimum(case, result):
    """Check a JSON result against the best of the enumerated solutions."""
    values = [objective_at(case, point) for point in solutions(case)]
    assert result["status"] == ("optimal" if values else "infeasible"), case.yaml
    if values:
        point = [Fraction(value) for value in result["values"].values()]
        assert is_feasible(case, point)
        assert all(point[j].denominator == 1 for j in case.integer)
        best = max(values) if case.sense == "max" else min(values)
        assert Fraction(result["objective"]) == best
    else:
        relaxation_status, _ = highs(case)
        assert (result["farkas"] is not None) == (relaxation_status == "infeasible")
