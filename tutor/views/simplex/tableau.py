"""The tableau on the board."""

from tutor.lessons.dialogue import Step
from tutor.lessons.simplex.leaving import Leaving
from tutor.lessons.simplex.pricing import PriceOut
from tutor.lessons.simplex.run import OnTableau, Phase, Run
from tutor.lessons.terms import Cost, cost_of, row_name
from tutor.model.variable import Variable
from tutor.views.blocks import Board, Cell, Edges, Grid, Line, Tone, math
from tutor.views.simplex.picking import Picking
from tutor.views.voice import Voice


def tableau_board(state: OnTableau, voice: Voice, step: Step | None) -> Board:
    tableau, picking = state.tableau, Picking(state, voice.notation, step)
    columns = shown_columns(state.run)
    head = [Cell(), Cell(voice.say("tableau.basis"), Tone.QUIET)]
    head += [picking.column_head(voice.write(x), x) for x in columns]
    rows = [[*head, Cell(math("b"), Tone.QUIET)]]
    for y, value in tableau.values.items():
        row = [picking.cell(voice.write(row_name(tableau, y)), y, tone=Tone.QUIET)]
        row.append(picking.row_head(voice.write(y), y))
        row += [picking.cell(voice.write(tableau.entry(y, x)), y, x) for x in columns]
        rows.append([*row, picking.cell(voice.write(value), y)])
    costs = [picking.cell(voice.write(cost_of(tableau, x)), column=x) for x in columns]
    corner = Cell(voice.write(Cost(tableau.objective, -tableau.score)))
    rows.append([Cell(), Cell(math("Δ"), Tone.STRONG), *costs, corner])

    # The ratios would answer the question, so they come only after it.
    has_ratios = isinstance(state, Leaving) and step is not None and step.turns_page
    if has_ratios and picking.entering and (ratios := tableau.ratios(picking.entering)):
        cells = [voice.write(ratios[y]) if y in ratios else () for y in tableau.basis]
        for row, line in zip(rows, [voice.say("tableau.ratio"), *cells, ()], strict=True):
            row.append(Cell(line, Tone.QUIET))
    grid = Grid(
        tuple(map(tuple, rows)),
        rows=Edges(1, 1),
        columns=Edges(2, len(rows[0]) - 2 - len(columns)),
        axis=picking.axis,
        picks_many=picking.picks_many,
    )
    return Board(title(state, voice), grid)


def shown_columns(run: Run) -> list[Variable]:
    return [x for x in run.tableau.columns if not (x.is_artificial and run.phase is Phase.TWO)]


def title(state: OnTableau, voice: Voice) -> Line:
    run = state.run
    line = voice.say("tableau.title", number=run.pivot_count)
    if run.phase in (Phase.ONE, Phase.TWO):
        line += voice.say(f"tableau.phase-{run.phase.value}")
    return line + (voice.say("tableau.raw") if isinstance(state, PriceOut) else ())
