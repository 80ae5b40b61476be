"""A worksheet's scene, with what each of its questions adds."""

from dataclasses import replace
from itertools import pairwise

from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.worksheet import (
    Asked,
    Decision,
    Figures,
    OnScene,
    Selection,
    Worksheet,
    WorksheetEnding,
)
from tutor.model.blocks import (
    Axis,
    Block,
    Board,
    Cell,
    Field,
    Grid,
    HeaderCounts,
    Panel,
    Paragraph,
    Tone,
    field_cell,
)
from tutor.model.message import Message
from tutor.model.pictures import Picture, ShapeRole, Stroke
from tutor.model.spans import name
from tutor.model.variable import Variable
from tutor.typesetting import region
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import RowName, VariableName


def _board(state: OnScene, formatter: MessageFormatter, step: Step | None) -> Board:
    scene, title = state.scene, formatter.write(state.scene.title)
    notes = tuple(Paragraph(formatter.write(note)) for note in scene.notes)
    grid = _grid(scene, _targets(state, formatter) if step is None else {}, formatter)
    grid = replace(grid, picks_many=isinstance(state, Selection))
    if not isinstance(state, Figures) or step:
        return Board(title, grid, notes)
    rows = [
        [field_cell(Field(b.key, width=5)) for b in row] for row in state.blanks(formatter.notation)
    ]
    known = {j.name: j for j in scene.heads if isinstance(j, Variable)}
    labels = [
        Cell(formatter.write(known[b.key]) if b.key in known else name(b.key), Tone.STRONG)
        for b in state.blanks(formatter.notation)[0]
    ]
    cells = tuple(map(tuple, rows if state.width else [labels, *rows]))
    form = Grid(cells)
    return Board(title, form, (), (grid, *notes))


def _targets(state: OnScene, formatter: MessageFormatter) -> dict[object, str]:
    """What pointing at each head or label would answer."""
    if isinstance(state, Selection):
        return {RowName(n + 1): f"R{n + 1}" for n in range(state.count)}
    names = state.names if isinstance(state, Decision) else ()
    return {key: formatter.notation.name_of(j) for j in names for key in (j, VariableName(j.name))}


def _grid(scene: Worksheet, targets: dict[object, str], formatter: MessageFormatter) -> Grid:
    across = [targets.get(head) for head in scene.heads]

    def cell(
        value: object, target: str | None, is_handle: bool = False, tone: Tone = Tone.PLAIN
    ) -> Cell:
        line = () if value is None else formatter.write(value)
        return Cell(line, tone, None, target, is_handle, (target,) if target else ())

    heads = (cell(h, t, True, Tone.STRONG) for h, t in zip(scene.heads, across, strict=True))
    rows = [(Cell(), *heads)] * bool(scene.heads)
    for label, values in scene.lines:
        own = None if any(across) or isinstance(label, Message) else targets.get(label)
        columns = across if any(across) else [own] * len(values)
        rows.append((cell(label, own, True, Tone.STRONG), *map(cell, values, columns)))
    return Grid(
        tuple(rows) or ((Cell(),),),
        HeaderCounts(bool(scene.heads)),
        HeaderCounts(bool(rows)),
        is_ruled=bool(scene.heads),
        left_aligned=frozenset([] if scene.heads else [1]),
        axis=Axis.ACROSS if any(across) else Axis.DOWN,
    )


def _panels(state: OnScene, formatter: MessageFormatter) -> list[Panel]:
    scene, problem = state.scene, state.scene.problem
    if problem is None or not region.can_be_drawn(problem):
        return []

    def picture() -> list[Block]:
        drawn, *rest = region.region_blocks(
            problem, [tuple(p.values()) for p in scene.path], formatter
        )
        assert isinstance(drawn, Picture)
        other = [tuple(point.values()) for point in scene.beside]
        strokes = tuple(Stroke(p, q, ShapeRole.FOCUS) for p, q in pairwise(other))
        key = [formatter.paragraph("picture.beside", Tone.QUIET)] * bool(strokes)
        return [replace(drawn, shapes=(*drawn.shapes, *strokes)), *rest, *key]

    # Whoever does the arithmetic needs the problem's numbers in sight.
    computes = isinstance(state, Asked) and state.level.asks_arithmetic
    return [
        region.picture_panel(formatter, picture, is_aside=computes or len(problem.variables) > 2)
    ]


_SCENE = View(_board, panels=_panels)
VIEWS: dict[type, View] = {
    OnScene: _SCENE,
    WorksheetEnding: replace(
        _SCENE,
        findings=lambda state, formatter: [Paragraph(formatter.write(m)) for m in state.remarks],
    ),
}
