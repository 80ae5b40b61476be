"""This module draws a picture in characters, for printed text and for the full screen.

It decides where the axes and shapes go, and a `Canvas` turns them into characters.
"""

from collections.abc import Sequence
from fractions import Fraction

from rich.segment import Segment

from tutor.model.pictures import Dot, Picture, ShapeRole, Shapes, Stroke
from tutor.output.canvas import Canvas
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
from tutor.output.style import OutputStyle

_DOT_SIGNS = {ShapeRole.FOCUS: "◆", ShapeRole.PATH: "●"}
_INSET = 0.01  # keeps the far edge of the frame inside the last character


def draw_picture(
    picture: Picture,
    style: OutputStyle,
    size: tuple[int, int],
    viewpoint: Viewpoint | None = None,
    choice: str | None = None,
) -> list[list[Segment]]:
    """Return the picture's lines, at a size of (width, height) characters.

    If `choice` is an answer that the cursor is on, the shapes that it would add are drawn too.
    """
    shapes = (*picture.shapes, *picture.choices.get(choice or "", ()))
    width, height = size
    canvas = Canvas(width, height, style)
    if picture.is_solid:
        _draw_wireframe(picture, shapes, canvas, viewpoint or Viewpoint())
    else:
        _draw_plane(picture, shapes, canvas)
    return canvas.lines()


def _draw_plane(picture: Picture, shapes: Shapes, canvas: Canvas) -> None:
    """Draw a picture in two variables, with the ticks' labels to its left and below it."""
    (x_low, x_high), (y_low, y_high) = picture.box
    y_ticks = dict(ticks(y_low, y_high, max(2, canvas.height // 3)))
    left = min(max(map(len, y_ticks.values()), default=0), canvas.width // 3)
    width = canvas.width - left
    height = canvas.height - 1

    def position(point: Sequence[Fraction]) -> Position:
        x, y = axis_fractions(picture, point)
        return left + x * (width - _INSET), (1 - y) * (height - _INSET)

    x0, y0 = map(int, position(origin_of(picture)))
    canvas.shade([position(corner) for corner in picture.region])
    canvas.draw_axes(x0, y0, left, height)
    for fraction, label in y_ticks.items():
        y = int((1 - fraction) * (height - _INSET))
        canvas.draw_tick(x0, y)
        canvas.write(left - len(label), y, label, ShapeRole.AXIS)
    # A first try with five ticks shows how wide their labels are, and so how many will fit.
    label_width = max((len(label) for _, label in ticks(x_low, x_high, 5)), default=1) + 3
    for fraction, label in ticks(x_low, x_high, max(2, min(width // label_width, 10))):
        x = left + int(fraction * (width - _INSET))
        canvas.draw_tick(x, y0)
        start = max(0, min(x - len(label) // 2, canvas.width - len(label)))
        canvas.write(start, height, label, ShapeRole.AXIS)
    x_name, y_name = map(canvas.style.glyphs.line, picture.axes)
    canvas.write_label((canvas.width, y0), x_name, ShapeRole.EDGE)
    canvas.write_label((x0, 0), y_name, ShapeRole.EDGE)
    placed = [PlacedShape(shape, list(map(position, points_of(shape)))) for shape in shapes]
    _draw_shapes(placed, canvas)


def _draw_wireframe(picture: Picture, shapes: Shapes, canvas: Canvas, viewpoint: Viewpoint) -> None:
    """Draw a picture in three variables, centred and as large as the canvas allows."""
    projected = project_wireframe(picture, shapes, viewpoint)
    (left, top), (right, bottom) = bounding_box(projected)
    # A character is twice as tall as it is wide, so x is stretched by 2.
    scale = min(
        (canvas.width - 4) / (right - left or 1) / 2,
        (canvas.height - 1) / (bottom - top or 1),
    )

    def on_canvas(position: Position) -> Position:
        x, y = position
        return (
            canvas.width / 2 + 2 * scale * (x - (left + right) / 2),
            canvas.height / 2 + scale * (y - (top + bottom) / 2),
        )

    placed = [PlacedShape(shape, list(map(on_canvas, ends))) for shape, ends in projected]
    _draw_shapes(placed, canvas)


def _draw_shapes(placed_shapes: list[PlacedShape], canvas: Canvas) -> None:
    """Draw strokes, then dots, then labels. Prominent shapes go on top, and are labelled first."""
    roles = list(ShapeRole)
    by_prominence = sorted(placed_shapes, key=lambda placed: roles.index(placed.shape.role))
    for shape, ends in by_prominence:
        if isinstance(shape, Stroke):
            canvas.draw_stroke(ends[0], ends[1], shape.role)
    for shape, ends in by_prominence:
        # A dot with the role of an axis only carries a label.
        if isinstance(shape, Dot) and shape.role is not ShapeRole.AXIS:
            x, y = ends[0]
            canvas.write(int(x), int(y), _DOT_SIGNS.get(shape.role, "○"), shape.role)
    for shape, ends in reversed(by_prominence):
        if shape.label:
            text = canvas.style.glyphs.line(shape.label)
            canvas.write_label(ends[-1], text, shape.role, toward=ends[0])
