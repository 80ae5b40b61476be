"""The study of bases: the equations, one basis at a time, and the list of them all."""

from tutor.engine.bases import CandidateBasis, EquationSystem
from tutor.engine.matrices import Matrix
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.simplex.board.equations import rewriting
from tutor.lessons.tasks.bases import BasisSheet, Count, OnBasis, Stage, Survey, Surveyed
from tutor.model.blocks import (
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
from tutor.model.message import ItemList, and_list, spaced_list
from tutor.model.spans import Line, join, math, prose
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.matrices import side_by_side
from tutor.typesetting.tableau_terms import cost_of
from tutor.typesetting.terms import Coordinates, Equals, Labelled, RowName

_NAMES = {Stage.MATRIX: "B", Stage.INVERSE: "B⁻¹", Stage.SOLUTION: "xB"}


def _equations(system: EquationSystem, formatter: MessageFormatter, is_ruled: bool = True) -> Grid:
    head = [
        Cell(),
        *(Cell(formatter.write(x), Tone.STRONG) for x in system.form.columns),
        Cell(math("b")),
    ]
    rows = [
        [
            Cell(formatter.write(RowName(i + 1)), Tone.QUIET),
            *(Cell(formatter.write(a)) for a in (*row, b)),
        ]
        for i, row, b in zip(system.kept_row_indices, system.rows, system.rhs, strict=True)
    ]
    return Grid(tuple(map(tuple, [head, *rows])), HeaderCounts(is_ruled), HeaderCounts(1, 1))


def _count_board(state: Count, formatter: MessageFormatter, step: Step | None) -> Board:
    system = state.subject
    dropped = [
        RowName(i + 1)
        for i in range(len(system.form.equations))
        if i not in system.kept_row_indices
    ]
    note = formatter.paragraph("bases.dropped", Tone.QUIET, rows=and_list(dropped))
    return Board(
        formatter.say("equations.title"), _equations(system, formatter), (note,) * bool(dropped)
    )


def _basis_board(state: OnBasis, formatter: MessageFormatter, step: Step | None) -> Board:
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
                (math(_NAMES[stage]), [[Cell(formatter.write(a)) for a in row] for row in matrix])
            )
        elif stage == state.stage and isinstance(state, BasisSheet):
            blanks = state.blanks(formatter.notation)
            parts.append(
                (math(_NAMES[stage]), [[field_cell(Field(b.key)) for b in row] for row in blanks])
            )
    notes: list[Block] = []
    if known > Stage.DETERMINANT:
        notes.append(Paragraph(math("det B = ") + formatter.write(candidate.determinant)))
    if known >= Stage.QUALITY and candidate.is_feasible:
        tableau = candidate.tableau
        costs = spaced_list(Labelled(x, cost_of(tableau, x)) for x in tableau.nonbasic)
        notes.append(
            formatter.paragraph(
                "bases.costs", costs=costs, value=Equals(tableau.objective, tableau.objective_value)
            )
        )
    title = formatter.say(
        "bases.title", number=state.survey.done + 1, basis=ItemList(candidate.basis)
    )
    grid = side_by_side(*parts)
    return Board(
        title,
        grid,
        tuple(notes),
        context=(_equations(candidate.system, formatter, False), Paragraph(())),
    )


def _verdict(candidate: CandidateBasis, formatter: MessageFormatter) -> Line:
    words = [
        "singular"
        if candidate.is_singular
        else "feasible"
        if candidate.is_feasible
        else "infeasible"
    ]
    words += ["degenerate"] * candidate.is_degenerate + ["optimal"] * candidate.is_optimal
    return join([formatter.say(f"bases.{word}") for word in words], prose(", "))


def _list_board(state: Surveyed, formatter: MessageFormatter, step: Step | None) -> Board:
    heads = [(), formatter.say("panels.basis"), math("det B"), math("xB"), ()]
    rows = [tuple(Cell(line, Tone.QUIET) for line in heads)]
    for k, candidate in enumerate(state.survey.candidates, start=1):
        target = None if candidate.is_singular else str(k)
        values = formatter.write(Coordinates(tuple(candidate.values.values()))) if target else ()
        lines = [
            math(str(k)),
            formatter.write(ItemList(candidate.basis)),
            formatter.write(candidate.determinant),
        ]
        tone = Tone.STRONG if candidate.is_optimal else Tone.PLAIN if target else Tone.QUIET
        click = (f":open {k}",) if target else ()
        lines += [values, _verdict(candidate, formatter)]
        rows.append(
            tuple(Cell(line, tone, None, target, c == 0, click) for c, line in enumerate(lines))
        )
    return Board(
        formatter.say("panels.bases"),
        Grid(tuple(rows), HeaderCounts(1), HeaderCounts(1), left_aligned=frozenset([1, 3, 4])),
    )


def _so_far(survey: Survey, formatter: MessageFormatter) -> list[Block]:
    """The latest first, since the list outgrows the panel."""
    numbered = list(enumerate(survey.candidates[: survey.done], start=1))[::-1]
    return [
        Paragraph(
            formatter.write(ItemList(c.basis)) + prose(": ") + _verdict(c, formatter),
            lead=math(str(k)),
        )
        for k, c in numbered
    ] or [formatter.paragraph("bases.none-yet", Tone.QUIET)]


def _tally(state: Surveyed, formatter: MessageFormatter) -> list[Block]:
    candidates = state.survey.candidates
    counts = {
        "total": state.survey.system.candidate_count,
        "listed": len(candidates),
        "singular": sum(c.is_singular for c in candidates),
        "feasible": sum(c.is_feasible for c in candidates),
        "optimal": sum(c.is_optimal for c in candidates),
    }
    blocks: list[Block] = [formatter.paragraph("bases.tally", Tone.STRONG, **counts)]
    return blocks + [formatter.paragraph("result.limit")] * (counts["listed"] < counts["total"])


def _preamble(state: Count | OnBasis | Surveyed, formatter: MessageFormatter) -> list[Block]:
    return rewriting(state.survey.system.form, formatter)


VIEWS: dict[type, View] = {
    Count: View(_count_board, _preamble),
    OnBasis: View(
        _basis_board,
        _preamble,
        lambda state, formatter: [
            Panel(formatter.say("panels.bases"), lambda: _so_far(state.survey, formatter))
        ],
    ),
    Surveyed: View(_list_board, _preamble, findings=_tally),
}
