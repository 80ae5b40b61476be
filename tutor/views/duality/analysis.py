"""Lessons that work from an optimal tableau: sensitivity, changes, parameters and games."""

from dataclasses import replace

from tutor.engine import geometry
from tutor.engine.simplex_run import SimplexRun
from tutor.lessons.core.state import State
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.duality.crossing import Drifted
from tutor.lessons.duality.parametric import Chart, Charted, Piece, constant_first
from tutor.lessons.duality.sensitivity import Analysed, OnAnalysis
from tutor.lessons.duality.what_if import Survives, WhichMethod, described
from tutor.lessons.simplex.board.equations import rewriting
from tutor.lessons.simplex.board.tableau import tableau_board
from tutor.lessons.simplex.state import TableauState
from tutor.model.blocks import BLANK, Block, Board, Cell, Grid, HeaderCounts, Panel, Paragraph, Tone
from tutor.model.message import ItemList
from tutor.model.numbers import ONE, ZERO, Number
from tutor.model.pictures import Dot, Picture, ShapeRole, Stroke
from tutor.model.spans import name
from tutor.typesetting import region
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Equals
from tutor.views.duality.sheets import with_fields


def _reading(
    run: SimplexRun, state: State, formatter: MessageFormatter, step: Step | None
) -> Board:
    return with_fields(tableau_board(TableauState(run), formatter, None), state, formatter, step)


def _report(state: Analysed, formatter: MessageFormatter) -> list[Block]:
    analysis = state.analysis
    count, rates = (
        len(analysis.problem.variables),
        [*analysis.reduced_costs.values(), *analysis.prices],
    )
    blocks: list[Block] = []
    for key, part in (("costs", slice(count)), ("rhs", slice(count, None))):
        heads = ["", *formatter.text(f"range.heads-{key}").split("|")]
        rows = [tuple(Cell(formatter.write(head), Tone.QUIET) for head in heads)]
        for datum, rate in zip(analysis.data[part], rates[part], strict=True):
            rows.append(
                tuple(
                    Cell(formatter.write(v)) for v in (datum.label, datum.value, rate, datum.range)
                )
            )
        blocks += [BLANK, Grid(tuple(rows), HeaderCounts(1), HeaderCounts(1))]
    return blocks


def _drifted_board(state: Drifted, formatter: MessageFormatter, step: Step | None) -> Board:
    return with_fields(tableau_board(state, formatter, step), state, formatter, step)


def _piece_lines(pieces: list[Piece], chart: Chart, formatter: MessageFormatter) -> list[Block]:
    blocks: list[Block] = []
    for piece in pieces:
        values = ItemList(
            tuple(Equals(x, constant_first(value)) for x, value in (piece.values or {}).items())
        )
        facts = {
            "t": chart.parameter.name,
            "range": piece.range,
            "values": values,
            "value": constant_first(piece.objective),
        }
        blocks.append(
            formatter.paragraph(
                f"interval.piece-{piece.status}", z=chart.finished.run.form.objective, **facts
            )
        )
    return blocks


def _plot(chart: Chart, formatter: MessageFormatter) -> Picture | None:
    """A piece with no end is drawn a little past the last breakpoint."""
    t, pieces = chart.parameter.name, [piece for piece in chart.pieces if piece.objective]
    ends = [end for p in pieces for end in (p.range.lower, p.range.upper) if end is not None] or [
        ZERO
    ]
    reach = (max(ends) - min(ends)) / 2 or ONE
    strokes, dots = [], []
    for piece in pieces:
        assert piece.objective
        low, high = piece.range.lower, piece.range.upper
        span = (
            min(ends) - reach if low is None else low,
            max(ends) + reach if high is None else high,
        )
        start, end = ((value, piece.objective.at({t: value})) for value in span)
        strokes.append(Stroke(start, end, ShapeRole.PATH))
        dots += [
            Dot(point, ShapeRole.PATH)
            for point, limit in ((start, low), (end, high))
            if limit is not None
        ]
    box = geometry.box_around([p for s in strokes for p in (s.start, s.end)], 2, Number(1, 10))
    return (
        Picture(
            (name(t), formatter.write(chart.finished.run.form.objective)), box, (*strokes, *dots)
        )
        if strokes
        else None
    )


def _chart_panels(state: Drifted, formatter: MessageFormatter) -> list[Panel]:
    if not isinstance(chart := state.sweep, Chart):
        return []

    def blocks() -> list[Block]:
        plot = _plot(chart, formatter)
        return (
            [plot, *_piece_lines(chart.pieces, chart, formatter)]
            if plot
            else [formatter.paragraph("interval.nothing-yet", Tone.QUIET)]
        )

    return [region.picture_panel(formatter, blocks)]


def _chart_board(state: Charted, formatter: MessageFormatter, step: Step | None) -> Board:
    return Board(
        formatter.say("interval.function"), _plot(state.chart, formatter) or Grid(((Cell(),),))
    )


def _change(state: Survives, formatter: MessageFormatter) -> Block:
    return Paragraph(formatter.write(described(state.alteration)), Tone.STRONG)


def _change_board(state: Survives, formatter: MessageFormatter, step: Step | None) -> Board:
    return replace(tableau_board(state, formatter, step), notes=(_change(state, formatter),))


def _preamble(state: TableauState, formatter: MessageFormatter) -> list[Block]:
    return rewriting(state.run.form, formatter)


_ANALYSIS = View(
    lambda state, formatter, step: _reading(state.analysis.finished.run, state, formatter, step),
    lambda state, formatter: _preamble(state.analysis.finished, formatter),
)
VIEWS: dict[type, View] = {
    Survives: View(
        _change_board, _preamble, given=lambda state, formatter: [_change(state, formatter)]
    ),
    WhichMethod: View(tableau_board, _preamble),
    Drifted: View(_drifted_board, _preamble, _chart_panels),
    Charted: View(
        _chart_board,
        findings=lambda state, formatter: _piece_lines(state.pieces, state.chart, formatter),
    ),
    OnAnalysis: _ANALYSIS,
    Analysed: replace(_ANALYSIS, findings=_report),
}
