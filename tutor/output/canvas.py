"""This module holds the rectangle of characters on which `tutor.output.picture` draws.

Positions are measured in characters from the top left. Lines are drawn with Braille characters,
each of which is a block of 2 × 4 dots, or with `-|/\\` on a terminal that has only ASCII.
"""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from rich.segment import Segment
from rich.style import Style

from tutor.model.blocks import Tone
from tutor.model.pictures import ShapeRole
from tutor.output.glyphs import Glyphs
from tutor.output.projection import Position
from tutor.output.style import ColourRole, OutputStyle

# The column and row of one character.
_Square: TypeAlias = tuple[int, int]

# A Braille character's code is that of the blank one, plus one bit for each of its dots.
_BLANK_BRAILLE = 0x2800
_DOT_BITS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))  # by column, then by row
_DOTS_ACROSS = 2
_DOTS_DOWN = 4
_DOTS_PER_DASH = 3

# The roles that are not listed take the accent colour.
_TONES = {
    ShapeRole.AXIS: Tone.QUIET,
    ShapeRole.LINE: Tone.QUIET,
    ShapeRole.EDGE: Tone.STRONG,
    ShapeRole.LEVEL: Tone.REMARK,
}
# Where to try a label, as fractions of the way along its stroke.
_LABEL_FRACTIONS = (0, 1, 0.1, 0.9, 0.2, 0.8, 0.3, 0.7)


class _DrawnCharacter(NamedTuple):
    """A drawn character keeps the role of its shape, which decides its colour."""

    character: str
    role: ShapeRole


