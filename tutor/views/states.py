"""The view of each kind of state. A new lesson adds its views to the table."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from tutor.lessons.core.nesting import NestedQuestion
from tutor.lessons.core.question import Question
from tutor.lessons.core.state import Ending, State, StoppedEarly
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View, find_view
from tutor.lessons.registry import all_views
from tutor.model.blocks import BLANK, Block, Board, Panel, Paragraph, Tone
from tutor.model.exercise import Exercise, StatedAs
from tutor.model.options import Task
from tutor.model.pictures import Picture
from tutor.model.spans import prose
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import comparison, worksheet

_VIEWS = all_views() | worksheet.VIEWS


def board(state: State, formatter: MessageFormatter, step: Step | None = None) -> Board:
    """With `step`, the board as it looks once that answer has been given."""
    return _view(state).board(state, formatter, None if formatter.hides_feedback else step)


def problem_of(exercise: Exercise, state: State, formatter: MessageFormatter) -> list[Block]:
    if exercise.origin.stated_as is StatedAs.TABLEAU:
        return []  # it is on the board
    if exercise.options.task is Task.MODEL:
        return problem.meanings(exercise, formatter)
    return [
        *problem.in_full(exercise, formatter, state.problem),
        *_view(state).preamble(state, formatter),
    ]


def panels(exercise: Exercise, state: State, formatter: MessageFormatter) -> list[Panel]:
    def wording() -> list[Block]:
        if problem.is_huge(exercise.problem):
            return problem.size(exercise.problem, formatter)
        parts = problem_of(exercise, state, formatter), problem.statement(exercise, formatter)[:-1]
        asked = [Paragraph(formatter.write(exercise.wording.task_statement), Tone.HINT)] * bool(
            exercise.wording.task_statement
        )
        return [*parts[0], BLANK, *asked, *parts[1]]

    if not exercise.problem.variables:
        return []  # there is none yet
    found = [
        Panel(formatter.say("panels.problem"), wording, True),
        *_view(state).panels(state, formatter),
    ]
    if isinstance(state, Question) and exercise.options.level.asks_arithmetic:
        found = [replace(p, is_optional=True) if p.covers_data else p for p in found]
    if formatter.hides_feedback:
        return [panel for panel in found if panel.is_given]
    # The other rules' paths would give the way away, so they wait for the end.
    if (
        isinstance(state, Ending)
        and state.pivots
        and state.compares_rules
        and exercise.options.task is Task.SOLVE
        and comparison.is_quick_to_compare(exercise)
    ):
        found.append(
            Panel(
                formatter.say("panels.rules"),
                lambda: comparison.comparison_blocks(exercise, formatter),
            )
        )
    return found


def picture(exercise: Exercise, state: State, formatter: MessageFormatter) -> Sequence[Block]:
    """The picture that belongs to a state, with its caption; nothing if there is none."""
    if isinstance(figure := board(state, formatter).figure, Picture):
        return [figure]
    return next((p.blocks for p in panels(exercise, state, formatter) if p.is_picture), [])


def given(exercise: Exercise, first: State, formatter: MessageFormatter) -> list[Block]:
    """What a task works on, for a paper that has no board to show it."""
    if exercise.origin.stated_as is StatedAs.TABLEAU and exercise.options.task is Task.READ_TABLEAU:
        return []  # it is the problem
    return _view(first).given(first, formatter) or problem.points_given(
        exercise.given.points, formatter
    )


def path_to(state: State, formatter: MessageFormatter) -> list[Block]:
    return _view(state).path(state, formatter)


def findings(ending: Ending, formatter: MessageFormatter) -> list[Block]:
    return _view(ending).findings(ending, formatter)


def _inner_board(state: NestedQuestion, formatter: MessageFormatter, step: Step | None) -> Board:
    inner = board(state.inner, formatter, step)
    return replace(inner, title=inner.title + prose(" · ") + formatter.write(state.outer.stage))


def _of_both(part: str) -> Callable[[NestedQuestion, MessageFormatter], list[Any]]:
    """What the outer lesson shows, and then what the inner one does."""
    return lambda state, formatter: [
        item
        for own in (state.outer, state.inner)
        for item in getattr(_view(own), part)(own, formatter)
    ]


_VIEWS[NestedQuestion] = View(_inner_board, _of_both("preamble"), _of_both("panels"))
_VIEWS[StoppedEarly] = View(lambda state, formatter, step: board(state.question, formatter))


def _view(state: object) -> View:
    return find_view(_VIEWS, state)
