"""The rows that price out a cost row, which may be typed as the operation: `R0 <- R0 - R1 - R2`.

A student who has done that operation already may type the new cost row instead.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from tutor.lessons.core.answers.base import AnswerType, Guessing
from tutor.lessons.core.answers.numbers import NamedValues
from tutor.lessons.core.answers.rows import Rows, RowsAnswer
from tutor.lessons.core.answers.tableau import TableauAnswer
from tutor.model.frozen import frozen
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ONE, ZERO, Number
from tutor.parsing.answers.claims import Comparator, Comparison, Label
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.expressions import read_expression_with_m
from tutor.parsing.answers.labels import plain_name, row_number
from tutor.parsing.answers.reading import UNLIKELY, Reading, ReadingContext
from tutor.parsing.answers.tokens import scan
from tutor.parsing.spelling import excerpt

_ASSIGNMENT = LazyPattern(r"<-|->|:?=|[←→]")


def multiple_name(number: int) -> str:
    """Return the name under which the facts list the multiple of a row that is added."""
    return f"multiple R{number}"


@frozen
class PriceOutAnswer(RowsAnswer):
    """Some rows. If they come with their multiples, those are side claims."""

    cost_row_names: Collection[str] = ()

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Rows]]:
        try:
            return super().readings(text, context)
        except UnreadableAnswer:
            with suppress(UnreadableAnswer):
                if reading := self._read_operation(text):
                    return [reading]
            raise

    def _read_operation(self, text: str) -> Reading[Rows] | None:
        """Return the rows that are added to the cost row, or None if the text says more."""
        sums = [side for side in _ASSIGNMENT.split(text) if not self._is_cost_row(side)]
        if len(sums) != 1:
            return None
        terms, constant = read_expression_with_m(scan(sums[0]))
        if constant != ZERO or [a for name, a in terms.items() if self._is_cost_row(name)] != [ONE]:
            return None
        multiples = {
            row_number(name): a for name, a in terms.items() if not self._is_cost_row(name)
        }
        numbers = [number for number in self.numbers if number in multiples]
        if not numbers or len(numbers) != len(terms) - 1:
            return None
        claims = [
            Comparison(
                excerpt(text),
                (Label(text, plain_name(multiple_name(number))), multiples[number]),
                (Comparator.EQUAL,),
            )
            for number in numbers
        ]
        return Reading(frozenset(numbers), tuple(claims))

    def _is_cost_row(self, name: str) -> bool:
        bare = plain_name(name).removesuffix("'")
        names = [plain_name(own) for own in self.cost_row_names]
        is_row_of_name = bare[1:] in names and row_number(f"{bare[:1]}0") == 0  # `Lz`
        return row_number(bare) == 0 or bare in names or is_row_of_name


@frozen
class RowsOrCostRowAnswer(AnswerType[Rows | NamedValues]):
    """The rows that are needed, or the cost row that they lead to. Only a right one is taken."""

    rows: PriceOutAnswer
    cost_row: Callable[[], TableauAnswer]  # This costs a tableau, so it is built only if needed.

    @property
    def offered_words(self) -> tuple[str, ...]:
        return self.rows.offered_words

    def is_name(self, text: str) -> bool:
        return self.rows.is_name(text)

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Rows | NamedValues]]:
        try:
            as_rows = self.rows.readings(text, context)
        except UnreadableAnswer:
            if as_cost_row := self._cost_row_readings(text, context):
                return as_cost_row
            raise
        if any(character.isalpha() for character in text):
            return as_rows
        # Bare numbers such as `1 1 2` may be either.
        others = self._cost_row_readings(text, context)
        return [*as_rows, *(replace(r, rank=r.rank + UNLIKELY, stands_in=True) for r in others)]

    def _cost_row_readings(self, text: str, context: ReadingContext) -> list[Reading[NamedValues]]:
        try:
            readings = self.cost_row().readings(text, context)
        except UnreadableAnswer:
            return []
        advice = say("price-out.rows-first")
        # A reading that had to supply numbers, as that of a lone 0 does, is no cost row.
        whole = [reading for reading in readings if reading.is_guess or not reading.if_wrong]
        return [replace(reading, if_wrong=advice, is_guess=True) for reading in whole]

    def spell(self, answer: Rows | NamedValues, notation: Notation = DEFAULT_NOTATION) -> str:
        if isinstance(answer, frozenset):
            return self.rows.spell(answer)
        return f"Δ: {self.cost_row().spell(answer, notation)}"

    def example(self, notation: Notation) -> str:
        return self.rows.example(notation)

    def parts(self, answer: Rows | NamedValues) -> Mapping[str, object]:
        return self.rows.parts(answer) if isinstance(answer, frozenset) else answer

    @property
    def guessing(self) -> Guessing:
        return self.rows.guessing

    def effort(self, right: Rows | NamedValues) -> int:
        return 1

    def credit(self, answer: Rows | NamedValues, right: Rows | NamedValues) -> Number:
        if isinstance(answer, frozenset) and isinstance(right, frozenset):
            return self.rows.credit(answer, right)
        return ZERO
