"""This module estimates how much of a page some blocks fill, before any format has set them.

`Markup` keeps blocks on one page only if they are sure to fit, or they would run off its foot.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from math import ceil

from tutor.model.blocks import Annotated, Block, Grid, Heading, KeptTogether, WritingSpace
from tutor.model.pictures import Picture
from tutor.model.spans import Line, text_of

# All heights are in millimetres, and err on the high side.
LINE_HEIGHT = 8  # of handwriting, and of a table's row
_PRINTED_LINE_HEIGHT = 6
_PICTURE_HEIGHT = 110
_PAGE_HEIGHT = 245
_CHARACTERS_IN_LINE = 85


def fits_on_page(blocks: Iterable[Block]) -> bool:
    return sum(map(_height, blocks)) <= _PAGE_HEIGHT


def shortened_to_fit(blocks: Sequence[Block]) -> Sequence[Block]:
    """Take up to a quarter off the closing room for an answer, if the blocks then fit on a page.

    That is better than to print a problem on one page and its question on the next.
    """
    if not blocks or not isinstance(room := blocks[-1], WritingSpace):
        return blocks
    extra_lines = ceil((sum(map(_height, blocks)) - _PAGE_HEIGHT) / LINE_HEIGHT)
    if not 0 < extra_lines <= room.lines // 4:
        return blocks
    return [*blocks[:-1], replace(room, lines=room.lines - extra_lines)]


def start_of_last_page(blocks: Sequence[Block]) -> int:
    """Return where to break blocks that are too long for one page.

    That is before a heading, so that a question's wording stays whole. Failing that, the last
    words stay with what follows them.
    """
    for index, block in enumerate(blocks):
        if isinstance(block, Heading) and fits_on_page(blocks[index:]):
            return index
    return max(0, len(blocks) - 2)


def _height(block: Block) -> int:
    match block:
        case KeptTogether() | Annotated():
            return sum(map(_height, block.blocks))
        case WritingSpace():
            return LINE_HEIGHT * block.lines
        case Picture():
            return _PICTURE_HEIGHT
        case Grid():
            rows = ([cell.line for cell in row] for row in block.cells)
            return LINE_HEIGHT * sum(max(1, _line_count(*row)) for row in rows)
        case _:
            return _PRINTED_LINE_HEIGHT * _line_count(block.line)


def _line_count(*texts: Line) -> int:
    """Return how many printed lines some texts fill, one after another."""
    return ceil(sum(len(text_of(text)) for text in texts) / _CHARACTERS_IN_LINE)
