"""The answer that says what blocks a step of at most 1: a name, "none", or just `θ = 1`."""

from collections.abc import Sequence

from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer
from tutor.lessons.core.names import Quantity, Word
from tutor.model.numbers import ONE
from tutor.parsing.answers.claims import Claim, Comparison
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.reading import Reading, ReadingContext

_STEP_SYMBOLS = ("θ", "θ0", "α", "t")


class BlockingAnswer(ChoiceAnswer):
    """A choice in which a step of length 1, given on its own, means that nothing blocks."""

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Choice]]:
        try:
            return super().readings(text, context)
        except UnreadableAnswer:
            if readings := self._readings_implying(Word.NONE, _is_full_step, text, context):
                return readings
            raise


def _is_full_step(claim: Claim) -> bool:
    if not (isinstance(claim, Comparison) and claim.is_equation and ONE in claim.sides):
        return False
    return any(x.name in _STEP_SYMBOLS or Quantity.STEP in x.quantities for x in claim.labels)
