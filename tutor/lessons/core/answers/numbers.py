"""The answers that are numbers: one number, a vector or a matrix.

On one line, the rows of a matrix are separated by semicolons, and its numbers by commas or spaces.
"""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import field
from itertools import cycle, islice
from typing import TypeAlias

from tutor.lessons.core.answers.base import AnswerType, Guessing
from tutor.lessons.core.credit import LEAST_EFFORT, entries_credit
from tutor.messages import is_spelling
from tutor.model.blocks import Cell, Field, Grid, Tone, field_cell
from tutor.model.frozen import frozen
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import BigM, M, Number, Value
from tutor.model.plain_text import spell_number
from tutor.model.variable import Variable
from tutor.parsing.answers.blanks import Blank, BlankRows
from tutor.parsing.answers.claims import Comparator
from tutor.parsing.answers.clauses import read_clauses
from tutor.parsing.answers.errors import (
    NotUnderstood,
    UnreadableAnswer,
    cannot_read,
    not_understood,
)
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.shapes import Shape
from tutor.parsing.answers.subject import Subject
from tutor.parsing.spelling import to_keyboard_text
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import VariableName

NamedValues: TypeAlias = Mapping[str, Value]

# This is how the tutor spells a number. Such texts are read at once, without the grammar.
PLAIN_NUMBER = LazyPattern(r"-?[0-9]{1,18}(/[1-9][0-9]{0,17})?")
EXAMPLE_NUMBERS = ("7", "-1/2", "0", "9", "2/7")


@frozen
class NumberAnswer(AnswerType[Value]):
    """One number, perhaps with its name and its working."""

    # These are the names that the number may be given. Under any other, it is not the answer.
    subject: Subject = field(default_factory=Subject)
    limit: Comparator | None = None  # This sign may stand for "=", as in `μ >= 2`.
    is_count: bool = False  # It may be typed as a binomial coefficient.
    reads_m: bool = True  # If not, a text with M is unreadable, and so is no mistake.
    expected: Message | None = None  # This is said of a text that is no number.

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Value]]:
        if PLAIN_NUMBER.fullmatch(text):
            return [Reading(Number(text))]
        expected = self.expected or say("unreadable.number")
        names = []

        # Imported late to keep start-up fast.
        from tutor.parsing.answers.scalars import bind_scalar, with_binomials_worked_out

        if self.is_count:
            text = with_binomials_worked_out(text)
            names.append("m")  # It counts the rows here, and is not the big M.
        readings = read_clauses(
            text,
            context,
            lambda clauses: bind_scalar(clauses, self.subject, self.limit, expected),
            names,
        )
        if not self.reads_m and any(isinstance(reading.answer, BigM) for reading in readings):
            raise cannot_read(text, expected)
        return readings

    def spell(self, answer: Value, notation: Notation = DEFAULT_NOTATION) -> str:
        return spell_number(answer)

    def example(self, notation: Notation) -> str:
        return "17" if self.is_count else "17/3"


@frozen
class SignedMAnswer(AnswerType[BigM]):
    """The cost of an artificial variable under the big M method: +M or −M."""

    subject: Subject = field(default_factory=Subject)
    artificials: Collection[str] = ()  # The cost may be typed as a term in one of these: `-M a2`.

    @property
    def offered_words(self) -> tuple[str, ...]:
        return "+M", "-M"

    @property
    def list_of_choices(self) -> Message:
        return say("penalty.expected")

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[BigM]]:
        expected = self.list_of_choices
        names = "|".join(map(re.escape, self.artificials)) or r"(?!)"
        # Each term of `-M a1 - M a2` gives the cost once, and so does `-M (a1 + a2)`.
        factor = rf"(?:{names})\b|\((?:{names})(?:\s*\+\s*(?:{names}))*\)"
        cost = re.sub(rf"(?<=M)\s*[*·]?\s*(?:{factor})", ";", to_keyboard_text(text))
        number = NumberAnswer(self.subject, expected=expected)
        if not number.can_read(cost, context.notation):
            cost = " ".join(word for word in cost.split() if not is_spelling(word, "grammar.large"))
        readings = number.readings(cost, context)
        first = readings[0]
        if not isinstance(first.answer, BigM) or first.answer not in (M, -M):
            raise cannot_read(text, expected)
        for claim in first.side_claims:
            word, _, denied = claim.text.partition(" ")
            is_denial = is_spelling(word, "grammar.not") and number.can_read(
                denied, context.notation
            )
            if is_denial and number.read(denied, context.notation) == first.answer:
                raise cannot_read(text, expected)  # It says "+M and not +M".
        return [first.giving(first.answer)]

    def spell(self, answer: BigM, notation: Notation = DEFAULT_NOTATION) -> str:
        return "+M" if answer == M else "-M"

    def example(self, notation: Notation) -> str:
        return "+M"

    @property
    def guessing(self) -> Guessing:
        return Guessing.WORD


