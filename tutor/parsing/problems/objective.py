"""Reading an objective, which may be linear, quadratic, or the worst of several criteria.

Exercise files and problems written as on paper both use this for the text after "maximize".
"""

import re
from dataclasses import dataclass, field, replace

from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import ZERO, Number
from tutor.model.problem import Linear, Problem, Sense
from tutor.parsing.algebra import PRODUCT_SEPARATOR, read_expression, read_objective
from tutor.parsing.spelling import to_keyboard_text

_MIN_OR_MAX_OF_CRITERIA = re.compile(
    r"(?:\w++\s*+=\s*+)?(?P<function>min|max)\s*+[({](?P<criteria>.*)[)}]",
    re.IGNORECASE | re.DOTALL,
)


@dataclass(frozen=True)
class StatedObjective:
    """An objective as it was written. Its fields become those of a `Problem`."""

    linear: Linear  # with a zero for each variable that has no linear term
    criteria: tuple[Linear, ...] = ()
    quadratic: dict[tuple[str, str], Number] = field(default_factory=dict)

    def add_nonlinear_part(self, problem: Problem) -> Problem:
        """Return a problem that was built with `linear`, with the criteria and products too."""
        if self.quadratic:
            if problem.integer:
                raise InputError(say("fault.integer-quadratic"))
            _refuse_joined_names(problem)
        return replace(problem, criteria=self.criteria, quadratic=self.quadratic)


def read_stated_objective(text: str, sense: Sense) -> StatedObjective:
    """Read an objective such as `3x + 2y`, `z = x^2 - x y` or `min(x + y, 2x)`."""
    if found := _MIN_OR_MAX_OF_CRITERIA.fullmatch(to_keyboard_text(text)):
        if found["function"].lower() == sense:
            raise InputError(say("fault.best-of", sense=sense))
        criteria = tuple(map(read_expression, _split_criteria(found["criteria"])))
        return StatedObjective(Linear.sum(criteria).times(0), criteria)

    polynomial = read_objective(text, degree=2)
    linear: dict[str, Number] = {}
    quadratic: dict[tuple[str, str], Number] = {}
    for name, coefficient in polynomial.terms.items():
        x, is_product, y = name.partition(PRODUCT_SEPARATOR)
        if not is_product:
            linear[name] = coefficient
            continue
        linear.setdefault(x, ZERO)
        linear.setdefault(y, ZERO)
        if coefficient:
            quadratic[x, y] = coefficient
    return StatedObjective(Linear(linear, polynomial.constant), quadratic=quadratic)


def _split_criteria(text: str) -> list[str]:
    if ";" in text:
        return text.split(";")
    # If some commas have a space after them, those without are decimal commas.
    if re.search(r",\s", text):
        return re.split(r",\s", text)
    return text.split(",")


def _refuse_joined_names(problem: Problem) -> None:
    """Refuse a variable `xy` beside x and y, since their product was probably meant."""
    for name in problem.variables:
        for k in range(1, len(name)):
            if name[:k] in problem.variables and name[k:] in problem.variables:
                raise InputError(say("fault.glued", name=name, first=name[:k], second=name[k:]))
