"""The work of the command `check`: everything that is wrong with an exercise, and how it plays."""

from collections.abc import Iterator

from tutor.classroom.giveaway_notices import notices_on_giveaways
from tutor.classroom.own_questions import has_unread_answer, notices_on_own_question
from tutor.classroom.scheme import SchemePart, scheme_of
from tutor.classroom.stated_answers import errors_in_stated_answer
from tutor.generating.equal_work import workload
from tutor.generating.profile import Profile, profile
from tutor.generating.variants import load_exercise, variant_generator
from tutor.lessons.selection import lesson_for, resolve_method
from tutor.lessons.simplex.questions.no_optimum import LastTableauQuestion
from tutor.model.errors import InputError, collect_errors
from tutor.model.exercise import Exercise
from tutor.model.frozen import frozen
from tutor.model.lesson_names import TASKS_WITHOUT_PROGRAM, Task
from tutor.model.message import say
from tutor.model.options import Rule, Search, Ties
from tutor.model.recipe import ProblemProperty
from tutor.model.solution import Status
from tutor.model.source import Source
from tutor.parsing.problems.exercise import read_exercise_and_errors
from tutor.session.walkthrough import teachers_walkthrough
from tutor.typesetting.statements import remarks_on_statement

# A recipe is tried on the variants of these names too.
_TRIAL_STUDENTS = ("a", "b", "c")


@frozen
class Report:
    """What `check` found in one file."""

    file: str
    errors: list[InputError]
    profiles: list[tuple[Exercise, Profile]]  # There is one for each task that plays.
    notices: tuple[InputError, ...] = ()
    schemes: tuple[tuple[SchemePart, ...], ...] = ()  # There is one for each profile.


def check(source: Source) -> Report:
    """Read an exercise and play all of it, going on past each error."""
    exercise, errors = read_exercise_and_errors(source, variant_generator(None))
    if exercise is None:
        return Report(source.file, _sorted_and_distinct(errors), profiles=[])

    is_read_whole = not errors  # A task with an unread key is played as some other task.
    profiles: list[tuple[Exercise, Profile]] = []
    unplayable: list[InputError] = []
    for task in exercise.tasks:
        if has_unread_answer(task):
            unplayable += errors  # Those say why.
            continue
        with collect_errors(unplayable, task.place_of("task")):
            resolved = resolve_method(task)
            profiles.append((resolved, profile(resolved)))
    schemes = tuple(_checked_scheme(task, errors) for task, _ in profiles)
    for task, played in profiles:
        # A method that only converges is meant to stop at the limit, and then gives its gap.
        has_own_limit = task.options.max_steps or task.given.stop
        is_meant = has_own_limit or "gap" in played.ending.findings()
        if played.ending.solution.status is Status.LIMIT and not is_meant:
            errors.append(InputError(say("check.limit"), task.place_of("method")))
    if not unplayable:
        with collect_errors(errors):
            teachers_walkthrough(exercise)

    problems_with_parts = [problem for problem in exercise.problems if problem.parts]
    for task in (exercise, *problems_with_parts, *exercise.parts):
        if stated := task.answer_key.stated_answer:
            with collect_errors(errors):
                for message in errors_in_stated_answer(task, stated):
                    errors.append(InputError(message, stated.place))
    variants = []
    if exercise.has_variants:
        for student in _TRIAL_STUDENTS:
            with collect_errors(errors):
                variants.append(started_variant(source, student))

    notices = (
        *exercise.origin.notices,
        *_notices_on_statements(exercise),
        *(notices_on_giveaways(exercise) if is_read_whole and not unplayable else []),
        *_notices_on_tasks(profiles),
        *_notices_on_unnamed_tasks(exercise),
        *_notices_on_variants(exercise, variants),
        *_notices_on_redundant_constraints(exercise),
    )
    return Report(
        source.file, _sorted_and_distinct(errors + unplayable), profiles, notices, schemes
    )


def started_variant(source: Source, student: str) -> Exercise:
    """Return a student's variant, or raise an error if one of its tasks does not apply."""
    variant = load_exercise(source, student)
    for task in variant.tasks:
        if task.origin.recipe:
            lesson_for(task).first_state()
    return variant


