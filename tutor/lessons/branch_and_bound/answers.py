"""The answer that says what becomes of a node: `branch on x1`, `prune by bound`, `integer`."""

from collections.abc import Sequence

from tutor.lessons.branch_and_bound.names import BranchingRole, BranchingWord
from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.model.numbers import ZERO
from tutor.parsing.answers.claims import Claim, Comparison
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.tokens import scan
from tutor.parsing.answers.vocabulary import Section, longest_phrase


class FateAnswer(ChoiceAnswer):
    """A variable to branch on or a reason to prune, which may be a comparison: `prune, 38 < 40`."""

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Choice]]:
        try:
            return super().readings(text, context)
        except UnreadableAnswer:
            bound = BranchingWord.BOUND
            readings = self._readings_implying(bound, _compares_objective_values, text, context)
            if readings and _says_prune(text):
                return readings
            raise


def _says_prune(text: str) -> bool:
    tokens = scan(text)
    phrases = (longest_phrase(Section.ROLES, tokens, k) for k in range(len(tokens)))
    return any(phrase and BranchingRole.PRUNE in phrase.meanings for phrase in phrases)


def _compares_objective_values(claim: Claim) -> bool:
    """Tell whether a claim is like `38 < 40` or `z <= z*`. A sign may show something else."""
    if not isinstance(claim, Comparison) or claim.is_equation or ZERO in claim.sides:
        return False
    return all(label.name.startswith("z") or not label.name for label in claim.labels)
