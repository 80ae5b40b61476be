"""A controlled system, and the plots of its solution."""

from collections.abc import Sequence
from itertools import pairwise

from tutor.engine import geometry
from tutor.engine.control import trajectory
from tutor.model.blocks import Block, Cell, Paragraph
from tutor.model.control import ControlSystem
from tutor.model.message import spaced_list
from tutor.model.numbers import ONE, Number
from tutor.model.pictures import Picture, ShapeRole, Stroke
from tutor.model.problem import Point
from tutor.model.spans import Line, math, name
from tutor.model.vectors import Vector
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.matrices import side_by_side
from tutor.typesetting.terms import Coordinates, Equals, Symbol


def system(control: ControlSystem, formatter: MessageFormatter) -> list[Block]:
    def matrices(**parts: Sequence[Sequence[Number]]) -> Block:
        cells = (
            (math(key), [[Cell(formatter.write(a)) for a in row] for row in rows])
            for key, rows in parts.items()
        )
        return side_by_side(*cells)

    facts = {
        "x0": Coordinates(control.x0),
        "periods": control.periods,
        "h": control.step,
        "range": control.bounds,
    }
    blocks = [
        formatter.paragraph("control.continuous" if control.step else "control.discrete", **facts)
    ]
    columns = {
        key: [(a,) for a in vector]
        for key, vector in vars(control).items()
        if key in ("b", "g", "constants")
    }
    ends = (
        [formatter.paragraph("control.ends"), matrices(H=control.h, g=columns["g"])]
        if control.h
        else []
    )
    criteria = matrices(c=control.criteria, α=columns["constants"])
    return [
        *blocks,
        matrices(A=control.a, b=columns["b"]),
        *ends,
        formatter.paragraph("control.aim"),
        criteria,
    ]


def solution_states(control: ControlSystem, solution: Point) -> list[Vector]:
    """Return the states that a solution leads through, for an output that lists them."""
    return trajectory(control, list(solution.values()))


def plots(
    control: ControlSystem, controls: Sequence[Number], formatter: MessageFormatter
) -> list[Block]:
    times = [k * (control.step or ONE) for k in range(control.periods + 1)]
    states = trajectory(control, controls)
    stairs = [(t, u) for pair, u in zip(pairwise(times), controls, strict=True) for t in pair]
    curves = {
        f"x{i + 1}": list(zip(times, path, strict=True))
        for i, path in enumerate(zip(*states, strict=True))
    }
    last = spaced_list([Equals(Symbol("x"), Coordinates(states[-1]))])
    return [
        formatter.heading("control.control"),
        _plot(name("u"), {"": stairs}, ShapeRole.PATH),
        formatter.heading("control.trajectory"),
        _plot(name("x"), curves, ShapeRole.EDGE),
        Paragraph(formatter.say("control.last", state=last)),
    ]


def _plot(axis: Line, curves: dict[str, list[tuple[Number, Number]]], ink: ShapeRole) -> Picture:
    box = geometry.box_around((p for curve in curves.values() for p in curve), 2, Number(1, 10))
    strokes = (
        Stroke(p, q, ink, name(label) if label and q is curve[-1] else ())
        for label, curve in curves.items()
        for p, q in pairwise(curve)
    )
    return Picture((name("t"), axis), box, tuple(strokes))
