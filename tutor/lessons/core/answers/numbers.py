"""The answers that are numbers: one number, a vector or a matrix.

On one line, the rows of a matrix are separated by semicolons, and its numbers by commas or spaces.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from tutor.lessons.core.answers.base import AnswerType
from tutor.model.blocks import Cell, Field, Grid, Tone, field_cell
from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import BigM, M, Value
from tutor.model.plain_text import spell_number
from tutor.parsing.answers.errors import UnreadableAnswer, cannot_read
from tutor.parsing.answers.numbers import read_entry, read_named_value, read_signed_m
from tutor.parsing.answers.vector_parser import Blank, assign_to_blanks
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import VariableName

NamedValues: TypeAlias = Mapping[str, Value]
BlankRows: TypeAlias = Sequence[Sequence[Blank]]


@dataclass(frozen=True)
class NumberAnswer(AnswerType[Value]):
    """One number. `reader` is one of those in `tutor.parsing.answers.numbers`."""

    reader: Callable[[str], Value] = read_named_value
    expected: Message | None = None  # This is said of a text that is no number.

    def read(self, text: str, notation: Notation) -> Value:
        try:
            return self.reader(text)
        except InputError:
            raise cannot_read(text, self.expected or say("unreadable.number")) from None

    def spell(self, answer: Value, notation: Notation = DEFAULT_NOTATION) -> str:
        return spell_number(answer)


class SignedMAnswer(AnswerType[BigM]):
    """The cost of an artificial variable under the big M method: +M or −M."""

    @property
    def offered_words(self) -> tuple[str, ...]:
        return "+M", "-M"

    def read(self, text: str, notation: Notation) -> BigM:
        if value := read_signed_m(text):
            return value
        raise cannot_read(text, say("penalty.expected"))

    def spell(self, answer: BigM, notation: Notation = DEFAULT_NOTATION) -> str:
        return "+M" if answer == M else "-M"


@dataclass(frozen=True)
class NumbersAnswer(AnswerType[NamedValues]):
    """A vector or a matrix, as a mapping from the key of each blank to its number."""

    # This gives the rows of blanks, whose order and signs may depend on the notation.
    blanks: Callable[[Notation], BlankRows]
    # These are the values of the blanks that are filled in already, or that a notation hides.
    known: NamedValues = field(default_factory=dict)
    # These are written above a vector's fields. Without them, the form has no heading.
    labels: Sequence[object] = ()
    field_width: int = 3
    entry_reader: Callable[[str], Value] = read_entry

    @staticmethod
    def vector(
        keys: Iterable[str], labels: Sequence[object] = (), field_width: int = 5
    ) -> "NumbersAnswer":
        """Return the type of one row of numbers. They are labelled by their keys by default."""
        row = [Blank(key) for key in keys]
        labels = labels or [VariableName(blank.key) for blank in row]
        return NumbersAnswer(lambda notation: [row], labels=labels, field_width=field_width)

    @staticmethod
    def matrix(keys: Iterable[Iterable[str]], field_width: int = 3) -> "NumbersAnswer":
        """Return the type of several rows of numbers, given the keys row by row."""
        rows = [[Blank(key) for key in row] for row in keys]
        return NumbersAnswer(lambda notation: rows, field_width=field_width)

    @staticmethod
    def differences(answer: NamedValues, right: NamedValues) -> list[str]:
        """Return the keys of the numbers that are wrong or missing."""
        return [key for key, value in right.items() if answer.get(key) != value]

    def read(self, text: str, notation: Notation) -> NamedValues:
        all_blanks = self.blanks(notation)
        asked = _without_given(all_blanks)
        filled = assign_to_blanks(text, asked) or assign_to_blanks(text, all_blanks)
        if not filled:
            if text.count("=") > 1:
                raise UnreadableAnswer(say("unreadable.names"), _expected_shape(asked))
            raise UnreadableAnswer(_expected_shape(asked))
        answer = dict(self.known)
        for blank, item in filled:
            try:
                answer[blank.key] = self.entry_reader(item) * blank.sign
            except InputError as error:
                raise UnreadableAnswer(error.message, parts=[blank.key]) from None
        return answer

    def spell(self, answer: NamedValues, notation: Notation = DEFAULT_NOTATION) -> str:
        rows = self.blanks(notation)
        given = [blank.key for row in rows for blank in row if blank.is_given]
        # The numbers that were filled in are spelt only if the student has changed one.
        if all(answer[key] == self.known[key] for key in given):
            rows = _without_given(rows)
        return "; ".join(
            ", ".join(spell_number(answer[blank.key] * blank.sign) for blank in row) for row in rows
        )

    def fields(self, notation: Notation) -> list[list[Field]]:
        """Return a field for each blank that is asked, for a board that places them itself."""
        return [
            [Field(blank.key, blank.sign, width=self.field_width) for blank in row]
            for row in _without_given(self.blanks(notation))
        ]

    def form(self, formatter: MessageFormatter) -> Grid:
        rows = [tuple(map(field_cell, row)) for row in self.fields(formatter.notation)]
        if self.labels:
            rows.insert(0, tuple(Cell(formatter.write(x), Tone.STRONG) for x in self.labels))
        return Grid(tuple(rows))

    def parts(self, answer: NamedValues) -> Mapping[str, object]:
        return answer


def _without_given(rows: BlankRows) -> list[list[Blank]]:
    asked = ([blank for blank in row if not blank.is_given] for row in rows)
    return [row for row in asked if row]


def _expected_shape(rows: BlankRows) -> Message:
    """Return the sentence that says how many numbers to type. A column is typed as a row."""
    if len(rows[0]) > 1:
        return say("unreadable.sheet", count=len(rows), each=len(rows[0]))
    total = sum(len(row) for row in rows)
    return say("unreadable.number") if total == 1 else say("unreadable.sheet", count=1, each=total)
