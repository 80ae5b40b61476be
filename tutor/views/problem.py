"""The problem, as its author wrote it."""

from collections import defaultdict

from tutor.lessons.terms import RowName
from tutor.model.exercise import Exercise
from tutor.model.problem import Bounds, Problem
from tutor.views.blocks import BLANK, Block, Paragraph, Tone
from tutor.views.spans import Line, join, math, name, prose
from tutor.views.voice import Voice


def statement(exercise: Exercise, voice: Voice) -> list[Block]:
    return [Paragraph(voice.write(exercise.statement)), BLANK] if exercise.statement else []


def program(problem: Problem, voice: Voice) -> list[Block]:
    leads = [voice.write(RowName(i + 1)) for i in range(len(problem.rows))]
    width = max([3, *(len(lead[0].text) for lead in leads)])

    def hanging(lead: str) -> Line:
        return math(lead.ljust(width))

    blocks: list[Block] = [
        Paragraph(voice.write(problem.objective), Tone.STRONG, hanging(problem.sense))
    ]
    for lead, row in zip(leads, constraints(problem, voice), strict=False):
        blocks.append(Paragraph(row, lead=hanging(lead[0].text)))
    alike = defaultdict(list)
    for variable, bounds in problem.variables.items():
        alike[bounds].append(name(variable))
    limits = [_bounded(join(names, prose(", ")), bounds, voice) for bounds, names in alike.items()]
    return [*blocks, Paragraph(join(limits, prose(";  ")), lead=hanging(""))]


def constraints(problem: Problem, voice: Voice) -> list[Line]:
    """The rows and then the bounds, each with its label."""
    return [
        voice.write(row) + (prose(f"  ({row.label})") if row.label else ())
        for row in problem.constraints
    ]


def _bounded(names: Line, bounds: Bounds, voice: Voice) -> Line:
    lower, upper = bounds.lower, bounds.upper
    if upper is None:
        limit = voice.say("problem.free") if lower is None else math("≥ ") + voice.write(lower)
        return names + math(" ") + limit
    floor = () if lower is None else voice.write(lower) + math(" ≤ ")
    return floor + names + math(" ≤ ") + voice.write(upper)
