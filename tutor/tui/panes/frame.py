"""A box round some panes, with a title at its top and a legend at its foot."""

from collections.abc import Iterator

from rich.cells import cell_len
from rich.segment import Segment
from textual.geometry import Offset, Region
from textual.strip import Strip

from tutor.model.blocks import Tone
from tutor.model.spans import Line
from tutor.output.style import OutputStyle

PlacedStrip = tuple[Offset, Strip]


def draw_frame(
    region: Region, output_style: OutputStyle, title: Line = (), legend: Line = ()
) -> Iterator[PlacedStrip]:
    quiet, sign, inside = output_style.tone(Tone.QUIET), output_style.glyphs.sign, region.width - 2

    def label(line: Line) -> tuple[str, str]:
        """Its text, and the rest of the rule."""
        text = output_style.glyphs.clipped(
            " ".join(output_style.glyphs.line(line).split("\n")), inside - 4
        )
        text = f" {text} " if text else ""
        return text, sign("─") * (inside - 1 - cell_len(text))

    name, rule = label(title)
    top = Segment(sign("╭") + sign("─"), quiet), Segment(name, output_style.tone(Tone.STRONG))
    yield region.offset, Strip([*top, Segment(rule + sign("╮"), quiet)])
    side = Strip([Segment(sign("│"), quiet)], 1)
    for y in range(region.y + 1, region.bottom - 1):
        yield from ((Offset(region.x, y), side), (Offset(region.right - 1, y), side))
    text, rule = label(legend)
    foot = sign("╰") + rule + text + sign("─") + sign("╯")
    yield Offset(region.x, region.bottom - 1), Strip([Segment(foot, quiet)])
