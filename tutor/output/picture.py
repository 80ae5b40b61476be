"""A picture in characters: Braille dots where the terminal has them."""

from collections.abc import Sequence
from fractions import Fraction

from rich.segment import Segment

from tutor.model.pictures import Dot, Picture, ShapeRole, Shapes, Stroke
from tutor.output.canvas import Canvas
from tutor.output.projection import (
    Position,
    Viewpoint,
    axis_fractions,
    ends_of,
    project_wireframe,
    ticks,
)
from tutor.output.style import OutputStyle

_DOTS = {ShapeRole.FOCUS: "◆", ShapeRole.PATH: "●"}


def draw_picture(
    picture: Picture,
    style: OutputStyle,
    size: tuple[int, int],
    viewpoint: Viewpoint | None = None,
    choice: str | None = None,
) -> list[list[Segment]]:
    shapes = (*picture.shapes, *picture.choices.get(choice or "", ()))
    canvas = Canvas(*size, style)
    if picture.is_solid:
        _wireframe(picture, shapes, canvas, viewpoint or Viewpoint())
    else:
        _plane(picture, shapes, canvas)
    return canvas.lines()


def _plane(picture: Picture, shapes: Shapes, canvas: Canvas) -> None:
    text, (across, up) = canvas.look.glyphs.line, picture.box
    rows = dict(ticks(*up, max(2, canvas.height // 3)))
    left = min(max(map(len, rows.values()), default=0), canvas.width // 3)
    width, height = canvas.width - left, canvas.height - 1

    def position(point: Sequence[Fraction]) -> Position:
        x, y = axis_fractions(picture, point)
        return left + x * (width - 0.01), (1 - y) * (height - 0.01)

    zero = across[0] * 0
    x0, y0 = (int(value) for value in position((zero, zero)))
    canvas.shade([position(corner) for corner in picture.region])
    canvas.axes(x0, y0, left, height)
    for share, label in rows.items():
        y = int((1 - share) * (height - 0.01))
        canvas.tick(x0, y)
        canvas.write(left - len(label), y, label, ShapeRole.AXIS)
    room = max((len(label) for _, label in ticks(*across, 5)), default=1) + 3
    for share, label in ticks(*across, max(2, min(width // room, 10))):
        x = left + int(share * (width - 0.01))
        canvas.tick(x, y0)
        start = max(0, min(x - len(label) // 2, canvas.width - len(label)))
        canvas.write(start, height, label, ShapeRole.AXIS)
    canvas.label((canvas.width, y0), text(picture.axes[0]), ShapeRole.EDGE)
    canvas.label((x0, 0), text(picture.axes[1]), ShapeRole.EDGE)
    _draw_shapes(shapes, [[position(p) for p in ends_of(shape)] for shape in shapes], canvas)


def _wireframe(picture: Picture, shapes: Shapes, canvas: Canvas, viewpoint: Viewpoint) -> None:
    shapes, positions = project_wireframe(picture, shapes, viewpoint)
    xs, ys = zip(*(position for ends in positions for position in ends), strict=True)
    # A character is twice as tall as it is wide.
    scale = min(
        (canvas.width - 4) / (max(xs) - min(xs) or 1) / 2,
        (canvas.height - 1) / (max(ys) - min(ys) or 1),
    )
    x0, y0 = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    placed = [
        [
            (canvas.width / 2 + 2 * scale * (x - x0), canvas.height / 2 + scale * (y - y0))
            for x, y in ends
        ]
        for ends in positions
    ]
    _draw_shapes(shapes, placed, canvas)


def _draw_shapes(shapes: Shapes, positions: list[list[Position]], canvas: Canvas) -> None:
    pairs = sorted(
        zip(shapes, positions, strict=True), key=lambda pair: list(ShapeRole).index(pair[0].role)
    )
    for shape, ends in pairs:
        if isinstance(shape, Stroke):
            canvas.stroke(ends[0], ends[1], shape.role)
    for shape, ends in pairs:
        if isinstance(shape, Dot) and shape.role is not ShapeRole.AXIS:
            canvas.write(int(ends[0][0]), int(ends[0][1]), _DOTS.get(shape.role, "○"), shape.role)
    for shape, ends in reversed(pairs):
        if shape.label:
            canvas.label(ends[-1], canvas.look.glyphs.line(shape.label), shape.role, toward=ends[0])
