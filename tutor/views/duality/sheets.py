"""A short row of fields under whatever they are read from."""

from collections.abc import Sequence

from tutor.lessons.core.state import State
from tutor.lessons.core.step import Step
from tutor.lessons.intervals import IntervalQuestion
from tutor.lessons.numeric import SheetQuestion
from tutor.model.blocks import BLANK, Block, Board, Cell, Field, Grid, Tone, field_cell
from tutor.model.spans import Line, name
from tutor.typesetting.formatter import MessageFormatter


def with_fields(
    board: Board, state: State, formatter: MessageFormatter, step: Step | None
) -> Board:
    """The board as it is, unless the open question is one to fill in."""
    heads: Sequence[Line]
    if step is None and isinstance(state, IntervalQuestion):
        heads = formatter.say("interval.from"), formatter.say("interval.to")
        fields = [Field("low", blank="-inf", width=5), Field("high", blank="inf", width=5)]
    elif step is None and isinstance(state, SheetQuestion):
        fields = [Field(blank.key) for blank in state.blanks(formatter.notation)[0]]
        heads = [formatter.typed(f.key) if f.key[0] == "R" else name(f.key) for f in fields]
    else:
        return board
    cells = tuple(Cell(line, Tone.STRONG) for line in heads), tuple(map(field_cell, fields))
    context: tuple[Block, ...] = (*board.context, board.figure, *board.notes, BLANK)
    return Board(board.title, Grid(cells), (), context, board.legend)
