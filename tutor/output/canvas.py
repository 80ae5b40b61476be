"""This module holds the rectangle of characters on which `tutor.output.picture` draws.

Positions are measured in characters from the top left. Horizontal and vertical lines can be ruled
with box-drawing characters. Other lines are drawn with Braille characters, each of which is a block
of 2 × 4 dots, or with `-|/\\` on a terminal that has only ASCII.
"""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import groupby, product, repeat
from typing import NamedTuple

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style

from tutor.model.blocks import Tone
from tutor.model.pictures import ShapeRole
from tutor.output.glyphs import Glyphs
from tutor.output.labels import Square
from tutor.output.projection import Position, steps_along
from tutor.output.style import ColourRole, OutputStyle

# A Braille character's code is that of the blank one, plus one bit for each of its dots.
_BLANK_BRAILLE = 0x2800
_DOT_BITS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))  # by column, then by row
_DOTS_ACROSS = 2
_DOTS_DOWN = 4

# Thin ruled lines join up. Each has arms that go left, right, up or down from its square's centre.
_ARMS = "l r lr u d ud rd ld ru lu rud lud lrd lru lrud"
_JOINTS = dict(zip(map(frozenset, _ARMS.split()), "───│││┌┐└┘├┤┬┴┼", strict=True))
# A heavy or a double line that runs along an axis keeps the axis's ticks.
_WITH_TICK = {("━", "┬"): "┯", ("┃", "┤"): "┨", ("═", "┬"): "╤", ("║", "┤"): "╢"}
_ARROWS = "→↗↑↖←↙↓↘"  # anticlockwise


class _CharacterPen(NamedTuple):
    """A pen says how the shapes of one role are drawn, so that they differ even without colour."""

    tone: Tone | None  # None for the accent colour
    ruled: str = ""  # the horizontal and the vertical character, unless they are the thin ones
    dashes: str = "-"  # repeated along the line: a dot is drawn for each "-"
    is_thick: bool = False
    ascii: str = ""  # the one character for every direction, if there is one


_PENS = {
    ShapeRole.LABEL: _CharacterPen(Tone.PLAIN),
    ShapeRole.AXIS: _CharacterPen(Tone.QUIET),
    ShapeRole.HIDDEN: _CharacterPen(Tone.QUIET, dashes="-  ", ascii="."),
    ShapeRole.LINE: _CharacterPen(Tone.QUIET),
    ShapeRole.LEVEL: _CharacterPen(Tone.REMARK, "╌╎", dashes="----  ", ascii="~"),
    ShapeRole.EDGE: _CharacterPen(Tone.STRONG),
    ShapeRole.OTHER_PATH: _CharacterPen(Tone.GOOD, "═║", is_thick=True, ascii="="),
    ShapeRole.PATH: _CharacterPen(None, "━┃", ascii="#"),
    ShapeRole.FOCUS: _CharacterPen(None, "═║", is_thick=True, ascii="="),
    ShapeRole.MOVE: _CharacterPen(Tone.GOOD, "═║", is_thick=True, ascii="="),
    ShapeRole.REFUSED: _CharacterPen(Tone.BAD, "┅┇", is_thick=True, ascii=":"),
}
# These slanting lines pass behind an axis, and leave it whole.
_BEHIND_AXES = (ShapeRole.LINE, ShapeRole.LEVEL, ShapeRole.EDGE)


class _DrawnCharacter(NamedTuple):
    """A drawn character keeps the role of its shape, which decides its colour."""

    character: str
    role: ShapeRole


_drawn_character = lru_cache(maxsize=4096)(
    _DrawnCharacter
)  # Finding one is quicker than making it.
_BLANK = _DrawnCharacter(" ", ShapeRole.AXIS)
_SHADING_DOT = _DrawnCharacter("·", ShapeRole.AXIS)


