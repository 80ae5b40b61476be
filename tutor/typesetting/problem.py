"""The problem, as its author wrote it."""

from collections import defaultdict
from collections.abc import Iterable

from tutor.engine.duality import dual_pair
from tutor.model.blocks import BLANK, Block, Cell, Grid, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.message import both, spaced
from tutor.model.options import Task
from tutor.model.problem import Bounds, Point, Problem
from tutor.model.spans import Line, join, math, name, prose
from tutor.model.text import natural_order
from tutor.model.variation import Parameter
from tutor.typesetting import control, formulas
from tutor.typesetting.formatter import Voice
from tutor.typesetting.terms import Coordinates, Labelled, Name, RowName

_MOST_ENTRIES = 12_000


def statement(exercise: Exercise, voice: Voice) -> list[Block]:
    return [Paragraph(voice.write(exercise.statement)), BLANK] if exercise.statement else []


def meanings(exercise: Exercise, voice: Voice) -> list[Block]:
    """The variables that a program is to be written with."""
    if not exercise.meanings:
        names = join([name(x) for x in exercise.problem.variables], prose(", "))
        return [Paragraph(voice.say("model.variables") + prose(" ") + names)]
    return [
        Paragraph(voice.write(exercise.meanings.get(x, "")), lead=name(x) + prose(" "))
        for x in exercise.problem.variables
    ]


def start_basis(exercise: Exercise, voice: Voice) -> list[Block]:
    basis = both(map(Name, exercise.start_basis or ()))
    return [voice.paragraph("paper.basis", basis=basis)] * bool(exercise.start_basis)


def points_given(points: Iterable[Point], voice: Voice) -> list[Block]:
    listed = spaced(Coordinates(tuple(point.values())) for point in points)
    return [voice.paragraph("paper.at", points=listed)] * bool(listed.items)


def is_huge(problem: Problem) -> bool:
    """Too large to be written out in a panel."""
    return len(problem.rows) * len(problem.variables) > _MOST_ENTRIES


def size(problem: Problem, voice: Voice) -> list[Block]:
    sizes = {"rows": len(problem.rows), "variables": len(problem.variables)}
    return [voice.paragraph("problem.size", **sizes)]


def as_given(exercise: Exercise, voice: Voice) -> list[Block]:
    """What may be seen before the work begins."""
    return meanings(exercise, voice) if exercise.hides_problem else as_set(exercise, voice)


def as_set(exercise: Exercise, voice: Voice, worked: Problem | None = None) -> list[Block]:
    """`worked` is the problem that the lesson has come to, if it has changed the exercise's."""
    if exercise.parameter and exercise.options.task is Task.PARAMETRIC:
        return parametric(exercise.problem, exercise.parameter, voice)
    if exercise.control:
        return control.system(exercise.control, voice)
    return (game if exercise.problem.game else program)(worked or exercise.problem, voice)


def objective(problem: Problem, voice: Voice) -> Line:
    if problem.criteria:
        worst = math("min(" if problem.sense == "max" else "max(")
        return worst + join([voice.write(c) for c in problem.criteria], prose(", ")) + math(")")
    z = problem.objective
    terms = [
        (a, name(x) + (math("²") if x == y else math(" ") + name(y)))
        for (x, y), a in problem.quadratic.items()
    ]
    terms += [(z.terms[x], name(x)) for x in sorted(z.terms, key=natural_order)]
    return formulas.combination(terms, voice, after=z.constant)


def program(problem: Problem, voice: Voice) -> list[Block]:
    leads = [voice.write(RowName(i + 1)) for i in range(len(problem.rows))]
    width = max([3, *(len(lead[0].text) for lead in leads)])

    def hanging(lead: str) -> Line:
        return math(lead.ljust(width))

    blocks: list[Block] = [
        Paragraph(objective(problem, voice), Tone.STRONG, hanging(problem.sense))
    ]
    for lead, row in zip(leads, constraints(problem, voice), strict=False):
        blocks.append(Paragraph(row, lead=hanging(lead[0].text)))
    return [*blocks, Paragraph(signs(problem, voice), lead=hanging(""))]


def parametric(problem: Problem, parameter: Parameter, voice: Voice) -> list[Block]:
    """The problem at 0, and what each unit of the parameter adds to it."""
    rates = spaced(Labelled(RowName(i + 1), rate) for i, rate in enumerate(parameter.rhs) if rate)
    key = "problem.rhs-move" if any(parameter.rhs) else "problem.costs-move"
    facts = {
        "t": parameter.name,
        "range": parameter.range,
        "rates": rates,
        "costs": parameter.costs,
    }
    return [*program(problem, voice), voice.paragraph(key, **facts)]


def game(problem: Problem, voice: Voice) -> list[Block]:
    wins = tuple(tuple(Cell(voice.write(a)) for a in row) for row in problem.game)
    return [
        *(voice.paragraph("problem.wins"), Grid(wins)),
        *(voice.paragraph("problem.row-player"), *program(problem, voice)),
        *(voice.paragraph("problem.column-player"), *program(dual_pair(problem).dual, voice)),
    ]


def signs(problem: Problem, voice: Voice) -> Line:
    alike = defaultdict(list)
    for variable, bounds in problem.variables.items():
        alike[bounds].append(name(variable))
    limits = [_bounded(join(names, prose(", ")), bounds, voice) for bounds, names in alike.items()]
    if whole := [name(x) for x in problem.variables if x in problem.integer]:
        limits.append(join(whole, prose(", ")) + voice.say("problem.integer", count=len(whole)))
    return join(limits, prose(";  "))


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
