"""The equations that the first tableau is made from."""

from tutor.engine.standard_form import StandardForm
from tutor.engine.start import StartingSystem
from tutor.lessons.core.step import Step
from tutor.lessons.simplex.questions.artificials import ArtificialsQuestion, PenaltyQuestion
from tutor.model.blocks import Block, Board, Cell, Grid, HeaderCounts, Tone
from tutor.model.message import and_list, spaced_list
from tutor.model.numbers import ONE
from tutor.model.spans import Line, math, name
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.formulas import signed_term
from tutor.typesetting.terms import Equals, Labelled, RowName, Sum


def equations_board(
    state: ArtificialsQuestion | PenaltyQuestion, formatter: MessageFormatter, step: Step | None
) -> Board:
    start = state.start
    is_open = isinstance(state, ArtificialsQuestion) and step is None
    added = state.run.tableau.basis if isinstance(state, PenaltyQuestion) else ()
    rows = []
    for i in range(len(start.rows)):
        target = f"R{i + 1}" if is_open else None
        click = (target,) if target else ()
        lines = _left_side(start, i, formatter)
        if added:
            lines.append(
                signed_term(ONE, name(formatter.notation.name_of(added[i])), False, formatter)
                * added[i].is_artificial
            )
        lines.append(math("= ") + formatter.write(start.rhs[i]))
        handle = Cell(formatter.write(RowName(i + 1)), Tone.STRONG, None, target, True, click)
        rows.append((handle, *(Cell(line, target=target, click=click) for line in lines)))
    last = frozenset([len(rows[0]) - 1])
    grid = Grid(
        tuple(rows), columns=HeaderCounts(1), is_ruled=False, left_aligned=last, picks_many=True
    )
    return Board(formatter.say("equations.title"), grid, tuple(_notes(start, formatter)))


def rewriting(form: StandardForm, formatter: MessageFormatter) -> list[Block]:
    """What was done to the problem's variables and bounds, if anything."""
    blocks: list[Block] = []
    replaced = [
        Equals(variable, Sum(s.offset, s.signs))
        for variable, s in form.substitutions.items()
        if next(iter(s.signs)).name != variable
    ]
    if replaced:
        blocks.append(
            formatter.paragraph("equations.replaced", Tone.QUIET, changes=spaced_list(replaced))
        )
    written = len(form.problem.rows)
    limits = [Labelled(RowName(i + 1), e.row) for i, e in enumerate(form.equations)][written:]
    if limits:
        blocks.append(formatter.paragraph("equations.bounds", Tone.QUIET, rows=spaced_list(limits)))
    return blocks


def _left_side(start: StartingSystem, i: int, formatter: MessageFormatter) -> list[Line]:
    lines: list[Line] = []
    for x, a in zip(start.form.columns, start.rows[i], strict=True):
        lines.append(signed_term(a, formatter.write(x), not any(lines), formatter) if a else ())
    return lines if any(lines) else [*lines[:-1], math("0")]


def _notes(start: StartingSystem, formatter: MessageFormatter) -> list[Block]:
    if start.is_given:
        return [
            formatter.paragraph("equations.given", Tone.QUIET, basis=and_list(start.natural_basis))
        ]
    turned = [RowName(i + 1) for i, e in enumerate(start.form.equations) if e.sign < 0]
    note = formatter.paragraph(
        "equations.turned", Tone.QUIET, rows=and_list(turned), count=len(turned)
    )
    return [note] if turned else []
