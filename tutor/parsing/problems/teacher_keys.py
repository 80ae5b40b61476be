"""The keys of an exercise file that only a teacher writes.

They are `walkthrough` and `answer`, which give the solution, and `generate`, which gives a recipe
in place of a problem.
"""

from typing import Any

from tutor.model.exercise import StatedAnswer, WalkthroughStep
from tutor.model.lesson_names import Method
from tutor.model.message import say
from tutor.model.recipe import ProblemProperty, Recipe
from tutor.model.solution import Status
from tutor.model.text import LocalizedText
from tutor.parsing.problems.yaml_numbers import number_at
from tutor.parsing.problems.yaml_tree import YamlNode

RECIPE_COUNTS = ("variables", "constraints", "pivots", "seed")
_STATUSES = (Status.OPTIMAL, Status.UNBOUNDED, Status.INFEASIBLE)


def read_walkthrough(node: YamlNode) -> tuple[WalkthroughStep, ...]:
    """Read a list whose items are each an answer, or an `answer` with a `note`."""
    if node.value is None:
        return ()
    expected = say("expected.walkthrough")
    steps = []
    for item in node.items(expected):
        is_bare = isinstance(item.value, str)
        fields = {"answer": item} if is_bare else item.fields(expected, ["answer", "note"])
        if "answer" not in fields:
            raise item.mismatch(expected)
        note = fields["note"].text() if "note" in fields else LocalizedText()
        steps.append(WalkthroughStep(fields["answer"].scalar(expected), note, item.place))
    return tuple(steps)


def read_stated_answer(node: YamlNode) -> StatedAnswer:
    """Read the optimal value, a status, or a mapping of those and of the variables' values."""
    if isinstance(node.value, str):
        word = node.value.strip().casefold()
        if word in _STATUSES:
            return StatedAnswer(node.start, status=Status(word))
        return StatedAnswer(node.start, objective=number_at(node))
    expected = say("expected.answer")
    fields = dict(node.fields(expected))
    status = fields.pop("status", None)
    objective = fields.pop("objective", None)
    if "values" in fields and isinstance(fields["values"].value, dict):
        fields |= fields.pop("values").fields(expected)
    return StatedAnswer(
        node.start,
        status=Status(status.one_of("status", _STATUSES)) if status else None,
        objective=number_at(objective) if objective else None,
        values={name: number_at(value) for name, value in fields.items()},
    )


def read_recipe(node: YamlNode, exercise_method: YamlNode | None) -> Recipe:
    """Read the value of `generate`. A recipe that names no method takes the exercise's."""
    expected = say("expected.recipe")
    fields = node.fields(expected, ["method", *RECIPE_COUNTS, "with"])
    given: dict[str, Any] = {
        key: fields[key].whole_number() for key in RECIPE_COUNTS if key in fields
    }
    if method := fields.get("method", exercise_method):
        given["method"] = Method(method.one_of("method", Method))
    if properties := fields.get("with"):
        items = [properties] if isinstance(properties.value, str) else properties.items(expected)
        given["properties"] = frozenset(
            ProblemProperty(item.one_of("with", ProblemProperty)) for item in items
        )
    return Recipe(**given)