class Canvas:
    """A canvas holds one character in each square. What is drawn later hides what was there."""

    def __init__(self, width: int, height: int, style: OutputStyle) -> None:
        self.width = width
        self.height = height
        self.style = style
        self._squares = _squares_within(width, height)
        self.shaded: set[Square] = set()
        self.axes: set[Square] = set()
        self._drawn: dict[Square, _DrawnCharacter] = {}
        self._arms: dict[Square, frozenset[str]] = {}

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
                columns = range(int(min(crossings) + 0.5), int(max(crossings) + 0.5))
                self.shaded.update(zip(columns, repeat(row)))

    def draw_axis(self, start: Position, end: Position) -> None:
        """Rule an axis, which runs to the right or upwards, and on through its last square."""
        squares = self.rule(start, end, ShapeRole.AXIS)
        self._join(squares[-1], "r" if start[1] == end[1] else "u", ShapeRole.AXIS)
        self.axes.update(squares)

    def draw_tick(self, square: Square, arm: str) -> None:
        """Give a square of an axis one more arm: "l" to the left, or "d" downwards."""
        self._join(square, arm, ShapeRole.AXIS)

    def rule(self, start: Position, end: Position, role: ShapeRole) -> list[Square]:
        """Rule a horizontal or a vertical line, and return its squares from start to end."""
        (x1, y1), (x2, y2) = square_at(start), square_at(end)
        is_horizontal = start[1] == end[1]
        if is_horizontal:
            squares = [(x, y1) for x in range(min(x1, x2), max(x1, x2) + 1)]
        else:
            squares = [(x1, y) for y in range(min(y1, y2), max(y1, y2) + 1)]
        backward, forward = "lr" if is_horizontal else "ud"
        pen = _PENS[role]
        if role is ShapeRole.EDGE and self.shaded:  # The shading reaches the region's edge.
            self.shaded.update(squares)
        for square in squares:
            if pen.ruled:
                character = pen.ruled[0] if is_horizontal else pen.ruled[1]
                under = _JOINTS.get(self._arms.get(square, frozenset()), "")
                character = _WITH_TICK.get((character, under), character)
                if self.style.glyphs is Glyphs.ASCII:
                    character = pen.ascii
                self._drawn[square] = _drawn_character(character, role)
                continue
            if square != squares[0]:
                self._join(square, backward, role)
            if square != squares[-1]:
                self._join(square, forward, role)
        return squares if squares[0] == (x1, y1) else squares[::-1]

    def _join(self, square: Square, arm: str, role: ShapeRole) -> None:
        arms = self._arms[square] = self._arms.get(square, frozenset()) | {arm}
        self._drawn[square] = _drawn_character(self.style.glyphs.sign(_JOINTS[arms]), role)

    def draw_stroke(self, start: Position, end: Position, role: ShapeRole) -> list[Square]:
        """Draw a line in any direction, and return its squares from start to end."""
        hidden = self.axes if role in _BEHIND_AXES else set()
        if self.style.glyphs is Glyphs.ASCII:
            squares = list(dict.fromkeys(steps_along(start, end)))
            drawn = _drawn_character(_PENS[role].ascii or _ascii_stroke(start, end), role)
            self._drawn.update((square, drawn) for square in squares if square not in hidden)
            return squares
        dots = _braille_dots(start, end, _PENS[role])
        for square, bits in dots.items():
            if square in self._drawn:
                bits |= self._dots_of(square, role)
            if bits and square not in hidden:
                self._drawn[square] = _drawn_character(chr(_BLANK_BRAILLE | bits), role)
        return list(dots)

    def _dots_of(self, square: Square, role: ShapeRole) -> int:
        """Return the Braille dots that lines of this role have put in a square already."""
        drawn = self._drawn[square]
        dots = ord(drawn.character) - _BLANK_BRAILLE
        return dots if drawn.role is role and 0 <= dots <= 0xFF else 0

    def draw_arrow(self, square: Square, start: Position, end: Position, role: ShapeRole) -> None:
        """Put in a square the arrow that points as nearly as possible from start to end."""
        # A character is twice as tall as it is wide.
        angle = math.atan2(2 * (start[1] - end[1]), end[0] - start[0])
        self.write(square, _ARROWS[round(angle / math.tau * len(_ARROWS)) % len(_ARROWS)], role)

    def write(self, square: Square, text: str, role: ShapeRole) -> None:
        """Write text that starts in a square, over whatever is there."""
        x, y = square
        for character in text:
            self._drawn[x, y] = _drawn_character(self.style.glyphs.sign(character), role)
            if cell_len(character) == 2:  # as in Chinese
                x += 1
                self._drawn[x, y] = _drawn_character("", role)
            x += 1

    def lines(self) -> list[list[Segment]]:
        """Return the finished picture, as one list of Rich segments for each line."""
        style = self.style
        shaded = self.shaded - {square for square in self.axes if self._is_at_side(square)}
        drawn = self._drawn
        if ColourRole.HIGHLIGHT not in style.colours:  # Dots then show the shading.
            dot = _SHADING_DOT._replace(character=style.glyphs.sign(_SHADING_DOT.character))
            drawn = dict.fromkeys(shaded, dot) | drawn
        inks = {role: self._style_of(pen.tone) for role, pen in _PENS.items()}
        shaded_inks = {role: ink + style.highlight for role, ink in inks.items()}
        # Most squares are blank, so only the others are visited.
        characters = [[_BLANK.character] * self.width for _ in range(self.height)]
        styles = [[inks[_BLANK.role]] * self.width for _ in range(self.height)]
        shaded_blank = shaded_inks[_BLANK.role]
        for x, y in shaded & self._squares:
            styles[y][x] = shaded_blank
        for square in drawn.keys() & self._squares:
            x, y = square
            characters[y][x], role = drawn[square]
            styles[y][x] = shaded_inks[role] if square in shaded else inks[role]
        return list(map(_segments_by_style, characters, styles))

    def _style_of(self, tone: Tone | None) -> Style:
        return self.style.accent if tone is None else self.style.tone(tone)

    def _is_at_side(self, square: Square) -> bool:
        """Return True unless the shading surrounds a square."""
        x, y = square
        return not self.shaded.issuperset([(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)])


