"""The answer that is an interval, either end of which may be infinite."""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.lessons.core.answers.base import AnswerType
from tutor.model.blocks import Cell, Field, Grid, Tone, field_cell
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import Number
from tutor.model.problem import Bounds
from tutor.parsing.answers.intervals import is_about_change, read_interval
from tutor.typesetting.formatter import MessageFormatter


@dataclass(frozen=True)
class IntervalAnswer(AnswerType[Bounds]):
    """An interval of values. Given their `present_value`, it may be typed as a change Δ from it."""

    present_value: Number | None = None

    def read(self, text: str, notation: Notation) -> Bounds:
        interval = read_interval(text)
        return self.as_values(interval) if is_about_change(text) else interval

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
