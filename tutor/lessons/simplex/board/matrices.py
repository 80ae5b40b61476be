"""The basis matrix B and its factors, which the matrix notation and the revised methods show."""

from tutor.engine.factors import BasisFactors
from tutor.engine.matrices import Matrix
from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.simplex.board.layouts import Layout
from tutor.model.blocks import Block, Cell, Grid, Paragraph
from tutor.model.message import ItemList
from tutor.model.notation import BasisUpdate
from tutor.model.spans import math
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.matrices import side_by_side

_MOST_ETA_MATRICES = 3


def basis_matrices(run: SimplexRun, layout: Layout) -> tuple[Block, ...]:
    """Return B in the form that the notation keeps it in. The last block is π = c_B B⁻¹."""
    formatter, factors = layout.formatter, run.factors
    update = formatter.notation.update
    if update is BasisUpdate.ETA and len(factors.bases) > 1:
        blocks = _eta_product(factors, formatter)
    elif update is BasisUpdate.LU and run.tableau.basis:
        blocks = _lu_factors(factors, formatter)
    else:
        blocks = [_named({"B": factors.matrix(), "B⁻¹": factors.inverse}, formatter)]
    prices = factors.prices(run.tableau.objective.costs)
    if layout.is_turned:
        prices = [-price for price in prices]
    multipliers = math("π = cB B⁻¹ = (") + formatter.write(ItemList(tuple(prices))) + math(")")
    return *blocks, Paragraph(multipliers)


def _eta_product(factors: BasisFactors, formatter: MessageFormatter) -> list[Block]:
    """Return the latest eta matrices, and B⁻¹ as their product."""
    pivot_count = len(factors.bases) - 1
    latest_first = reversed(factors.etas(_MOST_ETA_MATRICES))
    etas = {f"E{pivot_count - k}": eta for k, eta in enumerate(latest_first)}
    product = " ".join(etas)
    if pivot_count > len(etas):
        product += " …"
    return [_named(etas, formatter), Paragraph(math(f"B⁻¹ = {product} B₀⁻¹"))]


def _lu_factors(factors: BasisFactors, formatter: MessageFormatter) -> list[Block]:
    """Return L and U, after the matrix H that the last update made triangular, if there was one."""
    lu = factors.lu_factors()
    matrices = {"L": lu.lower, "U": lu.upper}
    if lu.spiked:
        matrices = {"H": lu.spiked, **matrices}
    key = "board.lu-updated" if lu.spiked else "board.lu"
    return [_named(matrices, formatter), formatter.paragraph(key, order=ItemList(lu.order))]


def _named(matrices: dict[str, Matrix], formatter: MessageFormatter) -> Grid:
    parts = [
        (math(name), [[Cell(formatter.write(a)) for a in row] for row in matrix])
        for name, matrix in matrices.items()
    ]
    return side_by_side(*parts)
