"""A tableau to be read. It has no Basis panel, which would do the reading."""

from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.simplex.board.basis import basis_blocks
from tutor.lessons.simplex.board.equations import rewriting
from tutor.lessons.simplex.board.layouts import layout_of
from tutor.lessons.simplex.board.tableau import legend
from tutor.lessons.simplex.state import TableauState
from tutor.lessons.tasks.read_tableau import Read, Reading, Values
from tutor.model.blocks import BLANK, Block, Board, Cell, Field, Grid, Paragraph, Tone, field_cell
from tutor.typesetting.formatter import MessageFormatter


def _board(state: Reading | Read, formatter: MessageFormatter, step: Step | None) -> Board:
    layout = layout_of(state.run, formatter)
    z = layout.tableau.objective
    title = formatter.say("read-values.title", z=z)
    if step or not isinstance(state, Values):
        return Board(title, layout.grid(), legend=legend(layout))
    names = tuple(Cell(formatter.write(x), Tone.STRONG) for x in state.asked)
    fields = tuple(field_cell(Field(x.name)) for x in state.asked)
    form = Grid((names, fields))
    return Board(title, form, context=(layout.grid(), BLANK), legend=legend(layout))


def _tableau(state: Reading, formatter: MessageFormatter) -> list[Block]:
    layout = layout_of(state.run, formatter)
    return [layout.grid(), Paragraph(legend(layout), Tone.QUIET)]


def _findings(state: Read, formatter: MessageFormatter) -> list[Block]:
    return basis_blocks(TableauState(state.run), formatter)[:5]


def _preamble(state: Reading | Read, formatter: MessageFormatter) -> list[Block]:
    return rewriting(state.run.form, formatter)


VIEWS: dict[type, View] = {
    Reading: View(_board, _preamble, given=_tableau),
    Read: View(_board, _preamble, findings=_findings),
}
