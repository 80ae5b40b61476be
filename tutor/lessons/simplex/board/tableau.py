"""The tableau on the board, with what each question adds to it."""

from dataclasses import replace

from tutor.engine.simplex_run import Phase, SimplexRun
from tutor.lessons.core.answers.ratios import NO_RATIO
from tutor.lessons.core.step import Step
from tutor.lessons.simplex.board.layouts import Layout
from tutor.lessons.simplex.board.matrices import basis_matrices
from tutor.lessons.simplex.board.picking import Picking
from tutor.lessons.simplex.board.revised import revised_parts
from tutor.lessons.simplex.questions.leaving import LeavingQuestion
from tutor.lessons.simplex.questions.new_tableau import NewTableauQuestion
from tutor.lessons.simplex.questions.ratios import DualRatiosQuestion, RatiosQuestion
from tutor.lessons.simplex.questions.row_operations import RowOperationsQuestion
from tutor.lessons.simplex.state import TableauState
from tutor.model.blocks import Board, Cell, Field, Grid, HeaderCounts, Tone, field_cell
from tutor.model.options import Ties
from tutor.model.spans import Line, math
from tutor.typesetting.arrangement import Head, TableauArrangement, cell_key, head_key
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.tableau_terms import TableauRow


def arrangement(run: SimplexRun, formatter: MessageFormatter) -> TableauArrangement:
    return TableauArrangement(run.tableau, formatter.notation, not run.uses_artificials)


def layout_of(
    run: SimplexRun, formatter: MessageFormatter, picking: Picking | None = None
) -> Layout:
    is_perturbed = run.options.ties is Ties.PERTURBATION and not run.tableau.basics_with_cost
    picking = picking or Picking(None, formatter.notation)
    reference = run.reference if is_perturbed and run.tableau.is_feasible else ()
    return Layout(arrangement(run, formatter), formatter, picking, reference, rates=run.rates)


def tableau_board(state: TableauState, formatter: MessageFormatter, step: Step | None) -> Board:
    layout = layout_of(state.run, formatter, Picking(state, formatter.notation, step))
    if state.run.is_revised:
        figure, context, notes = revised_parts(state, layout, is_open=step is None)
        return Board(
            title(state.run, formatter), figure, notes, context=context, legend=legend(layout)
        )
    if isinstance(state, NewTableauQuestion) and not step:
        grid = _with_next(state, layout)
    elif isinstance(state, RowOperationsQuestion) and not step:
        grid = _with_operations(state, layout)
    elif isinstance(state, DualRatiosQuestion) and not step:
        grid = _with_ratio_row(state, layout)
    elif isinstance(state, RatiosQuestion) and not step:
        fields: dict[Head, list[Cell]] = {
            y: [field_cell(Field(y.name, blank=NO_RATIO, width=5))] for y in state.tableau.basis
        }
        grid = layout.grid(fields, formatter.say("board.ratio"))
    else:
        grid = layout.grid(_ratios(state, layout), formatter.say("board.ratio"))
    is_matrix = formatter.notation.layout == "matrix" and not grid.fields
    notes = basis_matrices(state.run, layout) if is_matrix else ()
    return Board(title(state.run, formatter), grid, notes, legend=legend(layout))


def title(run: SimplexRun, formatter: MessageFormatter) -> Line:
    line = formatter.say("board.title", number=run.pivot_count)
    if run.phase in (Phase.ONE, Phase.TWO):
        line += formatter.say(f"board.phase-{run.phase.value}")
    return line + (formatter.say("board.raw") if run.tableau.basics_with_cost else ())


def legend(layout: Layout) -> Line:
    """Courses differ on signs, so the board says which ones it uses."""
    formatter, z = layout.formatter, layout.tableau.objective
    turned = formatter.say(f"board.turned-{z.sense}", z=z) if layout.is_turned else ()
    if formatter.notation.is_dictionary:
        return turned[:-1]
    key = "matrix" if formatter.notation.layout == "matrix" else "tableau"
    costs = formatter.say(f"board.{key}-{formatter.notation.costs}")
    return turned + costs + formatter.say("board.corner") + layout.corner


