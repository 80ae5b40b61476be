"""The questions of Gomory's method."""

from dataclasses import replace

from tutor.engine.integers import integer_slack_multiplier, with_integer_data
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.integer.cutting import RHS, Fractions, OnSource
from tutor.lessons.integer.gomory import AtOptimum, Cutting
from tutor.lessons.simplex.board import views as simplex
from tutor.lessons.simplex.board.tableau import tableau_board
from tutor.model.blocks import Block, Board, Cell, Field, Grid, Panel, Paragraph, Tone, field_cell
from tutor.model.message import spaced_list
from tutor.model.spans import math, name, prose
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Equals, Labelled, RowName


def _board(state: AtOptimum, formatter: MessageFormatter, step: Step | None) -> Board:
    board = tableau_board(state, formatter, step)
    board = replace(board, title=board.title + prose(" · ") + formatter.write(state.cutting.stage))
    if not isinstance(state, OnSource):
        return board
    row = Paragraph(formatter.write(state.equation), Tone.STRONG)
    if not isinstance(state, Fractions) or step:
        return replace(board, notes=(row,))
    names = {x.name: formatter.write(x) for x in state.variables} | {RHS: math("b")}
    cells = (
        tuple(Cell(names[key], Tone.QUIET) for key in state.numbers),
        tuple(field_cell(Field(key, width=5)) for key in state.numbers),
    )
    return replace(board, figure=Grid(cells), context=(board.figure, row), notes=())


def _preamble(cutting: Cutting, formatter: MessageFormatter) -> list[Block]:
    problem, blocks = cutting.exercise.problem, list[Block]()
    scales = {
        RowName(i + 1): integer_slack_multiplier(problem, row) for i, row in enumerate(problem.rows)
    }
    if scaled := [Labelled(row, scale) for row, scale in scales.items() if scale != 1]:
        blocks.append(formatter.paragraph("cut.scaled", Tone.QUIET, rows=spaced_list(scaled)))
    if with_integer_data(problem).variables != problem.variables:
        blocks.append(formatter.paragraph("cut.tightened", Tone.QUIET))
    return blocks


def _cuts_panel(cutting: Cutting, formatter: MessageFormatter) -> list[Panel]:
    def blocks() -> list[Block]:
        values = [prose("   ") + formatter.write(Equals("z", value)) for value in cutting.values]
        lines = [formatter.say("stage.relaxation")]
        lines += [name(row.slack or "") + math(": ") + formatter.write(row) for row in cutting.cuts]
        return [Paragraph(line + z) for line, z in zip(lines, [*values, ()], strict=False)]

    return [Panel(formatter.say("panels.cuts"), blocks, is_given=True)]


def _panels(state: AtOptimum, formatter: MessageFormatter) -> list[Panel]:
    return _cuts_panel(state.cutting, formatter) + simplex.TABLEAU.panels(state, formatter)


VIEWS: dict[type, View] = {
    AtOptimum: View(
        _board,
        lambda state, formatter: (
            _preamble(state.cutting, formatter) + simplex.TABLEAU.preamble(state, formatter)
        ),
        _panels,
    ),
    Cutting: View(_board, _preamble, _cuts_panel),
}
