"""A point against each constraint."""

from tutor.lessons.dialogue import Step
from tutor.lessons.tasks.vertex import Active, IsFeasible, OnPoint, Probe, Probed
from tutor.model.blocks import Block, Board, Cell, Grid, HeaderCounts, Panel, Paragraph, Tone
from tutor.model.numbers import ZERO
from tutor.model.spans import Line, name, prose
from tutor.typesetting import problem, region
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import RowName
from tutor.views.view import View


def _board(state: OnPoint, formatter: MessageFormatter, step: Step | None) -> Board:
    probe = state.subject
    title = formatter.say("vertex.title", values=state.message_args["values"])
    if not isinstance(state, IsFeasible | Active):
        return Board(title, _active_matrix(probe, formatter), legend=formatter.say("vertex.legend"))
    lines = problem.constraints(probe.problem, formatter)
    return Board(title, rows_to_pick(lines, formatter, isinstance(state, Active) and not step))


def rows_to_pick(lines: list[Line], formatter: MessageFormatter, is_open: bool) -> Grid:
    rows = []
    for number, line in enumerate(lines, start=1):
        target = f"R{number}" if is_open else None
        click = (target,) if target else ()
        handle = Cell(formatter.write(RowName(number)), Tone.STRONG, None, target, True, click)
        rows.append((handle, Cell(line, target=target, click=click)))
    cells = tuple(rows) or ((Cell(), Cell(formatter.say("vertex.no-constraints"))),)
    return Grid(
        cells, columns=HeaderCounts(1), is_ruled=False, left_aligned=frozenset([1]), picks_many=True
    )


def _active_matrix(probe: Probe, formatter: MessageFormatter) -> Grid:
    rows = [(Cell(), *(Cell(name(x), Tone.STRONG) for x in probe.point))]
    for number in probe.active:
        entries = (
            Cell(formatter.write(probe.rows[number].terms.get(x, ZERO))) for x in probe.point
        )
        rows.append((Cell(formatter.write(RowName(number)), Tone.QUIET), *entries))
    return Grid(tuple(rows), HeaderCounts(1), HeaderCounts(1))


def _verdict(probe: Probe, formatter: MessageFormatter) -> Line:
    kind = "degenerate" if probe.is_degenerate else "regular" if probe.is_vertex else "inner"
    return formatter.say(f"vertex.is-{'outside' if probe.broken else kind}")


def _verdicts(state: Probed, formatter: MessageFormatter) -> list[Block]:
    return [
        Paragraph(formatter.write(p.coordinates) + prose("  ") + _verdict(p, formatter))
        for p in state.probes
    ]


def _last_board(state: Probed, formatter: MessageFormatter, step: Step | None) -> Board:
    rows = tuple(
        (Cell(formatter.write(p.coordinates)), Cell(_verdict(p, formatter))) for p in state.probes
    )
    return Board(
        formatter.say("vertex.all"), Grid(rows, is_ruled=False, left_aligned=frozenset([0, 1]))
    )


def _picture(state: Probed, formatter: MessageFormatter) -> list[Panel]:
    """Only at the end: a glance at it would answer most of the questions."""
    shown = state.exercise.problem
    last = [state.probes[-1].coordinates.values]
    panel = region.picture_panel(formatter, lambda: region.region_blocks(shown, last, formatter))
    return [panel] * region.can_be_drawn(shown)


VIEWS: dict[type, View] = {
    OnPoint: View(
        _board,
        given=lambda state, formatter: problem.points_given(
            (p.point for p in state.probes), formatter
        ),
    ),
    Probed: View(_last_board, panels=_picture, findings=_verdicts),
}