def _ratios(state: TableauState, layout: Layout) -> dict[Head, list[Cell]]:
    """They would answer the question, so they come after it, unless the student found them."""
    x, y = layout.picking.pivot
    is_known = (y is not None and not state.run.rates) or (
        isinstance(state, LeavingQuestion) and state.has_ratios
    )
    if (
        not x
        or not is_known
        or layout.formatter.is_exam
        or state.tableau.negative_values
        or (y and state.tableau.entry(y, x) < 0)
    ):
        return {}
    ratios = state.tableau.ratios(x).items()
    return {
        basic: [layout.picking.cell(layout.formatter.write(r), basic, tone=Tone.QUIET)]
        for basic, r in ratios
    }


def _with_ratio_row(state: DualRatiosQuestion, layout: Layout) -> Grid:
    """Each field says which column it is for, since a notation may have them in any order."""
    grid, formatter, shown = layout.grid(), layout.formatter, layout.shown
    first = grid.columns.first + 2 * shown.notation.is_dictionary
    row = [Cell()] * len(grid.cells[0])
    row[grid.columns.first - 1] = Cell(formatter.say("board.ratio"), Tone.QUIET)
    for k, x in enumerate(shown.variables):
        if x in state.candidates:
            row[first + k] = field_cell(Field(x.name, blank=NO_RATIO, prefix=f"{x.name}: "))
    return replace(
        grid,
        cells=(*grid.cells, tuple(row)),
        rows=HeaderCounts(grid.rows.first, grid.rows.last + 1),
    )


def _with_operations(state: RowOperationsQuestion, layout: Layout) -> Grid:
    formatter, (x, y) = layout.formatter, (state.entering, state.leaving)
    if formatter.notation.is_dictionary:
        field = Field("solved", prefix=f"{x.name} = ", width=20)
        cells = [Cell(math("→ ") + formatter.write(x) + math(" ="), Tone.STRONG), field_cell(field)]
        return layout.grid({y: cells})
    pivot_row, extra = formatter.write(TableauRow(state.tableau, y)), {}
    for row in state.answer_type.open_rows(formatter.notation):
        field = Field(head_key(row), state.answer_type.sign(row, formatter.notation), blank="-")
        own = formatter.write(TableauRow(state.tableau, row)) + math(" /" if row == y else " -")
        extra[row] = [
            Cell(own, Tone.QUIET),
            field_cell(field),
            Cell(() if row == y else pivot_row, Tone.QUIET),
        ]
    return layout.grid(extra)


def _with_next(state: NewTableauQuestion, layout: Layout) -> Grid:
    """The new tableau goes under the old one, column under column."""
    shown = state.arrangement(layout.formatter.notation)

    def field_at(row: Head, column: Head) -> Field | None:
        return (
            None
            if state.is_given(row, column)
            else Field(cell_key(row, column), shown.sign(row, column))
        )

    new = replace(layout, shown=shown, picking=Picking(None, shown.notation), field_at=field_at)
    old = layout.grid()
    heads = new.heads()[-1:] if shown.variables != layout.shown.variables else []
    rows = [*heads, *(new.row(row) for row in shown.rows if row is None or state.change.pivot)]
    width = len(old.cells[0])
    # A dropped artificial leaves the new rows a cell short.
    gap = width if shown.notation.is_dictionary else -old.columns.last
    rows = [[*row[:gap], *[Cell()] * (width - len(row)), *row[gap:]] for row in rows]
    cells, edges = (*old.cells, *map(tuple, rows)), HeaderCounts(len(layout.heads()))
    return replace(old, cells=cells, rows=edges, breaks=frozenset([len(old.cells)]))
