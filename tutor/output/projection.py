"""From exact shapes to positions on a page or a screen. Floats begin here."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from tutor.model.pictures import Dot, Picture, ShapeRole, Shapes, Stroke

Position: TypeAlias = tuple[float, float]


class Viewpoint(NamedTuple):
    """From where a wireframe is seen, in degrees."""

    turn: int = 30
    tilt: int = 20

    def moved(self, turn: int, tilt: int) -> "Viewpoint":
        return Viewpoint((self.turn + turn) % 360, max(-90, min(90, self.tilt + tilt)))


def axis_fractions(picture: Picture, point: Sequence[Fraction]) -> list[float]:
    """How far along each axis of the frame. Dividing first keeps huge numbers within a float."""
    return [
        float((x - low) / (high - low)) for x, (low, high) in zip(point, picture.box, strict=True)
    ]


def ends_of(shape: Stroke | Dot) -> list[Sequence[Fraction]]:
    return [shape.start, shape.end] if isinstance(shape, Stroke) else [shape.point]


def project_wireframe(
    picture: Picture, shapes: Shapes, viewpoint: Viewpoint
) -> tuple[Shapes, list[list[Position]]]:
    """A wireframe with its axes, and where the ends of each shape are seen."""
    turn, tilt = math.radians(viewpoint.turn), math.radians(viewpoint.tilt)

    def project(point: Sequence[Fraction]) -> Position:
        x, y, z = axis_fractions(picture, point)
        depth = x * math.cos(turn) + y * math.sin(turn)
        return y * math.cos(turn) - x * math.sin(turn), depth * math.sin(tilt) - z * math.cos(tilt)

    zero = picture.box[0][0] * 0
    tips = [
        tuple(high if k == axis else zero for k in range(3))
        for axis, (_, high) in enumerate(picture.box)
    ]
    axes = (
        Stroke((zero,) * 3, tip, ShapeRole.AXIS, name)
        for tip, name in zip(tips, picture.axes, strict=True)
    )
    shapes = (*axes, *shapes)
    positions = [[project(point) for point in ends_of(shape)] for shape in shapes]
    return shapes, positions


def ticks(low: Fraction, high: Fraction, most: int) -> Iterator[tuple[float, str]]:
    """Round numbers: each one's share of the axis, and its label."""
    low, high = Fraction(str(low)), Fraction(str(high))
    rough = (high - low) / most
    power = len(str(rough.numerator)) - len(str(rough.denominator)) - 1
    step = next(
        s for k in range(3) for m in (1, 2, 5) if (s := m * Fraction(10) ** (power + k)) >= rough
    )
    for k in range(math.ceil(low / step), math.floor(high / step) + 1):
        yield float((k * step - low) / (high - low)), f"{float(k * step):g}".replace("e+0", "e")
