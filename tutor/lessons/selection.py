"""Choosing the lesson that plays an exercise: its task's, or its method's once `auto` is settled.

This is where the session asks the registry for a lesson.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from tutor.engine.absolute_values import Device, Linearisation, in_own_variables, linearise
from tutor.engine.duality import dual_pair
from tutor.engine.standard_form import standard_form
from tutor.engine.start import basis_at
from tutor.lessons.core.lesson import Lesson
from tutor.lessons.core.rounded_start import with_start_on_constraints
from tutor.lessons.core.spec import LessonSpec
from tutor.lessons.registry import METHODS, TASKS, after_control_reduction, after_rewriting
from tutor.model import limits
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise, Stop, WorkedProblem
from tutor.model.lesson_names import TABLEAU_METHODS, TASKS_WITHOUT_PROGRAM, Method, Task
from tutor.model.message import and_list, or_list, say
from tutor.model.problem import Problem
from tutor.model.variable import VariableKind

_MOST_METHODS_SUGGESTED = 6
# These call a dual's objective w. A tableau keeps z, since its w is the objective of phase 1.
_TASKS_WITHOUT_TABLEAU = (Task.GRAPHICAL, Task.VERTEX, Task.SLACKNESS)
# To ask a method whether it applies imports its lesson, so `auto` asks only those that may.
_INTEGER_METHODS = (Method.BRANCH_AND_BOUND, Method.GOMORY)
_NONLINEAR_METHODS = (
    Method.ACTIVE_SET,
    Method.FRANK_WOLFE,
    Method.REDUCED_GRADIENT,
    Method.PROJECTED_GRADIENT,
    Method.BREAKPOINTS,
)
# These take a max-min problem as it is. For the others it is made linear first.
_MAX_MIN_METHODS = (Method.ADAPTIVE, Method.ADAPTIVE_DUAL)


def lesson_for(exercise: Exercise) -> Lesson:
    """Return the lesson for an exercise of one task, or raise an error if it does not apply."""
    exercise = resolve_method(exercise)
    task = exercise.options.task
    if not (exercise.has_program or task in TASKS_WITHOUT_PROGRAM):
        raise InputError(say("problems.needs-program", task=task), exercise.place_of("task"))
    if task is Task.SOLVE and exercise.given.stop:
        return _lesson_with_stop(exercise, exercise.given.stop)
    if task is Task.SOLVE and exercise.problem.has_absolute_values:
        return Lesson(after_rewriting(tutors_rewriting(exercise), _method_for_program), exercise)
    if task is Task.SOLVE:
        flow = METHODS[exercise.options.method].flow
        if exercise.given.control:
            flow = after_control_reduction(flow, exercise)
        return Lesson(flow, exercise)
    if reason := TASKS[task].refusal(exercise):
        if task is Task.ASK:  # The remedy is in its data, and not in another task.
            message = say("method.cannot-be-asked", reason=reason)
        else:
            message = say("method.task-does-not-apply", task=task, reason=reason)
        raise InputError(message, exercise.place_of("task"))
    return Lesson(TASKS[task].flow, exercise)


def _lesson_with_stop(exercise: Exercise, stop: Stop) -> Lesson:
    # This is imported late to keep start-up fast.
    from tutor.lessons.simplex.stopping import why_cannot_stop, with_stop

    if reason := why_cannot_stop(exercise, stop):
        raise InputError(reason, exercise.place_of("stop"))
    flow = METHODS[exercise.options.method].flow
    return Lesson(flow if stop.cuts or stop.nodes else with_stop(flow, stop), exercise)


def resolve_method(exercise: Exercise) -> Exercise:
    """Return the exercise with the problem that its task works on, and a method other than `auto`.

    A method that does not apply is an error, which lists some that do.
    """
    if not exercise.has_program:
        return exercise
    if exercise.options.task in TASKS_WITHOUT_PROGRAM:  # The problem is shown as it was stated.
        return _with_subject_as_problem(exercise)
    if exercise.unsettled_letters:
        _refuse_task_that_needs_numbers(exercise)
    if exercise.problem.has_absolute_values and exercise.subject.of is WorkedProblem.PROBLEM:
        if exercise.options.task is Task.SOLVE and not exercise.problem.is_curved:
            linear = exercise.with_problem(tutors_rewriting(exercise).program)
            return _with_method(exercise, resolve_method(linear).options.method)
        exercise = _without_absolute_values(exercise)
    if exercise.problem.is_linear:  # A point may be written in the variables of the dual.
        exercise = _with_subject_as_problem(exercise)
    exercise = with_start_on_constraints(exercise)
    if exercise.problem.criteria:
        exercise = _prepare_max_min(exercise)
    exercise = _with_basis_of_start_point(_with_subject_as_problem(exercise))
    wanted, place = exercise.options.method, exercise.place_of("method")
    if wanted is Method.AUTO:
        implied = _method_implied_by_stop(exercise)
        if implied and not METHODS[implied].refusal(exercise):
            return _with_method(exercise, implied)
        candidates = _candidate_methods(exercise.problem)
        usual = (method for method in candidates if METHODS[method].is_usual_choice(exercise))
        if method := next(applicable_methods(exercise, usual), None):
            return _with_method(exercise, method)
    elif (reason := METHODS[wanted].refusal(exercise)) is None:
        return exercise
    elif others := list(islice(applicable_methods(exercise), _MOST_METHODS_SUGGESTED)):
        message = say("method.does-not-apply", method=wanted, reason=reason, others=or_list(others))
        raise InputError(message, place)
    raise InputError(say("method.too-large", limit=limits.ADVANCED_METHOD_SIZE), place)


def _method_implied_by_stop(exercise: Exercise) -> Method | None:
    """Return the method that `auto` prefers because it has what the key `stop` speaks of."""
    stop = exercise.given.stop
    if stop is None or stop.pivots or exercise.options.task is not Task.SOLVE:
        return None
    if stop.cuts:
        return Method.GOMORY
    return Method.BRANCH_AND_BOUND if stop.nodes else Method.TWO_PHASE


def _candidate_methods(problem: Problem) -> Iterable[Method]:
    """Return the methods among which `auto` chooses for a problem, in order of preference."""
    if problem.integer:
        return _INTEGER_METHODS
    return _NONLINEAR_METHODS if problem.is_curved else METHODS


def _refuse_task_that_needs_numbers(exercise: Exercise) -> None:
    task = exercise.options.task
    if task not in (Task.LETTERS, Task.CONDITIONS, *TASKS_WITHOUT_PROGRAM):
        reason = say("letters.needs-numbers", letters=and_list(exercise.unsettled_letters))
        message = say("method.task-does-not-apply", task=task, reason=reason)
        raise InputError(message, exercise.origin.places.get("task", exercise.place_of("letters")))


def applicable_methods(exercise: Exercise, among: Iterable[Method] = METHODS) -> Iterator[Method]:
    """Yield the methods that can solve the exercise's problem, in the registry's order."""
    return (method for method in among if not METHODS[method].refusal(exercise))


def _with_method(exercise: Exercise, method: Method) -> Exercise:
    """Settle the method. Unlike `with_options`, this keeps the author's walkthrough."""
    return replace(exercise, options=replace(exercise.options, method=method))


