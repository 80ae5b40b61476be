"""The answer that is some or all of a tableau's cells, whose entries may hold symbols.

A few cells are typed as a list, in order or by name. A whole tableau is read in every layout that
`tutor.lessons.core.answers.tableau` reads, and may be typed in place of such a list too.
"""

import re
from collections.abc import Callable, Iterator, Sequence, Set
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import cycle

from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.answers.numbers import EXAMPLE_NUMBERS, NumberAnswer, NumbersAnswer
from tutor.lessons.core.answers.tableau import Arrange, TableauAnswer
from tutor.lessons.core.credit import entries_credit
from tutor.lessons.core.names import Quantity
from tutor.lessons.simplex.symbols import cost_differences, subscripts, written_sense_sign
from tutor.model.blocks import Cell, Field, Grid, Tone, field_cell
from tutor.model.frozen import frozen
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION, Notation, SlackNaming
from tutor.model.numbers import ZERO, Number, magnitude
from tutor.model.plain_text import spell_sum
from tutor.model.polynomial import Polynomial
from tutor.model.text import natural_order
from tutor.parsing.answers.blanks import NO_INDEX, Blank, BlankRows
from tutor.parsing.answers.errors import UnreadableAnswer, not_understood
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.shapes import Numbers, flat
from tutor.parsing.answers.subject import Subject
from tutor.parsing.answers.symbols import Polynomials, plain_entry, symbolic_texts
from tutor.typesetting.arrangement import Head, TableauArrangement, cell_key, every_column
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.symbolic_tableau import CellHeads, CellSymbol
from tutor.typesetting.terms import Symbol

_CORNER: CellHeads = (None, None)
_BEFORE_NAMED_VALUE = LazyPattern(r"(?:[,;]|(?<=[)\]])\s)\s*(?=-?[^\W\d][\w()]*\s*=)")
_SUBJECT = Subject(
    ["Δ", "d", "b", "xB", "B^-1 b", "B^-1 a", "B^-1 A"],
    [Quantity.REDUCED_COST, Quantity.BASIC_VALUE, Quantity.RIGHT_SIDE],
)


