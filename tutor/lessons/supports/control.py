"""From a controlled system to its max-min problem."""

from collections.abc import Callable

from tutor.engine.control import (
    DECIMAL_PLACES,
    control_effects,
    controllability_columns,
    controllability_rank,
    discretise,
)
from tutor.engine.matrices import matrix_times_vector
from tutor.lessons.core.state import State
from tutor.lessons.worksheet import Figures, Worksheet, numbered, yes_or_no
from tutor.model.control import ControlSystem
from tutor.model.message import say
from tutor.model.numbers import Number
from tutor.typesetting.terms import Symbol, VariableName


def begin(control: ControlSystem, solve: Callable[[], State]) -> State:
    n, rank = len(control.b), controllability_rank(control)
    heads = [Symbol(label) for label in ["b", "Ab", *(f"A^{k}b" for k in range(2, n))][:n]]
    lines = [
        (VariableName(f"x{i + 1}"), row)
        for i, row in enumerate(zip(*controllability_columns(control), strict=True))
    ]
    scene = Worksheet(control, say("controllable.title"), heads, lines)
    reason = say("controllable.yes" if rank == n else "controllable.no", rank=rank, size=n)

    def ask_controllable() -> State:
        return yes_or_no(
            scene,
            "controllable",
            rank == n,
            reason,
            "rank-misjudged",
            lambda: _discretise(control, solve),
        )

    return Figures(
        scene, "control-rank", {"rank": Number(rank)}, ask_controllable, is_arithmetic=False
    )


def _discretise(control: ControlSystem, solve: Callable[[], State]) -> State:
    discrete = discretise(control)
    matrix, push, is_exact = discrete.state_matrix, discrete.control_vector, discrete.is_exact
    names = [VariableName(f"x{i + 1}") for i in range(len(push))]
    lines = list(zip(names, matrix, strict=True))
    scene = Worksheet(push, say("discretised.title"), names, lines)
    widened = [(name, (*row, d)) for (name, row), d in zip(lines, push, strict=True)]
    known = Worksheet(push, scene.title, [*names, Symbol("d")], widened)
    known = known.noting(*[say("discretised.rounded", places=DECIMAL_PLACES)] * (not is_exact))
    # The last control acts for one period, so it shows the reduction with the least arithmetic.
    last = list(control_effects(control))[-1]
    rows = numbered("H", matrix_times_vector(control.h, push)) | numbered(
        "c", matrix_times_vector(control.criteria, push)
    )
    effect = {f"{row}·d": value for row, value in rows.items()}
    reduction = Figures(
        known, "reduction", effect, solve, is_arithmetic=False, given={"u": VariableName(last)}
    )
    right = numbered("d", push) if control.step and is_exact else {}
    slips = {"step-forgotten": numbered("d", (b * (control.step or 1) for b in control.b))}
    return Figures(
        scene, "discretised", right, lambda: reduction, slips=slips, given={"h": control.step}
    )
