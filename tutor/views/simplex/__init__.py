"""What the simplex lessons look like."""

from dataclasses import replace

from tutor.lessons.simplex.ending import SimplexEnding, other_optima
from tutor.lessons.simplex.revised import Computed
from tutor.lessons.simplex.run import TableauState
from tutor.lessons.simplex.setup import Artificials, Penalty
from tutor.model.blocks import Block, Panel, Paragraph
from tutor.model.solution import Status
from tutor.typesetting import region
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.problem import is_huge
from tutor.typesetting.terms import Coordinates
from tutor.views.simplex.basis import basis_blocks, path
from tutor.views.simplex.dual_panel import dual_blocks
from tutor.views.simplex.equations import equations_board, rewriting
from tutor.views.simplex.revised import data_blocks
from tutor.views.simplex.tableau import tableau_board
from tutor.views.view import View


def _panels(state: TableauState, formatter: MessageFormatter) -> list[Panel]:
    run, problem = state.run, state.run.form.problem

    def picture() -> list[Block]:
        stops = [*(stop.values for stop in run.path), run.tableau.values]
        return region.region_blocks(
            problem, [tuple(run.form.point(v).values()) for v in stops], formatter
        )

    panels = [Panel(formatter.say("panels.basis"), lambda: basis_blocks(state, formatter))]
    if is_huge(problem):
        return panels
    if run.is_revised:
        panels.insert(
            0, Panel(formatter.say("panels.data"), lambda: data_blocks(run, formatter), True)
        )
    if region.can_be_drawn(problem):
        panels.append(region.picture_panel(formatter, picture))
    if not isinstance(state, Computed):  # it would give away the multipliers that are asked for
        panels.append(Panel(formatter.say("panels.dual"), lambda: dual_blocks(state, formatter)))
    return panels


def _findings(state: SimplexEnding, formatter: MessageFormatter) -> list[Block]:
    if state.problem.game and state.solution.duals:
        mixes = {player: Coordinates(tuple(mix)) for player, mix in state.strategies.items()}
        return [formatter.paragraph("game-value.result", value=state.solution.objective, **mixes)]
    is_optimal = state.solution.status is Status.OPTIMAL
    return (
        [Paragraph(formatter.write(m)) for m in other_optima(state.run)[:5]] if is_optimal else []
    )


_EQUATIONS = View(equations_board, lambda state, formatter: rewriting(state.start.form, formatter))
TABLEAU = View(
    tableau_board,
    preamble=lambda state, formatter: rewriting(state.run.form, formatter),
    panels=_panels,
    path=lambda state, formatter: path(state.run, formatter),
)
VIEWS: dict[type, View] = {
    Artificials: _EQUATIONS,
    Penalty: _EQUATIONS,
    TableauState: TABLEAU,
    SimplexEnding: replace(TABLEAU, findings=_findings),
}
