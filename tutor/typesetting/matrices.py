"""Matrices with their names, set next to one another in one grid."""

from collections.abc import Sequence

from tutor.model.blocks import Cell, Grid, Tone
from tutor.model.spans import Line, math

NamedMatrix = tuple[Line, Sequence[Sequence[Cell]]]


def side_by_side(*parts: NamedMatrix, form: str = "") -> Grid:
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