@frozen
class NumbersAnswer(AnswerType[NamedValues]):
    """A vector or a matrix, as a mapping from the key of each blank to its number."""

    # This gives the rows of blanks, whose order and signs may depend on the notation.
    blanks: Callable[[Notation], BlankRows]
    # These are the values of the blanks that are filled in already, or that a notation hides.
    known: NamedValues = field(default_factory=dict)
    # These are written above a vector's fields. Without them, the form has no heading.
    labels: Sequence[object] = ()
    field_width: int = 3
    # These are the names of all the numbers, and of a series of them: y, as in y1, y2.
    subject: Subject = field(default_factory=Subject)
    # The answer may be one of these longer vectors, whose other blanks have their known values.
    whole_vectors: Sequence[Sequence[Blank]] = ()
    # This gives one more of those, where its signs depend on the notation.
    whole_vector: Callable[[Notation], Sequence[Blank]] | None = None
    limit: Comparator | None = None  # This sign may stand for "=", as in `s1 <= 5`.
    may_be_transposed: bool = False  # The vectors of a basis may be typed as rows or as columns.
    may_be_linear_form: bool = False  # Costs may be typed as `3 x1 + 5 x2`.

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

    def shape(self, notation: Notation) -> Shape:
        """Return the blanks that are asked, and the other ways in which they may be written."""
        all_blanks = self.blanks(notation)
        vectors = list(self.whole_vectors)
        if self.whole_vector:
            vectors.append(self.whole_vector(notation))
        return Shape(
            _without_given(all_blanks),
            [all_blanks, *([vector] for vector in vectors)],
            self.subject,
            keys=[blank.key for row in all_blanks for blank in row],
            limit=self.limit,
            may_be_transposed=self.may_be_transposed,
            may_be_linear_form=self.may_be_linear_form,
        )

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[NamedValues]]:
        shape = self.shape(context.notation)
        if plain := plain_numbers(text, shape.rows):
            return [Reading({**self.known, **plain})]
        names = [name for blank in shape.asked for name in (blank.key, *blank.names)]

        # Imported late to keep start-up fast.
        from tutor.parsing.answers.vectors import bind_vector

        try:
            readings = read_clauses(
                text, context, lambda clauses: bind_vector(clauses, shape, context.names), names
            )
        except UnreadableAnswer as error:
            parts = _unreadable_fields(text, shape.asked)
            sentences = error.sentences
            if isinstance(error, NotUnderstood) and (item := _only_unreadable_item(text)):
                sentences = not_understood(item, *sentences[1:]).sentences
            raise UnreadableAnswer(*sentences, parts=parts) from None
        return [reading.giving({**self.known, **reading.answer}) for reading in readings]

    def example(self, notation: Notation) -> str:
        numbers = cycle(EXAMPLE_NUMBERS)
        rows = _without_given(self.blanks(notation))
        return "; ".join(", ".join(islice(numbers, len(row))) for row in rows)

    def spell(self, answer: NamedValues, notation: Notation = DEFAULT_NOTATION) -> str:
        rows = self.blanks(notation)
        given = [blank.key for row in rows for blank in row if blank.is_given]
        # The numbers that were filled in are spelt only if the student has changed one.
        if all(answer[key] == self.known[key] for key in given):
            rows = _without_given(rows)
        return "; ".join(
            ", ".join(spell_number(answer[blank.key] * blank.sign) for blank in row) for row in rows
        )

    def spell_with_names(self, answer: NamedValues, notation: Notation) -> str:
        rows = _without_given(self.blanks(notation))
        if len(rows) != 1:
            return self.spell(answer, notation)
        variables = {x.name: x for x in self.labels if isinstance(x, Variable)}
        items = []
        for blank in rows[0]:
            if blank.key in variables:
                name = notation.name_of(variables[blank.key])
            else:
                name = blank.key if blank.key[0].isalpha() else next(iter(blank.names), blank.key)
            items.append(f"{name} = {spell_number(answer[blank.key] * blank.sign)}")
        return ", ".join(items)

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

    def effort(self, right: NamedValues) -> int:
        return max(LEAST_EFFORT, len(self._asked_keys(right) - self.trivial_parts(right)))

    def credit(self, answer: NamedValues, right: NamedValues) -> Number:
        """Return the share of the numbers that are right. One that was given counts if spoilt."""
        keys = self._asked_keys(right) | set(self.differences(answer, right))
        given = {key: answer.get(key) for key in keys}
        return entries_credit(given, {key: right[key] for key in keys}, self.trivial_parts(right))

    def _asked_keys(self, right: NamedValues) -> set[str]:
        blanks = [blank for row in self.blanks(DEFAULT_NOTATION) for blank in row]
        return right.keys() - {blank.key for blank in blanks if blank.is_given}


