"""An exercise file."""

import re
import textwrap
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from tutor.engine.control import max_min_problem
from tutor.model import limits
from tutor.model.errors import InputError, Place, collect_errors
from tutor.model.exercise import Exercise, Origin, StatedAs, Subject, Wording
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION, Notation, read_notation
from tutor.model.numbers import Number
from tutor.model.options import CHOICES, Task
from tutor.model.problem import Linear, Problem, Sense
from tutor.model.recipe import Recipe
from tutor.model.source import Source
from tutor.model.text import LocalizedText
from tutor.parsing.problems import teacher_keys
from tutor.parsing.problems.control import read_control
from tutor.parsing.problems.formats.recognising import foreign_readers, read_any
from tutor.parsing.problems.problem_keys import (
    PROBLEM_KEYS,
    Fields,
    number_at,
    placed,
    read_blocks,
    read_point,
    read_problem,
    strict_rows,
)
from tutor.parsing.problems.summary import read_whole
from tutor.parsing.problems.tableau import read_tableau
from tutor.parsing.problems.variation import read_alteration, read_game, read_parametric
from tutor.parsing.problems.yaml_tree import YamlNode, key_of, read_yaml, unknown_key
from tutor.parsing.spelling import is_latex, to_keyboard_text, without_underscores

FORMAT = 1
TASK_KEYS = (
    *CHOICES,
    "start",
    "candidates",
    "goal",
    "change",
    "seed",
    "points",
    "answer",
    "epsilon",
)
PART_KEYS = (*TASK_KEYS, "statement", "title", "of")
WHOLE_PROBLEMS = {
    "problem": StatedAs.TEXT_IN_YAML,
    "tableau": StatedAs.TABLEAU,
    "game": StatedAs.GAME,
    "generate": StatedAs.RECIPE,
    "control": StatedAs.CONTROL,
}
KEYS = (
    *("format", "title", "statement", "teaches", "order", "meanings"),
    *(*PROBLEM_KEYS, *WHOLE_PROBLEMS, "parameter", "blocks"),
    *(*TASK_KEYS, "tasks", "notation", "walkthrough", "exam", "minutes"),
)
_TOP_KEY = re.compile(
    r"""(?m)(?:^[ \t]{0,4}|^\{ ?)["']?([^\W\d][\w .\u00a0-]{0,24})["']?:(?=\s|$)"""
)
_YAML_ONLY = re.compile(r"(?m):[ \t]*+(?!>=)[\[{|>&*!]|:[ \t]*+(#.*)?\n\s*+-[ \u00a0\t]|^---")
_NO_PROBLEM = Problem(Sense.MAX, Linear({}), (), {})

ProblemGenerator = Callable[[Recipe], Problem]


def read_exercise(source: Source, deal: ProblemGenerator | None = None) -> Exercise:
    """`deal` makes the problem of an exercise that has a recipe in its place."""
    exercise, errors = read_exercise_and_errors(source, deal)
    if exercise is None or errors:
        raise errors[0]
    return exercise


def read_exercise_and_errors(
    source: Source, deal: ProblemGenerator | None
) -> tuple[Exercise | None, list[InputError]]:
    """Every fault that can be found, and the rest of the exercise if it has a problem."""
    keys = {key_of(key) for key in _TOP_KEY.findall(source.text)} & {key_of(key) for key in KEYS}
    # Only a problem's own words, such as "max:", begin a line in the other formats too.
    is_shared = keys <= {"maximize", "minimize", "subject_to", "a", "b", "integer", "binary"}
    is_yaml = not is_shared or bool(keys and _YAML_ONLY.search(source.text))
    if not source.text.strip():
        return None, [InputError(say("fault.empty"), Place(source.file, 1))]
    if source.text.lstrip()[:2] in ('{"', "{\n") or is_yaml:
        return _read_yaml(source, deal)
    errors: list[InputError] = []
    with collect_errors(errors):
        problem = read_any(source.text, Place(source.file), notices := list[InputError]())
        return Exercise(
            source,
            problem,
            Wording(LocalizedText.plain(source.name)),
            origin=Origin(notices=tuple(notices)),
        ), []
    if "limit." in repr(errors[0].message) or foreign_readers(source.text):
        return None, errors
    as_yaml = _read_yaml(source, deal)
    is_named = (
        source.file.lower().endswith((".yaml", ".yml")) and errors[0].message.key == "fault.no-goal"
    )
    return as_yaml if as_yaml[0] or is_named else (None, errors)


