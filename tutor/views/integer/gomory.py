"""The questions of Gomory's method."""

from dataclasses import replace

from tutor.engine.integers import whole_scale, with_whole_data
from tutor.lessons.dialogue import Step
from tutor.lessons.integer.cutting import RHS, Fractions, OnSource
from tutor.lessons.integer.gomory import AtOptimum, Cutting
from tutor.model.blocks import Block, Board, Cell, Field, Grid, Panel, Paragraph, Tone, field_cell
from tutor.model.message import spaced
from tutor.model.spans import math, name, prose
from tutor.typesetting.formatter import Voice
from tutor.typesetting.terms import Equals, Labelled, RowName
from tutor.views import simplex
from tutor.views.simplex.tableau import tableau_board
from tutor.views.view import View


def _board(state: AtOptimum, voice: Voice, step: Step | None) -> Board:
    board = tableau_board(state, voice, step)
    board = replace(board, title=board.title + prose(" · ") + voice.write(state.cutting.stage))
    if not isinstance(state, OnSource):
        return board
    row = Paragraph(voice.write(state.equation), Tone.STRONG)
    if not isinstance(state, Fractions) or step:
        return replace(board, notes=(row,))
    names = {x.name: voice.write(x) for x in state.variables} | {RHS: math("b")}
    cells = (
        tuple(Cell(names[key], Tone.QUIET) for key in state.numbers),
        tuple(field_cell(Field(key, width=5)) for key in state.numbers),
    )
    head = state.source.head
    form = f"{state.kind} {len(state.cutting.cuts)} {head.name if head else ''}"
    return replace(board, figure=Grid(cells, form=form), context=(board.figure, row), notes=())


def _preamble(cutting: Cutting, voice: Voice) -> list[Block]:
    problem, blocks = cutting.exercise.problem, list[Block]()
    scales = {RowName(i + 1): whole_scale(problem, row) for i, row in enumerate(problem.rows)}
    if scaled := [Labelled(row, scale) for row, scale in scales.items() if scale != 1]:
        blocks.append(voice.paragraph("cut.scaled", Tone.QUIET, rows=spaced(scaled)))
    if with_whole_data(problem).variables != problem.variables:
        blocks.append(voice.paragraph("cut.tightened", Tone.QUIET))
    return blocks


def _cuts_panel(cutting: Cutting, voice: Voice) -> list[Panel]:
    def blocks() -> list[Block]:
        values = [prose("   ") + voice.write(Equals("z", value)) for value in cutting.values]
        lines = [voice.say("stage.relaxation")]
        lines += [name(row.slack or "") + math(": ") + voice.write(row) for row in cutting.cuts]
        return [Paragraph(line + z) for line, z in zip(lines, [*values, ()], strict=False)]

    return [Panel(voice.say("panels.cuts"), blocks, is_given=True)]


def _panels(state: AtOptimum, voice: Voice) -> list[Panel]:
    return _cuts_panel(state.cutting, voice) + simplex.TABLEAU.panels(state, voice)


VIEWS: dict[type, View] = {
    AtOptimum: View(
        _board,
        lambda state, voice: (
            _preamble(state.cutting, voice) + simplex.TABLEAU.preamble(state, voice)
        ),
        _panels,
    ),
    Cutting: View(_board, _preamble, _cuts_panel),
}
