"""The end of an integer method."""

from tutor.lessons.integer.common import Concluded, rounding_tried
from tutor.model.blocks import Block, Paragraph
from tutor.model.message import say
from tutor.model.solution import Status
from tutor.typesetting.formatter import MessageFormatter


def findings(state: Concluded, formatter: MessageFormatter) -> list[Block]:
    problem, solution, blocks = state.exercise.problem, state.solution, list[Block]()
    if solution.status is Status.LIMIT and state.bound is not None:
        blocks.append(formatter.paragraph("result.bound", bound=state.bound))
    if solution.status is Status.INFEASIBLE and not solution.farkas:
        blocks.append(formatter.paragraph("result.no-integer-point"))
    if state.relaxed and problem.fractional_at(state.relaxed):
        relaxed = say("rounding.relaxed", value=problem.objective.at(state.relaxed))
        blocks.append(
            Paragraph(formatter.sentences([relaxed, *rounding_tried(problem, state.relaxed)]))
        )
    return blocks
