"""This module draws blocks in characters: as Rich segments, as plain text, or onto a stream.

The commands print with it, and the full screen draws its panels of text with it.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, zip_longest
from textwrap import TextWrapper
from typing import NamedTuple, TextIO

from rich.cells import cell_len
from rich.console import Console
from rich.segment import Segment, Segments
from rich.style import Style

from tutor.model.blocks import (
    Annotated,
    Block,
    Grid,
    Heading,
    KeptTogether,
    Paragraph,
    Title,
    Tone,
    WritingSpace,
)
from tutor.model.pictures import Overlay, Picture, ShapeRole
from tutor.model.spans import Line, SpanRole, Typeface
from tutor.output.glyphs import Glyphs, glyphs_for
from tutor.output.grid import GridLayout
from tutor.output.picture import draw_picture
from tutor.output.projection import Viewpoint
from tutor.output.style import OutputStyle

_PAGE_WIDTH = 100
_INDENT = "  "
_MAX_LABEL_WIDTH = 8
_MARGIN_SHARE = 4  # The notes in a margin take one column in so many.
_MAX_TERMINAL_WIDTH = 200
_MIN_PICTURE_HEIGHT = 10
_MAX_PICTURE_HEIGHT = 19
_LINES_PER_NOTE_LINE = 5  # The note under a picture takes at most one line in so many.

# While lines are being broken, this private character stands for a space that must not break.
_UNBREAKABLE_SPACE = "\ue000"
_SPACE_AFTER_OPERATOR = re.compile(r"(?<=[-−+=≤≥]) ")
_SPACE_AFTER_SEMICOLON = re.compile(r"(?<=;) ")
_SPACE_BEFORE_EQUALS = re.compile(r" (?== )")
# French puts a space before : ; ? ! », and after «.
_SPACE_AT_PUNCTUATION = re.compile(r" (?=[:;?!»](?!\w))|(?<=«) ")


class PictureSettings(NamedTuple):
    """Picture settings say how tall a picture is drawn, and from where a wireframe is seen."""

    height: int | None = None  # None to suit the width
    viewpoint: Viewpoint = Viewpoint()
    choice: str | None = None  # The cursor is on this answer.
    refused: str | None = None  # This answer has just been refused.


def draw_blocks(
    blocks: Iterable[Block],
    style: OutputStyle,
    width: int,
    *,
    split_wide_grids: bool = True,
    picture_settings: PictureSettings | None = None,
) -> Iterator[list[Segment]]:
    """Yield the lines that show the blocks in that width, which only an unsplit grid may exceed."""
    for block in blocks:
        match block:
            case WritingSpace():
                for _ in range(block.lines):
                    yield []
            case KeptTogether():
                yield from draw_blocks(block.blocks, style, width)
            case Annotated():
                yield from _annotated_lines(block, style, width)
            case Heading(is_minor=True):
                for text in wrap(block.line, style, width):
                    yield [Segment(text, style.tone(Tone.STRONG))]
            case Heading() if block.asides:
                yield from _heading_with_asides(block, style, width)
            case Heading() | Title():
                for text in wrap(block.line, style, width):
                    yield [Segment(text, style.accent)]
            case Paragraph():
                yield from _paragraph_lines(block, style, width)
            case Grid(is_text=True):
                yield from _text_table_lines(block, style, width)
            case Grid() if block.as_lines and GridLayout(block, style).width > width:
                yield from draw_blocks(block.as_lines, style, width)
            case Grid():
                yield from _grid_lines(block, style, width if split_wide_grids else None)
            case Picture():
                yield from _picture_lines(
                    block, style, width, picture_settings or PictureSettings()
                )


def wrap(line: Line, style: OutputStyle, width: int) -> list[str]:
    """Break a line between words, and inside a formula only if that is wider than a line."""
    pieces = []
    for is_prose, spans in groupby(line, lambda span: span.role is SpanRole.PROSE):
        text = style.glyphs.line(tuple(spans))
        pieces.append(text if is_prose else _held_together(text, width))
    whole = _SPACE_AT_PUNCTUATION.sub(_UNBREAKABLE_SPACE, "".join(pieces))
    rows = []
    for text in whole.split("\n"):
        if len(text) <= width and not text[-1:].isspace():
            rows.append(text)
        else:
            rows += TextWrapper(max(width, 1), break_on_hyphens=False).wrap(text) or [""]
    return [row.replace(_UNBREAKABLE_SPACE, " ") for row in rows]


def _held_together(formula: str, width: int) -> str:
    """Return a formula that breaks only if it must: after a ;, before an =, or at an operator."""
    if cell_len(formula) <= width:
        return formula.replace(" ", _UNBREAKABLE_SPACE)
    statements = _SPACE_AFTER_SEMICOLON.split(formula)
    if len(statements) > 1:
        return " ".join(_held_together(statement, width) for statement in statements)
    sides = _SPACE_BEFORE_EQUALS.split(formula)
    if len(sides) > 1:
        if cell_len(sides[0]) <= _MAX_LABEL_WIDTH:  # A label is not left alone on its line.
            sides[:2] = [sides[0] + _UNBREAKABLE_SPACE + sides[1]]
        return " ".join(_held_together(side, width) for side in sides)
    return _SPACE_AFTER_OPERATOR.sub(_UNBREAKABLE_SPACE, formula)


def _annotated_lines(block: Annotated, style: OutputStyle, width: int) -> Iterator[list[Segment]]:
    """Yield the lines of some blocks, with their notes on the right, behind a rule."""
    margin = width // _MARGIN_SHARE
    rule = Segment(f" {style.glyphs.sign('│')} ", style.tone(Tone.QUIET))
    body = draw_blocks(block.blocks, style, width - margin)
    notes = draw_blocks(block.notes, style, margin - rule.cell_length)
    for line, note in zip_longest(body, notes):
        line = line or []
        if note:
            gap = Segment(" " * (width - margin - Segment.get_line_length(line)))
            yield [*line, gap, rule, *note]
        else:
            yield line


def _heading_with_asides(heading: Heading, style: OutputStyle, width: int) -> list[list[Segment]]:
    """Return a heading's lines, with those of its asides that fit at the end of the last."""
    lines = [[Segment(text, style.accent)] for text in wrap(heading.line, style, width)]
    for aside in heading.asides:
        text = _INDENT + style.glyphs.line(aside)
        if Segment.get_line_length(lines[-1]) + cell_len(text) <= width:
            lines[-1].append(Segment(text, style.tone(Tone.QUIET)))
    return lines


