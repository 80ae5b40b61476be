"""The cost of an artificial variable, which may be given for the opposite of the objective.

A student who maximises −z rightly gives it −M. The text must then name that objective, as in
`-M in -z`, or write it out, as in `z'' = -3 x1 - 2 x2 - M a1`. The answer is always the cost in z.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import field, replace

from tutor.engine.tableau import Tableau
from tutor.lessons.core.answers.numbers import SignedMAnswer
from tutor.messages import is_spelling
from tutor.messages.problem_words import all_forms
from tutor.model.frozen import frozen
from tutor.model.message import say
from tutor.model.numbers import ZERO, BigM, M
from tutor.model.problem import Sense
from tutor.parsing.answers.errors import UnreadableAnswer, not_understood
from tutor.parsing.answers.expressions import read_expression_with_m
from tutor.parsing.answers.marked_objectives import sign_of_objective, without_marks
from tutor.parsing.answers.names import find_variable
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.tableau_shape import WORD_OF_SENSE
from tutor.parsing.answers.tokens import Tokens, scan, spelt


@frozen
class PenaltyAnswer(SignedMAnswer):
    """The cost +M or −M, perhaps with the objective that it stands in."""

    tableau: Tableau = field(kw_only=True)  # This is the first tableau under the big M method.

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[BigM]]:
        with suppress(UnreadableAnswer):
            return self._read_with_objective(self._scan(text, context), context)
        return super().readings(text, context)

    def _scan(self, text: str, context: ReadingContext) -> Tokens:
        """Return the tokens of a text, in which `My8` is M times y8."""
        if not any(name.startswith("M") for name in context.names):
            text = re.sub(r"\bM(?=[a-z][0-9])", "M ", text)
        return scan(text, [*context.names, *self.artificials])

    def _read_with_objective(self, tokens: Tokens, context: ReadingContext) -> list[Reading[BigM]]:
        """Read `-M in -z`, `-z: -M` or `-z = -3 x1 - M a1`."""
        for k, token in enumerate(tokens):
            before = tokens[:k]
            after = tokens[k + 1 :]
            if is_spelling(token.text, "grammar.in-objective"):
                return self._read_cost(before, after, context)
            if token.text == ":":
                return self._read_cost(after, before, context)
        signs = [k for k, token in enumerate(tokens) if token.text == "="]
        if not signs:
            raise not_understood(spelt(tokens))
        return [self._read_formula(tokens[: signs[-1]], tokens[signs[-1] + 1 :])]

    def _read_cost(
        self, cost: Tokens, name: Tokens, context: ReadingContext
    ) -> list[Reading[BigM]]:
        objective = self.tableau.objective
        unmarked = without_marks(name, objective)
        typed = super().readings(spelt(cost), context)[0]
        reading = replace(typed, if_wrong=unmarked.doubt, is_guess=unmarked.doubt is not None)
        sign = sign_of_objective(unmarked.tokens, objective)
        readings = [self._as_cost_in_z(reading, sign)]
        if unmarked.doubt and sign > 0 and objective.sense is Sense.MIN:
            # Many courses minimise z by maximising z' = −z.
            opposite = self._as_cost_in_z(typed, sign=-1)
            readings.append(replace(opposite, rank=typed.rank + 1, stands_in=True))
        return readings

    def _read_formula(self, name: Tokens, formula: Tokens) -> Reading[BigM]:
        """Read an objective that is written out. Its other costs show whether it is z or −z.

        A leading `min` or `max` must be the direction in which that objective is to go.
        """
        tableau = self.tableau
        sense, name = _split_sense(name)
        terms = read_expression_with_m(formula).terms
        costs = {find_variable(x, tableau.columns): a for x, a in terms.items() if a not in (M, -M)}
        penalised = {x: a for x, a in terms.items() if isinstance(a, BigM)}
        columns = [find_variable(x, tableau.columns) for x in penalised]
        penalty = next(iter(penalised.values()), None)
        is_uniform = all(a == penalty for a in penalised.values())
        is_misplaced = any(x and not x.is_artificial for x in columns)
        if penalty is None or not is_uniform or is_misplaced:
            raise not_understood(spelt(formula))

        unmarked = without_marks(name, tableau.objective)
        named_sign = sign_of_objective(unmarked.tokens, self.tableau.objective)
        own = {x: tableau.objective.costs[x.column] for x in tableau.columns if not x.is_artificial}
        typed = {x: cost for x, cost in costs.items() if cost != ZERO}
        for sign in (named_sign, -named_sign) if unmarked.doubt else (named_sign,):
            if sense and sense.sign != tableau.objective.sense.sign * sign:
                continue
            if typed == {x: cost * sign for x, cost in own.items() if cost != ZERO}:
                return self._as_cost_in_z(Reading(penalty), sign)
        raise not_understood(spelt(formula))

    def _as_cost_in_z(self, reading: Reading[BigM], sign: int) -> Reading[BigM]:
        if sign > 0:
            return reading
        remark = say("penalty.in-opposite", z=self.tableau.objective)
        cost = -M if reading.answer == M else M
        return replace(reading, answer=cost, remarks=(*reading.remarks, remark))


def _split_sense(name: Tokens) -> tuple[Sense | None, Tokens]:
    """Return the direction that `min z` begins with, if any, and the tokens after it."""
    for sense, word in WORD_OF_SENSE.items():
        if name and name[0].text.lower() in all_forms(word):
            return sense, name[1:]
    return None, name
