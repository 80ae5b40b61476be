"""What a student may call a problem's objective, and may truly say of one of its points.

The questions of several lessons build their `Subject` and their `Facts` from these.
"""

from collections.abc import Iterable

from tutor.lessons.core.facts import Facts, NamedFact, under_names
from tutor.lessons.core.names import AnswerRole, AnswerWord, Quantity, Role, Word
from tutor.model.numbers import Number, Value
from tutor.model.problem import Point, Problem, Sense
from tutor.parsing.answers.fact_names import COUNT_OF_ROWS, count_name
from tutor.parsing.answers.labels import plain_name, prime_may_mean_opposite, stem_and_index
from tutor.parsing.answers.subject import Subject


def unused_letters(letters: Iterable[str], problem: Problem) -> list[str]:
    """Return the letters that name no variable of the problem, and no series such as y1, y2."""
    taken = {stem_and_index(plain_name(name))[0] for name in problem.variables}
    return [letter for letter in letters if plain_name(letter) not in taken]


def objective_subject(problem: Problem) -> Subject:
    """Return the usual names of the objective: z, f, and P for a profit or C for a cost."""
    letters = ["z", "f", "P" if problem.sense is Sense.MAX else "C"]
    if problem.is_called_w:
        letters += ["w", "z'"]
    own = problem.stated_letter
    if own and plain_name(own) not in map(plain_name, letters):
        letters += unused_letters([own], problem)
    variables = {plain_name(name) for name in problem.variables}
    symbols = [x for x in letters if plain_name(x) not in variables]
    formula = problem.objective if problem.is_linear else None
    may_be_primed = prime_may_mean_opposite(problem.variables) and not problem.is_called_w
    primed = [f"{x}'" for x in ("z", "f") if may_be_primed and variables.isdisjoint([x, f"{x}'"])]
    return Subject(symbols, [Quantity.OBJECTIVE], formula=formula, primed_symbols=primed)


def objective_values(problem: Problem, value: Value) -> list[NamedFact]:
    """Return the objective's value under each of its names."""
    subject = objective_subject(problem)
    names = [*subject.symbols, *subject.primed_symbols, Quantity.OBJECTIVE, Quantity.VALUE]
    return [*under_names(value, *names), *under_names(-value, *subject.primed_symbols)]


def phase_values(problem: Problem, value: Value, is_phase_one: bool) -> list[NamedFact]:
    """Return the value of the problem's objective, or in phase 1 that of w, under its names."""
    if is_phase_one:
        return under_names(value, "w", Quantity.OBJECTIVE, Quantity.VALUE)
    return objective_values(problem, value)


def vector_names(point: Point) -> list[str]:
    """Return the name of the point as a vector, which is x for x1, x2, …, if it has one."""
    stems = {stem_and_index(name)[0] for name in point}
    return list(stems) if len(stems) == 1 and stems.isdisjoint(point) else []


def coordinate_values(point: Point) -> list[NamedFact]:
    """Return each coordinate under its variable's name, and the point as a vector."""
    vector = list(point.values())
    names = [Quantity.POINT, *vector_names(point)]
    return [*point.items(), *((name, vector) for name in names)]


def point_facts(problem: Problem, point: Point) -> Facts:
    """Return a point's coordinates and value, and how it stands to each numbered constraint."""
    rows = dict(enumerate(problem.constraints, start=1))
    satisfied = [number for number, row in rows.items() if row.holds_at(point)]
    active = [number for number, row in rows.items() if row.left_at(point) == row.rhs]
    roles: dict[AnswerRole | AnswerWord, list[int]] = {
        Role.SATISFIED: satisfied,
        Role.BROKEN: [number for number in rows if number not in satisfied],
        Role.ACTIVE: active,
        Role.SLACK: [number for number in satisfied if number not in active],
    }
    values = [*coordinate_values(point), *objective_values(problem, problem.value(point))]
    values.append((COUNT_OF_ROWS, Number(len(rows))))
    values += [(count_name(role), Number(len(numbers))) for role, numbers in roles.items()]
    return Facts(values, {Word.FEASIBLE: len(satisfied) == len(rows)}, roles)
