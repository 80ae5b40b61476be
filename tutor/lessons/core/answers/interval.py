"""The answer that is an interval, either end of which may be infinite."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tutor.lessons.core.answers.base import AnswerType
from tutor.model.blocks import Cell, Field, Grid, Tone, field_cell
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import Number
from tutor.model.problem import Bounds
from tutor.parsing.answers.clauses import read_clauses
from tutor.parsing.answers.intervals import Range, bind_interval
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.scalars import Subject
from tutor.typesetting.formatter import MessageFormatter


@dataclass(frozen=True)
class IntervalAnswer(AnswerType[Bounds]):
    """An interval of values. Given their `present_value`, it may be typed as a change Δ from it."""

    # These are the names that the number may be given. An interval of another is not the answer.
    subject: Subject
    present_value: Number | None = None

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Bounds]]:
        asked = Range(self.subject, self.present_value, say("interval.expected"))
        return read_clauses(
            text, context, lambda clauses: bind_interval(clauses, asked), self.subject.symbols
        )

    def example(self, notation: Notation) -> str:
        return "[-7, 17/3]"

    def as_values(self, change: Bounds) -> Bounds:
        """Return the interval of values that an interval of changes leads to."""
        shift = self.present_value or 0
        lower = None if change.lower is None else change.lower + shift
        upper = None if change.upper is None else change.upper + shift
        return Bounds(lower, upper)

    def spell(self, answer: Bounds, notation: Notation = DEFAULT_NOTATION) -> str:
        low = "-inf" if answer.lower is None else answer.lower
        high = "inf" if answer.upper is None else answer.upper
        return f"[{low}, {high}]"

    def form(self, formatter: MessageFormatter) -> Grid:
        labels = formatter.say("interval.from"), formatter.say("interval.to")
        fields = Field("low", blank="-inf", width=5), Field("high", blank="inf", width=5)
        label_cells = tuple(Cell(label, Tone.STRONG) for label in labels)
        return Grid((label_cells, tuple(map(field_cell, fields))))

    def parts(self, answer: Bounds) -> Mapping[str, object]:
        return {"low": answer.lower, "high": answer.upper}
