"""The answer that lists fractional parts, each perhaps with its working: `-5/4 = -2 + 3/4`.

Anywhere else that equation would be the number −5/4. Here it gives 3/4 as the part of −5/4.
"""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import field, replace
from typing import NamedTuple

from tutor.lessons.core.answers.numbers import NamedValues, NumbersAnswer
from tutor.lessons.core.names import Quantity
from tutor.lessons.integer.names import RHS_KEY, IntegerQuantity
from tutor.model.frozen import frozen
from tutor.model.message import say
from tutor.model.numbers import ZERO, Number
from tutor.model.variable import Variable
from tutor.parsing.answers.arithmetic import read_linear
from tutor.parsing.answers.blanks import Blank
from tutor.parsing.answers.claims import Comparator
from tutor.parsing.answers.clauses import Clause, read_clauses, without_outer_brackets
from tutor.parsing.answers.comparisons import split_sides
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer, not_understood
from tutor.parsing.answers.integer_parts import with_floor_signs
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.subject import Subject
from tutor.parsing.answers.tokens import Tokens, is_bracketed, scan, spelt
from tutor.parsing.answers.vectors import bind_vector
from tutor.parsing.answers.vocabulary import Section, longest_phrase, without_neutral_ends

_SUBJECT = Subject(["f", "frac"], [IntegerQuantity.FRACTIONAL_PART])
_RHS_BLANK = Blank(RHS_KEY, names=("b", "f0", Quantity.RIGHT_SIDE), index=0)
# A side begins with an integer part, which a sign or a space sets apart from the rest.
_INTEGER_AND_REST = re.compile(r"\(?(-?[0-9]{1,18})\)?(?: ?([-+]) ?| )[0-9(.].*")


class _WorkedPart(NamedTuple):
    """A clause that says which number it takes the fractional part of."""

    number: Number
    part: Number
    label: Tokens  # This is the `f0 =` that may stand before it.


@frozen
class FractionalPartsAnswer(NumbersAnswer):
    """The fractional part of each of a row's numbers, the right-hand side's last."""

    numbers: Mapping[str, Number] = field(default_factory=dict)

    @staticmethod
    def of(numbers: Mapping[str, Number], columns: Sequence[Variable]) -> "FractionalPartsAnswer":
        """Return the type for the entries in these columns. In f3, the 3 is a column's number."""
        row = [*(Blank(x.name, names=x.names, index=x.column + 1) for x in columns), _RHS_BLANK]
        return FractionalPartsAnswer(
            lambda notation: [row], field_width=5, subject=_SUBJECT, numbers=numbers
        )

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[NamedValues]]:
        text = with_floor_signs(text, context.names)
        try:
            readings = self._readings(text, context)
        except UnreadableAnswer:
            if in_order := self._readings_numbered_in_order(text, context):
                return in_order
            raise
        if readings[0].if_wrong:
            return self._readings_numbered_in_order(text, context) or readings
        return readings

    def _readings_numbered_in_order(
        self, text: str, context: ReadingContext
    ) -> Sequence[Reading[NamedValues]]:
        """Return the readings in which f1, f2, … count the numbers, and not their columns."""
        (row,) = self.blanks(context.notation)
        renumbered = [replace(blank, index=k) for k, blank in enumerate(row, start=1)]
        try:
            return replace(self, blanks=lambda notation: [renumbered])._readings(text, context)
        except UnreadableAnswer:
            return []

    def _readings(self, text: str, context: ReadingContext) -> Sequence[Reading[NamedValues]]:
        if not re.search("[={]", text):
            return super().readings(text, context)
        return read_clauses(text, context, lambda clauses: self._bind(clauses, context))

    def _bind(
        self, clauses: Sequence[Clause], context: ReadingContext
    ) -> list[Reading[NamedValues]]:
        clauses = without_outer_brackets(clauses)
        workings = [self._working_in(clause) for clause in clauses]
        found = [working for working in workings if working and not working.label]
        parts = {working.number: working.part for working in found}
        agree = all(parts[working.number] == working.part for working in found)
        if len(found) == len(clauses) and agree and set(parts) == set(self.numbers.values()):
            # Each part names its own number, so they may come in any order.
            return [Reading({key: parts[number] for key, number in self.numbers.items()})]

        with_parts, with_numbers = list(clauses), list(clauses)
        for k, working in enumerate(workings):
            if working:
                with_parts[k] = _stating(clauses[k], working.label, working.part)
                with_numbers[k] = _stating(clauses[k], working.label, working.number)
        shape = self.shape(context.notation)
        readings = bind_vector(with_parts, shape, context.names)
        # Put in place of its part, each number must land in its own blank.
        for key, number in bind_vector(with_numbers, shape, context.names)[0].answer.items():
            if number not in (readings[0].answer[key], self.numbers[key]):
                raise UnreadableAnswer(say("fractional-parts.misplaced", number=number))
        return readings

    def _working_in(self, clause: Clause) -> _WorkedPart | None:
        """Return the working of `7/2 = 3 + 1/2` or `frac(7/2) = 1/2`, if the clause is such."""
        sides, comparators = split_sides(clause.tokens)
        if not all(sides) or set(comparators) - {Comparator.EQUAL}:
            return None
        with suppress(NotUnderstood):
            number = _argument_of_frac(sides[-1])
            if number is not None and not ZERO <= number < 1:
                raise UnreadableAnswer(say("fractional-parts.unworked", number=number))
        for start in range(min(2, len(sides) - 1)):
            label = clause.tokens[: len(sides[0]) + 1] if start else []
            with suppress(NotUnderstood):
                working = _working_of(sides[start:], label)
                if working and working.number in self.numbers.values():
                    return working
        return None


def _working_of(sides: Sequence[Tokens], label: Tokens) -> _WorkedPart | None:
    """Return the number and the part that the sides of an equation give, if it is true."""
    argument = _argument_of_frac(sides[0])
    if argument is not None:
        parts = {_number_in(side) for side in sides[1:]}
        return _WorkedPart(argument, parts.pop(), label) if len(parts) == 1 else None
    number = _number_in(sides[0])
    if any(_number_in(side) != number for side in sides[1:]):
        return None
    for side in reversed(sides):
        found = _INTEGER_AND_REST.fullmatch(spelt(side))
        # `1 - 1/4 = 3/4` works a part out. `-5/4 = -1 - 1/4` splits a number, though wrongly.
        if found and (found[2] != "-" or number < 0):
            return _WorkedPart(number, number - int(found[1]), label)
    return None


def _argument_of_frac(side: Tokens) -> Number | None:
    """Return the 7/2 of `{7/2}`, `frac(7/2)`, `f(7/2)` or `the fractional part of 7/2`."""
    if side[0].text == "{" and is_bracketed(side):
        return _number_in(side[1:-1])
    if side[0].text == "f" and is_bracketed(side[1:]):
        return _number_in(side[1:])
    side = without_neutral_ends(side)
    phrase = longest_phrase(Section.QUANTITIES, side, 0)
    if phrase and IntegerQuantity.FRACTIONAL_PART in phrase.meanings and side[phrase.end :]:
        return _number_in(without_neutral_ends(side[phrase.end :]))
    return None


def _number_in(tokens: Tokens) -> Number:
    expression = read_linear(tokens)
    if expression.terms:
        raise not_understood(spelt(tokens))
    return expression.constant


def _stating(clause: Clause, label: Tokens, value: Number) -> Clause:
    return replace(clause, tokens=[*label, *scan(str(value))])
