"""The keys of an exercise file that describe a task: its options, and what the student is given.

They may stand at the top of the file, or in one item of `tasks`. `exercise_keys.py` calls
`with_task_keys` for both.
"""

from dataclasses import replace
from typing import Any

from tutor.engine.duality import dual_pair
from tutor.engine.standard_form import standard_form
from tutor.engine.start import basis_at
from tutor.model.errors import InputError, collect_errors, errors_placed_at
from tutor.model.exercise import Exercise, NamedBasis, StatedAs, Stop, Weight, WorkedProblem
from tutor.model.lesson_names import TABLEAU_METHODS, Method, Task
from tutor.model.message import Message, say
from tutor.model.numbers import Number
from tutor.model.options import CHOICES, Options
from tutor.model.problem import Problem, Sense
from tutor.parsing.option_values import read_decimals
from tutor.parsing.problems.ask import read_ask
from tutor.parsing.problems.change import read_change
from tutor.parsing.problems.teacher_keys import read_stated_answer
from tutor.parsing.problems.yaml_numbers import number_at, numbers_at, point_at
from tutor.parsing.problems.yaml_tree import YamlFields, YamlNode
from tutor.parsing.spelling import to_keyboard_text

_IMPLIED_TASKS = {
    "parameter": Task.PARAMETRIC,
    "change": Task.WHAT_IF,
    "bases": Task.BASES,
    "cases": Task.CONDITIONS,
}
# Under `of: dual`, these speak of the dual.
_KEYS_ABOUT_SUBJECT = ("start", "candidates", "change", "ask")
OWN_QUESTION_KEYS = ("expected", "choices", "hint", "explanation")
# These are read in this order, since `candidates` adds to the point of `start`.
_DATA_KEYS = (
    "start",
    "candidates",
    "bases",
    "goal",
    "stop",
    "cases",
    "change",
    "ask",
    "points",
    "weights",
    "epsilon",
    "blocks",
    "answer",
    "meanings",
)


def with_task_keys(exercise: Exercise, fields: YamlFields, errors: list[InputError]) -> Exercise:
    """Return the exercise with the task that the fields describe. Errors are added to `errors`."""
    exercise = replace(exercise, options=_read_options(exercise.options, fields, errors))
    if "task" in fields and unknown_task_error(fields["task"]):
        return exercise  # What the other keys mean depends on the task.
    if not fields.keys().isdisjoint(OWN_QUESTION_KEYS):
        # This is imported late to keep start-up fast.
        from tutor.parsing.problems.own_question import with_own_question

        exercise = with_own_question(exercise, fields, errors)
    if not exercise.has_program and exercise.origin.stated_as is not StatedAs.NOTHING:
        return exercise  # The problem was not read, and the data refer to it.
    if "of" in fields:
        with collect_errors(errors):
            exercise = _with_subject(exercise, fields["of"])
    if exercise.options.task is Task.QUESTION and fields.keys().isdisjoint(("expected", "tasks")):
        # Its `answer` is not the optimum. The author is told later to write `expected`.
        fields = {key: node for key, node in fields.items() if key != "answer"}
    for key in _DATA_KEYS:
        if key in fields:
            with collect_errors(errors, fields[key].place):
                if key in _KEYS_ABOUT_SUBJECT and exercise.subject.of is WorkedProblem.DUAL:
                    exercise = _with_data_of_dual(exercise, key, fields[key])
                else:
                    exercise = _with_data(exercise, key, fields[key])
    names_ask = "task" in fields and exercise.options.task is Task.ASK
    if names_ask and "ask" not in exercise.origin.places and "tasks" not in fields:
        notice = InputError(say("ask.missing"), fields["task"].place)
        exercise = exercise.with_origin(notices=(*exercise.origin.notices, notice))
    return exercise


def unknown_task_error(node: YamlNode) -> InputError | None:
    """Return the error of a `task` that names no task, or None if it names one."""
    try:
        _read_task(node)
    except InputError as error:
        return error
    return None


def _read_task(node: YamlNode) -> Task:
    """Read `task`. An author who gives it a method's name is told where that belongs."""
    try:
        return Task(node.one_of("task", Task))
    except InputError as unknown_task:
        try:
            method = node.one_of("method", Method)
        except InputError:
            raise unknown_task from None
        raise node.error(say("fault.method-as-task", method=method)) from None


