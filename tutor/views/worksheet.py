"""A worksheet's scene, with what each of its questions adds."""

from dataclasses import replace
from itertools import pairwise

from tutor.lessons.dialogue import Step
from tutor.lessons.worksheet import Asked, Closed, Decision, Figures, OnScene, Scene, Selection
from tutor.model.blocks import (
    Axis,
    Block,
    Board,
    Cell,
    Edges,
    Field,
    Grid,
    Panel,
    Paragraph,
    Tone,
    field_cell,
)
from tutor.model.message import Message
from tutor.model.pictures import Ink, Picture, Stroke
from tutor.model.spans import name
from tutor.model.variable import Variable
from tutor.typesetting import region
from tutor.typesetting.formatter import Voice
from tutor.typesetting.terms import Name, RowName
from tutor.views.view import View


def _board(state: OnScene, voice: Voice, step: Step | None) -> Board:
    scene, title = state.scene, voice.write(state.scene.title)
    notes = tuple(Paragraph(voice.write(note)) for note in scene.notes)
    grid = _grid(scene, _targets(state, voice) if step is None else {}, voice)
    grid = replace(grid, picks_many=isinstance(state, Selection))
    if not isinstance(state, Figures) or step:
        return Board(title, grid, notes)
    rows = [
        [field_cell(Field(b.key, width=5)) for b in row] for row in state.blanks(voice.notation)
    ]
    known = {j.name: j for j in scene.heads if isinstance(j, Variable)}
    labels = [
        Cell(voice.write(known[b.key]) if b.key in known else name(b.key), Tone.STRONG)
        for b in state.blanks(voice.notation)[0]
    ]
    cells = tuple(map(tuple, rows if state.width else [labels, *rows]))
    form = Grid(
        cells,
        form=f"{state.kind} {voice.text('plan.title', number=len(scene.path))} {len(scene.notes)}",
    )
    return Board(title, form, (), (grid, *notes))


def _targets(state: OnScene, voice: Voice) -> dict[object, str]:
    """What pointing at each head or label would answer."""
    if isinstance(state, Selection):
        return {RowName(n + 1): f"R{n + 1}" for n in range(state.count)}
    names = state.names if isinstance(state, Decision) else ()
    return {key: voice.notation.name_of(j) for j in names for key in (j, Name(j.name))}


def _grid(scene: Scene, targets: dict[object, str], voice: Voice) -> Grid:
    across = [targets.get(head) for head in scene.heads]

    def cell(
        value: object, target: str | None, is_handle: bool = False, tone: Tone = Tone.PLAIN
    ) -> Cell:
        line = () if value is None else voice.write(value)
        return Cell(line, tone, None, target, is_handle, (target,) if target else ())

    heads = (cell(h, t, True, Tone.STRONG) for h, t in zip(scene.heads, across, strict=True))
    rows = [(Cell(), *heads)] * bool(scene.heads)
    for label, values in scene.lines:
        own = None if any(across) or isinstance(label, Message) else targets.get(label)
        columns = across if any(across) else [own] * len(values)
        rows.append((cell(label, own, True, Tone.STRONG), *map(cell, values, columns)))
    return Grid(
        tuple(rows) or ((Cell(),),),
        Edges(bool(scene.heads)),
        Edges(bool(rows)),
        is_ruled=bool(scene.heads),
        left_aligned=frozenset([] if scene.heads else [1]),
        axis=Axis.ACROSS if any(across) else Axis.DOWN,
    )


def _panels(state: OnScene, voice: Voice) -> list[Panel]:
    scene, problem = state.scene, state.scene.problem
    if problem is None or not region.can_be_drawn(problem):
        return []

    def picture() -> list[Block]:
        drawn, *rest = region.region_blocks(problem, [tuple(p.values()) for p in scene.path], voice)
        assert isinstance(drawn, Picture)
        other = [tuple(point.values()) for point in scene.beside]
        strokes = tuple(Stroke(p, q, Ink.FOCUS) for p, q in pairwise(other))
        key = [voice.paragraph("picture.beside", Tone.QUIET)] * bool(strokes)
        return [replace(drawn, shapes=(*drawn.shapes, *strokes)), *rest, *key]

    # Whoever does the arithmetic needs the problem's numbers in sight.
    computes = isinstance(state, Asked) and state.level.asks_arithmetic
    return [region.picture_panel(voice, picture, is_aside=computes or len(problem.variables) > 2)]


_SCENE = View(_board, panels=_panels)
VIEWS: dict[type, View] = {
    OnScene: _SCENE,
    Closed: replace(
        _SCENE, findings=lambda state, voice: [Paragraph(voice.write(m)) for m in state.remarks]
    ),
}
