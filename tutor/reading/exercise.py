"""An exercise file."""

from collections.abc import Mapping
from typing import Any

from tutor.model.exercise import Exercise, WalkthroughStep
from tutor.model.fault import Fault
from tutor.model.message import say
from tutor.model.notation import DEFAULT_NOTATION, Notation, read_notation
from tutor.model.options import CHOICES, Options, Task
from tutor.model.problem import Sense
from tutor.model.source import Source
from tutor.model.text import Text
from tutor.reading.cover import read_whole
from tutor.reading.problem import PROBLEM_KEYS, number_at, placed, read_point, read_problem
from tutor.reading.spelling import as_typed
from tutor.reading.tableau import read_tableau
from tutor.reading.tree import Node, read_tree
from tutor.reading.variation import read_alteration, read_game, read_parametric

FORMAT = 1
TASK_KEYS = ("candidates", "goal", "change", "seed")
KEYS = (
    *("format", "title", "statement", "teaches", "order"),
    *PROBLEM_KEYS,
    *CHOICES,
    *("notation", "start", "walkthrough", "tasks", "tableau", "game", "parameter"),
    *TASK_KEYS,
)


def read_exercise(source: Source) -> Exercise:
    root = read_tree(source.text, source.file)
    # A newer format is checked first, since it may well bring keys unknown here.
    _check_format(root.fields(say("expected.exercise")).get("format"))
    fields = root.fields(say("expected.exercise"), KEYS)
    fields = fields | _task_fields(fields.get("tasks"))
    read_whole(fields.get("order"))
    notation = _notation(fields.get("notation"))
    start = (
        fields["start"].fields(say("expected.start"), ["basis", "point", "dual"])
        if "start" in fields
        else {}
    )
    start_basis, parameter = _basis(start.get("basis")), None
    whole = [key for key in fields if key in ("tableau", "game")]
    if whole and (clash := [k for k in fields if k in (*PROBLEM_KEYS, "parameter", *whole[1:])]):
        raise fields[clash[0]].fault("fault.stated-twice", whole=whole[0], key=clash[0])
    if "tableau" in fields:
        problem, start_basis = read_tableau(fields["tableau"], notation or DEFAULT_NOTATION)
    elif "game" in fields:
        problem = read_game(fields["game"])
    elif "parameter" in fields:
        problem, parameter = read_parametric(root, fields)
    else:
        problem = read_problem(root, fields)
    dual = start["dual"].items(say("expected.numbers")) if "dual" in start else None
    points = [start["point"]] if "point" in start else []
    points += fields["candidates"].items(say("expected.points")) if "candidates" in fields else []
    return Exercise(
        source=source,
        problem=problem,
        title=_text(fields, "title") or Text.plain(source.name),
        statement=_text(fields, "statement"),
        teaches=_text(fields, "teaches"),
        options=_options(fields),
        notation=notation,
        start_basis=start_basis,
        points=tuple(read_point(node, problem.variables) for node in points),
        dual_point=None if dual is None else tuple(map(number_at, dual)),
        parameter=parameter,
        alteration=read_alteration(fields["change"], problem) if "change" in fields else None,
        goal=Sense(fields["goal"].one_of("goal", Sense)) if "goal" in fields else None,
        walkthrough=_walkthrough(fields.get("walkthrough")),
        places={key: node.key_place or node.place for key, node in fields.items()},
    )


def _check_format(node: Node | None) -> None:
    if node is not None and node.value != str(FORMAT):
        raise node.fault("fault.format", found=node.scalar(say("expected.number")), known=FORMAT)


def _text(fields: Mapping[str, Node], key: str) -> Text:
    return fields[key].text() if key in fields else Text()


def _options(fields: Mapping[str, Node]) -> Options:
    chosen: dict[str, Any] = {
        key: choice(fields[key].one_of(key, choice))
        for key, choice in CHOICES.items()
        if key in fields
    }
    implied = {"parameter": Task.PARAMETRIC, "change": Task.WHAT_IF}
    task = next((task for key, task in implied.items() if key in fields), Task.SOLVE)
    return Options(**{"task": task} | chosen, seed=read_whole(fields.get("seed")))


def _task_fields(node: Node | None) -> dict[str, Node]:
    """The options that the exercise's one task sets."""
    if node is None:
        return {}
    tasks = node.items(say("expected.tasks"))
    if len(tasks) != 1:
        raise Fault(say("fault.one-task"), node.key_place)
    if isinstance(tasks[0].value, str):
        return {"task": tasks[0]}
    return tasks[0].fields(say("expected.tasks"), (*CHOICES, *TASK_KEYS, "start", "points"))


def _notation(node: Node | None) -> Notation | None:
    if node is None:
        return None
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


def _basis(node: Node | None) -> tuple[str, ...] | None:
    expected = say("expected.start")
    return tuple(as_typed(i.scalar(expected)) for i in node.items(expected)) if node else None


def _walkthrough(node: Node | None) -> tuple[WalkthroughStep, ...]:
    if node is None or node.value is None:
        return ()
    expected, steps = say("expected.walkthrough"), []
    for item in node.items(expected):
        is_bare = isinstance(item.value, str)
        fields = {"answer": item} if is_bare else item.fields(expected, ["answer", "note"])
        if "answer" not in fields:
            raise item.fault("fault.expected", expected=expected)
        answer = fields["answer"].scalar(expected)
        steps.append(WalkthroughStep(answer, _text(fields, "note"), item.place))
    return tuple(steps)