def _paragraph_lines(
    paragraph: Paragraph, style: OutputStyle, width: int
) -> Iterator[list[Segment]]:
    """Yield a paragraph's lines, with its lead hanging to the left of the first."""
    margin = style.glyphs.line(paragraph.lead) + " " if paragraph.lead else ""
    if paragraph.is_indented:
        margin = _INDENT + margin
    margin = _INDENT * max(paragraph.list_depth - 1, 0) + margin
    # The later lines of a working hang further in, so that each line's start can be seen.
    is_hanging = paragraph.is_indented and not paragraph.is_running_text
    indent = cell_len(margin + _INDENT if is_hanging else margin)
    text_style = style.tone(paragraph.tone)
    if paragraph.tone in (Tone.PLAIN, Tone.STRONG, Tone.QUIET):
        margin_style = style.tone(Tone.QUIET)
    else:
        margin_style = text_style + Style(bold=True)
    for segments in _wrapped_segments(paragraph.line, style, width - indent, text_style):
        yield [Segment(margin, margin_style), *segments]
        margin = " " * indent


def _wrapped_segments(
    line: Line, style: OutputStyle, width: int, text_style: Style
) -> Iterator[list[Segment]]:
    """Yield the rows of a wrapped line, with the emphasis that its author gave."""
    rows = wrap(line, style, width)
    if not any(span.face for span in line):
        yield from ([Segment(row, text_style)] for row in rows)
        return
    # Wrapping changes only spaces, so the other characters come in the same order.
    faces = (
        span.face
        for span in line
        for character in style.glyphs.line((span,))
        if not character.isspace()
    )
    face = Typeface.REGULAR
    for row in rows:
        segments = []
        for character in row:
            if not character.isspace():
                face = next(faces, face)
            segments.append(Segment(character, text_style + style.face(face)))
        yield list(Segment.simplify(segments))


