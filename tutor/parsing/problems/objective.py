"""An objective: linear, quadratic, or the worst of several."""

import re
from dataclasses import dataclass, field, replace

from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.model.numbers import ZERO, Number
from tutor.model.problem import Linear, Problem, Sense
from tutor.parsing.algebra import TIMES, read_expression, read_objective
from tutor.parsing.spelling import to_keyboard_text

_WORST = re.compile(r"(?:\w++\s*+=\s*+)?(min|max)\s*+[({](.*)[)}]", re.IGNORECASE | re.DOTALL)


@dataclass(frozen=True)
class Goal:
    linear: Linear  # with a zero for each variable that has no linear term
    criteria: tuple[Linear, ...] = ()
    quadratic: dict[tuple[str, str], Number] = field(default_factory=dict)

    def given_to(self, problem: Problem) -> Problem:
        if problem.integer and self.quadratic:
            raise InputError(say("fault.integer-quadratic"))
        for name in problem.variables if self.quadratic else ():
            for k in range(1, len(name)):
                if name[:k] in problem.variables and name[k:] in problem.variables:
                    raise InputError(say("fault.glued", name=name, first=name[:k], second=name[k:]))
        return replace(problem, criteria=self.criteria, quadratic=self.quadratic)


def read_goal(text: str, sense: Sense) -> Goal:
    if worst := _WORST.fullmatch(to_keyboard_text(text)):
        if worst[1].lower() == sense:
            raise InputError(say("fault.best-of", sense=sense))
        # With a space after some commas, those without are decimal commas.
        separator = ";" if ";" in worst[2] else r",\s" if re.search(r",\s", worst[2]) else ","
        criteria = tuple(map(read_expression, re.split(separator, worst[2])))
        return Goal(Linear.sum(criteria).times(0), criteria)
    whole = read_objective(text, degree=2)
    names = {x: ZERO for name in whole.terms for x in name.split(TIMES)}
    linear = {name: a for name, a in whole.terms.items() if TIMES not in name}
    products = (
        (name.partition(TIMES), a) for name, a in whole.terms.items() if TIMES in name and a
    )
    return Goal(
        Linear(names | linear, whole.constant), (), {(x, y): a for (x, _, y), a in products}
    )
