"""The answer that says what becomes of a node: `branch on x1`, `prune by bound`, `integer`."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.lessons.branch_and_bound.names import BranchingRole, BranchingWord
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.integer.names import IntegerWord
from tutor.model.numbers import ZERO, Number, floor
from tutor.model.variable import Variable
from tutor.parsing.answers.claims import Claim, Comparator, Comparison, Label, Property, Statement
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.tokens import scan
from tutor.parsing.answers.vocabulary import Section, longest_phrase


class FateAnswer(ChoiceAnswer):
    """A variable to branch on or a reason to prune, which may be a comparison: `prune, 38 < 40`."""

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Choice]]:
        try:
            return list(map(_with_branches_as_interval, super().readings(text, context)))
        except UnreadableAnswer:
            bound = BranchingWord.BOUND
            readings = self._readings_implying(bound, _compares_objective_values, text, context)
            if readings and _says_prune(text):
                return readings
            integer = IntegerWord.INTEGER
            if readings := self._readings_implying(integer, self._calls_all_integer, text, context):
                return readings
            raise

    def _calls_all_integer(self, claim: Claim) -> bool:
        """Tell whether a claim is like `x1 and x2 are integers`, and names every variable."""
        if not isinstance(claim, Statement) or claim.is_negated or claim.unknown_words:
            return False
        names_all = all(plain_name(x.name) in claim.mentions for x in self.variables)
        return names_all and claim.properties == (Property(IntegerWord.INTEGER),)


def _with_branches_as_interval(reading: Reading[Choice]) -> Reading[Choice]:
    """Turn the branches of `branch on x1: x1 <= 3 or x1 >= 4` into the claim 3 < x1 < 4."""
    limits = {
        claim.comparators: claim
        for claim in reading.side_claims
        if isinstance(claim, Comparison) and isinstance(claim.sides[0], Label)
    }
    down = limits.get((Comparator.AT_MOST,))
    up = limits.get((Comparator.AT_LEAST,))
    if down is None or up is None or not isinstance(reading.answer, Variable):
        return reading
    (x, low), (same_x, high) = down.sides, up.sides
    is_on_answer = x == same_x and down.labels[0].name == plain_name(reading.answer.name)
    if not (is_on_answer and isinstance(low, Number) and high == floor(low) + 1 == low + 1):
        return reading
    text = f"{down.text}; {up.text}"
    between = Comparison(text, (low, x, high), (Comparator.LESS, Comparator.LESS))
    others = [claim for claim in reading.side_claims if claim not in (down, up)]
    return replace(reading, side_claims=(between, *others))


def _says_prune(text: str) -> bool:
    tokens = scan(text)
    phrases = (longest_phrase(Section.ROLES, tokens, k) for k in range(len(tokens)))
    return any(phrase and BranchingRole.PRUNE in phrase.meanings for phrase in phrases)


def _compares_objective_values(claim: Claim) -> bool:
    """Tell whether a claim is like `38 < 40` or `z <= z*`. A sign may show something else."""
    if not isinstance(claim, Comparison) or claim.is_equation or ZERO in claim.sides:
        return False
    return all(label.name.startswith("z") or not label.name for label in claim.labels)
