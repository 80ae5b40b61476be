"""The answer that gives a pivot's row operations, or the pivot row as a dictionary solves it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from tutor.engine.tableau import Tableau
from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.names import Word
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ONE, ZERO, BigM, Number, Value
from tutor.model.plain_text import as_operand, spell_number, spell_sum
from tutor.model.problem import Linear
from tutor.model.variable import Variable
from tutor.parsing.algebra import read_expression
from tutor.parsing.answers.errors import UnreadableAnswer, errors_as_unreadable
from tutor.parsing.answers.labels import row_number
from tutor.parsing.answers.names import find_variable, find_word
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.row_operations import (
    TypedOperation,
    is_bare_factor,
    read_operation,
    split_operations,
)
from tutor.parsing.answers.values import read_value
from tutor.parsing.spelling import to_keyboard_text, without_exponents
from tutor.typesetting.arrangement import Head, TableauArrangement, cost_signs, head_key, number_at
from tutor.typesetting.tableau_terms import TableauRow

# The pivot row has its divisor, and any other row the multiple of the pivot row that it loses.
RowFactors: TypeAlias = Mapping[Head, Value]

_COST_ROW_NAMES = ("δ", "δj", "d", "delta", "r0", "l0", "c")


@dataclass(frozen=True)
class SolvedPivotRow:
    """The pivot row as a dictionary rewrites it: what the entering variable equals."""

    value: Linear


@dataclass(frozen=True)
class RowOperationsAnswer(AnswerType[RowFactors | SolvedPivotRow]):
    """The operations on some or all of the rows that a pivot has still to change."""

    tableau: Tableau
    entering: Variable
    leaving: Variable
    finished: frozenset[Head]  # These rows have had their operation already.
    # In a dictionary's notation, these factors are spelt as this equation.
    as_equation: tuple[RowFactors, SolvedPivotRow]

    def open_rows(self, notation: Notation) -> list[Head]:
        """Return the rows that have not had their operation, in the board's order."""
        rows = TableauArrangement(self.tableau, notation).rows
        return [row for row in rows if row not in self.finished]

    def sign(self, row: Head, notation: Notation) -> int:
        """Return what a row's factor is multiplied by when it is typed."""
        cost_sign, _ = cost_signs(self.tableau.objective, notation)
        return 1 if row else cost_sign

    def neutral_factor(self, row: Head) -> Number:
        """Return the factor that leaves a row as it is."""
        return ONE if row == self.leaving else ZERO

    def readings(
        self, text: str, context: ReadingContext
    ) -> list[Reading[RowFactors | SolvedPivotRow]]:
        return [Reading(self._read(text, context.notation))]

    def example(self, notation: Notation) -> str:
        return "R1 <- R1 - 2 R2"

    def _read(self, text: str, notation: Notation) -> RowFactors | SolvedPivotRow:
        text = to_keyboard_text(text)
        if find_word(text, [Word.NONE]):
            return {row: self.neutral_factor(row) for row in self.open_rows(notation)}
        left, equals_sign, right = text.partition("=")
        with errors_as_unreadable():
            if equals_sign and find_variable(left, self.tableau.columns) == self.entering:
                return self._read_solved_row(right)
            return self._read_factors(text, notation)

    def spell(
        self, answer: RowFactors | SolvedPivotRow, notation: Notation = DEFAULT_NOTATION
    ) -> str:
        factors, equation = self.as_equation
        if notation.is_dictionary and answer == factors:
            answer = equation
        if isinstance(answer, SolvedPivotRow):
            names = {x.name: notation.name_of(x) for x in self.tableau.columns}
            terms = [(a, names[name]) for name, a in answer.value.terms.items()]
            right = spell_sum([(answer.value.constant, ""), *terms])
            return f"{notation.name_of(self.entering)} = {right}"
        return "; ".join(self._spell_operation(*item, notation) for item in answer.items())

    def parts(self, answer: RowFactors | SolvedPivotRow) -> Mapping[str, object]:
        if isinstance(answer, SolvedPivotRow):
            return {head_key(self.leaving): answer}
        return {head_key(row): factor for row, factor in answer.items()}

    def _spell_operation(self, row: Head, factor: Value, notation: Notation) -> str:
        target = f"R{self.tableau.row_number(row)}" if row else "R0"
        if row == self.leaving:
            return f"{target} <- {target} / {as_operand(spell_number(factor))}"
        pivot_row = f"R{self.tableau.row_number(self.leaving)}"
        multiple = -factor * self.sign(row, notation)
        return f"{target} <- {spell_sum([(ONE, target), (multiple, pivot_row)])}"

    def _read_solved_row(self, text: str) -> SolvedPivotRow:
        expression = read_expression(without_exponents(text))
        parts = [Linear({}, expression.constant)]
        for name, coefficient in expression.terms.items():
            variable = find_variable(name, self.tableau.columns)
            if variable is None:
                raise self._not_understood()
            parts.append(Linear({variable.name: coefficient}))
        return SolvedPivotRow(Linear.sum(parts))

    def _read_factors(self, text: str, notation: Notation) -> RowFactors:
        rows = self.open_rows(notation)
        items = split_operations(text, len(rows))
        if not items:
            raise self._not_understood()
        found: list[tuple[Head, Value]] = []
        for k, item in enumerate(items):
            if len(items) == len(rows) and is_bare_factor(item):
                found.append((rows[k], self._read_bare_factor(item, rows[k], notation)))
            else:
                found.append(self._bind(read_operation(item), notation))
        factors = dict(found)
        changed = [row for row, factor in found if factor != self.neutral_factor(row)]
        for row, factor in found:
            if factors[row] != factor or changed.count(row) > 1:
                raise UnreadableAnswer(say("row-operations.twice", **self._args(row)))
        return factors

    def _read_bare_factor(self, item: str, row: Head, notation: Notation) -> Value:
        if not item.strip(" -"):
            return self.neutral_factor(row)
        return read_value(item) * self.sign(row, notation)

    def _bind(self, operation: TypedOperation, notation: Notation) -> tuple[Head, Value]:
        """Return the row that an operation changes, and its factor."""
        row, factor = self._row_and_factor(operation, notation)
        if operation.target and self._row_named(operation.target) != row:
            raise UnreadableAnswer(say("row-operations.own-place", **self._args(row)))
        uses_new_row = any(self._row_named(name) == self.leaving for name in operation.primed)
        if uses_new_row and row != self.leaving and self._fits_old_pivot_row_only(row, factor):
            raise UnreadableAnswer(say("row-operations.primed", **self._args(row)))
        return row, factor

    def _row_and_factor(self, operation: TypedOperation, notation: Notation) -> tuple[Head, Value]:
        multiples = {self._row_named(name): a for name, a in operation.multiples.items()}
        others = [row for row in multiples if row != self.leaving]
        if operation.constant or len(others) > 1 or not multiples:
            raise self._not_understood()
        of_pivot_row = multiples.get(self.leaving, ZERO)
        if others and multiples[others[0]] == 1:
            return others[0], -of_pivot_row * self.sign(others[0], notation)
        if others or not of_pivot_row or isinstance(of_pivot_row, BigM):
            raise UnreadableAnswer(say("row-operations.keep-row", **self._args(self.leaving)))
        return self.leaving, 1 / of_pivot_row

    def _fits_old_pivot_row_only(self, row: Head, factor: Value) -> bool:
        """Tell whether a factor clears the row only if the pivot row is left undivided."""
        entry = number_at(self.tableau, row, self.entering)
        return factor != entry and factor * self.tableau.entry(self.leaving, self.entering) == entry

    def _row_named(self, name: str) -> Head:
        number = row_number(name)
        if number in self.tableau.numbered:
            return self.tableau.numbered[number]
        is_after_last_row = number == self.tableau.row_numbers[-1] + 1
        if is_after_last_row or name.casefold() in (*_COST_ROW_NAMES, self.tableau.objective.name):
            return None
        raise self._not_understood()

    def _not_understood(self) -> UnreadableAnswer:
        return UnreadableAnswer(say("row-operations.expected", **self._args(self.leaving)))

    def _args(self, other: Head) -> dict[str, object]:
        """Return the placeholders of a message about one row's operation."""
        return {
            "x": self.entering,
            "y": self.leaving,
            "row": TableauRow(self.tableau, self.leaving),
            "other": TableauRow(self.tableau, other),
        }
