"""The equations that the first tableau is made from."""

from tutor.engine.standard_form import StandardForm
from tutor.engine.start import Start
from tutor.lessons.dialogue import Step
from tutor.lessons.simplex.setup import Artificials, Penalty
from tutor.model.blocks import Block, Board, Cell, Edges, Grid, Tone
from tutor.model.message import both, spaced
from tutor.model.numbers import ONE
from tutor.model.spans import Line, math, name
from tutor.typesetting.formatter import Voice
from tutor.typesetting.formulas import signed_term
from tutor.typesetting.terms import Equals, Labelled, RowName, Sum


def equations_board(state: Artificials | Penalty, voice: Voice, step: Step | None) -> Board:
    start = state.start
    is_open = isinstance(state, Artificials) and step is None
    added = state.run.tableau.basis if isinstance(state, Penalty) else ()
    rows = []
    for i in range(len(start.rows)):
        target = f"R{i + 1}" if is_open else None
        click = (target,) if target else ()
        lines = _left_side(start, i, voice)
        if added:
            lines.append(
                signed_term(ONE, name(voice.notation.name_of(added[i])), False, voice)
                * added[i].is_artificial
            )
        lines.append(math("= ") + voice.write(start.rhs[i]))
        handle = Cell(voice.write(RowName(i + 1)), Tone.STRONG, None, target, True, click)
        rows.append((handle, *(Cell(line, target=target, click=click) for line in lines)))
    last = frozenset([len(rows[0]) - 1])
    grid = Grid(tuple(rows), columns=Edges(1), is_ruled=False, left_aligned=last, picks_many=True)
    return Board(voice.say("equations.title"), grid, tuple(_notes(start, voice)))


def rewriting(form: StandardForm, voice: Voice) -> list[Block]:
    """What was done to the problem's variables and bounds, if anything."""
    blocks: list[Block] = []
    replaced = [
        Equals(variable, Sum(s.offset, s.signs))
        for variable, s in form.substitutions.items()
        if next(iter(s.signs)).name != variable
    ]
    if replaced:
        blocks.append(voice.paragraph("equations.replaced", Tone.QUIET, changes=spaced(replaced)))
    written = len(form.problem.rows)
    limits = [Labelled(RowName(i + 1), e.row) for i, e in enumerate(form.equations)][written:]
    if limits:
        blocks.append(voice.paragraph("equations.bounds", Tone.QUIET, rows=spaced(limits)))
    return blocks


def _left_side(start: Start, i: int, voice: Voice) -> list[Line]:
    lines: list[Line] = []
    for x, a in zip(start.form.columns, start.rows[i], strict=True):
        lines.append(signed_term(a, voice.write(x), not any(lines), voice) if a else ())
    return lines if any(lines) else [*lines[:-1], math("0")]


def _notes(start: Start, voice: Voice) -> list[Block]:
    if start.is_given:
        return [voice.paragraph("equations.given", Tone.QUIET, basis=both(start.natural))]
    turned = [RowName(i + 1) for i, e in enumerate(start.form.equations) if e.sign < 0]
    note = voice.paragraph("equations.turned", Tone.QUIET, rows=both(turned), count=len(turned))
    return [note] if turned else []
