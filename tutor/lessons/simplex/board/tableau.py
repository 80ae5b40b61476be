"""The board of a simplex lesson: the tableau, with its title, its legend and the open form."""

from dataclasses import replace

from tutor.engine import rules
from tutor.lessons.core.step import Step
from tutor.lessons.simplex.board.emphasis import tableau_emphasis
from tutor.lessons.simplex.board.forms import tableau_with_dual_ratios, tableau_with_form
from tutor.lessons.simplex.board.layouts import Layout, layout_of
from tutor.lessons.simplex.board.matrices import basis_matrices
from tutor.lessons.simplex.board.picking import Picking
from tutor.lessons.simplex.board.revised import revised_board
from tutor.lessons.simplex.board.titles import tableau_title
from tutor.lessons.simplex.questions.dual import DualEnteringQuestion
from tutor.lessons.simplex.questions.leaving import LeavingQuestion
from tutor.lessons.simplex.state import TableauState
from tutor.lessons.simplex.working.choices import perturbed_ratio
from tutor.model.blocks import Block, Board, Cell, Tone
from tutor.model.lesson_names import Method
from tutor.model.notation import CostSign, TableauLayout
from tutor.model.problem import Sense
from tutor.model.spans import Line, join, prose
from tutor.model.variable import Variable
from tutor.typesetting.arrangement import Head
from tutor.typesetting.emphasis_key import cost_row_legend
from tutor.typesetting.formatter import MessageFormatter


def tableau_board(
    state: TableauState, formatter: MessageFormatter, step: Step | None, is_given: bool = False
) -> Board:
    """Draw a state's tableau. Given a step, it is drawn as it looks after that answer.

    A tableau that `is_given` to start a task from does not show what its last pivot changed.
    """
    layout = layout_of(state.run, formatter, Picking(state, formatter.notation, step))
    # A revised method never had the whole of the tableau before.
    last_pivot = None if is_given or state.run.is_revised else state.run.last_pivot
    layout = replace(layout, emphasis=tableau_emphasis(layout, last_pivot))
    title = tableau_title(state.run, formatter)
    if state.run.is_revised:
        return revised_board(state, layout, title, legend(layout), is_open=step is None)
    if step is None and (form := tableau_with_form(state, layout)):
        return Board(title, form, legend=legend(layout))
    grid = layout.grid(_ratio_cells(state, layout), formatter.say("board.ratio"))
    shows_feedback = not formatter.hides_feedback
    if isinstance(state, DualEnteringQuestion) and state.has_ratios and shows_feedback:
        grid = tableau_with_dual_ratios(state, layout)
    notes: tuple[Block, ...] = ()
    if formatter.notation.layout is TableauLayout.MATRIX:
        # In an exam, another task may ask for the multipliers, as shadow prices or dual values.
        notes = basis_matrices(state.run, layout)
        if formatter.hides_feedback:
            notes = notes[:-1]
    return Board(title, grid, notes, legend=legend(layout))


def legend(layout: Layout) -> Line:
    """Return the line that says which signs the tableau uses, since courses differ on them."""
    formatter, z = layout.formatter, layout.tableau.objective
    notation = formatter.notation
    parts: list[Line] = []
    if layout.is_turned:
        key = "board.turned-max" if z.sense is Sense.MAX else "board.turned-min"
        parts.append(formatter.say(key, z=z))
    if not notation.is_dictionary:
        is_cj_minus_zj = notation.costs is CostSign.CJ_MINUS_ZJ
        if notation.layout is TableauLayout.MATRIX:
            key = "board.matrix-cj-zj" if is_cj_minus_zj else "board.matrix-zj-cj"
        else:
            key = "board.tableau-cj-zj" if is_cj_minus_zj else "board.tableau-zj-cj"
        parts.append(cost_row_legend(formatter.say(key), layout.corner, formatter))
    if layout.run and not layout.run.added_slacks.isdisjoint(layout.tableau.basis):
        parts.append(_added_row_legend(layout.run.options.method, formatter))
    return join(parts, prose(" · "))


def _added_row_legend(method: Method, formatter: MessageFormatter) -> Line:
    if formatter.spells_out_legends:
        return formatter.say("board.key-added-in-full")
    if method is Method.GOMORY:
        return formatter.say("board.key-cut")
    if method is Method.BRANCH_AND_BOUND:
        return formatter.say("board.key-branch")
    return formatter.say("board.key-added")


def _ratio_cells(state: TableauState, layout: Layout) -> dict[Head, list[Cell]]:
    """Return each row's ratio, but only once showing it can no longer answer the question."""
    tableau, formatter = state.tableau, layout.formatter
    entering, leaving = layout.picking.pivot
    if entering is None or formatter.hides_feedback or tableau.negative_values:
        return {}
    if leaving is not None and tableau.entry(leaving, entering) < 0:
        return {}
    is_answered = leaving is not None and not state.run.rates
    if not (is_answered or (isinstance(state, LeavingQuestion) and state.has_ratios)):
        return {}
    ratios: dict[Variable, object] = dict(tableau.ratios(entering))
    smallest = rules.leaving_candidates(tableau, entering)
    if layout.perturbed_by and (len(smallest) > 1 or tableau.step(entering) == 0):
        # The column has room for the multiples of ε only where they break a tie or lift a 0.
        ratios |= {y: perturbed_ratio(tableau, entering, y, layout.perturbed_by) for y in smallest}
    return {
        basic: [layout.picking.cell(formatter.write(ratio), basic, tone=Tone.QUIET)]
        for basic, ratio in ratios.items()
    }
