"""The picture that the graphical method builds up."""

from dataclasses import replace

from tutor.engine import geometry
from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.tasks.graphical import OnDrawing, Side, Slide, Touch
from tutor.model.blocks import Board
from tutor.model.pictures import Dot, Picture, ShapeRole, Shapes
from tutor.model.spans import math
from tutor.typesetting import region
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Equals, RowName


def _board(state: OnDrawing, formatter: MessageFormatter, step: Step | None) -> Board:
    drawing, problem = state.drawing, state.drawing.problem
    if step and isinstance(step.after, OnDrawing) and not isinstance(state, Side):
        state = step.after
    box, drawn = (
        region.frame(problem, shows_all=True),
        state.drawn + bool(step and isinstance(state, Side)),
    )
    so_far = replace(problem, rows=problem.rows[:drawn])
    corners = geometry.polygon(geometry.half_spaces_of(so_far), box)
    shapes = [*region.lines(problem, box, formatter, state.drawn), *region.outline(corners, box)]
    z, best = drawing.finished.run.form.objective, drawing.finished.solution.objective
    choices: dict[str, Shapes] = {}
    if isinstance(state, Side):
        shapes += region.line_of(
            problem, state.subject, box, ShapeRole.FOCUS, formatter.write(RowName(state.drawn + 1))
        )
    elif isinstance(state, Slide):
        choices = {
            str(k): region.level_line(problem, k, box, formatter.write(Equals(z, k)))
            for k in drawing.levels
        }
    elif best is not None:
        shapes += region.level_line(problem, best, box, formatter.write(Equals(z, best)))
        shapes += [
            Dot(point, ShapeRole.EDGE, math(letter)) for letter, point in drawing.corners.items()
        ]
        if isinstance(state, Touch):
            choices = {
                letter: (Dot(point, ShapeRole.FOCUS),) for letter, point in drawing.corners.items()
            }
    # Between the first two vertices, where there are two, the level line is sure to be in sight.
    first = 2 if isinstance(state, Slide) and len(choices) > 3 else 0
    picture = Picture(region.axes_of(problem), box, tuple(shapes), tuple(corners), choices, first)
    return Board(formatter.say("panels.picture"), picture)


VIEWS: dict[type, View] = {OnDrawing: View(_board)}