class NamedNumberAnswer(NumbersAnswer):
    """One number in a field that has a name. It is read as a `NumberAnswer` reads it."""

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[NamedValues]]:
        (blank,) = self.shape(context.notation).asked
        try:
            readings = NumberAnswer(self.subject, self.limit).readings(text, context)
        except UnreadableAnswer as error:
            raise UnreadableAnswer(*error.sentences, parts=[blank.key]) from None
        return [reading.giving({blank.key: reading.answer}) for reading in readings]

    def spell_with_names(self, answer: NamedValues, notation: Notation) -> str:
        (symbol,) = self.labels
        return f"{symbol} = {self.spell(answer, notation)}"


def _without_given(rows: BlankRows) -> list[list[Blank]]:
    asked = ([blank for blank in row if not blank.is_given] for row in rows)
    return [row for row in asked if row]


def plain_numbers(text: str, rows: BlankRows) -> NamedValues | None:
    """Return the numbers of a text that is spelt as the tutor spells it, or else None."""
    lines = [line.split(", ") for line in text.split("; ")]
    if [len(line) for line in lines] != [len(row) for row in rows]:
        return None
    items = [item for line in lines for item in line]
    if not all(map(PLAIN_NUMBER.fullmatch, items)):
        return None
    blanks = [blank for row in rows for blank in row]
    return {blank.key: Number(item) * blank.sign for blank, item in zip(blanks, items, strict=True)}


def _only_unreadable_item(text: str) -> str | None:
    """Return the one item that is no number, in a list with spaces between its numbers."""
    items = text.split()
    others = [item for item in items if not PLAIN_NUMBER.fullmatch(item)]
    if len(items) < 3 or len(others) != 1 or NumberAnswer().can_read(others[0], DEFAULT_NOTATION):
        return None
    return others[0]


def _unreadable_fields(text: str, blanks: Sequence[Blank]) -> list[str]:
    """Return the keys of the fields that hold no number, if the text came from a form."""
    items = re.split(r", |; ", text)
    if len(items) != len(blanks):
        return []
    pairs = zip(blanks, items, strict=True)
    return [b.key for b, item in pairs if not NumberAnswer().can_read(item, DEFAULT_NOTATION)]
