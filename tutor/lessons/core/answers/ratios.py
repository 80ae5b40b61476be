"""The answer to a ratio test: a vector in which some places have no number."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import field
from itertools import cycle, islice
from typing import TypeAlias

from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.answers.numbers import PLAIN_NUMBER
from tutor.lessons.core.names import Quantity
from tutor.model.frozen import frozen
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import Message
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import M, Number, Value
from tutor.model.plain_text import spell_number
from tutor.model.variable import Variable
from tutor.parsing.answers.arithmetic import is_rounding_of
from tutor.parsing.answers.blanks import Blank, Places
from tutor.parsing.answers.clauses import read_clauses
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.subject import Subject

# A variable that has no ratio is left out.
Ratios: TypeAlias = Mapping[Variable, Value]

NO_RATIO = "-"

_PLAIN_RATIO = LazyPattern(f"{NO_RATIO}|{PLAIN_NUMBER.pattern}")
RATIO_SUBJECT = Subject(["θ", "t", "α", "q", "λ", "ratio"], [Quantity.RATIO])


@frozen
class RatiosAnswer(AnswerType[Ratios]):
    """A ratio, or a dash, for each of some variables."""

    variables: Sequence[Variable]
    # A shorter list may give the ratios of these variables alone.
    limiting: Sequence[Variable]
    # Some courses write `1000/0` for these, to say that they set no limit.
    with_zero_divisor: Collection[Variable]
    rows: Mapping[int, Variable]  # Each row's number stands for its basic variable.
    expected: Message  # This is said of a text that does not fit.
    # The right-hand sides are perturbed by this many of ε1, ε2, …, which a ratio may be typed with.
    epsilon_count: int = 0
    entering: Variable | None = None  # A ratio may be typed as a bound on this: `x1 <= 5/2`.
    labels: Mapping[Variable, str] = field(default_factory=dict)  # A row may be called by these.
    subject: Subject = RATIO_SUBJECT  # These are the names of the ratios.
    may_be_infinite: Collection[Variable] = ()  # For these, ∞ is a ratio, and is held as ±M.

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Ratios]]:
        items = text.split("; ")
        if len(items) == len(self.variables) and all(map(_PLAIN_RATIO.fullmatch, items)):
            pairs = zip(self.variables, items, strict=True)
            return [Reading({x: Number(item) for x, item in pairs if item != NO_RATIO})]
        row_of = {variable: number for number, variable in self.rows.items()}
        blanks = {}
        for x in self.variables:
            names = [*x.names, self.labels[x]] if x in self.labels else x.names
            blanks[x] = Blank(x.name, names=names, index=row_of.get(x))

        # Imported late to keep start-up fast.
        from tutor.parsing.answers.ratios import RatioTest, bind_ratios

        test = RatioTest(
            Places(list(blanks.values()), self.subject, context.names),
            [blanks[x] for x in self.limiting],
            [x.name for x in self.with_zero_divisor],
            self.expected,
            self.epsilon_count,
            [*self.entering.names, "θ"] if self.entering else (),  # θ is the value that it takes.
            [x.name for x in self.may_be_infinite],
        )
        names = [name for x in self.variables for name in x.names]
        readings = read_clauses(text, context, lambda clauses: bind_ratios(clauses, test), names)
        return [
            reading.giving({x: reading.answer[x.name] for x in blanks if x.name in reading.answer})
            for reading in readings
        ]

    def example(self, notation: Notation) -> str:
        return "; ".join(islice(cycle(["17/3", NO_RATIO, "7"]), len(self.variables)))

    def spell(self, answer: Ratios, notation: Notation = DEFAULT_NOTATION) -> str:
        return "; ".join(self._spell_ratio(x, answer.get(x)) for x in self.variables)

    def _spell_ratio(self, x: Variable, ratio: Value | None) -> str:
        if ratio is None:
            return NO_RATIO
        if x in self.may_be_infinite and ratio in (M, -M):
            return "inf" if ratio == M else "-inf"
        return spell_number(ratio)

    def spell_with_names(self, answer: Ratios, notation: Notation) -> str:
        ratios = self.spell(answer).split("; ")
        pairs = zip(self.variables, ratios, strict=True)
        return "; ".join(f"{notation.name_of(x)}: {ratio}" for x, ratio in pairs)

    def parts(self, answer: Ratios) -> Mapping[str, object]:
        return {x.name: answer.get(x) for x in self.variables}


def are_only_rounded(answer: Ratios, right: Ratios) -> bool:
    """Tell whether the right places have a ratio, and each is the right one or its rounding."""
    if answer.keys() != right.keys():
        return False
    return all(answer[x] == ratio or is_rounding_of(answer[x], ratio) for x, ratio in right.items())
