"""The self-dual method: μ makes any basis optimal, and is then brought down to zero."""

import re
from dataclasses import dataclass, replace
from random import Random

from tutor.engine import rules
from tutor.engine.parametric_rates import ParametricRates
from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.core.names import Word
from tutor.lessons.core.solving import starting_system
from tutor.lessons.core.state import State
from tutor.lessons.core.verdict import Verdict, accept, refuse
from tutor.lessons.duality.crossing import Critical, Drifted
from tutor.lessons.numeric import NumberQuestion
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.questions import conclusions
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ONE, ZERO, BigM, Number, Value
from tutor.model.variable import Variable
from tutor.parsing.answers.names import find_word
from tutor.parsing.spelling import to_keyboard_text


def begin(exercise: Exercise) -> State:
    run, seed = (
        SimplexRun.in_natural_basis(starting_system(exercise), exercise.options),
        exercise.options.seed,
    )
    tableau, random = run.tableau, Random(seed)

    def amount() -> Number:
        return ONE if seed is None else Number(1 + int(9 * random.random()))

    rhs = tuple(amount() for _ in tableau.basis)
    gains = tuple(ZERO if x in tableau.basis else -amount() for x in tableau.columns)
    return Descent().after_pivot(replace(run, rates=ParametricRates("μ", rhs, gains)))


class Descent:
    def after_pivot(self, run: SimplexRun) -> State:
        # Ties in μ can bring a basis back; the least-index rules then finish the work.
        has_cycled = sum(stop.basis == run.path[-1].basis for stop in run.path) > 1
        if has_cycled or run.is_at_limit:
            return flow.ask_entering(replace(run, rates=None))
        return Threshold(run, self)

    def is_settled(self, run: SimplexRun, variable: Variable) -> bool:
        return variable in run.tableau.basis or run.tableau.is_feasible

    def blocked(self, run: SimplexRun, variable: Variable, value: Number) -> Verdict:
        plain = replace(run, rates=None)
        if variable in run.tableau.basis:
            return conclusions.conclude_infeasible_row(plain, variable)
        if run.tableau.is_feasible:
            return conclusions.conclude_unbounded(plain, variable)
        return accept(flow.ask_entering(plain), say("threshold.ray-only", x=variable))


@dataclass(frozen=True)
class Threshold(Drifted, NumberQuestion):
    kind = "threshold"

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.OPTIMAL,)

    def read(self, text: str, notation: Notation) -> Value:
        """`2`, `μ >= 2` or `2 <= μ`."""
        bare = re.sub(r"^[^\W\d]*\s*>=|<=\s*[^\W\d]+$", "", to_keyboard_text(text))
        return ZERO if find_word(text, self.words) else super().read(bare, notation)

    def spell(self, answer: Value, notation: Notation = DEFAULT_NOTATION) -> str:
        return super().spell(answer) if answer else Word.OPTIMAL.value

    def preferred_answer(self) -> Number:
        return max([ZERO, *self.rates.ends(self.tableau, -1).values()])

    def judge(self, answer: Value) -> Verdict:
        right, ends = self.preferred_answer(), self.rates.ends(self.tableau, -1)
        if not right and answer in (ZERO, max(ends.values(), default=ZERO)):
            return conclusions.conclude_optimal(replace(self.run, rates=None))
        if answer == right:
            return accept(
                Critical(self.run, self.sweep, right, -1), self.says("accepted", value=right)
            )
        if isinstance(answer, BigM) or answer > right:
            return refuse("range-end", self.says("too-high", given=answer))
        if not right:
            return refuse("range-end", self.says("below-zero"))
        broken = rules.all_best(list(ends), lambda variable: ends[variable])[0]
        sentence = self.says("too-low", given=answer, margin=self.margin(broken))
        return refuse("range-end" if answer else "stopped-early", sentence)
