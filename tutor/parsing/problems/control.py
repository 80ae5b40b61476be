"""The key `control`."""

from tutor.model import limits
from tutor.model.control import ControlSystem, Matrix
from tutor.model.message import say
from tutor.model.numbers import ONE, ZERO
from tutor.model.problem import Bounds
from tutor.model.vectors import Vector
from tutor.parsing.problems.problem_keys import number_at
from tutor.parsing.problems.yaml_tree import YamlNode

CONTROL_KEYS = (
    "A",
    "b",
    "H",
    "g",
    "criteria",
    "alpha",
    "bounds",
    "x0",
    "horizon",
    "step",
    "discrete",
)
_LARGEST_REACH = 30  # of Ah, whose exponential is summed term by term


def read_control(node: YamlNode) -> ControlSystem:
    expected = say("expected.control")
    fields = node.fields(expected, CONTROL_KEYS)
    if not {"A", "b", "criteria", "bounds", "horizon"} <= set(fields) or ("H" in fields) != (
        "g" in fields
    ):
        raise node.error("fault.expected", expected=expected)
    n = len(fields["b"].items(say("expected.numbers")))
    if not 0 < n <= limits.STATES:
        raise fields["b"].error(
            "limit.control", states=limits.STATES, periods=limits.ADVANCED_METHOD_SIZE
        )

    def vector(key: str, length: int) -> Vector:
        return _vector(fields[key], length) if key in fields else (ZERO,) * length

    def matrix(key: str, least: int, most: int) -> Matrix:
        rows = fields[key].items(say("expected.matrix")) if key in fields else []
        if not least <= len(rows) <= most:
            raise fields[key].error("fault.rows-between", least=least, most=most)
        return tuple(_vector(row, n) for row in rows)

    a, b, h = matrix("A", n, n), vector("b", n), matrix("H", 0, limits.STATES)
    criteria, bounds = matrix("criteria", 1, limits.STATES), Bounds(*vector("bounds", 2))
    if bounds.is_empty:
        raise fields["bounds"].error(
            "fault.crossed-bounds", name="u", lower=bounds.lower, upper=bounds.upper
        )
    step = number_at(fields["step"]) if "step" in fields else ONE
    periods = number_at(fields["horizon"]) / step if step > 0 else ZERO
    if periods.denominator != 1 or not 0 < periods <= limits.ADVANCED_METHOD_SIZE:
        raise fields["horizon"].error(
            "limit.control", states=limits.STATES, periods=limits.ADVANCED_METHOD_SIZE
        )
    is_discrete = "discrete" in fields and fields["discrete"].is_true("discrete")
    if not is_discrete and any(
        step * sum(map(abs, (*row, c)), ZERO) > _LARGEST_REACH for row, c in zip(a, b, strict=True)
    ):
        raise fields["A"].error("limit.step", limit=_LARGEST_REACH)
    ends = h, vector("g", len(h)), criteria, vector("alpha", len(criteria))
    return ControlSystem(
        a, b, *ends, bounds, vector("x0", n), int(periods), None if is_discrete else step
    )


def _vector(node: YamlNode, length: int) -> Vector:
    items = node.items(say("expected.numbers"))
    if len(items) != length:
        raise node.error("fault.length", found=len(items), wanted=length)
    return tuple(map(number_at, items))
