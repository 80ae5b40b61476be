"""Giving each number of a typed tableau its cell. `TableauAnswer` reads its texts with this."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from tutor.lessons.core.answers.numbers import (
    NamedValues,
)
from tutor.model.frozen import frozen
from tutor.model.message import ItemList, say
from tutor.model.numbers import ONE, ZERO, Value
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer
from tutor.parsing.answers.labels import prime_may_mean_opposite
from tutor.parsing.answers.reading import UNLIKELY, Reading
from tutor.parsing.answers.side_claims import side_claims
from tutor.parsing.answers.tableaux import (
    RowAsEquation,
    RowOfNumbers,
    TableauReader,
)
from tutor.parsing.answers.tokens import Tokens
from tutor.typesetting.arrangement import (
    Head,
    TableauArrangement,
    cell_key,
    every_column,
    number_at,
)
from tutor.typesetting.tableau_terms import TableauRow


@frozen
class TableauBinder:
    """The reader of a typed tableau, which gives each number its cell."""

    shown: TableauArrangement
    asked_rows: list[Head]
    asked_columns: list[Head]  # These are the columns whose cell in the cost row is asked.
    known: NamedValues
    headings: Sequence[Head]  # These are the columns that the student has named, if any.

    def bind(self, tokens: Tokens) -> list[Reading[NamedValues]]:
        readings = self._readings(tokens, prime_is_opposite=False)
        names = [x.name for x in self.shown.tableau.columns]
        if not (readings[0].is_guess and prime_may_mean_opposite(names)):
            return readings
        remarks = (say("remark.opposite-objective"),)
        opposite = self._readings(tokens, prime_is_opposite=True)[0]
        return [*readings, replace(opposite, remarks=remarks, rank=1, stands_in=True)]

    def _readings(self, tokens: Tokens, prime_is_opposite: bool) -> list[Reading[NamedValues]]:
        reader = TableauReader(self.shown.tableau, self.shown.notation, prime_is_opposite)
        typed = reader.read(tokens)
        equations = [row for row in typed.rows if isinstance(row, RowAsEquation)]
        claims = (*side_claims(typed.other_clauses), *(c for row in equations for c in row.claims))
        rows = self._cut_into_rows(typed.rows)
        heads = self._heads(rows)
        readings = [Reading(self._cells(dict(zip(heads, rows, strict=True))), claims)]
        if len(rows) > 1 and all(row.label is None for row in rows):
            # The cost row may have been typed at the other end of the tableau.
            moved = [*heads[1:], None] if heads[0] is None else [None, *heads[:-1]]
            with suppress(NotUnderstood):
                cells = self._cells(dict(zip(moved, rows, strict=True)))
                readings.append(Reading(cells, claims, rank=UNLIKELY))
        if typed.doubt:
            return [replace(reading, if_wrong=typed.doubt, is_guess=True) for reading in readings]
        return readings

    @property
    def _column_lists(self) -> list[list[Head]]:
        """The lists of columns that a row may have, with the likeliest first."""
        shown, basis = self.shown, self.shown.tableau.basis
        every = every_column(shown)
        with_units = [x for x in every if x is None or shown.shows(x)]
        asked = self.asked_columns
        if self.headings:
            return [list(self.headings)] if set(asked) <= set(self.headings) else []
        return [
            asked,
            shown.columns,
            with_units,
            [x for x in with_units if x is None or x in basis or not x.is_artificial],
            [x for x in shown.columns if x not in basis],
            every,
        ]

    def _cut_into_rows(
        self, rows: Sequence[RowOfNumbers | RowAsEquation]
    ) -> Sequence[RowOfNumbers | RowAsEquation]:
        """Return the rows of a tableau that was typed as one list, or else the rows as they are."""
        lists = [row.values for row in rows if isinstance(row, RowOfNumbers) and not row.label]
        values = [value for numbers in lists for value in numbers]
        count = len(self.asked_rows)
        is_one_list = len(lists) == len(rows) and len(lists) in (1, len(values))
        if not (is_one_list and values and len(values) % count == 0):
            return rows
        width = len(values) // count
        return [RowOfNumbers(None, values[k : k + width]) for k in range(0, len(values), width)]

    def _heads(self, rows: Sequence[RowOfNumbers | RowAsEquation]) -> list[Head]:
        """Return the head of each typed row. Rows without labels take the others, in order."""
        asked = self.asked_rows
        labelled = [row.label.row for row in rows if row.label]
        for head in labelled:
            if labelled.count(head) > 1:
                name = TableauRow(self.shown.tableau, head)
                raise UnreadableAnswer(say("tableau.row-twice", row=name))
        wanted = self.shown.rows if len(rows) == len(self.shown.rows) else asked
        others = [head for head in wanted if head not in labelled]
        if len(labelled) == len(rows) and labelled and others:
            names = ItemList(tuple(head or self.shown.tableau.objective for head in others))
            raise UnreadableAnswer(say("tableau.rows-missing", rows=names))
        if len(labelled) + len(others) != len(rows):
            raise NotUnderstood(say("unreadable.other-shape"))
        has_one_way = len(others) < 2
        heads = [row.label.row if row.label else others.pop(0) for row in rows]
        if not has_one_way and heads != wanted:
            raise UnreadableAnswer(say("tableau.some-labels"))
        return heads

    def _cells(self, rows: Mapping[Head, RowOfNumbers | RowAsEquation]) -> NamedValues:
        numbers = {h: row.values for h, row in rows.items() if isinstance(row, RowOfNumbers)}
        equations = [row for row in rows.values() if isinstance(row, RowAsEquation)]
        return {
            **self.known,
            **self._cells_of_numbers(numbers),
            **self._cells_of_equations(equations),
        }

    def _cells_of_numbers(self, rows: Mapping[Head, Sequence[Value]]) -> NamedValues:
        """Return the cells under the columns that fit. Of two such lists, unit columns decide."""
        fillings = list(self._fillings(rows)) or list(self._fillings(_without_z_column(rows)))
        if not fillings and len({len(values) for values in rows.values()}) > 1:
            raise NotUnderstood(say("unreadable.other-shape"))
        if not fillings:
            raise NotUnderstood(say("unreadable.count", count=sum(map(len, rows.values()))))
        return min(fillings, key=self._count_slips_in_unit_columns)

    def _fillings(self, rows: Mapping[Head, Sequence[Value]]) -> Iterator[NamedValues]:
        for columns in self._column_lists:
            if all(len(values) == len(columns) for values in rows.values()):
                yield {
                    cell_key(row, column): value * self.shown.sign(row, column)
                    for row, values in rows.items()
                    for column, value in zip(columns, values, strict=True)
                }

    def _count_slips_in_unit_columns(self, cells: NamedValues) -> int:
        tableau = self.shown.tableau
        units = {
            cell_key(row, x): number_at(tableau, row, x)
            for row in self.shown.rows
            for x in tableau.basis
        }
        return len([key for key, value in units.items() if cells.get(key, value) != value])

    def _cells_of_equations(self, equations: Sequence[RowAsEquation]) -> NamedValues:
        """Return the equations' cells. A non-basic artificial variable may be left out of all."""
        tableau = self.shown.tableau
        mentioned = {x for equation in equations for x in equation.entries}
        columns = [x for x in tableau.columns if x in mentioned or not x.is_artificial]
        cells: dict[str, Value] = {}
        for label, entries, last, _ in equations:
            cells |= {cell_key(label.row, x): entries.get(x, ZERO) for x in columns}
            cells[cell_key(label.row, None)] = last
        return cells


def _without_z_column(rows: Mapping[Head, Sequence[Value]]) -> Mapping[Head, Sequence[Value]]:
    """Take off the first column if it is that of z, which has 1 in the cost row and else 0."""
    if all(values[0] == (ONE if row is None else ZERO) for row, values in rows.items()):
        return {row: values[1:] for row, values in rows.items()}
    return rows