def _text_table_lines(grid: Grid, style: OutputStyle, width: int) -> Iterator[list[Segment]]:
    """Yield an author's table. Its widest columns are wrapped until it fits."""
    columns = list(zip(*grid.cells, strict=True))
    widths = [max(cell_len(style.glyphs.line(cell.line)) for cell in cells) for cells in columns]
    widths = [min(own, width) for own in widths]
    room = width - len(_INDENT) * len(widths)
    while sum(widths) > room and max(widths) > 1:
        widths[widths.index(max(widths))] -= 1
    rule = style.glyphs.sign("─") * (sum(widths) + len(_INDENT) * (len(widths) - 1))
    for index, row in enumerate(grid.cells):
        if index == grid.rows.first:
            yield [Segment(_INDENT), Segment(rule, style.tone(Tone.QUIET))]
        wrapped = [
            _wrapped_segments(cell.line, style, own, style.tone(cell.tone))
            for cell, own in zip(row, widths, strict=True)
        ]
        for pieces in zip_longest(*wrapped):
            line = []
            for column, piece in enumerate(pieces):
                text = piece or []
                gap = Segment(" " * (widths[column] - Segment.get_line_length(text)))
                aligned = [*text, gap] if column in grid.left_aligned else [gap, *text]
                line += [Segment(_INDENT), *aligned]
            yield line


def _grid_lines(grid: Grid, style: OutputStyle, width: int | None) -> Iterator[list[Segment]]:
    """Yield a grid's lines. A grid wider than `width` is cut into strips, one below the other."""
    layout = GridLayout(grid, style, room=width)
    lines = [layout.line(y) for y in range(layout.height)]
    if not width:
        yield from lines
        return
    for index, slots in enumerate(layout.strips(width)):
        if index > 0:
            yield []
        for line in lines:
            yield [line[slot] for slot in slots]


def _picture_lines(
    picture: Picture, style: OutputStyle, width: int, settings: PictureSettings
) -> list[list[Segment]]:
    usual_height = min(max(width * 2 // 5, _MIN_PICTURE_HEIGHT), _MAX_PICTURE_HEIGHT)
    height = settings.height or usual_height
    if settings.refused and picture.after_refusal:
        picture = picture.after_refusal(settings.refused) or picture
    overlay = picture.choices.get(settings.choice or "", Overlay(()))
    note = _note(picture, overlay)
    note_lines = list(_paragraph_lines(note, style, width)) if note.line else []
    if not picture.is_refusal and any(choice.note for choice in picture.choices.values()):
        note_lines = note_lines[:1] or [[]]  # The picture keeps its size as the cursor moves.
    note_lines = note_lines[: height // _LINES_PER_NOTE_LINE]
    size = (min(width, height * 4), height - len(note_lines))
    return [*draw_picture(picture, style, size, settings.viewpoint, overlay.shapes), *note_lines]


def _note(picture: Picture, overlay: Overlay) -> Paragraph:
    """Return the note under a picture, in the colour of the shapes that it speaks of."""
    if picture.is_refusal:
        return Paragraph(picture.note, Tone.BAD)
    shows_move = any(shape.role is ShapeRole.MOVE for shape in (*picture.shapes, *overlay.shapes))
    return Paragraph(overlay.note or picture.note, Tone.GOOD if shows_move else Tone.HINT)


def plain_text(blocks: Iterable[Block], glyphs: Glyphs = Glyphs.PLAIN) -> Iterator[str]:
    """Yield the blocks as lines without colour, each ending in a newline."""
    for line in draw_blocks(blocks, OutputStyle(glyphs), _PAGE_WIDTH, split_wide_grids=False):
        yield "".join(segment.text for segment in line).rstrip() + "\n"


def print_blocks(blocks: Iterable[Block], stream: TextIO) -> None:
    """Print the blocks: in colour and fitted to a terminal, or as plain text to anything else."""
    glyphs = glyphs_for(stream)
    if stream.isatty():
        console = Console(file=stream)
        width = min(console.width, _MAX_TERMINAL_WIDTH)
        for line in draw_blocks(blocks, OutputStyle(glyphs), width):
            console.print(Segments([*line, Segment.line()]), crop=False)
    else:
        stream.writelines(plain_text(blocks, glyphs))
    stream.flush()
