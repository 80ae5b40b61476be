"""The methods and the tasks: which problems each one takes, and its first question."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from tutor.engine.duality import dual_pair
from tutor.lessons import decomposition
from tutor.lessons.dialogue import State
from tutor.lessons.duality import parametric, sensitivity, slackness, what_if, writing
from tutor.lessons.integer import branching, gomory
from tutor.lessons.integer.common import needs_integer
from tutor.lessons.quadratic import active_set, directions, kkt, reduced
from tutor.lessons.quadratic.descent import needs_smooth
from tutor.lessons.simplex import opening, self_dual
from tutor.lessons.supports import adaptive, bounded, control
from tutor.lessons.tasks import bases, forms, graphical, modelling, read_tableau, vertex
from tutor.model import limits
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.message import Message, or_list, say
from tutor.model.options import Method, Task


@dataclass(frozen=True)
class Lesson:
    begin: Callable[[Exercise], State]
    # Why it does not apply, if it does not.
    why_not_applicable: Callable[[Exercise], Message | None] = opening.needs_linear
    is_usual: Callable[[Exercise], bool] = bool  # a course would choose it, where it applies


# `auto` takes the first that applies and is usual.
METHODS = {
    Method.PRIMAL: Lesson(opening.begin_primal, opening.needs_feasible_start),
    Method.DUAL_SIMPLEX: Lesson(
        opening.begin_dual, opening.needs_dual_feasible, opening.has_natural_basis
    ),
    Method.TWO_PHASE: Lesson(opening.begin_with_artificials),
    Method.BIG_M: Lesson(opening.begin_with_artificials),
    Method.REVISED: Lesson(opening.begin_revised),
    Method.REVISED_DUAL: Lesson(opening.begin_dual, opening.needs_dual_feasible),
    Method.SELF_DUAL: Lesson(self_dual.begin),
    Method.BRANCH_AND_BOUND: Lesson(branching.begin, needs_integer),
    Method.GOMORY: Lesson(gomory.begin, needs_integer),
    Method.BOUNDED: Lesson(bounded.begin),
    Method.ADAPTIVE: Lesson(adaptive.begin, adaptive.needs_box),
    Method.ADAPTIVE_DUAL: Lesson(adaptive.begin_dual, adaptive.needs_box),
    Method.DANTZIG_WOLFE: Lesson(decomposition.begin, decomposition.needs_blocks),
    Method.ACTIVE_SET: Lesson(active_set.begin, needs_smooth),
    Method.FRANK_WOLFE: Lesson(directions.begin_frank_wolfe, needs_smooth),
    Method.REDUCED_GRADIENT: Lesson(reduced.begin, needs_smooth),
    Method.PROJECTED_GRADIENT: Lesson(directions.begin_projected, needs_smooth),
}
TASKS = {
    Task.MODEL: Lesson(modelling.begin, modelling.needs_no_squares),
    Task.KKT: Lesson(kkt.begin, needs_smooth),
    Task.STANDARD_FORM: Lesson(forms.begin),
    Task.CANONICAL_FORM: Lesson(forms.begin),
    Task.BASES: Lesson(bases.begin),
    Task.VERTEX: Lesson(vertex.begin),
    Task.GRAPHICAL: Lesson(graphical.begin, graphical.needs_two_variables),
    Task.READ_TABLEAU: Lesson(read_tableau.begin),
    Task.DUAL: Lesson(writing.begin),
    Task.SLACKNESS: Lesson(slackness.begin),
    Task.SENSITIVITY: Lesson(sensitivity.begin),
    Task.WHAT_IF: Lesson(what_if.begin),
    Task.PARAMETRIC: Lesson(parametric.begin, parametric.needs_parameter),
}


def _with_subject(exercise: Exercise) -> Exercise:
    """With the dual or the relaxation as its problem, if its task is about one of those."""
    if exercise.problem.criteria:
        exercise = _for_criteria(exercise)
    if exercise.subject.of == "problem" or exercise.subject.is_applied:
        return exercise
    if exercise.problem.quadratic:
        raise InputError(
            say(
                "method.task-does-not-apply",
                task=exercise.subject.of,
                reason=say("method.quadratic"),
            ),
            exercise.place_of("of"),
        )
    relaxed = replace(exercise.problem, integer=frozenset())
    problem = dual_pair(relaxed).dual if exercise.subject.of == "dual" else relaxed
    return replace(exercise, problem=problem, subject=replace(exercise.subject, is_applied=True))


def _for_criteria(exercise: Exercise) -> Exercise:
    """The adaptive methods take a max-min problem as it is. For all else it is rewritten."""
    options, problem = exercise.options, exercise.problem
    if options.task is Task.SOLVE and exercise.subject.of == "problem":
        if options.method is Method.AUTO and not adaptive.needs_box(exercise):
            return replace(exercise, options=replace(options, method=Method.ADAPTIVE))
        if options.method in (Method.ADAPTIVE, Method.ADAPTIVE_DUAL):
            return exercise
    linear = problem.as_linear()
    points = tuple(
        {**p, **dict.fromkeys(linear.objective.terms, problem.value(p))}
        for p in exercise.given.points
    )
    blocks = (
        (*exercise.given.blocks, tuple(linear.objective.terms)) if exercise.given.blocks else ()
    )
    rewritten = replace(
        exercise, problem=linear, subject=replace(exercise.subject, original=problem)
    )
    return rewritten.with_given(points=points, basis=None, blocks=blocks)


_WITH_SLACKS = (
    *(Task.SOLVE, Task.BASES, Task.READ_TABLEAU),
    *(Task.SENSITIVITY, Task.WHAT_IF, Task.PARAMETRIC),
)


def reveals_answer_to(shown: Exercise, other: Exercise) -> bool:
    """Whether opening one task shows the answer to another."""
    task = shown.options.task
    match other.options.task:
        case Task.MODEL:
            return True
        case Task.STANDARD_FORM:
            return shown.subject.of == other.subject.of and task in _WITH_SLACKS
        case Task.DUAL:
            return shown.subject.of == "dual" or task is Task.SLACKNESS
        case Task.SOLVE | Task.GRAPHICAL:
            return shown.subject.of == other.subject.of and _starts_at_optimum(shown)
    return False


def works_on_result(task: Exercise, earlier: Exercise) -> bool:
    """Whether all that a task is given is the optimum that an earlier one has asked for."""
    is_solving = earlier.options.task in (Task.SOLVE, Task.GRAPHICAL)
    is_reading = task.options.task in (Task.SLACKNESS, Task.READ_TABLEAU)
    return is_solving and is_reading and reveals_answer_to(task, earlier)


def _starts_at_optimum(exercise: Exercise) -> bool:
    """The last three do unless they are given what to work on."""
    is_given = {
        Task.SENSITIVITY: None,
        Task.WHAT_IF: None,
        Task.READ_TABLEAU: exercise.given.basis,
        Task.VERTEX: exercise.given.points,
        Task.SLACKNESS: exercise.given.points or exercise.given.dual_point,
    }
    return not is_given.get(exercise.options.task, True)


def resolve_method(exercise: Exercise) -> Exercise:
    """The exercise with `auto` replaced. A method that does not apply is a fault."""
    exercise = _with_subject(exercise)
    wanted = exercise.options.method
    objection = None if wanted is Method.AUTO else METHODS[wanted].why_not_applicable(exercise)
    if wanted is not Method.AUTO and objection is None:
        return exercise
    usual = (method for method, lesson in METHODS.items() if objection or lesson.is_usual(exercise))
    usable = (method for method in usual if not METHODS[method].why_not_applicable(exercise))
    if (first := next(usable, None)) is None:
        raise InputError(
            say("method.too-large", limit=limits.ADVANCED_METHOD_SIZE), exercise.place_of("method")
        )
    if objection:
        others = or_list([first, *islice(usable, 5)])
        message = say("method.does-not-apply", method=wanted, reason=objection, others=others)
        raise InputError(message, exercise.place_of("method"))
    return replace(exercise, options=replace(exercise.options, method=first))


def begin(exercise: Exercise) -> State:
    exercise = resolve_method(exercise)
    task = exercise.options.task
    if task is Task.SOLVE:
        solve = partial(METHODS[exercise.options.method].begin, exercise)
        system = exercise.given.control
        return control.begin(system, solve).at_level(exercise.options.level) if system else solve()
    if objection := TASKS[task].why_not_applicable(exercise):
        raise InputError(
            say("method.task-does-not-apply", task=task, reason=objection),
            exercise.place_of("task"),
        )
    return TASKS[task].begin(exercise)