def _notices_on_variants(exercise: Exercise, variants: list[Exercise]) -> Iterator[InputError]:
    """Point out each task that is more work for one student than for another."""
    for index, task in enumerate(exercise.tasks):
        if not task.origin.recipe:
            continue
        own = workload(task)
        if any(workload(variant.tasks[index]) != own for variant in variants):
            key = "problems.still-unequal" if exercise.problems else "problems.unequal"
            yield InputError(say(key, number=index + 1), task.place_of("generate"))


def _notices_on_redundant_constraints(exercise: Exercise) -> Iterator[InputError]:
    """Point out each graphical task whose variants may have a line that bounds nothing."""
    # In the plane, a degenerate vertex or a tie needs a redundant constraint.
    settled = {ProblemProperty.NO_REDUNDANT, ProblemProperty.DEGENERATE, ProblemProperty.TIE}
    for number, task in enumerate(exercise.tasks, start=1):
        recipe = task.origin.recipe
        if task.options.task is not Task.GRAPHICAL or recipe is None:
            continue
        if recipe.constraints > 1 and settled.isdisjoint(recipe.properties):
            yield InputError(say("problems.redundant", number=number), task.place_of("generate"))


def _notices_on_unnamed_tasks(exercise: Exercise) -> Iterator[InputError]:
    """Point out each item of `tasks` that has words of its own and does not say what it is."""
    for number, task in enumerate(exercise.tasks, start=1):
        says_what_it_is = not task.origin.places.keys().isdisjoint(("task", "method", "stop"))
        if task.options.task is Task.SOLVE and task.wording.task_statement and not says_what_it_is:
            place = task.place_of("statement" if "statement" in task.origin.places else "title")
            yield InputError(say("problems.unnamed-task", number=number), place)


def _notices_on_statements(exercise: Exercise) -> list[InputError]:
    """Point out each formula or table of a statement that is shown as it was typed."""
    notices = remarks_on_statement(exercise.wording.statement, exercise.place_of("statement"))
    for task in exercise.tasks:
        for text in (task.wording.statement, task.wording.task_statement):
            if text != exercise.wording.statement:
                notices += remarks_on_statement(text, task.place_of("statement"))
    return _sorted_and_distinct(notices)


def _notices_on_tasks(profiles: list[tuple[Exercise, Profile]]) -> Iterator[InputError]:
    """Point out each task that plays, but is unlikely to be what the author meant."""
    for task, played in profiles:
        has_story = task.wording.statement or task.wording.task_statement
        if task.options.task is Task.MODEL and not (has_story or task.has_given_tableau):
            yield InputError(say("check.no-story"), task.place_of("task"))
        yield from _notices_on_rules(task)
        if task.options.task in TASKS_WITHOUT_PROGRAM:
            yield from notices_on_own_question(task)
        if played.steps == 1 and isinstance(lesson_for(task).first_state(), LastTableauQuestion):
            yield InputError(say("check.no-optimum"), task.place_of("task"))


def _checked_scheme(task: Exercise, errors: list[InputError]) -> tuple[SchemePart, ...]:
    """Return a task's marking scheme, or no parts if its `weights` add an error to `errors`."""
    with collect_errors(errors):
        return scheme_of(task)
    return ()


def _notices_on_rules(task: Exercise) -> Iterator[InputError]:
    """Point out a rule that an exam does not enforce, and keys that have no effect."""
    options = task.options
    has_rule = options.rule is not Rule.ANY or options.ties is not Ties.ANY
    if options.task is not Task.SOLVE:
        return
    if has_rule and not options.enforce and (options.exam or options.minutes):
        key = "ties" if options.rule is Rule.ANY else "rule"
        yield InputError(say("enforce.missing", key=key), task.place_of(key))
    if options.enforce and not has_rule and options.search is Search.ANY:
        yield InputError(say("enforce.no-rule"), task.place_of("enforce"))


def _sorted_and_distinct(errors: list[InputError]) -> list[InputError]:
    """Return the errors by line, each once, since several tasks may meet the same one."""

    def line(error: InputError) -> int:
        return (error.place.line or 0) if error.place else 0

    distinct = {(error.place, repr(error.message)): error for error in errors}
    return sorted(distinct.values(), key=line)
