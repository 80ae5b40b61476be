"""Everything that is wrong with an exercise, and what it is like to play."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations

from tutor.engine import integers
from tutor.engine.region import Region
from tutor.generating.profile import Profile, profile
from tutor.generating.variants import variant_generator
from tutor.lessons.disclosure import reveals_answer_to
from tutor.lessons.selection import lesson_for, resolve_method
from tutor.lessons.simplex.questions.no_optimum import LastTableauQuestion
from tutor.model.errors import InputError, collect_errors, suggest_correction
from tutor.model.exercise import Exercise, StatedAnswer
from tutor.model.message import say
from tutor.model.numbers import ONE
from tutor.model.options import Level, Method, Task
from tutor.model.problem import Problem, Relation, Row
from tutor.model.solution import Solution, Status
from tutor.model.source import Source
from tutor.parsing.problems.exercise import read_exercise_and_errors
from tutor.session.walkthrough import teachers_walkthrough
from tutor.typesetting.terms import assignments

_OTHER_STUDENTS = ("a", "b")  # whose variants a recipe is tried on too


@dataclass(frozen=True)
class Report:
    file: str
    errors: list[InputError]
    profiles: list[tuple[Exercise, Profile]]
    notices: tuple[InputError, ...] = ()


def check(source: Source) -> Report:
    exercise, errors = read_exercise_and_errors(source, variant_generator(None))
    if exercise is None:
        return Report(source.file, _in_order(errors), [])
    profiles, unplayable = [], list[InputError]()
    for task in exercise.tasks:
        with collect_errors(unplayable, task.place_of("task")):
            profiles.append((task := resolve_method(task), played := profile(task)))
            # A method that only converges is meant to stop there, with its gap.
            ending = played.ending
            if ending.solution.status is Status.LIMIT and "gap" not in ending.findings():
                errors.append(InputError(say("check.limit"), task.place_of("method")))
    if not unplayable:
        with collect_errors(errors):
            teachers_walkthrough(exercise)
    for task in (exercise, *exercise.parts):
        if task.answer_key.stated_answer:
            with collect_errors(errors):
                errors += _claim_faults(task, task.answer_key.stated_answer)
    for student in _OTHER_STUDENTS if exercise.origin.recipe else ():
        with collect_errors(errors):
            if variant := read_exercise_and_errors(source, variant_generator(student))[0]:
                for task in variant.tasks:
                    lesson_for(task).first_state()
    notices = (*exercise.origin.notices, *_remarks(exercise, profiles))
    return Report(source.file, _in_order(errors + unplayable), profiles, notices)


def _remarks(exercise: Exercise, profiles: list[tuple[Exercise, Profile]]) -> Iterator[InputError]:
    """What plays, but is unlikely to be what the author meant."""
    for (i, first), (j, later) in combinations(enumerate(exercise.tasks, start=1), 2):
        if reveals_answer_to(first, later) and (i == j - 1 or later.options.task is not Task.MODEL):
            yield InputError(say("check.gives-away", shown=i, other=j), later.place_of("task"))
    for task, played in profiles:
        if task.options.task is Task.MODEL and not (
            task.wording.statement or task.wording.task_statement
        ):
            yield InputError(say("check.no-story"), task.place_of("task"))
        if played.steps == 1 and isinstance(lesson_for(task).first_state(), LastTableauQuestion):
            yield InputError(say("check.no-optimum"), task.place_of("task"))


def _in_order(errors: list[InputError]) -> list[InputError]:
    """Each once: several tasks may meet the same fault."""
    distinct = {(error.place, repr(error.message)): error for error in errors}
    return sorted(distinct.values(), key=lambda error: (error.place and error.place.line) or 0)


def _claim_faults(exercise: Exercise, claim: StatedAnswer) -> Iterator[InputError]:
    plain = replace(exercise, parts=()).with_given(basis=None)
    task = Task.WHAT_IF if plain.options.task is Task.WHAT_IF else Task.SOLVE
    plain = resolve_method(plain.with_options(task=task, method=Method.AUTO, level=Level.CHOOSE))
    ending = lesson_for(plain).tutors_ending()
    solution, problem = ending.solution, ending.problem or plain.problem
    status = claim.status or Status.OPTIMAL
    if solution.status is Status.LIMIT:
        return
    if solution.status is not status:
        yield InputError(say("check.status", stated=status, true=solution.status), claim.place)
    elif claim.objective not in (None, solution.objective):
        yield InputError(
            say("check.objective", stated=claim.objective, true=solution.objective), claim.place
        )
    if unknown := [name for name in claim.values if name not in problem.variables]:
        cure = suggest_correction(unknown[0], [*problem.variables, "objective", "status"])
        yield InputError(say("fault.unknown-variable", name=unknown[0], cure=cure), claim.place)
    elif (
        claim.values
        and solution.objective is not None
        and not _is_optimal(problem, claim, solution)
    ):
        facts = {"stated": assignments(claim.values), "true": assignments(solution.values or {})}
        yield InputError(say("check.point", **facts), claim.place)


def _is_optimal(problem: Problem, claim: StatedAnswer, solution: Solution) -> bool:
    """Any optimum will do, and the claim need not name every variable."""
    assert solution.objective is not None
    z = problem.objective
    fixed = problem.with_rows(
        Row(z.terms, Relation.EQUAL, solution.objective - z.constant),
        *(Row({x: ONE}, Relation.EQUAL, value) for x, value in claim.values.items()),
    )
    try:
        return bool(integers.integer_point(fixed) if problem.integer else Region(fixed).any_point)
    except integers.SearchLimitReached:
        return True
