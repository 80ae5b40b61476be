"""B and its inverse, for the matrix notation and for the study of bases."""

from collections.abc import Sequence

from tutor.engine import matrices
from tutor.lessons.simplex.run import Run
from tutor.model.blocks import Block, Cell, Grid, Paragraph, Tone
from tutor.model.message import Series
from tutor.model.spans import Line, math
from tutor.views.simplex.layouts import Layout

_MOST_ETAS = 3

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
    """B in the way that the notation keeps it up, and last π."""
    voice, factors, update = layout.voice, run.factors, layout.voice.notation.update
    shown: dict[str, matrices.Matrix] = {"B": factors.matrix(), "B⁻¹": factors.inverse}
    notes: list[Block] = []
    if update == "eta" and (etas := factors.etas(_MOST_ETAS)):
        count = len(factors.bases) - 1
        shown = {f"E{count - k}": eta for k, eta in enumerate(reversed(etas))}
        product = " ".join(shown) + " …" * (count > len(etas))
        notes.append(Paragraph(math(f"B⁻¹ = {product} B₀⁻¹")))
    elif update == "lu" and run.tableau.basis:
        found = factors.triangles()
        shown = {
            **({"H": found.spiked} if found.spiked else {}),
            "L": found.lower,
            "U": found.upper,
        }
        key = "board.lu-updated" if found.spiked else "board.lu"
        notes.append(voice.paragraph(key, order=Series(found.order)))
    cells = (
        (math(label), [[Cell(voice.write(a)) for a in row] for row in m])
        for label, m in shown.items()
    )
    prices = (-p if layout.is_turned else p for p in factors.prices(run.tableau.objective.costs))
    last = Paragraph(math("π = cB B⁻¹ = (") + voice.write(Series(tuple(prices))) + math(")"))
    return side_by_side(*cells), *notes, last
