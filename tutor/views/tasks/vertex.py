"""A point against each constraint."""

from tutor.lessons.dialogue import Step
from tutor.lessons.tasks.vertex import Active, IsFeasible, OnPoint, Probe, Probed
from tutor.model.blocks import Block, Board, Cell, Edges, Grid, Panel, Paragraph, Tone
from tutor.model.numbers import ZERO
from tutor.model.spans import Line, name, prose
from tutor.typesetting import problem, region
from tutor.typesetting.formatter import Voice
from tutor.typesetting.terms import RowName
from tutor.views.view import View


def _board(state: OnPoint, voice: Voice, step: Step | None) -> Board:
    probe = state.subject
    title = voice.say("vertex.title", values=state.facts["values"])
    if not isinstance(state, IsFeasible | Active):
        return Board(title, _active_matrix(probe, voice), legend=voice.say("vertex.legend"))
    lines = problem.constraints(probe.problem, voice)
    return Board(title, rows_to_pick(lines, voice, isinstance(state, Active) and not step))


def rows_to_pick(lines: list[Line], voice: Voice, is_open: bool) -> Grid:
    rows = []
    for number, line in enumerate(lines, start=1):
        target = f"R{number}" if is_open else None
        click = (target,) if target else ()
        handle = Cell(voice.write(RowName(number)), Tone.STRONG, None, target, True, click)
        rows.append((handle, Cell(line, target=target, click=click)))
    cells = tuple(rows) or ((Cell(), Cell(voice.say("vertex.no-constraints"))),)
    return Grid(
        cells, columns=Edges(1), is_ruled=False, left_aligned=frozenset([1]), picks_many=True
    )


def _active_matrix(probe: Probe, voice: Voice) -> Grid:
    rows = [(Cell(), *(Cell(name(x), Tone.STRONG) for x in probe.point))]
    for number in probe.active:
        entries = (Cell(voice.write(probe.rows[number].terms.get(x, ZERO))) for x in probe.point)
        rows.append((Cell(voice.write(RowName(number)), Tone.QUIET), *entries))
    return Grid(tuple(rows), Edges(1), Edges(1))


def _verdict(probe: Probe, voice: Voice) -> Line:
    kind = "degenerate" if probe.is_degenerate else "regular" if probe.is_vertex else "inner"
    return voice.say(f"vertex.is-{'outside' if probe.broken else kind}")


def _verdicts(state: Probed, voice: Voice) -> list[Block]:
    return [
        Paragraph(voice.write(p.coordinates) + prose("  ") + _verdict(p, voice))
        for p in state.probes
    ]


def _last_board(state: Probed, voice: Voice, step: Step | None) -> Board:
    rows = tuple((Cell(voice.write(p.coordinates)), Cell(_verdict(p, voice))) for p in state.probes)
    return Board(
        voice.say("vertex.all"), Grid(rows, is_ruled=False, left_aligned=frozenset([0, 1]))
    )


def _picture(state: Probed, voice: Voice) -> list[Panel]:
    """Only at the end: a glance at it would answer most of the questions."""
    shown = state.exercise.problem
    last = [state.probes[-1].coordinates.values]
    panel = region.picture_panel(voice, lambda: region.region_blocks(shown, last, voice))
    return [panel] * region.can_be_drawn(shown)


VIEWS: dict[type, View] = {
    OnPoint: View(
        _board,
        given=lambda state, voice: problem.points_given((p.point for p in state.probes), voice),
    ),
    Probed: View(_last_board, panels=_picture, findings=_verdicts),
}
