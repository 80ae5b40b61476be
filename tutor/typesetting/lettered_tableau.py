"""A tableau with letters, drawn in any notation, for its lessons' boards and for printed papers."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from tutor.model.blocks import (
    BLANK,
    Block,
    Board,
    Cell,
    CellOrigin,
    Grid,
    HeaderCounts,
    Heading,
    Paragraph,
    Tone,
)
from tutor.model.letters import CellAddress, LetteredTableau, Letters
from tutor.model.message import say
from tutor.model.notation import CostRowPosition, CostSign, Notation, TableauLayout
from tutor.model.problem import Linear, Point, Sense
from tutor.model.spans import Line, join, math, name, prose
from tutor.model.variable import Variable
from tutor.typesetting import formulas
from tutor.typesetting.emphasis_key import cost_row_legend
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.working import Calculation


def notation_for(letters: Letters, notation: Notation) -> Notation:
    """Return the notation, with the full layout if another would hide a basic column's letter."""
    if any(tableau.has_letters_in_basic_columns for tableau in letters.tableaux):
        return replace(notation, layout=TableauLayout.TABLEAU)
    return notation


def cell_sign(letters: Letters, cell: CellAddress | None, notation: Notation) -> int:
    """Return what the board multiplies the engine's entry by. With no cell, that is 1."""
    if cell is None:
        return 1
    notation = notation_for(letters, notation)
    if cell.row is None:
        cost_sign, corner_sign = notation.signs(letters.tableau.sense is Sense.MAX)
        return cost_sign if cell.column else corner_sign
    return -1 if cell.column and notation.is_dictionary else 1


def _shown_cells(
    letters: Letters, tableau: LetteredTableau, notation: Notation
) -> dict[CellAddress, Linear]:
    return {at: cell.times(cell_sign(letters, at, notation)) for at, cell in tableau.cells.items()}


def _origin(entries: dict[tuple[int, int], Linear], r: int, c: int) -> CellOrigin | None:
    """Say of the entry in a grid's row `r` and column `c` that it is given."""
    if (r, c) not in entries:
        return None
    return CellOrigin([Calculation(None, entries[r, c], sentence=say("working.given"))])


def _by_position(
    cells: dict[CellAddress, Linear],
    rows: Sequence[Variable | None],
    columns: Sequence[Variable | None],
    top: int,
    left: int,
) -> dict[tuple[int, int], Linear]:
    return {
        (r, c): cells[CellAddress(row, column)]
        for r, row in enumerate(rows, start=top)
        for c, column in enumerate(columns, start=left)
    }


def _corner_name(letters: Letters, notation: Notation) -> Line:
    corner_sign = cell_sign(letters, CellAddress(None, None), notation)
    is_negated = corner_sign * letters.tableau.sense.sign > 0
    return math("-" if is_negated else "") + name("z")


def _tableau_grid(letters: Letters, tableau: LetteredTableau, formatter: MessageFormatter) -> Grid:
    notation = formatter.notation
    cells = _shown_cells(letters, tableau, notation)
    is_above = notation.cost_row is CostRowPosition.ABOVE
    rows = [None, *tableau.basis] if is_above else [*tableau.basis, None]
    if notation.is_dictionary:
        return _dictionary_grid(tableau, rows, cells, _corner_name(letters, notation), formatter)
    variables = tableau.columns if notation.layout is TableauLayout.TABLEAU else tableau.nonbasic
    # The last column is not headed b, which is often one of the letters.
    last_head = Cell(formatter.say("letters.value-head"), Tone.QUIET)
    names = [Cell(formatter.write(x), Tone.STRONG) for x in variables]
    lines = [(Cell(), *names, last_head)]
    columns = [*variables, None]
    for row in rows:
        label = formatter.write(row) if row else math(formatter.cost_row("z"))
        entries = [Cell(formatter.write(cells[CellAddress(row, column)])) for column in columns]
        lines.append((Cell(label, Tone.STRONG), *entries))
    return Grid(
        tuple(lines),
        rows=HeaderCounts(2, 0) if is_above else HeaderCounts(1, 1),
        columns=HeaderCounts(1, 1),
        explain=partial(_origin, _by_position(cells, rows, columns, top=1, left=1)),
    )


