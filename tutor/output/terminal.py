"""Blocks as lines of Rich segments."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from textwrap import TextWrapper
from typing import NamedTuple, TextIO

from rich.cells import cell_len
from rich.console import Console
from rich.segment import Segment, Segments
from rich.style import Style

from tutor.model.blocks import Block, Grid, Heading, Paragraph, Title, Tone, WritingSpace
from tutor.model.pictures import Picture
from tutor.model.spans import Line, SpanRole
from tutor.output.glyphs import Glyphs, glyphs_for
from tutor.output.grid import GridLayout
from tutor.output.picture import draw_picture
from tutor.output.projection import Viewpoint
from tutor.output.style import OutputStyle

_PAGE_WIDTH, _PICTURE_HEIGHT = 100, 19
_GLUE = "\ue000"  # a space inside a formula, while lines are being broken


class PictureSettings(NamedTuple):
    """How pictures are drawn, where there is a say in it."""

    height: int | None = None
    viewpoint: Viewpoint = Viewpoint()


def draw_blocks(
    blocks: Iterable[Block],
    style: OutputStyle,
    width: int,
    fit: bool = True,
    picture_settings: PictureSettings | None = None,
) -> Iterator[list[Segment]]:
    """Unless `fit`, a wide grid overflows instead of being cut into strips."""
    for block in blocks:
        match block:
            case WritingSpace():
                yield from ([] for _ in range(block.lines))
            case Heading() | Title():
                yield from (
                    [Segment(text, style.accent)] for text in wrap(block.line, style, width)
                )
            case Paragraph():
                yield from _paragraph(block, style, width)
            case Grid():
                yield from _grid(block, style, width if fit else None)
            case Picture():
                picture_settings = picture_settings or PictureSettings()
                height = picture_settings.height or min(max(width * 2 // 5, 10), _PICTURE_HEIGHT)
                yield from draw_picture(
                    block, style, (min(width, height * 4), height), picture_settings.viewpoint
                )


def wrap(line: Line, style: OutputStyle, width: int) -> list[str]:
    """Lines broken between words, and inside a formula only if it is long."""
    pieces = []
    for is_prose, spans in groupby(line, lambda span: span.role is SpanRole.PROSE):
        text = style.glyphs.line(tuple(spans))
        if not is_prose and cell_len(text) <= width:
            text = text.replace(" ", _GLUE)
        elif not is_prose:
            text = re.sub(r"(?<=[-−+=≤≥]) ", _GLUE, text)
        pieces.append(text)
    # French puts a space before some signs, where a line must not break.
    whole = re.sub(r" (?=[:;?!»](?!\w))|(?<=«) ", _GLUE, "".join(pieces))
    wrapper = TextWrapper(max(width, 1), break_on_hyphens=False)
    rows = (row for text in whole.split("\n") for row in wrapper.wrap(text) or [""])
    return [row.replace(_GLUE, " ") for row in rows]


def _paragraph(paragraph: Paragraph, style: OutputStyle, width: int) -> Iterator[list[Segment]]:
    lead = style.glyphs.line(paragraph.lead) + " " if paragraph.lead else ""
    text_style, indent = style.tone(paragraph.tone), cell_len(lead)
    is_neutral = paragraph.tone in (Tone.PLAIN, Tone.STRONG, Tone.QUIET)
    lead_style = style.tone(Tone.QUIET) if is_neutral else text_style + Style(bold=True)
    for k, text in enumerate(wrap(paragraph.line, style, width - indent)):
        yield [Segment(" " * indent if k else lead, lead_style), Segment(text, text_style)]


def _grid(grid: Grid, style: OutputStyle, width: int | None) -> Iterator[list[Segment]]:
    layout = GridLayout(grid, style, room=width)
    lines = [layout.line(y) for y in range(layout.height)]
    for k, slots in enumerate(layout.strips(width) if width else [range(len(layout.columns))]):
        if k:
            yield []
        yield from ([line[slot] for slot in slots] for line in lines)


def plain_text(blocks: Iterable[Block], glyphs: Glyphs = Glyphs.PLAIN) -> Iterator[str]:
    for line in draw_blocks(blocks, OutputStyle(glyphs), _PAGE_WIDTH, fit=False):
        yield "".join(segment.text for segment in line).rstrip() + "\n"


def print_blocks(blocks: Iterable[Block], stream: TextIO) -> None:
    glyphs = glyphs_for(stream)
    if not stream.isatty():
        stream.writelines(plain_text(blocks, glyphs))
    else:
        console = Console(file=stream)
        for line in draw_blocks(blocks, OutputStyle(glyphs), min(console.width, 2 * _PAGE_WIDTH)):
            console.print(Segments([*line, Segment.line()]), crop=False)
    stream.flush()
