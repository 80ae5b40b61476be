"""The study of bases: the equations, one basis at a time, and the list of them all."""

from tutor.engine.bases import Candidate, System
from tutor.engine.matrices import Matrix
from tutor.lessons.dialogue import Step
from tutor.lessons.tasks.bases import BasisSheet, Count, OnBasis, Stage, Survey, Surveyed
from tutor.model.blocks import (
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
from tutor.model.message import Series, both, spaced
from tutor.model.spans import Line, join, math, prose
from tutor.typesetting.formatter import Voice
from tutor.typesetting.terms import Coordinates, Equals, Labelled, RowName, cost_of
from tutor.views.simplex.equations import rewriting
from tutor.views.simplex.matrices import side_by_side
from tutor.views.view import View

_NAMES = {Stage.MATRIX: "B", Stage.INVERSE: "B⁻¹", Stage.SOLUTION: "xB"}


def _equations(system: System, voice: Voice, is_ruled: bool = True) -> Grid:
    head = [
        Cell(),
        *(Cell(voice.write(x), Tone.STRONG) for x in system.form.columns),
        Cell(math("b")),
    ]
    rows = [
        [Cell(voice.write(RowName(i + 1)), Tone.QUIET), *(Cell(voice.write(a)) for a in (*row, b))]
        for i, row, b in zip(system.kept, system.rows, system.rhs, strict=True)
    ]
    return Grid(tuple(map(tuple, [head, *rows])), Edges(is_ruled), Edges(1, 1))


def _count_board(state: Count, voice: Voice, step: Step | None) -> Board:
    system = state.subject
    dropped = [RowName(i + 1) for i in range(len(system.form.equations)) if i not in system.kept]
    note = voice.paragraph("bases.dropped", Tone.QUIET, rows=both(dropped))
    return Board(voice.say("equations.title"), _equations(system, voice), (note,) * bool(dropped))


def _basis_board(state: OnBasis, voice: Voice, step: Step | None) -> Board:
    """Everything before the question's own stage is shown; after the answer, that too."""
    candidate, known = state.subject, state.stage + bool(step)
    found: dict[Stage, Matrix] = {Stage.MATRIX: candidate.matrix}
    if not candidate.is_singular:
        found |= {
            Stage.INVERSE: candidate.inverse,
            Stage.SOLUTION: [[v] for v in candidate.values.values()],
        }
    parts = []
    for stage, matrix in found.items():
        if stage < known:
            parts.append(
                (math(_NAMES[stage]), [[Cell(voice.write(a)) for a in row] for row in matrix])
            )
        elif stage == state.stage and isinstance(state, BasisSheet):
            blanks = state.blanks(voice.notation)
            parts.append(
                (math(_NAMES[stage]), [[field_cell(Field(b.key)) for b in row] for row in blanks])
            )
    notes: list[Block] = []
    if known > Stage.DETERMINANT:
        notes.append(Paragraph(math("det B = ") + voice.write(candidate.determinant)))
    if known >= Stage.QUALITY and candidate.is_feasible:
        tableau = candidate.tableau
        costs = spaced(Labelled(x, cost_of(tableau, x)) for x in tableau.nonbasic)
        notes.append(
            voice.paragraph(
                "bases.costs", costs=costs, value=Equals(tableau.objective, tableau.objective_value)
            )
        )
    title = voice.say("bases.title", number=state.survey.done + 1, basis=Series(candidate.basis))
    grid = side_by_side(*parts, form=f"bases {state.survey.done} {state.stage}")
    return Board(
        title,
        grid,
        tuple(notes),
        context=(_equations(candidate.system, voice, False), Paragraph(())),
    )


def _verdict(candidate: Candidate, voice: Voice) -> Line:
    words = [
        "singular"
        if candidate.is_singular
        else "feasible"
        if candidate.is_feasible
        else "infeasible"
    ]
    words += ["degenerate"] * candidate.is_degenerate + ["optimal"] * candidate.is_optimal
    return join([voice.say(f"bases.{word}") for word in words], prose(", "))


def _list_board(state: Surveyed, voice: Voice, step: Step | None) -> Board:
    heads = [(), voice.say("panels.basis"), math("det B"), math("xB"), ()]
    rows = [tuple(Cell(line, Tone.QUIET) for line in heads)]
    for k, candidate in enumerate(state.survey.candidates, start=1):
        target = None if candidate.is_singular else str(k)
        values = voice.write(Coordinates(tuple(candidate.values.values()))) if target else ()
        lines = [
            math(str(k)),
            voice.write(Series(candidate.basis)),
            voice.write(candidate.determinant),
        ]
        tone = Tone.STRONG if candidate.is_optimal else Tone.PLAIN if target else Tone.QUIET
        click = (f":open {k}",) if target else ()
        lines += [values, _verdict(candidate, voice)]
        rows.append(
            tuple(Cell(line, tone, None, target, c == 0, click) for c, line in enumerate(lines))
        )
    return Board(
        voice.say("panels.bases"),
        Grid(tuple(rows), Edges(1), Edges(1), left_aligned=frozenset([1, 3, 4])),
    )


def _so_far(survey: Survey, voice: Voice) -> list[Block]:
    """The latest first, since the list outgrows the panel."""
    numbered = list(enumerate(survey.candidates[: survey.done], start=1))[::-1]
    return [
        Paragraph(
            voice.write(Series(c.basis)) + prose(": ") + _verdict(c, voice), lead=math(str(k))
        )
        for k, c in numbered
    ] or [voice.paragraph("bases.none-yet", Tone.QUIET)]


def _tally(state: Surveyed, voice: Voice) -> list[Block]:
    candidates = state.survey.candidates
    counts = {
        "total": state.survey.system.count,
        "listed": len(candidates),
        "singular": sum(c.is_singular for c in candidates),
        "feasible": sum(c.is_feasible for c in candidates),
        "optimal": sum(c.is_optimal for c in candidates),
    }
    blocks: list[Block] = [voice.paragraph("bases.tally", Tone.STRONG, **counts)]
    return blocks + [voice.paragraph("result.limit")] * (counts["listed"] < counts["total"])


def _preamble(state: Count | OnBasis | Surveyed, voice: Voice) -> list[Block]:
    return rewriting(state.survey.system.form, voice)


VIEWS: dict[type, View] = {
    Count: View(_count_board, _preamble),
    OnBasis: View(
        _basis_board,
        _preamble,
        lambda state, voice: [
            Panel(voice.say("panels.bases"), lambda: _so_far(state.survey, voice))
        ],
    ),
    Surveyed: View(_list_board, _preamble, findings=_tally),
}
