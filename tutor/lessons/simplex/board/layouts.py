"""A tableau's cells in each layout: full, condensed, matrix, or dictionary."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial

from tutor.engine.parametric_rates import ParametricRates
from tutor.engine.simplex_run import SimplexRun
from tutor.engine.tableau import Tableau
from tutor.lessons.simplex.board.picking import Picking
from tutor.lessons.simplex.board.titles import tableau_title
from tutor.lessons.simplex.state import ClickTarget
from tutor.lessons.simplex.symbols import cost_factor
from tutor.lessons.simplex.working.cells import (
    Margin,
    Place,
    TableauCellWorking,
    cell_working,
    cost_working,
    epsilons_working,
    ratio_working,
)
from tutor.lessons.simplex.working.symbolic import moving_cost_working, symbolic_cell_working
from tutor.model.blocks import (
    NO_EMPHASIS,
    Board,
    Cell,
    CellMark,
    CellOrigin,
    Emphasis,
    Field,
    Grid,
    HeaderCounts,
    Tone,
    field_cell,
)
from tutor.model.frozen import frozen
from tutor.model.notation import BasicCostsColumn, CostRowPosition, TableauLayout
from tutor.model.numbers import ZERO, Number, Value
from tutor.model.polynomial import Polynomial
from tutor.model.spans import Line, join, math
from tutor.model.variable import Variable
from tutor.typesetting import formulas
from tutor.typesetting.arrangement import Head, TableauArrangement, number_at
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.symbolic_tableau import SymbolicTableau
from tutor.typesetting.tableau_terms import CornerName, TableauRow, epsilon_terms

_ZERO_LINE = math("0")


@frozen
class Layout:
    """A tableau with all that decides how each of its cells is drawn."""

    shown: TableauArrangement
    formatter: MessageFormatter
    picking: Picking
    perturbed_by: tuple[Variable, ...] = ()  # These columns hold the multiples of ε1, ε2, …
    # This gives the field that stands in a cell, in a tableau that is a form.
    field_at: Callable[[Head, Head], Field | None] | None = None
    # This tells whether a cell has been worked out, where not every cell is.
    is_known: Callable[[Head, Head], bool] | None = None
    rates: ParametricRates | None = None
    run: SimplexRun | None = None  # Without the run that the tableau is from, no cell is explained.
    # This explains the cells that a lesson works out in its own way, and gives None for the rest.
    own_working: Callable[[Head, Head], TableauCellWorking | None] | None = None
    emphasis: Emphasis = NO_EMPHASIS

    @property
    def tableau(self) -> Tableau:
        return self.shown.tableau

    @property
    def is_turned(self) -> bool:
        """Whether the notation writes a minimum as the maximum of its opposite, or the reverse."""
        return cost_factor(self.tableau, self.formatter.notation) < 0

    @property
    def corner(self) -> Line:
        """The name of what the corner holds: z or −z."""
        return self.formatter.write(CornerName(self.tableau.objective))

    def grid(self, beside: Mapping[Head, list[Cell]] | None = None, title: Line = ()) -> Grid:
        """Return the whole tableau. The cells `beside` a row go to its right, under `title`."""
        notation, beside = self.formatter.notation, beside or {}
        added_count = max(map(len, beside.values()), default=0)
        heads = [head + [Cell((), Tone.QUIET)] * added_count for head in self.heads()]
        if heads and added_count:
            first_added = len(heads[-1]) - added_count
            heads[-1][first_added + added_count // 2] = Cell(title, Tone.QUIET)
        rows = [self.row(row) + beside.get(row, [Cell()] * added_count) for row in self.shown.rows]

        if notation.cost_row is CostRowPosition.ABOVE:
            header_rows = HeaderCounts(len(heads) + 1, 0)
        else:
            header_rows = HeaderCounts(len(heads), 1)
        width = len(rows[0])
        label_count = 3 if self._shows_costs else 2
        after_variables = width - label_count - len(self.shown.variables)
        # Ratios are the only cells beside a tableau that come without a field to type in.
        shows_ratios = added_count == 1 and not any(cells[0].field for cells in beside.values())
        has_epsilon_column = self.perturbed_by and not notation.is_dictionary
        return Grid(
            tuple(map(tuple, [*heads, *rows])),
            rows=header_rows,
            columns=HeaderCounts(
                label_count, added_count if notation.is_dictionary else after_variables
            ),
            is_ruled=not notation.is_dictionary,
            left_aligned=frozenset([width - added_count - 1] if has_epsilon_column else []),
            axis=self.picking.axis,
            picks_many=self.picking.click_target is ClickTarget.ROWS,
            emphasis=self.emphasis,
            explain=partial(self._explain, has_ratios=shows_ratios),
        )

    @property
    def row_keys(self) -> list[Head | Margin]:
        """What each row of the grid holds, from the top."""
        keys: list[Head | Margin] = [Margin.COSTS] if self._shows_costs else []
        if not self.formatter.notation.is_dictionary:
            keys.append(Margin.LABELS)
        return [*keys, *self.shown.rows]

    @property
    def column_keys(self) -> list[Head | Margin]:
        """What each column of the grid holds, from the left, as far as the ratios."""
        keys: list[Head | Margin] = [Margin.LABELS, Margin.LABELS]
        if self._shows_costs:
            keys.insert(1, Margin.COSTS)
        for column in self.shown.columns:
            if column is None and self.formatter.notation.is_dictionary:
                keys.append(Margin.LABELS)
            keys.append(column)
            if column is None and self.perturbed_by:
                keys.append(Margin.EPSILONS)
        return [*keys, Margin.RATIOS]

    def positions(self, places: Iterable[Place]) -> frozenset[tuple[int, int]]:
        """Return the row and column in the grid of each of these cells that it shows."""
        rows, columns = self.row_keys, self.column_keys
        return frozenset(
            (rows.index(row), columns.index(column))
            for row, column in places
            if row in rows and column in columns
        )

    def working_at(self, row: Head | Margin, column: Head | Margin) -> TableauCellWorking | None:
        """Return where a cell's number comes from, or None if the cell shows no number."""
        run, notation = self.run, self.formatter.notation
        if run is None:
            return None
        if Margin.COSTS in (row, column):
            x = column if row is Margin.COSTS else row
            if not isinstance(x, Variable):
                return None
            if self.rates and self.rates.cost_of(self.tableau, x).terms:
                return moving_cost_working(run, notation, x)
            return cost_working(self.tableau, notation, x)
        if isinstance(row, Margin):
            return None
        if column is Margin.EPSILONS and not self.field_at:
            return epsilons_working(run, notation, row)
        if isinstance(column, Margin) or (self.field_at and self.field_at(row, column)):
            return None
        if self.own_working and (own := self.own_working(row, column)):
            return own
        if self.rates and not (row and column):
            return symbolic_cell_working(run, notation, row, column)
        return None if self._placeholder(row, column) else cell_working(run, notation, row, column)

    def _explain(self, r: int, c: int, has_ratios: bool) -> CellOrigin | None:
        """Return the origin of the grid's cell in row `r` and column `c`."""
        rows, columns = self.row_keys, self.column_keys
        if r >= len(rows) or c >= len(columns):
            return None
        row = rows[r]
        column = columns[c]
        origin = self.working_at(row, column)
        entering, _ = self.picking.pivot
        if has_ratios and column is Margin.RATIOS and entering and isinstance(row, Variable):
            origin = ratio_working(self.tableau, entering, row, self.perturbed_by)
        if origin is None:
            return None
        if origin.earlier is None:
            return CellOrigin(origin.working, self.positions(origin.sources))
        earlier_run = origin.earlier
        earlier = layout_of(earlier_run, self.formatter)

        def draw_earlier_board() -> Board:
            return Board(tableau_title(earlier_run, self.formatter), earlier.grid())

        return CellOrigin(origin.working, earlier.positions(origin.sources), draw_earlier_board)

    def heads(self) -> list[list[Cell]]:
        """Return the rows above the numbers: the costs, if the notation has them, and the names."""
        notation = self.formatter.notation
        if notation.is_dictionary:
            return []
        names = [self.picking.column_head(self.formatter.write(x), x) for x in self.shown.variables]
        basis = Cell(math("B"), Tone.QUIET)
        right = [Cell(math("B⁻¹b" if notation.layout is TableauLayout.MATRIX else "b"), Tone.QUIET)]
        if self.perturbed_by:
            right.append(Cell())
        if not self._shows_costs:
            return [[Cell(), basis, *names, *right]]
        costs = [Cell(self._cost(x), Tone.QUIET) for x in self.shown.variables]
        return [
            [Cell(), Cell(), Cell(math("c"), Tone.QUIET), *costs, *[Cell()] * len(right)],
            [Cell(), Cell(math("cB"), Tone.QUIET), basis, *names, *right],
        ]

    def row(self, row: Head) -> list[Cell]:
        """Return one row's labels and numbers."""
        cells = self._cost_row_labels() if row is None else self._row_labels(row)
        is_dictionary = self.formatter.notation.is_dictionary
        is_plain = not (is_dictionary or self.field_at or self.is_known)
        for column in self.shown.columns:
            if is_plain and row and column:  # This short cut serves nearly every cell.
                entry = self.tableau.entry(row, column)
                cells.append(self.picking.cell(self._number(entry), row, column))
                continue
            if column is None and is_dictionary:
                cells.append(self.picking.cell(math("="), row))
            cells.append(self._cell(row, column))
            if column is None and self.perturbed_by:
                cells.append(self.picking.cell(() if self.field_at else self._epsilons(row), row))
        return cells

    def _row_labels(self, basic: Variable) -> list[Cell]:
        """Return the row's name, its basic variable's cost if that is shown, and that variable."""
        row_name = self.formatter.write(TableauRow(self.tableau, basic))
        cells = [self.picking.cell(row_name, basic, tone=Tone.QUIET)]
        if self.run and basic in self.run.added_slacks:
            cells[0] = cells[0]._replace(tone=Tone.PLAIN, mark=CellMark.ADDED)
        if self._shows_costs:
            cells.append(self.picking.cell(self._cost(basic), basic, tone=Tone.QUIET))
        head = self.picking.row_head(self.formatter.write(basic), basic)
        return [*cells, head._replace(names=basic.names) if self.field_at else head]

    def _cost_row_labels(self) -> list[Cell]:
        if self.formatter.notation.is_dictionary:
            return [Cell(), Cell(self.corner, Tone.STRONG)]
        label = Cell(self.formatter.write(TableauRow(self.tableau, None)), Tone.STRONG)
        return [Cell(), Cell(), label] if self._shows_costs else [Cell(), label]

    @property
    def _shows_costs(self) -> bool:
        """Whether the costs c and c_B stand above and beside the tableau."""
        notation = self.formatter.notation
        return notation.cb_column is BasicCostsColumn.SHOWN and not notation.is_dictionary

    def _cost(self, x: Variable) -> Line:
        cost: Value | Polynomial = self.tableau.objective.costs[x.column]
        if self.rates:
            cost = self.rates.cost_of(self.tableau, x)
        return self.formatter.write(-cost if self.is_turned else cost)

    def _cell(self, row: Head, column: Head) -> Cell:
        formatter = self.formatter
        field = self.field_at(row, column) if self.field_at else None
        if column and formatter.notation.is_dictionary:
            if field:
                term = field_cell(replace(field, is_term=True), math(" ") + formatter.write(column))
                return term._replace(names=column.names)
            return self._dictionary_term(row, column)
        if field:
            return field_cell(field)
        if placeholder := self._placeholder(row, column):
            return self.picking.cell(placeholder, row, column)
        value = self.shown.shown(row, column)
        number = self._number(value)
        if row and column is None and value < ZERO and not formatter.hides_feedback:
            return self.picking.cell(number, row)._replace(mark=CellMark.WRONG)
        # In a tableau that is being filled in, the numbers that are given are quieter.
        tone = Tone.QUIET if self.field_at and not self.is_known else Tone.PLAIN
        return self.picking.cell(number, row, column, tone)

    def _number(self, value: Value) -> Line:
        if isinstance(value, Number) and not value:  # About half of a tableau is zeros.
            return _ZERO_LINE
        return math(formulas.number(value, self.formatter))

    def _placeholder(self, row: Head, column: Head) -> Line:
        """Return what stands for a number that moves with a parameter, or is not worked out."""
        if self.rates and not (row and column):
            entry = SymbolicTableau(self.tableau, self.rates).shown(
                row, column, self.shown.notation
            )
            return self.formatter.write(entry)
        return math("·") if self.is_known and not self.is_known(row, column) else ()

    def _dictionary_term(self, row: Head, column: Variable) -> Cell:
        """Return a term of a dictionary. The objective has even its zero terms, to be clicked."""
        symbol = self.formatter.write(column)
        placeholder = self._placeholder(row, column)
        value = ZERO if row == column else self.shown.shown(row, column)
        line: Line = ()
        if placeholder:
            line = math("+ (") + placeholder + math(")") + symbol
        elif value or row is None:
            line = formulas.signed_term(value, symbol, is_first=False, formatter=self.formatter)
        if row:
            return self.picking.cell(line, row, column)
        tone = Tone.PLAIN if value or placeholder else Tone.QUIET
        return self.picking.column_head(line, column)._replace(tone=tone)

    def _epsilons(self, row: Head) -> Line:
        """Return the multiples of ε1, ε2, … that the perturbation adds to a right-hand side."""
        sign = self.shown.sign(row, None)
        multiples = (number_at(self.tableau, row, x) * sign for x in self.perturbed_by)
        terms = [
            formulas.signed_term(a, symbol, is_first=False, formatter=self.formatter)
            for a, symbol in epsilon_terms(multiples)
            if a
        ]
        return join(terms, math(" "))


def arrangement_of(run: SimplexRun, formatter: MessageFormatter) -> TableauArrangement:
    is_after_phase_one = not run.uses_artificials
    return TableauArrangement(run.tableau, formatter.notation, is_after_phase_one)


def layout_of(
    run: SimplexRun, formatter: MessageFormatter, picking: Picking | None = None
) -> Layout:
    """Return the layout of a run's tableau. With no `picking`, its cells answer nothing."""
    return Layout(
        arrangement_of(run, formatter),
        formatter,
        picking or Picking(None, formatter.notation),
        perturbed_by=run.perturbed_by,
        rates=run.rates,
        run=run,
    )
