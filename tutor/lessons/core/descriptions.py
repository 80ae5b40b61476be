"""Checking a reason that describes numbers of the board: "the smallest ratio", "all are ≤ 0"."""

from collections.abc import Mapping, Sequence
from typing import TypeAlias

from tutor.model.numbers import ZERO, Value, magnitude
from tutor.model.variable import Variable
from tutor.parsing.answers.claims import Description, Scope
from tutor.parsing.answers.labels import plain_name

# A quantity or a symbol, and its number for each variable, with the sign that the board shows.
Series: TypeAlias = tuple[str, Mapping[Variable, Value]]


def is_true_of(description: Description, series: Sequence[Series], answer: object) -> bool | None:
    """Tell whether a description fits some numbers that it may be about, or None if none are known.

    A description that names no variable is about the one that was answered.
    """
    about_one = description.scope is Scope.ONE
    if not about_one and (description.name or not description.quantities):
        return None
    names = {plain_name(quantity) for quantity in description.quantities}
    outcomes = []
    for name, numbers in series:
        if names and plain_name(name) not in names:
            continue
        values = list(numbers.values())
        if not about_one:
            outcomes.append(_fits_all(description, values))
        for variable, value in numbers.items() if about_one else ():
            is_named = description.name in map(plain_name, variable.names)
            if is_named or (variable == answer and not description.name):
                outcomes.append(_fits_one(description, value, values))
    return any(outcomes) if outcomes else None


def _fits_all(description: Description, values: Sequence[Value]) -> bool:
    fitting = [_sign(value) in description.signs for value in values]
    if description.scope is Scope.ALL:
        # In French, and loosely in English, 0 counts as positive and as negative.
        return all(fits or value == ZERO for fits, value in zip(fitting, values, strict=True))
    return any(fitting) == (description.scope is Scope.SOME)


def _fits_one(description: Description, value: Value, values: Sequence[Value]) -> bool:
    """Tell whether one number fits. "The largest" of negative numbers may be meant in size."""
    # "The smallest positive ratio" is also said of a ratio of 0.
    is_extreme_zero = bool(description.extreme) and value == ZERO
    if description.signs and _sign(value) not in description.signs and not is_extreme_zero:
        return False
    rivals = [
        other for other in values if _sign(other) in description.signs or not description.signs
    ]
    if _is_extreme(value, rivals, description.extreme):
        return True
    sizes = [magnitude(other) for other in rivals if _sign(other) == _sign(value)]
    return description.is_by_size and _is_extreme(magnitude(value), sizes, description.extreme)


def _is_extreme(value: Value, values: Sequence[Value], direction: int) -> bool:
    return not any((other - value) * direction > ZERO for other in values)


def _sign(value: Value) -> int:
    if value == ZERO:
        return 0
    return 1 if value > ZERO else -1
