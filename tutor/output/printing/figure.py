"""This module lays out a picture for print, in points from the top left.

The result is a `Figure`, which `svg` writes as SVG and `latex` as TikZ.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from tutor.model.pictures import Dot, Picture, ShapeRole
from tutor.model.spans import Line, math
from tutor.output.projection import (
    PlacedShape,
    Position,
    Viewpoint,
    axis_fractions,
    bounding_box,
    origin_of,
    points_of,
    project_wireframe,
    ticks,
)

WIDTH = 300
HEIGHT = 210
_MARGIN = 28
REGION_COLOUR = "dde8f5"


class Pen(NamedTuple):
    """A pen says how the shapes of one role are drawn."""

    colour: str  # in hexadecimal
    width: float
    dot_radius: float = 1.8
    is_dashed: bool = False


PENS = {
    ShapeRole.AXIS: Pen("555555", width=0.5),
    ShapeRole.LINE: Pen("888888", width=0.5),
    ShapeRole.EDGE: Pen("000000", width=1.0),
    ShapeRole.LEVEL: Pen("b35c00", width=0.9, is_dashed=True),
    ShapeRole.PATH: Pen("1559b7", width=1.8),
    ShapeRole.FOCUS: Pen("c01c28", width=1.2, dot_radius=3.2),
}


@dataclass
class Figure:
    """A figure is a picture whose shapes all have their positions on the page."""

    region: list[Position] = field(default_factory=list)  # the corners of the shaded polygon
    strokes: list[tuple[Position, Position, ShapeRole]] = field(default_factory=list)
    dots: list[tuple[Position, ShapeRole]] = field(default_factory=list)
    labels: list[tuple[Position, Line]] = field(default_factory=list)  # centred on the position

    def add_label(self, position: Position, line: Line) -> None:
        """Add a label at the position, or lower down if another label is there already."""
        x, y = position
        taken = [other for other, _ in self.labels]
        while any(abs(x - other_x) < 16 and abs(y - other_y) < 8 for other_x, other_y in taken):
            y += 9
        self.labels.append(((x, y), line))


def figure_of(picture: Picture) -> Figure:
    """Lay out a picture in a figure of `WIDTH` by `HEIGHT` points."""

    def position(point: Sequence[Fraction]) -> Position:
        across, up = axis_fractions(picture, point)
        return _on_page(across, up)

    figure = Figure()
    if picture.is_solid:
        placed_shapes = _place_wireframe(picture)
    else:
        _add_axes(figure, picture)
        figure.region = [position(corner) for corner in picture.region]
        placed_shapes = [
            PlacedShape(shape, list(map(position, points_of(shape)))) for shape in picture.shapes
        ]
    for shape, ends in placed_shapes:
        if not isinstance(shape, Dot):
            figure.strokes.append((ends[0], ends[1], shape.role))
        elif shape.role is not ShapeRole.AXIS:  # such a dot only carries a label
            figure.dots.append((ends[0], shape.role))
        if shape.label:
            upper_end = min(ends, key=lambda end: end[1])
            x, y = upper_end if shape.role is ShapeRole.LINE else ends[-1]
            figure.add_label((min(x + 10, WIDTH - 18), y - 7), shape.label)
    return figure


def _place_wireframe(picture: Picture) -> list[PlacedShape]:
    """Project a picture in three variables, and stretch it to fill the figure."""
    projected = project_wireframe(picture, picture.shapes, Viewpoint())
    (left, top), (right, bottom) = bounding_box(projected)
    width = right - left or 1
    height = bottom - top or 1
    return [
        PlacedShape(shape, [_on_page((x - left) / width, (bottom - y) / height) for x, y in ends])
        for shape, ends in projected
    ]


def _on_page(across: float, up: float) -> Position:
    """Return the position that lies these fractions across and up the area inside the margins."""
    x = _MARGIN + across * (WIDTH - 2 * _MARGIN)
    y = HEIGHT - _MARGIN - up * (HEIGHT - 2 * _MARGIN)
    return x, y


def _add_axes(figure: Figure, picture: Picture) -> None:
    """Add the two axes of a plane picture, with their names and their ticks."""
    x0, y0 = axis_fractions(picture, origin_of(picture))
    right = _on_page(1, y0)
    top = _on_page(x0, 1)
    figure.strokes.append((_on_page(0, y0), right, ShapeRole.AXIS))
    figure.strokes.append((_on_page(x0, 0), top, ShapeRole.AXIS))
    figure.labels.append(((right[0] + 12, right[1]), picture.axes[0]))
    figure.labels.append(((top[0], top[1] - 9), picture.axes[1]))
    (x_low, x_high), (y_low, y_high) = picture.box
    for fraction, text in ticks(x_low, x_high, max_intervals=8):
        x, y = _on_page(fraction, y0)
        figure.strokes.append(((x, y - 2), (x, y + 2), ShapeRole.AXIS))
        figure.labels.append(((x, y + 10), math(text)))
    for fraction, text in ticks(y_low, y_high, max_intervals=6):
        x, y = _on_page(x0, fraction)
        figure.strokes.append(((x - 2, y), (x + 2, y), ShapeRole.AXIS))
        if text != "0":  # the other axis has labelled the origin
            figure.labels.append(((x - 6 - 2.3 * len(text), y), math(text)))
