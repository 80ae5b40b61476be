"""A tableau's cells in each layout: full, condensed, matrix, or dictionary."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tutor.engine.parametric_rates import ParametricRates
from tutor.engine.tableau import Tableau
from tutor.lessons.simplex.board.picking import Picking
from tutor.lessons.simplex.state import ClickTarget
from tutor.model.blocks import Cell, CellMark, Field, Grid, HeaderCounts, Tone, field_cell
from tutor.model.numbers import ZERO
from tutor.model.problem import Sense
from tutor.model.spans import Line, math, name
from tutor.model.variable import Variable
from tutor.typesetting import formulas
from tutor.typesetting.arrangement import Head, TableauArrangement, number_at
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.tableau_terms import ParametricCell, TableauRow, epsilon_terms


@dataclass(frozen=True)
class Layout:
    shown: TableauArrangement
    formatter: MessageFormatter
    picking: Picking
    perturbed_by: tuple[Variable, ...] = ()  # the columns that hold the multiples of ε1, ε2, …
    field_at: Callable[[Head, Head], Field | None] | None = None
    is_known: Callable[[Head, Head], bool] | None = None  # where not every cell is worked out
    rates: ParametricRates | None = None

    @property
    def tableau(self) -> Tableau:
        return self.shown.tableau

    @property
    def is_turned(self) -> bool:
        """The notation writes a minimum as the maximum of its opposite, or the reverse."""
        is_maximum = self.tableau.objective.sense is Sense.MAX
        return self.formatter.notation.maximises(is_maximum) != is_maximum

    @property
    def corner(self) -> Line:
        """What the corner holds: z or −z."""
        z = self.tableau.objective
        return math("-" * (self.shown.sign(None, None) * z.sense.sign > 0)) + name(z.name)

    def grid(self, extra: dict[Head, list[Cell]] | None = None, title: Line = ()) -> Grid:
        """`extra` goes to the right of each row, under `title`."""
        notation, added = self.formatter.notation, max(map(len, (extra or {}).values()), default=0)
        heads, rows = self.heads(), [self.row(row) for row in self.shown.rows]
        for k, head in enumerate(heads):
            head += [
                Cell(title if k == len(heads) - 1 and j == added // 2 else (), Tone.QUIET)
                for j in range(added)
            ]
        for cells, row in zip(rows, self.shown.rows, strict=True):
            cells += (extra or {}).get(row, [Cell()] * added)
        labels, is_above = 2 + self._has_costs, notation.cost_row == "above"
        last = len(rows[0]) - labels - len(self.shown.variables)
        return Grid(
            tuple(map(tuple, [*heads, *rows])),
            rows=HeaderCounts(len(heads) + is_above, not is_above),
            columns=HeaderCounts(labels, added if notation.is_dictionary else last),
            is_ruled=not notation.is_dictionary,
            left_aligned=frozenset(
                [len(rows[0]) - added - 1]
                * (bool(self.perturbed_by) and not notation.is_dictionary)
            ),
            axis=self.picking.axis,
            picks_many=self.picking.click_target is ClickTarget.ROWS,
        )

    def heads(self) -> list[list[Cell]]:
        formatter, notation = self.formatter, self.formatter.notation
        if notation.is_dictionary:
            return []
        labels = [
            Cell(),
            *[Cell(math("cB"), Tone.QUIET)] * self._has_costs,
            Cell(math("B"), Tone.QUIET),
        ]
        last = [Cell(math("B⁻¹b" if notation.layout == "matrix" else "b"), Tone.QUIET)]
        last += [Cell()] * bool(self.perturbed_by)
        names = [self.picking.column_head(formatter.write(x), x) for x in self.shown.variables]
        if not self._has_costs:
            return [[*labels, *names, *last]]
        costs = [Cell(self._cost(x), Tone.QUIET) for x in self.shown.variables]
        blanks = [Cell()] * len(last)
        return [
            [Cell(), Cell(), Cell(math("c"), Tone.QUIET), *costs, *blanks],
            [*labels, *names, *last],
        ]

    def row(self, row: Head) -> list[Cell]:
        formatter, picking = self.formatter, self.picking
        if row is None:
            own = (
                self.corner
                if formatter.notation.is_dictionary
                else formatter.write(TableauRow(self.tableau, None))
            )
            cells = [Cell(), *[Cell()] * self._has_costs, Cell(own, Tone.STRONG)]
        else:
            cells = [
                picking.cell(formatter.write(TableauRow(self.tableau, row)), row, tone=Tone.QUIET)
            ]
            cells += [picking.cell(self._cost(row), row, tone=Tone.QUIET)] * self._has_costs
            cells.append(picking.row_head(formatter.write(row), row))
        for column in self.shown.columns:
            if column is None and formatter.notation.is_dictionary:
                cells.append(picking.cell(math("="), row))
            cells.append(self._cell(row, column))
            if column is None and self.perturbed_by:
                cells.append(picking.cell(() if self.field_at else self._epsilons(row), row))
        return cells

    @property
    def _has_costs(self) -> bool:
        return (
            self.formatter.notation.cb_column == "yes" and not self.formatter.notation.is_dictionary
        )

    def _cost(self, x: Variable) -> Line:
        cost = self.tableau.objective.costs[x.column]
        return self.formatter.write(-cost if self.is_turned else cost)

    def _cell(self, row: Head, column: Head) -> Cell:
        formatter, value = self.formatter, self.shown.shown(row, column)
        symbol = formatter.write(column) if column and formatter.notation.is_dictionary else ()
        if self.field_at and (field := self.field_at(row, column)):
            return field_cell(replace(field, is_term=bool(symbol)), symbol and math(" ") + symbol)
        stand_in = self._stand_in(row, column)
        if column and symbol:
            return self._term(row, column, symbol, stand_in)
        if stand_in:
            return self.picking.cell(stand_in, row, column)
        number = math(formulas.number(value, formatter))
        if row and column is None and value < ZERO and not formatter.is_exam:
            return self.picking.cell(number, row)._replace(mark=CellMark.WRONG)
        tone = Tone.QUIET if self.field_at and not self.is_known else Tone.PLAIN
        return self.picking.cell(number, row, column, tone)

    def _stand_in(self, row: Head, column: Head) -> Line:
        """For a number that moves with a parameter, or that has not been worked out."""
        if self.rates and not (row and column):
            return self.formatter.write(ParametricCell(self.tableau, self.rates, row, column))
        return math("·") if self.is_known and not self.is_known(row, column) else ()

    def _term(self, row: Head, column: Variable, symbol: Line, stand_in: Line) -> Cell:
        """Of a dictionary. The objective's row names every column, so each can be pointed at."""
        value = ZERO if row == column else self.shown.shown(row, column)
        own = formulas.signed_term(value, symbol, False, self.formatter) if value or not row else ()
        line = math("+ (") + stand_in + math(")") + symbol if stand_in else own
        if row:
            return self.picking.cell(line, row, column)
        tone = Tone.PLAIN if value or stand_in else Tone.QUIET
        return self.picking.column_head(line, column)._replace(tone=tone)

    def _epsilons(self, row: Head) -> Line:
        sign = self.shown.sign(row, None)
        terms = epsilon_terms(number_at(self.tableau, row, x) * sign for x in self.perturbed_by)
        parts = (formulas.signed_term(a, symbol, False, self.formatter) for a, symbol in terms if a)
        return tuple(span for k, part in enumerate(parts) for span in math(" " * bool(k)) + part)
