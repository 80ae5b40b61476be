"""Small random integer programs, and their solutions by enumeration."""

from dataclasses import replace
from fractions import Fraction
from itertools import product
from math import ceil, floor

from tests.oracle import HOLDS, Case, dot, highs

REACH = 3
BOUNDS = [(0, None)] * 4 + [(None, None), (None, 2), (Fraction(-3, 2), Fraction(5, 2)), (0, 1)]


def random_program(random, is_mixed):
    """Rows keep every variable within reach, whatever its own bounds."""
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
        unit = [int(k == j) for k in range(n)]
        rows += [(unit, "<=", REACH)] * (up is None) + [(unit, ">=", -REACH)] * (low is None)
    integer = sorted(random.sample(range(n), n - is_mixed))
    return Case(random.choice(["max", "min"]), vector(), Fraction(1, 3), rows, bounds, integer)


def solutions(case):
    """Every integer point; of a continuous variable, both ends of its range."""
    ranges = [
        range(-REACH if low is None else ceil(low), (REACH if up is None else floor(up)) + 1)
        if j in case.integer
        else [None]
        for j, (low, up) in enumerate(case.bounds)
    ]
    for point in product(*ranges):
        trials = [point]
        if None in point:
            j, zero = point.index(None), [x or 0 for x in point]
            ends = [(b - dot(a, zero)) / Fraction(a[j]) for a, _, b in case.rows if a[j]]
            trials = [(*point[:j], end, *point[j + 1 :]) for end in (*ends, *case.bounds[j])]
        yield from (trial for trial in trials if None not in trial and is_feasible(case, trial))


def is_feasible(case, point):
    return all(HOLDS[relation](dot(a, point), b) for a, relation, b in case.rows) and all(
        (low is None or x >= low) and (up is None or x <= up)
        for x, (low, up) in zip(point, case.bounds, strict=True)
    )


def check_optimum(case, result):
    values = [dot(case.costs, point) + case.constant for point in solutions(case)]
    assert result["status"] == ("optimal" if values else "infeasible"), case.yaml
    if values:
        point = [Fraction(value) for value in result["values"].values()]
        assert is_feasible(case, point)
        assert all(point[j].denominator == 1 for j in case.integer)
        assert Fraction(result["objective"]) == {"max": max, "min": min}[case.sense](values)
    else:
        floats = [tuple(end and float(end) for end in ends) for ends in case.bounds]
        is_empty = highs(replace(case, bounds=floats))[0] == "infeasible"
        assert (result["farkas"] is not None) == is_empty
