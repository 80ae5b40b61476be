"""The boards that a tableau is copied into: the form for its shape, and the tableau of fields."""

from dataclasses import replace

from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View, Views
from tutor.lessons.simplex.board.layouts import Layout
from tutor.lessons.simplex.board.picking import Picking
from tutor.lessons.simplex.board.tableau import legend
from tutor.lessons.tableau_copy.questions import CopyNumbersQuestion, TableauShapeQuestion
from tutor.lessons.tableau_copy.state import TableauCopyEnding
from tutor.model.blocks import Board, Cell, Field, Grid
from tutor.model.notation import BasicCostsColumn
from tutor.typesetting.arrangement import Head, TableauArrangement, cell_key
from tutor.typesetting.formatter import MessageFormatter


def _shape_board(
    question: TableauShapeQuestion, formatter: MessageFormatter, step: Step | None
) -> Board:
    return Board(formatter.say("shape.name"), question.answer_type.form(formatter))


def _numbers_board(
    question: CopyNumbersQuestion, formatter: MessageFormatter, step: Step | None
) -> Board:
    """Draw the tableau in the student's notation, without c_B: the costs are not known."""
    notation = replace(formatter.notation, cb_column=BasicCostsColumn.HIDDEN)
    fields = {field.key: field for row in question.answer_type.fields(notation) for field in row}

    def field_at(row: Head, column: Head) -> Field | None:
        return fields.get(cell_key(row, column))

    layout = Layout(
        TableauArrangement(question.tableau, notation),
        replace(formatter, notation=notation),
        Picking(None, notation),
        field_at=field_at,
    )
    return Board(formatter.say("shape.name"), layout.grid(), legend=legend(layout))


def _last_board(ending: TableauCopyEnding, formatter: MessageFormatter, step: Step | None) -> Board:
    done = Cell(formatter.say("copy.accepted"))
    return Board(formatter.say("shape.name"), Grid(((done,),), is_ruled=False))


VIEWS: Views = {
    TableauShapeQuestion: View(_shape_board),
    CopyNumbersQuestion: View(_numbers_board),
    TableauCopyEnding: View(_last_board),
}