@frozen
class CellsAnswer(AnswerType[Polynomials]):
    """Every cell of a tableau, under its `cell_key` and in the engine's orientation."""

    arrange: Arrange
    asked: Set[CellHeads]
    known: Polynomials  # A cell that is not typed has its entry from here.
    symbols: Sequence[str]
    is_whole: bool  # The asked cells make up whole rows, which are typed as a tableau.

    def blanks(self, notation: Notation) -> BlankRows:
        """Return the blanks that are asked, in the order of the board."""
        shown = self.arrange(notation)
        rows = [self._blanks_of(shown, self.asked, [row], shown.columns) for row in shown.rows]
        if self.is_whole:
            return [row for row in rows if row]
        return [flat(rows)]

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Polynomials]]:
        if self.is_whole and (plain := self._plain_cells(text, context.notation)):
            return [Reading({**self.known, **plain})]
        readings: list[Reading[Polynomials]] = []
        errors: list[UnreadableAnswer] = []
        has_e_slacks = context.notation.slacks is SlackNaming.E
        for way in symbolic_texts(text, self.symbols, has_e_slacks):
            for reader in self._readers(context.notation):
                try:
                    found = way.read(partial(reader.readings, context=context))
                except UnreadableAnswer as error:
                    errors.append(error)
                    continue
                if readings:  # Each further way stands in for a likelier one that is wrong.
                    later = readings[-1].rank + 1
                    found = [replace(r, rank=r.rank + later, stands_in=True) for r in found]
                readings += [r.giving({**self.known, **r.answer}) for r in found]
        readings = readings or self._list_then_named(text, context)
        if not readings:
            raise self._unreadable(text, errors[0], context)
        return readings

    def _list_then_named(self, text: str, context: ReadingContext) -> list[Reading[Polynomials]]:
        """Read a list of cells that is followed by named ones, as in `(4 + t, 2), z = 49 + t`."""
        parts = _BEFORE_NAMED_VALUE.split(text, maxsplit=1)
        if self.is_whole or len(parts) == 1:
            return []
        first, last = parts
        in_cost_row = {(row, column) for row, column in self.asked if row is None}
        for named in ({_CORNER}, in_cost_row, in_cost_row | {_CORNER}):
            listed = self.asked - named
            if not (listed and named):
                continue
            with suppress(UnreadableAnswer):
                start = replace(self, asked=listed).readings(first, context)[0]
                rest = replace(self, asked=named, known=start.answer).readings(last, context)[0]
                if not (start.side_claims or start.further_answers or start.if_wrong):
                    return [rest]
        return []

    def spell(self, answer: Polynomials, notation: Notation = DEFAULT_NOTATION) -> str:
        rows = self.blanks(notation)
        asked = {blank.key for blank in flat(rows)}
        if any(answer[key] != entry for key, entry in self.known.items() if key not in asked):
            # The student has changed a cell that the form does not have, so every cell is spelt.
            shown = self.arrange(notation)
            columns = every_column(shown)
            rows = [[Blank(cell_key(y, x), shown.sign(y, x)) for x in columns] for y in shown.rows]
        return "; ".join(
            ", ".join(_spell_entry(answer[blank.key] * blank.sign) for blank in row) for row in rows
        )

    def example(self, notation: Notation) -> str:
        numbers = cycle(EXAMPLE_NUMBERS)
        rows = [[next(numbers) for _ in row] for row in self.blanks(notation)]
        if self.symbols:
            rows[0][-1] = f"4 - 2 {self.symbols[0]}"
        return "; ".join(", ".join(row) for row in rows)

    def field_at(self, row: Head, column: Head, notation: Notation) -> Field | None:
        """Return the field of a cell, or None if the cell is not asked."""
        if (row, column) not in self.asked:
            return None
        sign = self.arrange(notation).sign(row, column)
        may_hold_symbol = bool(self.symbols) and not (row and column)
        width = 7 if may_hold_symbol else 3
        return Field(cell_key(row, column), sign, width=width, is_formula=may_hold_symbol)

    def form(self, formatter: MessageFormatter) -> Grid | None:
        """Return a row of labelled fields. The fields of a whole tableau are set into the board."""
        if self.is_whole:
            return None
        shown = self.arrange(formatter.notation)
        labels = []
        fields = []
        for row in shown.rows:
            for column in shown.columns:
                if field := self.field_at(row, column, formatter.notation):
                    label = formatter.write(self._label(shown, row, column))
                    labels.append(Cell(label, Tone.STRONG))
                    fields.append(field_cell(field))
        return Grid((tuple(labels), tuple(fields)))

    def parts(self, answer: Polynomials) -> dict[str, object]:
        asked = {cell_key(row, column) for row, column in self.asked}
        return {key: entry for key, entry in answer.items() if key in asked}

    def credit(self, answer: Polynomials, right: Polynomials) -> Number:
        """Return the share of the cells that are right. One that is not asked counts if spoilt."""
        keys = {*self.parts(right), *(key for key in right if answer[key] != right[key])}
        given = {key: answer[key] for key in keys}
        return entries_credit(given, {key: right[key] for key in keys}, self.trivial_parts(right))

    def _plain_cells(self, text: str, notation: Notation) -> Polynomials | None:
        """Return the cells of a text that is spelt as the tutor spells it, or else None."""
        rows = self.blanks(notation)
        lines = [line.split(", ") for line in text.split("; ")]
        if [len(line) for line in lines] != [len(row) for row in rows]:
            return None
        cells = {}
        for blank, item in zip(flat(rows), flat(lines), strict=True):
            entry = plain_entry(item, self.symbols)
            if entry is None:
                return None
            cells[blank.key] = entry * blank.sign
        return cells

    def _label(self, shown: TableauArrangement, row: Head, column: Head) -> object:
        """Return what stands above a field. In a new row or column, the other head is enough."""
        if row and column:
            return row if self._is_one_column else column
        if row and any(y and x for y, x in self.asked):
            return Symbol("b")
        return CellSymbol(shown.tableau, row, column)

    @property
    def _is_one_column(self) -> bool:
        return len({column for _, column in self.asked}) == 1

    def _readers(self, notation: Notation) -> Iterator[AnswerType[Numbers]]:
        """Yield a reader of plain numbers for each layout of the cells, the likeliest first."""
        if not self.is_whole:
            for blanks in self._lists(self.arrange(notation)):
                yield replace(NumbersAnswer.vector(()), blanks=_only_row(blanks), subject=_SUBJECT)
        asked_rows = {row for row, _ in self.asked}
        basis = self.arrange(notation).tableau.basis

        def is_given(row: Head, column: Head) -> bool:
            if column and (column in basis or column.is_artificial):
                return True
            return row not in asked_rows

        yield TableauAnswer.of(self.arrange, is_given, known={})

    def _lists(self, shown: TableauArrangement) -> list[list[Blank]]:
        """Return the asked cells, and the same with the corner or the basic variables' zeros."""
        tableau = shown.tableau
        selections = [self.asked, {*self.asked, _CORNER}]
        if not self._is_one_column:
            in_rows = {row for row, column in self.asked if column}
            with_basics = {*self.asked, *((y, x) for y in in_rows for x in tableau.basis)}
            selections += [with_basics, {*with_basics, _CORNER}]
        usual_order = ([*tableau.basis, None], [*tableau.columns, None])
        lists = []
        for places in selections:
            is_on_board = all(column in shown.columns for _, column in places)
            orders = [(shown.rows, shown.columns), usual_order] if is_on_board else [usual_order]
            for rows, columns in orders:
                blanks = self._blanks_of(shown, places, rows, columns)
                if blanks not in lists:
                    lists.append(blanks)
        return lists

    def _blanks_of(
        self,
        shown: TableauArrangement,
        places: Set[CellHeads],
        rows: Sequence[Head],
        columns: Sequence[Head],
    ) -> list[Blank]:
        return [
            _blank(shown, row, column, self._is_one_column)
            for row in rows
            for column in columns
            if (row, column) in places
        ]

    def _unreadable(
        self, text: str, error: UnreadableAnswer, context: ReadingContext
    ) -> UnreadableAnswer:
        """Return the error to report. It quotes what was typed, and marks a form's bad fields."""
        blanks = flat(self.blanks(context.notation))
        items = re.split(r", |; ", text)
        advice = [say("symbolic-tableau.expected", symbol=self.symbols[0])] if self.symbols else []
        if len(items) == len(blanks) and not re.search("[=:]", text):
            bad = {b.key: item for b, item in zip(blanks, items, strict=True) if self._is_bad(item)}
            if bad:
                sentences = not_understood(next(iter(bad.values())), *advice).sentences
                return UnreadableAnswer(*sentences, parts=bad)
        quoted = [a for s in error.sentences for a in s.args.values() if isinstance(a, str)]
        if any(re.search(r"\([0-3]\)", part) and part not in text for part in quoted):
            return not_understood(text, *advice)  # The error quotes a number for a symbol.
        return UnreadableAnswer(*error.sentences)

    def _is_bad(self, item: str) -> bool:
        way = symbolic_texts(item, self.symbols, has_e_slacks=False)[0]
        return not NumberAnswer().can_read(way.with_values({}), DEFAULT_NOTATION)

    def trivial_parts(self, right: Polynomials) -> set[str]:
        return {key for key, entry in right.items() if not any(entry.terms.values())}