def _read_yaml(
    source: Source, deal: ProblemGenerator | None
) -> tuple[Exercise | None, list[InputError]]:
    errors: list[InputError] = []
    with collect_errors(errors):
        root = read_yaml(source.text, source.file)
        # A newer format is checked first, since it may well bring keys unknown here.
        _check_format(root.named(say("expected.exercise"), KEYS).get("format"))
        fields = _known(root, KEYS, errors)
        places = {key: node.key_place or node.place for key, node in fields.items()}
        exercise = Exercise(
            source,
            _NO_PROBLEM,
            Wording(LocalizedText.plain(source.name)),
            origin=Origin(_stated_as(fields), places=places),
        )
        exercise = _with_keys(exercise, fields, _COVER, errors)
        with collect_errors(errors):
            exercise = _with_problem(exercise, root, fields, deal, errors)
        exercise = _with_task(exercise, fields, errors)
        if "tasks" in fields:
            with collect_errors(errors):
                exercise = _with_parts(exercise, fields["tasks"], errors)
        return exercise if exercise.problem.variables else None, errors
    return None, errors


def _stated_as(fields: Fields) -> StatedAs:
    return next((WHOLE_PROBLEMS[key] for key in fields if key in WHOLE_PROBLEMS), StatedAs.KEYS)


def _changed(exercise: Exercise, group: str, **changes: Any) -> Exercise:
    return replace(exercise, **{group: replace(getattr(exercise, group), **changes)})


def _known(node: YamlNode, keys: tuple[str, ...], errors: list[InputError]) -> Fields:
    fields = node.named(say("expected.exercise" if keys is KEYS else "expected.tasks"), keys)
    for key in [key for key in fields if key not in keys][: limits.REPORTED_ERRORS]:
        errors.append(unknown_key(key, fields[key], keys))
    return {key: value for key, value in fields.items() if key in keys}


def _check_format(node: YamlNode | None) -> None:
    if node is not None and node.value != str(FORMAT):
        raise node.error("fault.format", found=node.scalar(say("expected.number")), known=FORMAT)


def _with_problem(
    exercise: Exercise,
    root: YamlNode,
    fields: Fields,
    deal: ProblemGenerator | None,
    errors: list[InputError],
) -> Exercise:
    whole = [key for key in fields if key in WHOLE_PROBLEMS]
    if whole and (clash := [k for k in fields if k in (*PROBLEM_KEYS, "parameter", *whole[1:])]):
        raise fields[clash[0]].error("fault.stated-twice", whole=whole[0], key=clash[0])
    if "problem" in fields:
        node = fields["problem"]
        text = textwrap.dedent(node.lines or node.scalar(say("expected.problem")))
        problem = read_any(text, node.place, notices := list[InputError]())
        return _changed(exercise.with_problem(problem), "origin", notices=tuple(notices))
    if is_latex(exercise.source.text):
        fields = {
            k: _mapped(v, without_underscores) if k in PROBLEM_KEYS else v
            for k, v in fields.items()
        }
    exercise = _changed(exercise, "origin", notices=tuple(strict_rows(fields)))
    if "tableau" in fields:
        problem, basis = read_tableau(fields["tableau"], exercise.notation or DEFAULT_NOTATION)
        return exercise.with_problem(problem).with_given(basis=basis)
    if "game" in fields:
        return replace(exercise, problem=read_game(fields["game"]))
    if "control" in fields:
        control = read_control(fields["control"])
        return exercise.with_problem(max_min_problem(control)).with_given(control=control)
    if "generate" in fields:
        assert deal, "an exercise that may hold a recipe is read with a dealer"
        recipe = teacher_keys.read_recipe(fields["generate"], fields.get("method"))
        with placed(fields["generate"]):
            dealt = _changed(exercise.with_problem(deal(recipe)), "origin", recipe=recipe)
        return replace(dealt, options=replace(dealt.options, method=recipe.method))
    if "parameter" in fields:
        problem, parameter = read_parametric(root, fields, errors)
        return exercise.with_problem(problem).with_given(parameter=parameter)
    return replace(exercise, problem=read_problem(root, fields, errors))


def _mapped(node: YamlNode, change: Callable[[str], str]) -> YamlNode:
    if isinstance(node.value, dict):
        return replace(node, value={change(k): _mapped(v, change) for k, v in node.value.items()})
    if isinstance(node.value, list):
        return replace(node, value=[_mapped(item, change) for item in node.value])
    return replace(
        node, value=node.value and change(node.value), lines=node.lines and change(node.lines)
    )


def _with_task(exercise: Exercise, fields: Fields, errors: list[InputError]) -> Exercise:
    implied = {"parameter": Task.PARAMETRIC, "change": Task.WHAT_IF}
    task = next((implied[key] for key in fields if key in implied), exercise.options.task)
    chosen: dict[str, Any] = {"task": task}
    readers: dict[str, Callable[[YamlNode], object]] = {"seed": read_whole, "minutes": read_whole}
    for key, node in fields.items():
        with collect_errors(errors):
            if key in CHOICES:
                chosen[key] = CHOICES[key](node.one_of(key, CHOICES[key]))
            elif key == "exam":
                chosen[key] = node.is_true(key)
            elif key in readers:
                chosen[key] = readers[key](node)
    exercise = replace(exercise, options=replace(exercise.options, **chosen))
    return _with_keys(exercise, fields, _TASK if exercise.problem.variables else {}, errors)