def _with_basis_of_start_point(exercise: Exercise) -> Exercise:
    """Give a simplex method the basis of the vertex that `start` names, if it can begin there."""
    point = exercise.lone_start_point
    method = exercise.options.method
    if point is None or not exercise.problem.is_linear:
        return exercise
    if method not in (Method.AUTO, *TABLEAU_METHODS):
        return exercise
    basis = basis_at(standard_form(exercise.problem), point)
    if basis is None or all(x.kind is VariableKind.SLACK for x in basis):
        return exercise
    at_vertex = exercise.with_given(basis=tuple(x.name for x in basis))
    # The dual simplex method, for one, cannot begin at a vertex that is not optimal.
    if method is not Method.AUTO and METHODS[method].refusal(at_vertex):
        return exercise
    return at_vertex


def _with_subject_as_problem(exercise: Exercise) -> Exercise:
    """Make the dual or the relaxation the exercise's problem, if its task is about one of those."""
    subject = exercise.subject
    if subject.of is WorkedProblem.PROBLEM or subject.is_applied:
        return exercise
    if exercise.problem.is_curved or exercise.problem.has_absolute_values:
        reason = say("method.quadratic" if exercise.problem.is_curved else "method.absolute")
        message = say("method.task-does-not-apply", task=subject.of, reason=reason)
        raise InputError(message, exercise.place_of("of"))
    relaxation = replace(exercise.problem, integer=frozenset())
    problem = relaxation
    if subject.of is WorkedProblem.DUAL:
        is_called_w = exercise.options.task in _TASKS_WITHOUT_TABLEAU
        problem = replace(dual_pair(relaxation).dual, is_called_w=is_called_w)
    if change := exercise.given.change:
        changed = replace(change.problem, integer=frozenset())
        exercise = exercise.with_given(change=replace(change, problem=changed))
    return replace(exercise, problem=problem, subject=replace(subject, is_applied=True))