def _only_row(blanks: list[Blank]) -> Callable[[Notation], BlankRows]:
    return lambda notation: [blanks]


def _blank(shown: TableauArrangement, row: Head, column: Head, is_one_column: bool) -> Blank:
    """Return a cell's blank, with the names that it may be given in a list."""
    tableau, z = shown.tableau, shown.tableau.objective
    blank = Blank(cell_key(row, column), shown.sign(row, column), index=NO_INDEX)
    if column is None and row is None:
        return replace(blank, names=[z.name], signed_names={z.name: -int(z.sense.sign)})
    if row and (column is None or is_one_column):
        return replace(blank, names=row.names if is_one_column else [*row.names, "b", "rhs"])
    assert column
    j = subscripts(tableau.columns).get(column)
    names = [*column.names, "Δ"] if is_one_column else column.names
    if row or j is None:
        return replace(blank, names=names)
    differences = cost_differences(j, written_sense_sign(z, shown.notation))
    return replace(blank, names=names, signed_names=differences, index=j)


def _spell_entry(entry: Polynomial) -> str:
    """Return an entry as it is typed: `2 - 3 μ + μ^2`."""
    linear = [(a, power.symbol) for power, a in entry.terms.items() if power.exponent == 1]
    text = spell_sum([(entry.constant, ""), *sorted(linear, key=lambda t: natural_order(t[1]))])
    for power, multiple in entry.terms.items():
        if power.exponent == 2:
            sign = "-" if multiple < ZERO else "+"
            text += f" {sign} {spell_sum([(magnitude(multiple), power.symbol)])}^2"
    return text
