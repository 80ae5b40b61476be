"""Everything that is wrong with an exercise, and what it is like to play."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations

from tutor.engine import integers
from tutor.engine.region import Region
from tutor.generating.profile import Profile, profile
from tutor.generating.variants import dealer
from tutor.lessons.dialogue import tutors_ending
from tutor.lessons.duality.outcome import Outcome
from tutor.lessons.registry import begin, gives_away, settle_method
from tutor.model.errors import Fault, gathering, suggestion
from tutor.model.exercise import Claim, Exercise
from tutor.model.message import say
from tutor.model.numbers import ONE
from tutor.model.options import Level, Method, Task
from tutor.model.problem import Problem, Relation, Row
from tutor.model.solution import Solution, Status
from tutor.model.source import Source
from tutor.parsing.problems.exercise import read_leniently
from tutor.session.walkthrough import teachers_walkthrough
from tutor.typesetting.terms import assignments

_OTHER_STUDENTS = ("a", "b")  # whose variants a recipe is tried on too


@dataclass(frozen=True)
class Report:
    file: str
    faults: list[Fault]
    profiles: list[tuple[Exercise, Profile]]
    notices: tuple[Fault, ...] = ()


def check(source: Source) -> Report:
    exercise, faults = read_leniently(source, dealer(None))
    if exercise is None:
        return Report(source.file, _in_order(faults), [])
    profiles, unplayable = [], list[Fault]()
    for task in exercise.tasks:
        with gathering(unplayable, task.place_of("task")):
            profiles.append((task := settle_method(task), played := profile(task)))
            # A method that only converges is meant to stop there, with its gap.
            ending = played.ending
            if ending.solution.status is Status.LIMIT and "gap" not in ending.findings():
                faults.append(Fault(say("check.limit"), task.place_of("method")))
    if not unplayable:
        with gathering(faults):
            teachers_walkthrough(exercise)
    for task in (exercise, *exercise.parts):
        if task.claim:
            with gathering(faults):
                faults += _claim_faults(task, task.claim)
    for student in _OTHER_STUDENTS if exercise.recipe else ():
        with gathering(faults):
            if variant := read_leniently(source, dealer(student))[0]:
                for task in variant.tasks:
                    begin(task)
    notices = (*exercise.notices, *_remarks(exercise, profiles))
    return Report(source.file, _in_order(faults + unplayable), profiles, notices)


def _remarks(exercise: Exercise, profiles: list[tuple[Exercise, Profile]]) -> Iterator[Fault]:
    """What plays, but is unlikely to be what the author meant."""
    for (i, first), (j, later) in combinations(enumerate(exercise.tasks, start=1), 2):
        if gives_away(first, later) and (i == j - 1 or later.options.task is not Task.MODEL):
            yield Fault(say("check.gives-away", shown=i, other=j), later.place_of("task"))
    for task, played in profiles:
        if task.options.task is Task.MODEL and not (task.statement or task.wording):
            yield Fault(say("check.no-story"), task.place_of("task"))
        if played.steps == 1 and isinstance(begin(task), Outcome):
            yield Fault(say("check.no-optimum"), task.place_of("task"))


def _in_order(faults: list[Fault]) -> list[Fault]:
    """Each once: several tasks may meet the same fault."""
    distinct = {(fault.place, repr(fault.message)): fault for fault in faults}
    return sorted(distinct.values(), key=lambda fault: (fault.place and fault.place.line) or 0)


def _claim_faults(exercise: Exercise, claim: Claim) -> Iterator[Fault]:
    plain = replace(exercise, parts=(), start_basis=None)
    task = Task.WHAT_IF if plain.options.task is Task.WHAT_IF else Task.SOLVE
    plain = settle_method(plain.with_options(task=task, method=Method.AUTO, level=Level.CHOOSE))
    ending = tutors_ending(begin(plain))
    solution, problem = ending.solution, ending.problem or plain.problem
    status = claim.status or Status.OPTIMAL
    if solution.status is Status.LIMIT:
        return
    if solution.status is not status:
        yield Fault(say("check.status", stated=status, true=solution.status), claim.place)
    elif claim.objective not in (None, solution.objective):
        yield Fault(
            say("check.objective", stated=claim.objective, true=solution.objective), claim.place
        )
    if unknown := [name for name in claim.values if name not in problem.variables]:
        cure = suggestion(unknown[0], [*problem.variables, "objective", "status"])
        yield Fault(say("fault.unknown-variable", name=unknown[0], cure=cure), claim.place)
    elif (
        claim.values
        and solution.objective is not None
        and not _is_optimal(problem, claim, solution)
    ):
        facts = {"stated": assignments(claim.values), "true": assignments(solution.values or {})}
        yield Fault(say("check.point", **facts), claim.place)


def _is_optimal(problem: Problem, claim: Claim, solution: Solution) -> bool:
    """Any optimum will do, and the claim need not name every variable."""
    assert solution.objective is not None
    z = problem.objective
    fixed = problem.with_rows(
        Row(z.terms, Relation.EQUAL, solution.objective - z.constant),
        *(Row({x: ONE}, Relation.EQUAL, value) for x, value in claim.values.items()),
    )
    try:
        return bool(integers.integer_point(fixed) if problem.integer else Region(fixed).any_point)
    except integers.Undecided:
        return True
