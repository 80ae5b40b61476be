"""The board of a revised method, which shows of the tableau only what has been worked out."""

from dataclasses import replace

from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.simplex.board.layouts import Layout
from tutor.lessons.simplex.board.matrices import basis_matrices
from tutor.lessons.simplex.questions.revised import (
    InverseUpdateQuestion,
    MultipliersQuestion,
    RevisedQuestion,
    TableauCellsQuestion,
)
from tutor.lessons.simplex.state import TableauState
from tutor.model.blocks import Block, Board, Cell, Field, Grid, HeaderCounts, Tone, field_cell
from tutor.model.spans import Line, math
from tutor.typesetting.arrangement import Head, cell_key
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.matrices import side_by_side
from tutor.typesetting.terms import RowName


def revised_board(
    state: TableauState, layout: Layout, title: Line, legend: Line, is_open: bool
) -> Board:
    """Draw the known cells and the basis matrices, with fields while the question `is_open`."""
    grid = _known_cells(state, layout, is_open)
    matrices = basis_matrices(state.run, layout)
    if is_open and isinstance(state, MultipliersQuestion):
        without_multipliers = matrices[:-1]
        form = _matrix_form("π", state, layout)
        return Board(title, form, context=(grid, *without_multipliers), legend=legend)
    if is_open and isinstance(state, InverseUpdateQuestion):
        form = _matrix_form("B⁻¹" if state.asks_whole_inverse else "η", state, layout)
        return Board(title, form, context=(grid, *matrices), legend=legend)
    return Board(title, grid, notes=matrices, legend=legend)


def _known_cells(state: TableauState, layout: Layout, is_open: bool) -> Grid:
    """Return the tableau with a dot for each number that the method has not needed."""
    entering, leaving = layout.picking.pivot
    fields: dict[str, Field] = {}
    if is_open and isinstance(state, TableauCellsQuestion):
        rows = state.answer_type.fields(layout.formatter.notation)
        fields = {field.key: field for row in rows for field in row}

    def is_known(row: Head, column: Head) -> bool:
        if column is None or column in state.tableau.basis:
            return True
        if row is None:
            return not isinstance(state, MultipliersQuestion)
        return row == leaving or column == entering

    def field_at(row: Head, column: Head) -> Field | None:
        return fields.get(cell_key(row, column))

    return replace(layout, is_known=is_known, field_at=field_at).grid()


def _matrix_form(symbol: str, question: RevisedQuestion, layout: Layout) -> Grid:
    fields = question.answer_type.fields(layout.formatter.notation)
    return side_by_side((math(symbol), [[field_cell(field) for field in row] for row in fields]))


def data_blocks(run: SimplexRun, formatter: MessageFormatter) -> list[Block]:
    """Return A, b and c, which a revised method goes back to at each step."""
    names = [Cell(formatter.write(x), Tone.STRONG) for x in run.tableau.columns]
    rows = [(Cell(), *names, Cell(math("b")))]
    for i in run.factors.kept:
        entries = [Cell(formatter.write(a)) for a in run.equations[i]]
        rows.append((Cell(formatter.write(RowName(i + 1)), Tone.QUIET), *entries))
    costs = [Cell(formatter.write(cost)) for cost in run.tableau.objective.costs]
    rows.append((Cell(math("c")), *costs, Cell()))
    return [Grid(tuple(rows), rows=HeaderCounts(1, 1), columns=HeaderCounts(1, 1))]
