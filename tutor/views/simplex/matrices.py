"""B and its inverse, for the matrix notation and for the study of bases."""

from collections.abc import Sequence

from tutor.engine import matrices
from tutor.lessons.simplex.run import Run
from tutor.model.message import Series
from tutor.model.numbers import ZERO, Value
from tutor.views.blocks import Block, Cell, Grid, Paragraph, Tone
from tutor.views.simplex.layouts import Layout
from tutor.views.spans import Line, math

Labelled = tuple[Line, Sequence[Sequence[Cell]]]


def side_by_side(*parts: Labelled, form: str = "") -> Grid:
    """Matrices of one height, each in brackets after its name."""
    height = max(len(rows) for _, rows in parts)
    if height == 0:
        return Grid(((Cell(math("B = ∅")),),), is_ruled=False)
    brackets = ["[]"] if height == 1 else ["┌┐", *["││"] * (height - 2), "└┘"]
    cells = []
    for i, (left, right) in enumerate(map(tuple, brackets)):
        row: list[Cell] = []
        for label, rows in parts:
            lead = label + math(" = ") if i == (height - 1) // 2 else ()
            row += [
                Cell(math(" ") + lead + math(left), Tone.QUIET),
                *rows[i],
                Cell(math(right), Tone.QUIET),
            ]
        cells.append(tuple(row))
    return Grid(tuple(cells), is_ruled=False, form=form)


def basis_matrices(run: Run, layout: Layout) -> tuple[Block, ...]:
    voice, tableau = layout.voice, run.tableau
    columns = [[row[x.column] for x in tableau.basis] for row in run.equations]
    # Where a redundant row has been dropped, there are more equations than the basis needs.
    kept = matrices.independent_rows(columns) if tableau.basis else []
    basis = [columns[i] for i in kept]
    inverse, sign = matrices.inverse(basis), -1 if layout.is_turned else 1
    costs = [tableau.objective.costs[x.column] * sign for x in tableau.basis]
    prices: list[Value] = [ZERO] * len(kept)
    for cost, row in zip(costs, inverse, strict=True):
        prices = [price + cost * entry for price, entry in zip(prices, row, strict=True)]

    def cells(matrix: matrices.Matrix) -> list[list[Cell]]:
        return [[Cell(voice.write(entry)) for entry in row] for row in matrix]

    grid = side_by_side((math("B"), cells(basis)), (math("B⁻¹"), cells(inverse)))
    return grid, Paragraph(math("π = cB B⁻¹ = (") + voice.write(Series(tuple(prices))) + math(")"))
