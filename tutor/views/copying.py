"""The grids that a tableau is copied into."""

from dataclasses import replace

from tutor.lessons.copying import Numbers, Shape
from tutor.lessons.dialogue import Step
from tutor.lessons.simplex.filling import cell_key
from tutor.model.blocks import Board, Cell, Edges, Field, Grid, Tone, field_cell
from tutor.typesetting.arrangement import Arrangement, Head
from tutor.typesetting.formatter import Voice
from tutor.views.simplex.layouts import Layout
from tutor.views.simplex.picking import Picking
from tutor.views.simplex.tableau import legend
from tutor.views.view import View


def _shape_board(state: Shape, voice: Voice, step: Step | None) -> Board:
    rows = tuple(
        (Cell(voice.say(f"shape.{key}"), Tone.QUIET), field_cell(Field(key, width=30)))
        for key in ("sense", "columns", "basis")
    )
    grid = Grid(rows, columns=Edges(1), is_ruled=False, left_aligned=frozenset([1]), form="shape")
    return Board(voice.say("shape.name"), grid)


def _numbers_board(state: Numbers, voice: Voice, step: Step | None) -> Board:
    shown = Arrangement(state.tableau, replace(voice.notation, cb_column="no"))
    voice = replace(voice, notation=shown.notation)

    def field_at(row: Head, column: Head) -> Field | None:
        is_given = column in state.tableau.basis
        return None if is_given else Field(cell_key(row, column), shown.sign(row, column))

    layout = Layout(shown, voice, Picking(None, voice.notation), field_at=field_at)
    return Board(
        voice.say("shape.name"), replace(layout.grid(), form="copy"), legend=legend(layout)
    )


VIEWS: dict[type, View] = {Shape: View(_shape_board), Numbers: View(_numbers_board)}