@lru_cache(maxsize=4)
def _squares_within(width: int, height: int) -> frozenset[Square]:
    return frozenset(product(range(width), range(height)))


def _segments_by_style(characters: list[str], styles: list[Style]) -> list[Segment]:
    """Return a line of characters as one segment for each run of them in the same style."""
    segments = []
    start = 0
    for style, run in groupby(styles):
        end = start + len(list(run))
        segments.append(Segment("".join(characters[start:end]), style))
        start = end
    return segments


def square_at(position: Position) -> Square:
    x, y = position
    return int(x), int(y)


@lru_cache(maxsize=1024)  # Most lines stay where they are from one step to the next.
def _braille_dots(start: Position, end: Position, pen: _CharacterPen) -> Mapping[Square, int]:
    """Return the bits of the dots that a line has in each square that it passes through."""
    (x1, y1), (x2, y2) = ((x * _DOTS_ACROSS, y * _DOTS_DOWN) for x, y in (start, end))
    is_steep = abs(y2 - y1) > abs(x2 - x1)
    bits: dict[Square, int] = {}
    for x, y in steps_along((x1, y1), (x2, y2)):
        # Dashes are counted from the canvas's edge, so a curve of many strokes has even ones.
        is_drawn = pen.dashes[(y if is_steep else x) % len(pen.dashes)] == "-"
        dots = [(x, y)]
        if pen.is_thick:
            dots.append((x + 1, y) if is_steep else (x, y - 1))
        for dot_x, dot_y in dots:
            column, across = divmod(dot_x, _DOTS_ACROSS)
            row, down = divmod(dot_y, _DOTS_DOWN)
            bit = _DOT_BITS[across][down] if is_drawn else 0
            bits[column, row] = bits.get((column, row), 0) | bit
    return bits


def _ascii_stroke(start: Position, end: Position) -> str:
    """Return the ASCII character for a line in that direction."""
    dx = end[0] - start[0]
    dy = end[1] - start[1]
    if abs(dy) * 4 < abs(dx):
        return "-"
    if abs(dx) * 2 < abs(dy):
        return "|"
    return "\\" if dx * dy > 0 else "/"
