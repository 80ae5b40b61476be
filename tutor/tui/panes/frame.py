"""The box that a widget draws round its panes, with a title at the top and a legend at the foot."""

from collections.abc import Iterator
from typing import NamedTuple

from rich.cells import cell_len
from rich.segment import Segment
from textual.geometry import Offset, Region
from textual.strip import Strip

from tutor.model.blocks import Tone
from tutor.model.spans import Line
from tutor.output.style import OutputStyle


class PlacedStrip(NamedTuple):
    """A part of one line of a widget, together with the position where it starts."""

    position: Offset
    strip: Strip


def draw_frame(
    region: Region, style: OutputStyle, title: Line = (), legend: Line = ()
) -> Iterator[PlacedStrip]:
    """Yield the strips of a box along the edges of a region."""
    quiet = style.tone(Tone.QUIET)
    sign = style.glyphs.sign
    inner_width = region.width - 2

    def label_and_rule(line: Line) -> tuple[str, str]:
        """Return a label's text, and the rule that fills the rest of its edge."""
        text = style.glyphs.clipped(style.glyphs.line(line).replace("\n", " "), inner_width - 4)
        label = f" {text} " if text else ""
        return label, sign("─") * (inner_width - 1 - cell_len(label))

    label, rule = label_and_rule(title)
    top = [
        Segment(sign("╭") + sign("─"), quiet),
        Segment(label, style.tone(Tone.STRONG)),
        Segment(rule + sign("╮"), quiet),
    ]
    yield PlacedStrip(region.offset, Strip(top))

    side = Strip([Segment(sign("│"), quiet)], 1)
    for y in range(region.y + 1, region.bottom - 1):
        yield PlacedStrip(Offset(region.x, y), side)
        yield PlacedStrip(Offset(region.right - 1, y), side)

    label, rule = label_and_rule(legend)
    foot = sign("╰") + rule + label + sign("─") + sign("╯")
    yield PlacedStrip(Offset(region.x, region.bottom - 1), Strip([Segment(foot, quiet)]))
