"""What the simplex lessons look like."""

from dataclasses import replace

from tutor.lessons.core.board_parts import with_form
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.simplex.board.basis import basis_blocks, path
from tutor.lessons.simplex.board.dual_panel import dual_blocks
from tutor.lessons.simplex.board.equations import equations_board, rewriting
from tutor.lessons.simplex.board.revised import data_blocks
from tutor.lessons.simplex.board.tableau import tableau_board
from tutor.lessons.simplex.questions.artificials import ArtificialsQuestion, PenaltyQuestion
from tutor.lessons.simplex.questions.conclusions import describe_other_optima
from tutor.lessons.simplex.questions.game import GameState
from tutor.lessons.simplex.questions.no_optimum import LastTableauQuestion
from tutor.lessons.simplex.questions.revised import RevisedQuestion
from tutor.lessons.simplex.state import SimplexEnding, TableauState
from tutor.model.blocks import Block, Board, Panel, Paragraph
from tutor.model.solution import Status
from tutor.typesetting import region
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.problem import is_huge
from tutor.typesetting.terms import Coordinates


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
    if not isinstance(
        state, RevisedQuestion
    ):  # it would give away the multipliers that are asked for
        panels.append(Panel(formatter.say("panels.dual"), lambda: dual_blocks(state, formatter)))
    return panels


def _findings(state: SimplexEnding, formatter: MessageFormatter) -> list[Block]:
    if state.problem.game and state.solution.duals:
        mixes = {player: Coordinates(tuple(mix)) for player, mix in state.strategies.items()}
        return [formatter.paragraph("game-value.result", value=state.solution.objective, **mixes)]
    is_optimal = state.solution.status is Status.OPTIMAL
    return (
        [Paragraph(formatter.write(m)) for m in describe_other_optima(state.run)[:5]]
        if is_optimal
        else []
    )


_EQUATIONS = View(equations_board, lambda state, formatter: rewriting(state.start.form, formatter))
TABLEAU = View(
    tableau_board,
    preamble=lambda state, formatter: rewriting(state.run.form, formatter),
    panels=_panels,
    path=lambda state, formatter: path(state.run, formatter),
)


def _game_board(state: GameState, formatter: MessageFormatter, step: Step | None) -> Board:
    return with_form(tableau_board(state.ending, formatter, None), state, formatter, step)


VIEWS: dict[type, View] = {
    LastTableauQuestion: View(tableau_board, TABLEAU.preamble),
    GameState: View(
        _game_board, lambda state, formatter: TABLEAU.preamble(state.ending, formatter)
    ),
    ArtificialsQuestion: _EQUATIONS,
    PenaltyQuestion: _EQUATIONS,
    TableauState: TABLEAU,
    SimplexEnding: replace(TABLEAU, findings=_findings),
}
