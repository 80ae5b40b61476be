"""From an exercise to its first question."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.engine.standard_form import StandardForm, standard_form
from tutor.engine.start import (
    SingularBasis,
    StartingSystem,
    given_start,
    slack_start,
    without_artificials,
)
from tutor.lessons.dialogue import State
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.run import SimplexRun
from tutor.lessons.simplex.setup import Artificials, why_unready
from tutor.model.errors import InputError, suggest_correction
from tutor.model.exercise import Exercise
from tutor.model.message import Message, and_list, say
from tutor.model.options import Level, Method, Options
from tutor.model.variable import Variable
from tutor.typesetting.terms import cost_of


def needs_linear(exercise: Exercise) -> Message | None:
    """And continuous."""
    if exercise.problem.quadratic:
        return say("method.quadratic")
    return say("method.integer") if exercise.problem.integer else None


def needs_feasible_start(exercise: Exercise) -> Message | None:
    if objection := needs_linear(exercise):
        return objection
    start = start_of(exercise)
    is_fit = not start.rows_without_start or _explores_from(start, exercise)
    return None if is_fit else why_unready(start, start.rows_without_start[0])


def _explores_from(start: StartingSystem, exercise: Exercise) -> bool:
    """An explorer may ask for a basis that is not feasible."""
    options = exercise.options
    is_wanted = start.is_given or options.method is Method.PRIMAL
    return options.level is Level.EXPLORE and is_wanted and all(start.natural_basis)


def begin_primal(exercise: Exercise) -> State:
    start = start_of(exercise)
    tableau = start.natural_tableau() if start.rows_without_start else start.tableau()
    return flow.ask_entering(SimplexRun.beginning(start, exercise.options, tableau).started())


def begin_with_artificials(exercise: Exercise) -> State:
    start = start_of(exercise)
    return Artificials(start, exercise.options) if start.rows else begin_primal(exercise)


def begin_revised(exercise: Exercise) -> State:
    return (begin_with_artificials if start_of(exercise).rows_without_start else begin_primal)(
        exercise
    )


def needs_dual_feasible(exercise: Exercise) -> Message | None:
    if objection := needs_linear(exercise):
        return objection
    if not (run := any_basis(exercise)).improving_columns:
        return None
    return say(
        "method.not-dual-feasible",
        x=run.improving_columns[0],
        cost=cost_of(run.tableau, run.improving_columns[0]),
    )


def has_natural_basis(exercise: Exercise) -> bool:
    return not exercise.problem.quadratic and all(start_of(exercise).natural_basis)


def begin_dual(exercise: Exercise) -> State:
    return flow.ask_dual_leaving(any_basis(exercise))


def any_basis(exercise: Exercise) -> SimplexRun:
    """The slacks or the basis given, feasible or not, with some variable for each equation."""
    start = start_of(exercise)
    ready = (start.ready_variable(i) for i, own in enumerate(start.natural_basis) if not own)
    return run_in(
        start, exercise.options, [x for x in (*start.natural_basis, *ready) if x]
    ).started()


def run_in(start: StartingSystem, options: Options, basis: Sequence[Variable]) -> SimplexRun:
    run = SimplexRun.beginning(start, options, start.natural_tableau())
    return replace(run, tableau=without_artificials(run.tableau.priced_out(), basis))


def start_of(exercise: Exercise) -> StartingSystem:
    form = standard_form(exercise.problem)
    if exercise.given.basis is None:
        return slack_start(form)
    try:
        return _given_start(form, exercise.given.basis)
    except InputError as error:
        raise error.at(exercise.place_of("start")) from None


def _given_start(form: StandardForm, names: tuple[str, ...]) -> StartingSystem:
    basis = [_column(form, name) for name in names]
    if repeated := [name for k, name in enumerate(names) if basis[k] in basis[:k]]:
        raise InputError(say("start.repeated", name=repeated[0]))
    written = len(form.problem.rows)
    if len(basis) == written:
        # The author need not know that upper bounds become rows.
        basis += [e.slack for e in form.equations[written:] if e.slack and e.slack not in basis]
    if len(basis) != len(form.equations):
        raise InputError(say("start.size", found=len(names), wanted=written))
    try:
        start = given_start(form, basis)
    except SingularBasis as singular:
        x = singular.variable
        raise InputError(say("start.singular", x=x, basis=and_list(basis))) from None
    # A free variable with a negative value is basic through its other half.
    for i in start.rows_without_start:
        if i < len(names) and names[i] in form.substitutions:
            basis[i] = list(form.substitutions[names[i]].signs)[-1]
    return given_start(form, basis) if start.rows_without_start else start


def _column(form: StandardForm, name: str) -> Variable:
    columns = {column.name: column for column in form.columns}
    columns |= {own: next(iter(s.signs)) for own, s in form.substitutions.items()}
    if name not in columns:
        raise InputError(
            say("fault.unknown-variable", name=name, cure=suggest_correction(name, columns))
        )
    return columns[name]