class Canvas:
    """A canvas has four layers: shading at the back, then axes, strokes, and text in front."""

    def __init__(self, width: int, height: int, style: OutputStyle) -> None:
        self.width = width
        self.height = height
        self.style = style
        self._shaded: set[_Square] = set()
        self._axes: dict[_Square, str] = {}
        self._strokes: dict[_Square, _DrawnCharacter] = {}
        self._text: dict[_Square, _DrawnCharacter] = {}

    def shade(self, corners: Sequence[Position]) -> None:
        """Shade the characters whose centres lie in the convex polygon with these corners."""
        sides = list(zip(corners, [*corners[1:], *corners[:1]], strict=True))
        for row in range(self.height):
            y = row + 0.5
            crossings = [
                x1 + (x2 - x1) * (y - y1) / (y2 - y1)
                for (x1, y1), (x2, y2) in sides
                if min(y1, y2) <= y < max(y1, y2)
            ]
            if crossings:
                left, right = min(crossings), max(crossings)
                self._shaded |= {(x, row) for x in range(self.width) if left <= x + 0.5 <= right}

    def draw_axes(self, x0: int, y0: int, left: int, bottom: int) -> None:
        """Draw axes that cross at (x0, y0), from the column `left` and down to the row `bottom`."""
        self._axes = {(x, y0): "─" for x in range(left, self.width)}
        self._axes |= {(x0, y): "│" for y in range(bottom)}
        self.draw_tick(x0, y0)

    def draw_tick(self, x: int, y: int) -> None:
        self._axes[x, y] = "┼"

    def draw_stroke(self, start: Position, end: Position, role: ShapeRole) -> None:
        """Draw a straight line. A level line is dashed and a path is thick, to need no colour."""
        dx, dy = end[0] - start[0], end[1] - start[1]
        if self.style.glyphs is Glyphs.ASCII:
            character = _ascii_stroke(dx, dy, role)
            for x, y in _positions_along(start, end, length=max(abs(dx), abs(dy))):
                self._strokes[int(x), int(y)] = _DrawnCharacter(character, role)
            return
        dots_across = _DOTS_ACROSS * abs(dx)
        dots_down = _DOTS_DOWN * abs(dy)
        for k, (x, y) in enumerate(_positions_along(start, end, max(dots_across, dots_down))):
            is_between_dashes = k // _DOTS_PER_DASH % 2 == 1
            if role is ShapeRole.LEVEL and is_between_dashes:
                continue
            column = int(x % 1 * _DOTS_ACROSS)
            row = int(y % 1 * _DOTS_DOWN)
            bits = _DOT_BITS[column][row]
            if role is ShapeRole.PATH:
                bits |= _neighbouring_dot(column, row, is_steep=dots_across < dots_down)
            self._add_dots((int(x), int(y)), bits, role)

    def _add_dots(self, square: _Square, bits: int, role: ShapeRole) -> None:
        """Add Braille dots to those that the square has already."""
        drawn = self._strokes.get(square)
        code = ord(drawn.character) if drawn else _BLANK_BRAILLE
        self._strokes[square] = _DrawnCharacter(chr(code | bits), role)

    def write(self, x: int, y: int, text: str, role: ShapeRole) -> None:
        """Write text that starts at (x, y), over whatever is there."""
        for column, character in enumerate(text, start=x):
            self._text[column, y] = _DrawnCharacter(self.style.glyphs.sign(character), role)

    def write_label(
        self, position: Position, text: str, role: ShapeRole, toward: Position | None = None
    ) -> None:
        """Write a label beside a position, or on the way to `toward`, if there is a free place."""
        x1, y1 = position
        x2, y2 = toward or position
        # The name of an axis stays at its tip.
        fractions = (0,) if role is ShapeRole.AXIS else _LABEL_FRACTIONS
        for fraction in fractions:
            x = int(x1 + fraction * (x2 - x1))
            y = int(y1 + fraction * (y2 - y1))
            for dx, dy in ((1, 0), (1, -1), (-len(text), 0), (-len(text), -1), (1, 1)):
                left = max(0, min(x + dx, self.width - len(text)))
                if self._is_free(left, y + dy, len(text)):
                    self.write(left, y + dy, text, role)
                    return

    def _is_free(self, left: int, y: int, length: int) -> bool:
        """Return True if a label there would cover no text, and touch no letter or digit."""
        if not 0 <= y < self.height:
            return False
        if any((x, y) in self._text for x in range(left, left + length)):
            return False
        neighbours = (self._text.get((left - 1, y)), self._text.get((left + length, y)))
        return not any(drawn.character.isalnum() for drawn in neighbours if drawn)

    def lines(self) -> list[list[Segment]]:
        """Return the finished picture, as one list of Rich segments for each line."""
        styles = {
            role: self.style.tone(_TONES[role]) if role in _TONES else self.style.accent
            for role in ShapeRole
        }
        return [
            list(Segment.simplify(self._segment((x, y), styles) for x in range(self.width)))
            for y in range(self.height)
        ]

    def _segment(self, square: _Square, styles: dict[ShapeRole, Style]) -> Segment:
        """Return the character that is in front on a square, with its style."""
        is_shaded = square in self._shaded
        drawn = self._text.get(square) or self._strokes.get(square)
        if drawn is None:
            # Without a background colour, dots show the shading.
            is_dotted = is_shaded and ColourRole.HIGHLIGHT not in self.style.colours
            character = self._axes.get(square, "·" if is_dotted else " ")
            drawn = _DrawnCharacter(self.style.glyphs.sign(character), ShapeRole.AXIS)
        style = styles[drawn.role]
        if is_shaded:
            style += self.style.highlight
        return Segment(drawn.character, style)


def _positions_along(start: Position, end: Position, length: float) -> list[Position]:
    """Return evenly spaced positions from start to end, one step for each unit of `length`."""
    steps = max(1, round(length))
    dx, dy = end[0] - start[0], end[1] - start[1]
    return [(start[0] + dx * k / steps, start[1] + dy * k / steps) for k in range(steps + 1)]


def _neighbouring_dot(column: int, row: int, *, is_steep: bool) -> int:
    """Return the bit of the dot that thickens a line: beside it if steep, else above or below."""
    if is_steep:
        return _DOT_BITS[1 - column][row]
    other_row = row + 1 if row % 2 == 0 else row - 1
    return _DOT_BITS[column][other_row]


def _ascii_stroke(dx: float, dy: float, role: ShapeRole) -> str:
    """Return the ASCII character for a stroke with that direction and role."""
    if role is ShapeRole.PATH:
        return "#"
    if role is ShapeRole.LEVEL:
        return "~"
    if abs(dy) * 4 < abs(dx):
        return "-"
    if abs(dx) * 2 < abs(dy):
        return "|"
    return "\\" if dx * dy > 0 else "/"
