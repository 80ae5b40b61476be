"""The problem, as its author wrote it."""

from collections import defaultdict
from collections.abc import Iterable

from tutor.engine.duality import dual_pair
from tutor.model.blocks import BLANK, Block, Cell, Grid, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.message import and_list, spaced_list
from tutor.model.options import Task
from tutor.model.problem import Bounds, Point, Problem
from tutor.model.spans import Line, join, math, name, prose
from tutor.model.text import natural_order
from tutor.model.variation import Parameter
from tutor.typesetting import control, formulas
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Coordinates, Labelled, RowName, VariableName

_MOST_ENTRIES = 12_000


def statement(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    return (
        [Paragraph(formatter.write(exercise.wording.statement)), BLANK]
        if exercise.wording.statement
        else []
    )


def meanings(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    """The variables that a program is to be written with."""
    if not exercise.wording.meanings:
        names = join([name(x) for x in exercise.problem.variables], prose(", "))
        return [Paragraph(formatter.say("model.variables") + prose(" ") + names)]
    return [
        Paragraph(formatter.write(exercise.wording.meanings.get(x, "")), lead=name(x) + prose(" "))
        for x in exercise.problem.variables
    ]


def start_basis(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    basis = and_list(map(VariableName, exercise.given.basis or ()))
    return [formatter.paragraph("paper.basis", basis=basis)] * bool(exercise.given.basis)


def points_given(points: Iterable[Point], formatter: MessageFormatter) -> list[Block]:
    listed = spaced_list(Coordinates(tuple(point.values())) for point in points)
    return [formatter.paragraph("paper.at", points=listed)] * bool(listed.items)


def is_huge(problem: Problem) -> bool:
    """Too large to be written out in a panel."""
    return len(problem.rows) * len(problem.variables) > _MOST_ENTRIES


def size(problem: Problem, formatter: MessageFormatter) -> list[Block]:
    sizes = {"rows": len(problem.rows), "variables": len(problem.variables)}
    return [formatter.paragraph("problem.size", **sizes)]


def as_given(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    """What may be seen before the work begins."""
    return meanings(exercise, formatter) if exercise.hides_problem else as_set(exercise, formatter)


def as_set(
    exercise: Exercise, formatter: MessageFormatter, worked: Problem | None = None
) -> list[Block]:
    """`worked` is the problem that the lesson has come to, if it has changed the exercise's."""
    if exercise.given.parameter and exercise.options.task is Task.PARAMETRIC:
        return parametric(exercise.problem, exercise.given.parameter, formatter)
    if exercise.given.control:
        return control.system(exercise.given.control, formatter)
    return (game if exercise.problem.game else program)(worked or exercise.problem, formatter)


def objective(problem: Problem, formatter: MessageFormatter) -> Line:
    if problem.criteria:
        worst = math("min(" if problem.sense == "max" else "max(")
        return worst + join([formatter.write(c) for c in problem.criteria], prose(", ")) + math(")")
    z = problem.objective
    terms = [
        (a, name(x) + (math("²") if x == y else math(" ") + name(y)))
        for (x, y), a in problem.quadratic.items()
    ]
    terms += [(z.terms[x], name(x)) for x in sorted(z.terms, key=natural_order)]
    return formulas.combination(terms, formatter, after=z.constant)


def program(problem: Problem, formatter: MessageFormatter) -> list[Block]:
    leads = [formatter.write(RowName(i + 1)) for i in range(len(problem.rows))]
    width = max([3, *(len(lead[0].text) for lead in leads)])

    def hanging(lead: str) -> Line:
        return math(lead.ljust(width))

    blocks: list[Block] = [
        Paragraph(objective(problem, formatter), Tone.STRONG, hanging(problem.sense))
    ]
    for lead, row in zip(leads, constraints(problem, formatter), strict=False):
        blocks.append(Paragraph(row, lead=hanging(lead[0].text)))
    return [*blocks, Paragraph(signs(problem, formatter), lead=hanging(""))]


def parametric(problem: Problem, parameter: Parameter, formatter: MessageFormatter) -> list[Block]:
    """The problem at 0, and what each unit of the parameter adds to it."""
    rates = spaced_list(
        Labelled(RowName(i + 1), rate) for i, rate in enumerate(parameter.rhs) if rate
    )
    key = "problem.rhs-move" if any(parameter.rhs) else "problem.costs-move"
    facts = {
        "t": parameter.name,
        "range": parameter.range,
        "rates": rates,
        "costs": parameter.costs,
    }
    return [*program(problem, formatter), formatter.paragraph(key, **facts)]


def game(problem: Problem, formatter: MessageFormatter) -> list[Block]:
    wins = tuple(tuple(Cell(formatter.write(a)) for a in row) for row in problem.game)
    return [
        *(formatter.paragraph("problem.wins"), Grid(wins)),
        *(formatter.paragraph("problem.row-player"), *program(problem, formatter)),
        *(
            formatter.paragraph("problem.column-player"),
            *program(dual_pair(problem).dual, formatter),
        ),
    ]


def signs(problem: Problem, formatter: MessageFormatter) -> Line:
    alike = defaultdict(list)
    for variable, bounds in problem.variables.items():
        alike[bounds].append(name(variable))
    limits = [
        _bounded(join(names, prose(", ")), bounds, formatter) for bounds, names in alike.items()
    ]
    if whole := [name(x) for x in problem.variables if x in problem.integer]:
        limits.append(join(whole, prose(", ")) + formatter.say("problem.integer", count=len(whole)))
    return join(limits, prose(";  "))


def constraints(problem: Problem, formatter: MessageFormatter) -> list[Line]:
    """The rows and then the bounds, each with its label."""
    return [
        formatter.write(row) + (prose(f"  ({row.label})") if row.label else ())
        for row in problem.constraints
    ]


def _bounded(names: Line, bounds: Bounds, formatter: MessageFormatter) -> Line:
    lower, upper = bounds.lower, bounds.upper
    if upper is None:
        limit = (
            formatter.say("problem.free") if lower is None else math("≥ ") + formatter.write(lower)
        )
        return names + math(" ") + limit
    floor = () if lower is None else formatter.write(lower) + math(" ≤ ")
    return floor + names + math(" ≤ ") + formatter.write(upper)
