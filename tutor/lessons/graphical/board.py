"""The board of the task `graphical`: the picture, which grows with each answer."""

from dataclasses import replace

from tutor.engine import geometry
from tutor.engine.geometry import Box
from tutor.engine.level_lines import LevelLines
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View, Views
from tutor.lessons.graphical.questions import BestLevelQuestion, OptimalPointQuestion, SideQuestion
from tutor.lessons.graphical.state import GraphicalState
from tutor.model.blocks import Board
from tutor.model.numbers import Number
from tutor.model.pictures import Dot, Picture, ShapeRole, Shapes
from tutor.model.spans import math
from tutor.typesetting import region
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Equals, RowName

# The third stop lies between the first two vertices, so its level line is sure to be in sight.
_STOP_BETWEEN_VERTICES = 2


def _board(state: GraphicalState, formatter: MessageFormatter, step: Step | None) -> Board:
    """Draw the region so far. An answer shades its row's side, or leads to the next picture."""
    shaded_count = state.shaded_count
    if step and isinstance(state, SideQuestion):
        shaded_count += 1
    elif step and isinstance(step.after, GraphicalState):
        state = step.after

    problem = state.lines.problem
    box = region.frame(problem, shows_all=True)
    shaded_problem = replace(problem, rows=problem.rows[:shaded_count])
    corners = geometry.polygon(geometry.half_spaces_of(shaded_problem), box)
    shapes = (
        *region.lines(problem, box, formatter, state.shaded_count),
        *region.outline(corners, box),
        *_highlights(state, box, formatter),
    )
    choices = _choices(state, box, formatter)
    first_choice = 0
    if isinstance(state, BestLevelQuestion) and len(choices) > _STOP_BETWEEN_VERTICES + 1:
        first_choice = _STOP_BETWEEN_VERTICES
    picture = Picture(region.axes_of(problem), box, shapes, tuple(corners), choices, first_choice)
    return Board(formatter.say("panels.picture"), picture)


def _highlights(state: GraphicalState, box: Box, formatter: MessageFormatter) -> Shapes:
    """Return the line that is asked about, or the best level line and the lettered vertices."""
    lines = state.lines
    if isinstance(state, SideQuestion):
        label = formatter.write(RowName(state.shaded_count + 1))
        return tuple(region.line_of(lines.problem, state.row, box, ShapeRole.FOCUS, label))
    if isinstance(state, BestLevelQuestion) or lines.best_level is None:
        return ()
    vertices = state.lettered_vertices.items()
    dots = [Dot(vertex, ShapeRole.EDGE, math(letter)) for letter, vertex in vertices]
    return (*_level_line(lines, lines.best_level, box, formatter), *dots)


def _choices(state: GraphicalState, box: Box, formatter: MessageFormatter) -> dict[str, Shapes]:
    """Return the answers that the cursor can move through, each with what it draws."""
    if isinstance(state, BestLevelQuestion):
        lines = state.lines
        return {str(level): _level_line(lines, level, box, formatter) for level in lines.stops}
    if isinstance(state, OptimalPointQuestion):
        vertices = state.lettered_vertices.items()
        return {letter: (Dot(vertex, ShapeRole.FOCUS),) for letter, vertex in vertices}
    return {}


def _level_line(lines: LevelLines, level: Number, box: Box, formatter: MessageFormatter) -> Shapes:
    label = formatter.write(Equals(lines.solved.run.form.objective, level))
    return region.level_line(lines.problem, level, box, label)


VIEWS: Views = {GraphicalState: View(_board)}
