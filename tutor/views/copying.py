"""The grids that a tableau is copied into."""

from dataclasses import replace

from tutor.lessons.copying import Numbers, Shape
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.simplex.board.layouts import Layout
from tutor.lessons.simplex.board.picking import Picking
from tutor.lessons.simplex.board.tableau import legend
from tutor.model.blocks import Board, Cell, Field, Grid, HeaderCounts, Tone, field_cell
from tutor.model.notation import BasicCostsColumn
from tutor.typesetting.arrangement import Head, TableauArrangement, cell_key
from tutor.typesetting.formatter import MessageFormatter


def _shape_board(state: Shape, formatter: MessageFormatter, step: Step | None) -> Board:
    rows = tuple(
        (Cell(formatter.say(f"shape.{key}"), Tone.QUIET), field_cell(Field(key, width=30)))
        for key in ("sense", "columns", "basis")
    )
    grid = Grid(rows, columns=HeaderCounts(1), is_ruled=False, left_aligned=frozenset([1]))
    return Board(formatter.say("shape.name"), grid)


def _numbers_board(state: Numbers, formatter: MessageFormatter, step: Step | None) -> Board:
    shown = TableauArrangement(
        state.tableau, replace(formatter.notation, cb_column=BasicCostsColumn.HIDDEN)
    )
    formatter = replace(formatter, notation=shown.notation)

    def field_at(row: Head, column: Head) -> Field | None:
        is_given = column in state.tableau.basis
        return None if is_given else Field(cell_key(row, column), shown.sign(row, column))

    layout = Layout(shown, formatter, Picking(None, formatter.notation), field_at=field_at)
    return Board(formatter.say("shape.name"), layout.grid(), legend=legend(layout))


VIEWS: dict[type, View] = {Shape: View(_shape_board), Numbers: View(_numbers_board)}
