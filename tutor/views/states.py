"""The view of each kind of state. A new lesson adds its views to the table."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from tutor.lessons.dialogue import Ending, State, Step, Stopped
from tutor.lessons.integer.common import Concluded
from tutor.lessons.nesting import Within
from tutor.model.blocks import BLANK, Block, Board, Panel, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.options import Task
from tutor.model.pictures import Picture
from tutor.model.spans import prose
from tutor.typesetting import problem
from tutor.typesetting.formatter import Voice
from tutor.views import comparison, copying, simplex, worksheet
from tutor.views.duality import analysis, writing
from tutor.views.integer import branching, ending, gomory
from tutor.views.tasks import bases, forms, graphical, read_tableau, vertex
from tutor.views.view import View

_VIEWS = (
    simplex.VIEWS
    | bases.VIEWS
    | forms.VIEWS
    | graphical.VIEWS
    | read_tableau.VIEWS
    | vertex.VIEWS
    | analysis.VIEWS
    | writing.VIEWS
    | branching.VIEWS
    | gomory.VIEWS
    | copying.VIEWS
    | worksheet.VIEWS
)


def board(state: State, voice: Voice, step: Step | None = None) -> Board:
    """With `step`, the board as it looks once that answer has been given."""
    return _view(state).board(state, voice, None if voice.is_exam else step)


def problem_of(exercise: Exercise, state: State, voice: Voice) -> list[Block]:
    if "tableau" in exercise.places:
        return []  # it is on the board
    if exercise.options.task is Task.MODEL:
        return problem.meanings(exercise, voice)
    return [*problem.as_set(exercise, voice, state.problem), *_view(state).preamble(state, voice)]


def panels(exercise: Exercise, state: State, voice: Voice) -> list[Panel]:
    def wording() -> list[Block]:
        if problem.is_huge(exercise.problem):
            return problem.size(exercise.problem, voice)
        parts = problem_of(exercise, state, voice), problem.statement(exercise, voice)[:-1]
        asked = [Paragraph(voice.write(exercise.wording), Tone.HINT)] * bool(exercise.wording)
        return [*parts[0], BLANK, *asked, *parts[1]]

    if not exercise.problem.variables:
        return []  # there is none yet
    found = [Panel(voice.say("panels.problem"), wording, True), *_view(state).panels(state, voice)]
    if voice.is_exam:
        return [panel for panel in found if panel.is_given]
    # The other rules' paths would give the way away, so they wait for the end.
    if (
        isinstance(state, Ending)
        and state.pivots
        and state.compares_rules
        and exercise.options.task is Task.SOLVE
        and comparison.is_quick(exercise)
    ):
        found.append(Panel(voice.say("panels.rules"), lambda: comparison.paths(exercise, voice)))
    return found


def picture(exercise: Exercise, state: State, voice: Voice) -> Sequence[Block]:
    """The picture that belongs to a state, with its caption; nothing if there is none."""
    if isinstance(figure := board(state, voice).figure, Picture):
        return [figure]
    return next((p.blocks for p in panels(exercise, state, voice) if p.is_picture), [])


def given(exercise: Exercise, first: State, voice: Voice) -> list[Block]:
    """What a task works on, for a paper that has no board to show it."""
    if "tableau" in exercise.places and exercise.options.task is Task.READ_TABLEAU:
        return []  # it is the problem
    return _view(first).given(first, voice) or problem.points_given(exercise.points, voice)


def path_to(state: State, voice: Voice) -> list[Block]:
    return _view(state).path(state, voice)


def findings(ending: Ending, voice: Voice) -> list[Block]:
    return _view(ending).findings(ending, voice)


def _inner_board(state: Within, voice: Voice, step: Step | None) -> Board:
    inner = board(state.inner, voice, step)
    return replace(inner, title=inner.title + prose(" · ") + voice.write(state.host.stage))


def _of_both(part: str) -> Callable[[Within, Voice], list[Any]]:
    """What the outer lesson shows, and then what the inner one does."""
    return lambda state, voice: [
        item for own in (state.host, state.inner) for item in getattr(_view(own), part)(own, voice)
    ]


_VIEWS[Within] = View(_inner_board, _of_both("preamble"), _of_both("panels"))
_VIEWS[Stopped] = View(lambda state, voice, step: board(state.question, voice))
_VIEWS[Concluded] = View(
    lambda state, voice, step: board(state.last, voice),
    panels=lambda state, voice: _view(state.last).panels(state.last, voice),
    findings=ending.findings,
)


def _view(state: object) -> View:
    return next(_VIEWS[kind] for kind in type(state).__mro__ if kind in _VIEWS)