def _with_subject(exercise: Exercise, node: YamlNode) -> Exercise:
    """Read `of`. Data in the variables of one problem of a dual pair do not pass to the other."""
    of = WorkedProblem(node.one_of("of", WorkedProblem))
    if (of is WorkedProblem.DUAL) != (exercise.subject.of is WorkedProblem.DUAL):
        exercise = exercise.with_given(
            basis=None, bases=(), points=(), dual_point=None, change=None
        )
    return replace(exercise, subject=replace(exercise.subject, of=of))


def _with_data_of_dual(exercise: Exercise, key: str, node: YamlNode) -> Exercise:
    """Read a key that names the variables and the rows of the dual."""
    if not exercise.problem.is_linear:
        raise node.error(say("fault.of-dual", key=key))
    on_dual = _with_data(exercise.with_problem(_worked_problem(exercise)), key, node)
    return on_dual.with_problem(exercise.problem)


def _worked_problem(exercise: Exercise) -> Problem:
    """Return the linear program in whose variables a task's data are written."""
    if exercise.subject.of is WorkedProblem.DUAL and not exercise.subject.is_applied:
        return dual_pair(exercise.problem).dual
    return exercise.problem


def has_unusable_start_point(exercise: Exercise) -> bool:
    """Return whether a simplex method is to start from a point that is not a vertex."""
    point = exercise.lone_start_point
    if point is None or not exercise.problem.is_linear:
        return False
    uses_tableau = exercise.options.method in (Method.AUTO, *TABLEAU_METHODS)
    return uses_tableau and basis_at(standard_form(_worked_problem(exercise)), point) is None


def _read_options(defaults: Options, fields: YamlFields, errors: list[InputError]) -> Options:
    chosen: dict[str, Any] = {}
    if implied := [_IMPLIED_TASKS[key] for key in fields if key in _IMPLIED_TASKS]:
        chosen["task"] = implied[0]
    if "ask" in fields or (defaults.task is Task.ASK and implied == [Task.WHAT_IF]):
        chosen["task"] = Task.ASK
    for key, node in fields.items():
        with collect_errors(errors):
            if key == "task":
                chosen[key] = _read_task(node)
            elif key in CHOICES:
                enum = CHOICES[key]
                chosen[key] = enum(node.one_of(key, enum))
            elif key in ("exam", "enforce"):
                chosen[key] = node.is_true(key)
            elif key in ("seed", "minutes", "max_steps"):
                chosen[key] = node.whole_number()
            elif key == "decimals":
                with errors_placed_at(node.place):
                    chosen[key] = read_decimals(node.scalar(say("expected.whole")))
    return replace(defaults, **chosen)


def _with_data(exercise: Exercise, key: str, node: YamlNode) -> Exercise:
    """Return the exercise with the value of one of `_DATA_KEYS`."""
    problem = exercise.problem
    match key:
        case "start":
            return _with_start(exercise, node)
        case "bases":
            return exercise.with_given(bases=_read_bases(node))
        case "candidates" if node.value == "find" and exercise.options.task is Task.KKT:
            return exercise.with_given(finds_points=True)
        case "candidates":
            items = node.items(say("expected.points"))
            if items and all(isinstance(item.value, str) for item in items):
                raise node.mismatch(say("expected.points"))  # It is one point, outside a list.
            candidates = [point_at(item, problem.variables) for item in items]
            return exercise.with_given(points=(*exercise.given.points, *candidates))
        case "cases" if exercise.options.task is not Task.CONDITIONS:
            raise node.error(say("conditions.other-task", task=exercise.options.task))
        case "cases":
            # This is imported late to keep start-up fast.
            from tutor.parsing.problems.letters import read_cases

            return exercise.with_given(cases=read_cases(node))
        case "goal":
            return exercise.with_given(goal=Sense(node.one_of("goal", Sense)))
        case "stop" if exercise.options.task is not Task.SOLVE:
            raise node.error(say("stop.other-task", task=exercise.options.task))
        case "stop":
            return exercise.with_given(stop=_read_stop(node))
        case "change":
            notices = list(exercise.origin.notices)
            change = read_change(node, problem, notices)
            return exercise.with_given(change=change).with_origin(notices=tuple(notices))
        case "ask" if exercise.options.task is not Task.ASK:
            raise node.error(say("ask.other-task", task=exercise.options.task))
        case "ask":
            changed = exercise.given.change.problem if exercise.given.change else problem
            places = {**exercise.origin.places, "task": node.start}  # This key sets the task.
            return exercise.with_given(ask=read_ask(node, changed)).with_origin(places=places)
        case "points":
            return exercise.with_paper_entry(points=_read_non_negative(node))
        case "weights":
            return exercise.with_paper_entry(weights=_read_weights(node))
        case "epsilon":
            return exercise.with_given(epsilon=_read_non_negative(node))
        case "blocks":
            return exercise.with_given(blocks=_read_blocks(node, problem))
        case "answer":
            return exercise.with_answer_key(stated_answer=read_stated_answer(node))
        case "meanings":
            fields = node.fields(say("expected.meanings"), problem.variables)
            return exercise.with_wording(meanings={x: text.text() for x, text in fields.items()})
    raise KeyError(key)