def _with_parts(exercise: Exercise, node: YamlNode, errors: list[InputError]) -> Exercise:
    items = node.items(say("expected.tasks"))
    if not 0 < len(items) <= limits.TASKS:
        raise node.error("limit.tasks", limit=limits.TASKS)
    parts = []
    for number, item in enumerate(items, start=1):
        with collect_errors(errors):
            own = {"task": item} if isinstance(item.value, str) else _known(item, PART_KEYS, errors)
            places = {
                **exercise.origin.places,
                **{k: v.key_place or v.place for k, v in own.items()},
            }
            part = _changed(exercise, "origin", places=places)
            part = _changed(part, "paper_entry", position=(number, len(items)))
            part = _changed(part, "answer_key", stated_answer=None)
            part = _with_keys(part, own, _PART, errors)
            if part.subject.of is Subject.DUAL:
                if clash := [key for key in own if key in ("start", "candidates", "change")]:
                    raise own[clash[0]].error("fault.of-dual", key=clash[0])
                part = part.with_given(basis=None, points=(), dual_point=None, change=None)
            parts.append(_with_task(part, own, errors))
    if len(items) == 1 and parts:
        only = _changed(parts[0], "paper_entry", position=None)
        stated = only.answer_key.stated_answer or exercise.answer_key.stated_answer
        return _changed(only, "answer_key", stated_answer=stated)
    return replace(exercise, parts=tuple(parts))


_Readers = dict[str, Callable[[YamlNode, Exercise], Exercise]]


def _with_keys(
    exercise: Exercise, fields: Fields, readers: _Readers, errors: list[InputError]
) -> Exercise:
    for key, read in readers.items():
        if key in fields:
            with collect_errors(errors, fields[key].place):
                exercise = read(fields[key], exercise)
    return exercise


def _notation(node: YamlNode) -> Notation:
    expected = say("expected.notation")
    parts = {"from": node} if isinstance(node.value, str) else dict(node.fields(expected))
    notation = DEFAULT_NOTATION
    if preset := parts.pop("from", None):
        with placed(preset):
            notation = read_notation(preset.scalar(expected))
    for part, value in parts.items():
        with placed(value):
            notation = notation.with_part(part, value.scalar(expected))
    return notation


def _start(node: YamlNode, exercise: Exercise) -> Exercise:
    expected, found = say("expected.start"), dict[str, Any]()
    fields = node.fields(expected, ["basis", "point", "dual"])
    if "basis" in fields and exercise.origin.stated_as is not StatedAs.TABLEAU:
        names = fields["basis"].items(expected)
        found["basis"] = tuple(to_keyboard_text(name.scalar(expected)) for name in names)
    if "point" in fields:
        found["points"] = (read_point(fields["point"], exercise.problem.variables),)
    if "dual" in fields:
        found["dual_point"] = tuple(map(number_at, fields["dual"].items(say("expected.numbers"))))
    return exercise.with_given(**found)


def _candidates(node: YamlNode, exercise: Exercise) -> Exercise:
    points = (read_point(i, exercise.problem.variables) for i in node.items(say("expected.points")))
    return exercise.with_given(points=(*exercise.given.points, *points))


def _amount(node: YamlNode) -> Number:
    if (amount := number_at(node)) < 0:
        raise node.error("fault.expected", expected=say("expected.amount"))
    return amount


def _checks_order(node: YamlNode, exercise: Exercise) -> Exercise:
    read_whole(node)  # the library reads it
    return exercise


_COVER: _Readers = {
    "title": lambda node, e: _changed(e, "wording", title=node.text() or e.wording.title),
    "statement": lambda node, e: _changed(e, "wording", statement=node.text()),
    "teaches": lambda node, e: _changed(e, "wording", teaches=node.text()),
    "order": _checks_order,
    "notation": lambda node, e: replace(e, notation=_notation(node)),
    "walkthrough": lambda node, e: _changed(
        e, "answer_key", walkthrough=teacher_keys.read_walkthrough(node)
    ),
}
_PART: _Readers = {
    "title": lambda node, e: _changed(e, "wording", task_statement=node.text()),
    "statement": lambda node, e: _changed(e, "wording", task_statement=node.text()),
    "of": lambda node, e: _changed(e, "subject", of=Subject(node.one_of("of", Subject))),
}
_TASK: _Readers = {
    "start": _start,
    "candidates": _candidates,
    "goal": lambda node, e: _changed(e, "given", goal=Sense(node.one_of("goal", Sense))),
    "change": lambda node, e: _changed(e, "given", change=read_alteration(node, e.problem)),
    "points": lambda node, e: _changed(e, "paper_entry", points=_amount(node)),
    "epsilon": lambda node, e: _changed(e, "given", epsilon=_amount(node)),
    "blocks": lambda node, e: _changed(e, "given", blocks=read_blocks(node, e.problem)),
    "answer": lambda node, e: _changed(
        e, "answer_key", stated_answer=teacher_keys.read_claim(node)
    ),
    "meanings": lambda node, e: _changed(
        e, "wording", meanings=teacher_keys.read_meanings(node, e.problem.variables)
    ),
}
