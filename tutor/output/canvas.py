"""A sheet of characters to draw on. A spot is measured in characters, from the top left."""

from collections.abc import Sequence
from typing import TypeAlias

from rich.segment import Segment
from rich.style import Style

from tutor.model.blocks import Tone
from tutor.model.pictures import ShapeRole
from tutor.output.glyphs import Glyphs
from tutor.output.projection import Position
from tutor.output.style import OutputStyle

_Place: TypeAlias = tuple[int, int]

_BRAILLE, _BITS = 0x2800, ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))
_TONES = {
    ShapeRole.AXIS: Tone.QUIET,
    ShapeRole.LINE: Tone.QUIET,
    ShapeRole.EDGE: Tone.STRONG,
    ShapeRole.LEVEL: Tone.REMARK,
}
_DASH = 3  # dots drawn, then as many left out


class Canvas:
    def __init__(self, width: int, height: int, look: OutputStyle) -> None:
        self.width, self.height, self.look = width, height, look
        self._shaded: set[_Place] = set()
        self._axes: dict[_Place, str] = {}
        self._strokes: dict[_Place, tuple[str, ShapeRole]] = {}
        self._text: dict[_Place, tuple[str, ShapeRole]] = {}

    def shade(self, corners: Sequence[Position]) -> None:
        """The characters whose centres lie in a convex polygon."""
        sides = list(zip(corners, [*corners[1:], *corners[:1]], strict=True))
        for y in range(self.height):
            at = y + 0.5
            xs = [
                a + (c - a) * (at - b) / (d - b)
                for (a, b), (c, d) in sides
                if (b <= at) != (d <= at)
            ]
            self._shaded |= {
                (x, y) for x in range(self.width) if xs and min(xs) <= x + 0.5 <= max(xs)
            }

    def axes(self, x0: int, y0: int, left: int, bottom: int) -> None:
        self._axes = {(x, y0): "─" for x in range(left, self.width)}
        self._axes |= {(x0, y): "│" for y in range(bottom)}
        self.tick(x0, y0)

    def tick(self, x: int, y: int) -> None:
        self._axes[x, y] = "┼"

    def stroke(self, start: Position, end: Position, role: ShapeRole) -> None:
        dx, dy = end[0] - start[0], end[1] - start[1]
        is_ascii = self.look.glyphs is Glyphs.ASCII
        steps = max(1, round(max(abs(dx), abs(dy)) if is_ascii else max(2 * abs(dx), 4 * abs(dy))))
        for k in range(steps + 1):
            x, y = start[0] + dx * k / steps, start[1] + dy * k / steps
            place = int(x), int(y)
            if is_ascii:
                self._strokes[place] = _ascii_stroke(dx, dy, role), role
            elif role is not ShapeRole.LEVEL or k // _DASH % 2 == 0:
                bits = _BITS[int(x % 1 * 2)][int(y % 1 * 4)]
                # A path is thick, so that it shows without colour.
                if role is ShapeRole.PATH:
                    bits |= _BITS[int(x % 1 * 2) ^ (abs(dx) < 2 * abs(dy))][
                        int(y % 1 * 4) ^ (abs(dx) >= 2 * abs(dy))
                    ]
                before = ord(self._strokes[place][0]) if place in self._strokes else _BRAILLE
                self._strokes[place] = chr(before | bits), role

    def write(self, x: int, y: int, text: str, role: ShapeRole) -> None:
        self._text |= {(x + k, y): (self.look.glyphs.sign(c), role) for k, c in enumerate(text)}

    def label(
        self, position: Position, text: str, role: ShapeRole, toward: Position | None = None
    ) -> None:
        """Beside a spot, or further along its line, wherever no other text is in the way."""
        other = toward or position
        for share in (0, 1, 0.1, 0.9, 0.2, 0.8, 0.3, 0.7) if role is not ShapeRole.AXIS else (0,):
            x, y = (int(a + share * (b - a)) for a, b in zip(position, other, strict=True))
            for dx, dy in ((1, 0), (1, -1), (-len(text), 0), (-len(text), -1), (1, 1)):
                left = max(0, min(x + dx, self.width - len(text)))
                places = [(left + k, y + dy) for k in range(-1, len(text) + 1)]
                blocked = [p for p in places[1:-1] if p in self._text]
                crowded = [
                    p for p in (places[0], places[-1]) if self._text.get(p, " ")[0].isalnum()
                ]
                if 0 <= y + dy < self.height and not blocked and not crowded:
                    self.write(left, y + dy, text, role)
                    return

    def lines(self) -> list[list[Segment]]:
        styles = {
            role: self.look.tone(_TONES[role]) if role in _TONES else self.look.accent
            for role in ShapeRole
        }
        return [
            list(Segment.simplify(self._segment((x, y), styles) for x in range(self.width)))
            for y in range(self.height)
        ]

    def _segment(self, place: _Place, styles: dict[ShapeRole, Style]) -> Segment:
        is_shaded = place in self._shaded
        is_dotted = is_shaded and "band" not in self.look.colours
        plain = self.look.glyphs.sign(self._axes.get(place, "·" if is_dotted else " "))
        character, role = (
            self._text.get(place) or self._strokes.get(place) or (plain, ShapeRole.AXIS)
        )
        return Segment(character, styles[role] + self.look.highlight if is_shaded else styles[role])


def _ascii_stroke(dx: float, dy: float, role: ShapeRole) -> str:
    if role in (ShapeRole.PATH, ShapeRole.LEVEL):
        return "#" if role is ShapeRole.PATH else "~"
    if abs(dy) * 4 < abs(dx) or abs(dx) * 2 < abs(dy):
        return "-" if abs(dy) < abs(dx) else "|"
    return "\\" if dx * dy > 0 else "/"
