"""A picture as vector marks, in points from the top left, and those marks as SVG."""

from dataclasses import dataclass, field
from html import escape

from tutor.model.pictures import Dot, Picture, ShapeRole
from tutor.model.spans import Line, math
from tutor.output.glyphs import Glyphs
from tutor.output.projection import (
    Position,
    Viewpoint,
    axis_fractions,
    ends_of,
    project_wireframe,
    ticks,
)

WIDTH, HEIGHT, _MARGIN = 300, 210, 28
SHADE = "dde8f5"
# The colour and the width of each ink.
PENS = {
    ShapeRole.AXIS: ("555555", 0.5),
    ShapeRole.LINE: ("888888", 0.5),
    ShapeRole.EDGE: ("000000", 1.0),
    ShapeRole.LEVEL: ("b35c00", 0.9),
    ShapeRole.PATH: ("1559b7", 1.8),
    ShapeRole.FOCUS: ("c01c28", 1.2),
}


@dataclass
class Figure:
    region: list[Position] = field(default_factory=list)
    strokes: list[tuple[Position, Position, ShapeRole]] = field(default_factory=list)
    dots: list[tuple[Position, ShapeRole]] = field(default_factory=list)
    labels: list[tuple[Position, Line]] = field(default_factory=list)  # centred on their spots

    def label(self, position: Position, line: Line) -> None:
        """Lower down, if another is there already."""
        x, y = position
        while any(abs(x - a) < 16 and abs(y - b) < 8 for (a, b), _ in self.labels):
            y += 9
        self.labels.append(((x, y), line))


def figure_of(picture: Picture) -> Figure:
    figure, shapes = Figure(), picture.shapes
    if picture.is_solid:
        shapes, flat = project_wireframe(picture, shapes, Viewpoint())
        xs, ys = zip(*(position for ends in flat for position in ends), strict=True)
        across, down = max(xs) - min(xs) or 1, max(ys) - min(ys) or 1
        positions = [
            [_placed((x - min(xs)) / across, (max(ys) - y) / down) for x, y in ends]
            for ends in flat
        ]
    else:
        _add_axes(figure, picture)
        figure.region = [_placed(*axis_fractions(picture, corner)) for corner in picture.region]
        positions = [
            [_placed(*axis_fractions(picture, p)) for p in ends_of(shape)] for shape in shapes
        ]
    for shape, ends in zip(shapes, positions, strict=True):
        if not isinstance(shape, Dot):
            figure.strokes.append((ends[0], ends[1], shape.role))
        elif shape.role is not ShapeRole.AXIS:
            figure.dots.append((ends[0], shape.role))
        if shape.label:
            x, y = (
                min(ends, key=lambda position: position[1])
                if shape.role is ShapeRole.LINE
                else ends[-1]
            )
            figure.label((min(x + 10, WIDTH - 18), y - 7), shape.label)
    return figure


def _placed(across: float, up: float) -> Position:
    return _MARGIN + across * (WIDTH - 2 * _MARGIN), HEIGHT - _MARGIN - up * (HEIGHT - 2 * _MARGIN)


def _add_axes(figure: Figure, picture: Picture) -> None:
    x0, y0 = axis_fractions(picture, [0 * low for low, _ in picture.box])
    right, top = _placed(1, y0), _placed(x0, 1)
    figure.strokes += [
        (_placed(0, y0), right, ShapeRole.AXIS),
        (_placed(x0, 0), top, ShapeRole.AXIS),
    ]
    figure.labels += [((right[0] + 12, right[1]), picture.axes[0])]
    figure.labels += [((top[0], top[1] - 9), picture.axes[1])]
    for share, text in ticks(*picture.box[0], 8):
        x, y = _placed(share, y0)
        figure.strokes.append(((x, y - 2), (x, y + 2), ShapeRole.AXIS))
        figure.labels.append(((x, y + 10), math(text)))
    for share, text in ticks(*picture.box[1], 6):
        x, y = _placed(x0, share)
        figure.strokes.append(((x - 2, y), (x + 2, y), ShapeRole.AXIS))
        figure.labels += [((x - 6 - 2.3 * len(text), y), math(text))] * (text != "0")


def svg(picture: Picture) -> str:
    figure = figure_of(picture)
    size = f'width="{WIDTH}pt" height="{HEIGHT}pt" viewBox="0 0 {WIDTH} {HEIGHT}"'
    corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in figure.region)
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-size="8" text-anchor="middle">']
    parts += [f'<polygon points="{corners}" fill="#{SHADE}"/>'] * bool(corners)
    for (a, b), (c, d), role in figure.strokes:
        dashes = ' stroke-dasharray="4 3"' * (role is ShapeRole.LEVEL)
        pen = 'stroke="#{}" stroke-width="{}"'.format(*PENS[role])
        parts.append(f'<path d="M{a:.1f} {b:.1f}L{c:.1f} {d:.1f}" {pen}{dashes}/>')
    for (x, y), role in figure.dots:
        parts.append(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius(role)}" fill="#{PENS[role][0]}"/>'
        )
    for (x, y), line in figure.labels:
        parts.append(
            f'<text x="{x:.1f}" y="{y + 3:.1f}">{escape(Glyphs.TYPESET.line(line))}</text>'
        )
    return "\n".join([*parts, "</svg>"])


def radius(role: ShapeRole) -> float:
    return 3.2 if role is ShapeRole.FOCUS else 1.8