def _dictionary_grid(
    tableau: LetteredTableau,
    rows: list[Variable | None],
    cells: dict[CellAddress, Linear],
    objective: Line,
    formatter: MessageFormatter,
) -> Grid:
    lines = []
    for row in rows:
        label = Cell(formatter.write(row) if row else objective, Tone.STRONG)
        constant = Cell(formatter.write(cells[CellAddress(row, None)]))
        terms = [Cell(_term(cells[CellAddress(row, x)], x, formatter)) for x in tableau.nonbasic]
        lines.append((label, Cell(math("=")), constant, *terms))
    explain = partial(_origin, _by_position(cells, rows, [None, *tableau.nonbasic], top=0, left=2))
    return Grid(tuple(lines), columns=HeaderCounts(2), is_ruled=False, explain=explain)


def _term(coefficient: Linear, x: Variable, formatter: MessageFormatter) -> Line:
    """Return a term of a dictionary with its sign: `− 2x1`, `− a x1` or `+ (2b − 1)x1`."""
    symbol = formatter.write(x)
    if coefficient == Linear({}):
        return ()
    if not coefficient.terms:
        return formulas.signed_term(
            coefficient.constant, symbol, is_first=False, formatter=formatter
        )
    if coefficient.constant or len(coefficient.terms) > 1:
        return math("+ (") + formatter.write(coefficient) + math(")") + symbol
    ((letter, a),) = coefficient.terms.items()
    return (
        formulas.signed_term(a, name(letter), is_first=False, formatter=formatter)
        + math(" ")
        + symbol
    )


def _legend(letters: Letters, formatter: MessageFormatter) -> Line:
    """Return the sense and the signs, on which every condition depends."""
    notation = formatter.notation
    is_maximum = letters.tableau.sense is Sense.MAX
    parts = [math(f"{letters.tableau.sense} ") + name("z")]
    if notation.maximises(is_maximum) != is_maximum:
        parts.append(formatter.say("board.turned-max" if is_maximum else "board.turned-min", z="z"))
    if not notation.is_dictionary:
        is_cj_minus_zj = notation.costs is CostSign.CJ_MINUS_ZJ
        costs = formatter.say("board.tableau-cj-zj" if is_cj_minus_zj else "board.tableau-zj-cj")
        parts.append(cost_row_legend(costs, _corner_name(letters, notation), formatter))
    return join(parts, prose(", "))  # A dot between two formulas would read as a product.


def lettered_board(letters: Letters, values: Point, formatter: MessageFormatter) -> Board:
    """Return the tableau under the earlier one, if any, with these values put in."""
    formatter = replace(formatter, notation=notation_for(letters, formatter.notation))
    grid = _tableau_grid(letters, letters.tableau.with_values(values), formatter)
    title = formatter.say("letters.filled-title" if values else "letters.title")
    context: tuple[Block, ...] = ()
    if letters.earlier:
        context = (
            Paragraph(formatter.say("letters.earlier-title"), Tone.QUIET),
            _tableau_grid(letters, letters.earlier.with_values(values), formatter),
            BLANK,
            Paragraph(formatter.say("letters.later-title"), Tone.QUIET),
        )
    return Board(title, grid, context=context, legend=_legend(letters, formatter))


def lettered_blocks(letters: Letters, formatter: MessageFormatter) -> list[Block]:
    """Return the tableaux as a paper or a preview prints them."""
    board = lettered_board(letters, {}, formatter)
    title = board.title + prose("   (") + board.legend + prose(")")
    return [Heading(title, is_minor=True), *board.context, board.figure]
