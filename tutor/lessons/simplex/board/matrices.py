"""B and its inverse, for the matrix notation and for the study of bases."""

from tutor.engine import matrices
from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.simplex.board.layouts import Layout
from tutor.model.blocks import Block, Cell, Paragraph
from tutor.model.message import ItemList
from tutor.model.spans import math
from tutor.typesetting.matrices import side_by_side

_MOST_ETAS = 3


def basis_matrices(run: SimplexRun, layout: Layout) -> tuple[Block, ...]:
    """B in the way that the notation keeps it up, and last π."""
    formatter, factors, update = layout.formatter, run.factors, layout.formatter.notation.update
    shown: dict[str, matrices.Matrix] = {"B": factors.matrix(), "B⁻¹": factors.inverse}
    notes: list[Block] = []
    if update == "eta" and (etas := factors.etas(_MOST_ETAS)):
        count = len(factors.bases) - 1
        shown = {f"E{count - k}": eta for k, eta in enumerate(reversed(etas))}
        product = " ".join(shown) + " …" * (count > len(etas))
        notes.append(Paragraph(math(f"B⁻¹ = {product} B₀⁻¹")))
    elif update == "lu" and run.tableau.basis:
        found = factors.lu_factors()
        shown = {
            **({"H": found.spiked} if found.spiked else {}),
            "L": found.lower,
            "U": found.upper,
        }
        key = "board.lu-updated" if found.spiked else "board.lu"
        notes.append(formatter.paragraph(key, order=ItemList(found.order)))
    cells = (
        (math(label), [[Cell(formatter.write(a)) for a in row] for row in m])
        for label, m in shown.items()
    )
    prices = (-p if layout.is_turned else p for p in factors.prices(run.tableau.objective.costs))
    last = Paragraph(math("π = cB B⁻¹ = (") + formatter.write(ItemList(tuple(prices))) + math(")"))
    return side_by_side(*cells), *notes, last
