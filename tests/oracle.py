"""Random problems, HiGHS's opinion of them, and proofs checked with Python's own fractions."""

from dataclasses import dataclass
from fractions import Fraction

import highspy
import pytest

HOLDS = {"<=": lambda a, b: a <= b, ">=": lambda a, b: a >= b, "=": lambda a, b: a == b}
ROW_SIGN = {"<=": 1, ">=": -1, "=": 0}
BOUNDS = [(0, None)] * 7 + [(None, None), (None, 0), (-2, None), (None, 3), (-1, 2), (1, 1), (0, 3)]


@dataclass
class Case:
    sense: str
    costs: list
    constant: Fraction
    rows: list  # of (coefficients, relation, right-hand side)
    bounds: list
    integer: tuple = ()  # the numbers of those variables, from 0

    @property
    def yaml(self):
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
    """Small numbers, many zeros, rows through one point, and rows made of other rows."""
    n = random.randint(1, most_variables)

    def vector():
        return [Fraction(random.choice([-2, -1, -1, 0, 0, 1, 1, 2, 3, "1/2"])) for _ in range(n)]

    bounds = [random.choice(BOUNDS) for _ in range(n)]
    point = [next((b for b in limits if b is not None), 0) for limits in bounds]
    point = [
        x + (limits[1] is None) * random.randint(0, 2)
        for x, limits in zip(point, bounds, strict=True)
    ]
    rows = []
    for _ in range(random.randint(0, most_rows)):
        a, relation = vector(), random.choice(["<=", "<=", "<=", ">=", ">=", "="])
        b = dot(a, point) + ROW_SIGN[relation] * random.choice([0, 0, 1, 4])
        if rows and random.random() < 0.25:
            first, second = random.choice(rows), random.choice(rows)
            a, b = [p + q for p, q in zip(first[0], second[0], strict=True)], first[2] + second[2]
            relation = first[1]
        rows.append((a, relation, b + (random.random() < 0.12) * random.choice([-3, -1, 2])))
    return Case(random.choice(["max", "min"]), vector(), random.choice([0, 0, 7]), rows, bounds)


def dot(a, b):
    return sum(p * q for p, q in zip(a, b, strict=True))


def highs(case):
    """Status and optimum. Feasibility is asked alone, as HiGHS may say "one or the other"."""
    if _run(case, [0] * len(case.costs))[0] != highspy.HighsModelStatus.kOptimal:
        return "infeasible", None
    sign = -1 if case.sense == "max" else 1
    status, value = _run(case, [sign * c for c in case.costs])
    if status != highspy.HighsModelStatus.kOptimal:
        return "unbounded", None
    return "optimal", sign * value + case.constant


def _run(case, costs):
    solver, far = highspy.Highs(), highspy.kHighsInf
    solver.setOptionValue("output_flag", False)
    for c, (low, up) in zip(costs, case.bounds, strict=True):
        solver.addCol(float(c), -far if low is None else low, far if up is None else up, 0, [], [])
    for a, relation, b in case.rows:
        low, up = -far if relation == "<=" else float(b), far if relation == ">=" else float(b)
        solver.addRow(low, up, len(a), range(len(a)), [float(entry) for entry in a])
    solver.run()
    return solver.getModelStatus(), solver.getObjectiveValue()


def check_result(case, result):
    """The result agrees with HiGHS, and its certificate proves it exactly."""
    status, value = highs(case)
    assert result["status"] == status, case.yaml
    if status == "infeasible":
        _check_farkas(case, _numbers(result["farkas"]))
        return
    point = _numbers(result["values"].values())
    assert all(HOLDS[relation](dot(a, point), b) for a, relation, b in case.rows)
    assert all(_within(x, *limits) for x, limits in zip(point, case.bounds, strict=True))
    if status == "unbounded":
        _check_ray(case, _numbers(result["ray"].values()))
        return
    objective = Fraction(result["objective"])
    assert objective == dot(case.costs, point) + case.constant
    assert float(objective) == pytest.approx(value, abs=1e-6)
    _check_duals(case, _numbers(result["duals"]), objective)


def _numbers(texts):
    return [Fraction(text) for text in texts]


def _within(x, low, up):
    return (low is None or x >= low) and (up is None or x <= up)


def _combined(case, multipliers):
    assert all(y * ROW_SIGN[row[1]] >= 0 for y, row in zip(multipliers, case.rows, strict=True))
    columns = range(len(case.costs))
    row = [dot(multipliers, [a[j] for a, _, _ in case.rows]) for j in columns]
    return row, dot(multipliers, [b for _, _, b in case.rows])


def _least(coefficients, bounds):
    """Over the bounds alone; a missing bound that is needed fails the proof."""
    ends = [0 if a == 0 else limits[a < 0] for a, limits in zip(coefficients, bounds, strict=True)]
    assert None not in ends
    return dot(coefficients, ends)


def _check_farkas(case, multipliers):
    row, rhs = _combined(case, multipliers)
    assert _least(row, case.bounds) > rhs


def _check_ray(case, ray):
    assert dot(case.costs, ray) * (1 if case.sense == "max" else -1) > 0
    assert all(HOLDS[relation](dot(a, ray), 0) for a, relation, _ in case.rows)
    for d, (low, up) in zip(ray, case.bounds, strict=True):
        assert _within(d, low if low is None else 0, up if up is None else 0)


def _check_duals(case, duals, objective):
    sign = 1 if case.sense == "max" else -1
    row, rhs = _combined(case, [sign * y for y in duals])
    slack = [a - sign * c for a, c in zip(row, case.costs, strict=True)]
    assert sign * (rhs - _least(slack, case.bounds)) + case.constant == objective