def _prepare_max_min(exercise: Exercise) -> Exercise:
    """Leave a max-min problem as it is for a method that takes one, and else make it linear."""
    options = exercise.options
    if options.task is Task.SOLVE and exercise.subject.of is WorkedProblem.PROBLEM:
        if options.method in _MAX_MIN_METHODS:
            return exercise
        if options.method is Method.AUTO:
            method = next(applicable_methods(exercise, _MAX_MIN_METHODS), None)
            if method:
                return _with_method(exercise, method)
    return _as_linear_program(exercise)


def _as_linear_program(exercise: Exercise) -> Exercise:
    """Rewrite max min c_k·x as max v with v ≤ c_k·x, and give v to each point and to a block."""
    problem, given = exercise.problem, exercise.given
    linear = problem.as_linear()
    (v,) = linear.objective.terms
    points = tuple({**point, v: problem.value(point)} for point in given.points)
    blocks = (*given.blocks, (v,)) if given.blocks else ()
    subject = replace(exercise.subject, original=problem)
    rewritten = replace(exercise, problem=linear, subject=subject)
    return rewritten.with_given(points=points, basis=None, blocks=blocks)


def tutors_rewriting(exercise: Exercise) -> Linearisation:
    """Rewrite each |e| with e = u − v, or with −t ≤ e ≤ t if the method refuses the first form."""
    given = exercise.given
    has_start = given.basis or exercise.lone_start_point
    if has_start or given.blocks:
        key = "start" if has_start else "blocks"
        raise InputError(say("absolute.no-start", key=key), exercise.place_of(key))
    usual = linearise(exercise.problem)
    _check_size(exercise, usual.program)
    method = exercise.options.method
    if method is Method.AUTO or not METHODS[method].refusal(exercise.with_problem(usual.program)):
        return usual
    other = linearise(exercise.problem, Device.CEILING)
    _check_size(exercise, other.program)
    return other


def _check_size(exercise: Exercise, program: Problem) -> None:
    if len(program.rows) > limits.ROWS or len(program.variables) > limits.VARIABLES:
        message = say(
            "absolute.too-large",
            variables=len(program.variables),
            rows=len(program.rows),
            most_variables=limits.VARIABLES,
            most_rows=limits.ROWS,
        )
        raise InputError(message, exercise.place_of("task"))


def _method_for_program(exercise: Exercise) -> tuple[Exercise, LessonSpec]:
    """Settle the method for a student's own program, which may not suit the exercise's."""
    if METHODS[exercise.options.method].refusal(exercise):
        exercise = resolve_method(_with_method(exercise, Method.AUTO))
    return exercise, METHODS[exercise.options.method]


def _without_absolute_values(exercise: Exercise) -> Exercise:
    """Give a task the tutor's rewriting of the problem, or raise an error if it cannot use one.

    What the exercise gives for each row, or for each variable, must still fit the new problem.
    """
    problem, given, task = exercise.problem, exercise.given, exercise.options.task
    linear = in_own_variables(problem)
    if linear is None and not (problem.is_curved or given.points or task is Task.KKT):
        linear = linearise(problem).program
    speaks_of_rows = (
        given.basis or given.bases or given.dual_point or given.parameter or given.change
    )
    if linear is None or speaks_of_rows or task in (Task.MODEL, Task.WHAT_IF):
        message = say("method.task-does-not-apply", task=task, reason=say("method.absolute"))
        raise InputError(message, exercise.place_of("task"))
    _check_size(exercise, linear)
    return replace(exercise, problem=linear, subject=replace(exercise.subject, original=problem))
