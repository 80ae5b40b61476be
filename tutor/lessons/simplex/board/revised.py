"""The board of a revised method: of the tableau, only what has been worked out."""

from dataclasses import replace

from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.simplex.board.layouts import Layout
from tutor.lessons.simplex.board.matrices import basis_matrices
from tutor.lessons.simplex.questions.revised import (
    InverseUpdateQuestion,
    MultipliersQuestion,
    TableauCellsQuestion,
)
from tutor.lessons.simplex.state import TableauState
from tutor.model.blocks import Block, Cell, Field, Grid, HeaderCounts, Tone, field_cell
from tutor.model.spans import math
from tutor.typesetting.arrangement import Head, cell_key
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.matrices import side_by_side
from tutor.typesetting.terms import RowName

Blocks = tuple[Block, ...]


def revised_parts(
    state: TableauState, layout: Layout, is_open: bool
) -> tuple[Grid, Blocks, Blocks]:
    """The board's figure, what stands above it, and what stands below."""
    notation, (x, y) = layout.formatter.notation, layout.picking.pivot
    asked = state.blanks(notation) if is_open and isinstance(state, TableauCellsQuestion) else []
    fields = {blank.key: Field(blank.key, blank.sign) for row in asked for blank in row}

    def is_known(row: Head, column: Head) -> bool:
        if column is None or column in state.tableau.basis:
            return True
        return (
            not isinstance(state, MultipliersQuestion) if row is None else row == y or column == x
        )

    layout = replace(layout, is_known=is_known, field_at=lambda *at: fields.get(cell_key(*at)))
    grid, has_prices = layout.grid(), not (is_open and isinstance(state, MultipliersQuestion))
    matrices = basis_matrices(state.run, layout)
    if is_open and isinstance(state, MultipliersQuestion | InverseUpdateQuestion):
        rows = [[field_cell(Field(b.key, b.sign)) for b in row] for row in state.blanks(notation)]
        label = (
            "π"
            if isinstance(state, MultipliersQuestion)
            else "B⁻¹"
            if state.asks_whole_inverse
            else "η"
        )
        context = (grid, *matrices[: len(matrices) - (not has_prices)])
        return side_by_side((math(label), rows)), context, ()
    return grid, (), matrices


def data_blocks(run: SimplexRun, formatter: MessageFormatter) -> list[Block]:
    """A, b and c, which the method goes back to at each step."""
    tableau = run.tableau
    rows = [
        (Cell(), *(Cell(formatter.write(x), Tone.STRONG) for x in tableau.columns), Cell(math("b")))
    ]
    for i in run.factors.kept:
        entries = (Cell(formatter.write(a)) for a in run.equations[i])
        rows.append((Cell(formatter.write(RowName(i + 1)), Tone.QUIET), *entries))
    rows.append(
        (Cell(math("c")), *(Cell(formatter.write(c)) for c in tableau.objective.costs), Cell())
    )
    return [Grid(tuple(rows), HeaderCounts(1, 1), HeaderCounts(1, 1))]
