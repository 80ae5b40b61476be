"""The board of the task `read-tableau`: the tableau, with nothing marked on it."""

from tutor.lessons.core.board_parts import with_form
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View, Views
from tutor.lessons.read_tableau.state import ReadingEnding, ReadingState
from tutor.lessons.simplex.board.basis import basis_blocks
from tutor.lessons.simplex.board.equations import rewriting
from tutor.lessons.simplex.board.layouts import layout_of
from tutor.lessons.simplex.board.tableau import legend
from tutor.lessons.simplex.state import TableauState
from tutor.model.blocks import Block, Board, Paragraph, Tone
from tutor.typesetting.formatter import MessageFormatter

# The description of a basis has this many lines before it lists the pivots that led there.
_LINES_BEFORE_PATH = 5


def _board(
    state: ReadingState | ReadingEnding, formatter: MessageFormatter, step: Step | None
) -> Board:
    layout = layout_of(state.run, formatter)
    title = formatter.say("read-values.title", z=layout.tableau.objective)
    return with_form(Board(title, layout.grid(), legend=legend(layout)), state, formatter, step)


def _given_tableau(state: ReadingState, formatter: MessageFormatter) -> list[Block]:
    layout = layout_of(state.run, formatter)
    return [layout.grid(), Paragraph(legend(layout), Tone.QUIET)]


def _findings(ending: ReadingEnding, formatter: MessageFormatter) -> list[Block]:
    return basis_blocks(TableauState(ending.run), formatter)[:_LINES_BEFORE_PATH]


def _preamble(state: ReadingState | ReadingEnding, formatter: MessageFormatter) -> list[Block]:
    return rewriting(state.run.form, formatter)


VIEWS: Views = {
    ReadingState: View(_board, _preamble, given=_given_tableau),
    ReadingEnding: View(_board, _preamble, findings=_findings),
}
