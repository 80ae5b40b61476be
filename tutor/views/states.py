"""The view of each kind of state. A new lesson adds its line to the table at the end."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from tutor.lessons.dialogue import State, Step
from tutor.lessons.simplex.run import OnTableau
from tutor.lessons.simplex.setup import Artificials, Penalty
from tutor.model.exercise import Exercise
from tutor.views import problem
from tutor.views.blocks import BLANK, Block, Board, Panel
from tutor.views.simplex.basis import basis_panel, path
from tutor.views.simplex.equations import equations_board, rewriting
from tutor.views.simplex.tableau import tableau_board
from tutor.views.voice import Voice


def _nothing(state: State, voice: Voice) -> list[Any]:
    return []


@dataclass(frozen=True)
class View:
    board: Callable[[Any, Voice, Step | None], Board]
    preamble: Callable[[Any, Voice], list[Block]] = _nothing  # how the problem was rewritten
    panels: Callable[[Any, Voice], list[Panel]] = _nothing
    path: Callable[[Any, Voice], list[Block]] = _nothing


def board(state: State, voice: Voice, step: Step | None = None) -> Board:
    """With `step`, the board as it looks once that answer has been given."""
    return _view(state).board(state, voice, step)


def problem_of(exercise: Exercise, state: State, voice: Voice) -> list[Block]:
    return [*problem.program(exercise.problem, voice), *_view(state).preamble(state, voice)]


def panels(exercise: Exercise, state: State, voice: Voice) -> list[Panel]:
    blocks = (*problem_of(exercise, state, voice), BLANK, *problem.statement(exercise, voice)[:1])
    return [Panel(voice.say("panels.problem"), blocks), *_view(state).panels(state, voice)]


def path_to(state: State, voice: Voice) -> list[Block]:
    return _view(state).path(state, voice)


def _view(state: State) -> View:
    return next(_VIEWS[kind] for kind in type(state).__mro__ if kind in _VIEWS)


_EQUATIONS = View(equations_board, lambda state, voice: rewriting(state.start.form, voice))
_VIEWS: dict[type, View] = {
    Artificials: _EQUATIONS,
    Penalty: _EQUATIONS,
    OnTableau: View(
        tableau_board,
        preamble=lambda state, voice: rewriting(state.run.form, voice),
        panels=lambda state, voice: [basis_panel(state, voice)],
        path=lambda state, voice: path(state.run, voice),
    ),
}