def _with_start(exercise: Exercise, node: YamlNode) -> Exercise:
    expected = say("expected.start")
    fields = node.fields(expected, ["basis", "point", "dual"])
    if "basis" in fields and exercise.has_given_tableau and exercise.options.task is Task.ASK:
        if exercise.origin.stated_as is StatedAs.TABLEAU:
            raise node.error(say("ask.start-in-tableau"))
        # The question is about this other basis, so it is not given the tableau.
        places = {key: at for key, at in exercise.origin.places.items() if key != "tableau"}
        exercise = exercise.with_origin(places=places)
    # A tableau has a basis of its own.
    if "basis" in fields and not exercise.has_given_tableau:
        exercise = exercise.with_given(basis=_read_names(fields["basis"], expected))
    if "basis" in fields and exercise.options.task is Task.BASES:
        exercise = exercise.with_given(bases=(_read_basis(fields["basis"], expected),))
    if "point" in fields:
        point = point_at(fields["point"], exercise.problem.variables)
        # A point that is only rounded is left to the lesson, as a flag may still give `decimals`.
        if exercise.given.control and (violated := exercise.problem.violated_at(point)):
            # This is imported late to keep start-up fast.
            from tutor.engine.nearby_point import decimals_of_feasibility

            if decimals_of_feasibility(exercise.problem, point) is None:
                raise InputError(say("start.infeasible", row=violated[0]), node.start)
        exercise = exercise.with_given(points=(point,))
    if "dual" in fields:
        exercise = exercise.with_given(dual_point=numbers_at(fields["dual"]))
    return exercise


def _read_bases(node: YamlNode) -> tuple[NamedBasis, ...]:
    """Read a list of bases, or one basis by itself."""
    expected = say("expected.bases")
    items = node.items(expected)
    if not items:
        raise node.mismatch(expected)
    if all(isinstance(item.value, str) for item in items):
        return (_read_basis(node, expected),)
    return tuple(_read_basis(item, expected) for item in items)


def _read_basis(node: YamlNode, expected: Message) -> NamedBasis:
    return NamedBasis(_read_names(node, expected), node.start)


def _read_names(node: YamlNode, expected: Message) -> tuple[str, ...]:
    return tuple(to_keyboard_text(item.scalar(expected)) for item in node.items(expected))


def _read_stop(node: YamlNode) -> Stop:
    if node.value == "phase-one":
        return Stop()
    expected = say("expected.stop")
    fields = node.fields(expected, ["pivots", "cuts", "nodes"])
    counts = {key: count.whole_number() for key, count in fields.items()}
    if len(counts) != 1 or min(counts.values()) < 1:
        raise node.mismatch(expected)
    return Stop(**counts)


def _read_non_negative(node: YamlNode) -> Number:
    number = number_at(node)
    if number < 0:
        raise node.mismatch(say("expected.amount"))
    return number


def _read_weights(node: YamlNode) -> tuple[Weight, ...]:
    """Read the weight of each part that is named. `tutor.classroom.scheme` checks the names."""
    fields = node.fields(say("expected.weights"))
    if not fields:
        raise node.mismatch(say("expected.weights"))
    return tuple(
        Weight(part, _read_non_negative(share), share.start) for part, share in fields.items()
    )


def _read_blocks(node: YamlNode, problem: Problem) -> tuple[tuple[str, ...], ...]:
    """Read disjoint lists of variables. The variables that are in none form one more block."""
    expected = say("expected.blocks")
    unassigned = list(problem.variables)
    blocks = []
    for block in node.items(expected):
        names = _read_names(block, expected)
        if not names:
            raise block.mismatch(expected)
        for name in names:
            if name not in unassigned:
                raise block.mismatch(expected)
            unassigned.remove(name)
        blocks.append(names)
    if unassigned:
        blocks.append(tuple(unassigned))
    return tuple(blocks)
