"""This module places the exact shapes of a picture on a page or a screen. Floats begin here.

Both the terminal's pictures and the printed figures use it.
"""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from typing import NamedTuple, TypeAlias

from tutor.model.pictures import Dot, Picture, ShapeRole, Shapes, Stroke

# A position is x to the right and y downwards.
Position: TypeAlias = tuple[float, float]


class Viewpoint(NamedTuple):
    """A viewpoint is the direction from which a wireframe is seen, in degrees."""

    turn: int = 30  # around the vertical axis
    tilt: int = 20  # above the horizontal plane

    def moved(self, turn: int, tilt: int) -> "Viewpoint":
        """Return the viewpoint moved by these angles. The tilt stops at the poles."""
        return Viewpoint((self.turn + turn) % 360, max(-90, min(90, self.tilt + tilt)))


class PlacedShape(NamedTuple):
    """A placed shape has the positions of a stroke's two ends, or the one position of a dot."""

    shape: Stroke | Dot
    positions: list[Position]


def axis_fractions(picture: Picture, point: Sequence[Fraction]) -> list[float]:
    """Return (x - low) / (high - low) for each axis: how far across the frame the point lies."""
    # Dividing before converting keeps huge numbers within the range of a float.
    return [
        float((x - low) / (high - low)) for x, (low, high) in zip(point, picture.box, strict=True)
    ]


def origin_of(picture: Picture) -> tuple[Fraction, ...]:
    """Return the point whose coordinates are all zero."""
    # Zero is made from the frame's own numbers, since importing gmpy2 would slow the start-up.
    return tuple(0 * low for low, _ in picture.box)


def points_of(shape: Stroke | Dot) -> list[Sequence[Fraction]]:
    """Return the two ends of a stroke, or the one point of a dot."""
    return [shape.start, shape.end] if isinstance(shape, Stroke) else [shape.point]


def project_wireframe(picture: Picture, shapes: Shapes, viewpoint: Viewpoint) -> list[PlacedShape]:
    """Project the three axes and the shapes orthogonally onto the plane that faces the viewer."""
    turn = math.radians(viewpoint.turn)
    tilt = math.radians(viewpoint.tilt)

    def project(point: Sequence[Fraction]) -> Position:
        x, y, z = axis_fractions(picture, point)
        depth = x * math.cos(turn) + y * math.sin(turn)
        across = y * math.cos(turn) - x * math.sin(turn)
        down = depth * math.sin(tilt) - z * math.cos(tilt)
        return across, down

    origin = origin_of(picture)
    axes = []
    for axis, (_, high) in enumerate(picture.box):
        tip = list(origin)
        tip[axis] = high
        axes.append(Stroke(origin, tuple(tip), ShapeRole.AXIS, picture.axes[axis]))
    return [
        PlacedShape(shape, [project(point) for point in points_of(shape)])
        for shape in (*axes, *shapes)
    ]


def bounding_box(placed_shapes: Sequence[PlacedShape]) -> tuple[Position, Position]:
    """Return the top left and bottom right corners of the smallest box around the shapes."""
    xs = [x for placed in placed_shapes for x, _ in placed.positions]
    ys = [y for placed in placed_shapes for _, y in placed.positions]
    return (min(xs), min(ys)), (max(xs), max(ys))


def ticks(low: Fraction, high: Fraction, max_intervals: int) -> Iterator[tuple[float, str]]:
    """Yield the round numbers on an axis, each as its fraction of the axis and its label."""
    # The limits may be gmpy2's rationals, which this converts to Python's.
    low, high = Fraction(str(low)), Fraction(str(high))
    step = _round_step((high - low) / max_intervals)
    for multiple in range(math.ceil(low / step), math.floor(high / step) + 1):
        value = multiple * step
        label = f"{float(value):g}".replace("e+0", "e")
        yield float((value - low) / (high - low)), label


def _round_step(least: Fraction) -> Fraction:
    """Round a positive number up to 1, 2 or 5 times a power of ten."""
    # Counting digits gives a power of ten that is below `least`, by a factor of less than 100.
    power = len(str(least.numerator)) - len(str(least.denominator)) - 1
    steps = (
        digit * Fraction(10) ** exponent
        for exponent, digit in product(range(power, power + 3), (1, 2, 5))
    )
    return next(step for step in steps if step >= least)
