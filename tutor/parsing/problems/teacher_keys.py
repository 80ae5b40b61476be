"""The keys that only a teacher writes: `walkthrough`, `answer`, `generate` and `meanings`."""

from collections.abc import Iterable
from typing import Any

from tutor.model.exercise import StatedAnswer, WalkthroughStep
from tutor.model.message import say
from tutor.model.options import Method
from tutor.model.recipe import ProblemProperty, Recipe
from tutor.model.solution import Status
from tutor.model.text import LocalizedText
from tutor.parsing.problems.problem_keys import number_at
from tutor.parsing.problems.summary import read_whole
from tutor.parsing.problems.yaml_tree import YamlNode

RECIPE_COUNTS = ("variables", "constraints", "pivots", "seed")
STATED = (Status.OPTIMAL, Status.UNBOUNDED, Status.INFEASIBLE)


def read_walkthrough(node: YamlNode) -> tuple[WalkthroughStep, ...]:
    expected, steps = say("expected.walkthrough"), []
    for item in node.items(expected) if node.value is not None else ():
        is_bare = isinstance(item.value, str)
        fields = {"answer": item} if is_bare else item.fields(expected, ["answer", "note"])
        if "answer" not in fields:
            raise item.error("fault.expected", expected=expected)
        note = fields["note"].text() if "note" in fields else LocalizedText()
        steps.append(WalkthroughStep(fields["answer"].scalar(expected), note, item.place))
    return tuple(steps)


def read_claim(node: YamlNode) -> StatedAnswer:
    """A value, a status, or a mapping of those and of the variables."""
    expected, place = say("expected.answer"), node.key_place or node.place
    if isinstance(node.value, str):
        word = node.value.strip().casefold()
        return (
            StatedAnswer(place, Status(word))
            if word in STATED
            else StatedAnswer(place, None, number_at(node))
        )
    fields = dict(node.fields(expected))
    status, objective = fields.pop("status", None), fields.pop("objective", None)
    if "values" in fields and isinstance(fields["values"].value, dict):
        fields |= fields.pop("values").fields(expected)
    return StatedAnswer(
        place,
        Status(status.one_of("status", STATED)) if status else None,
        number_at(objective) if objective else None,
        {name: number_at(value) for name, value in fields.items()},
    )


def read_recipe(node: YamlNode, method: YamlNode | None) -> Recipe:
    expected = say("expected.recipe")
    fields = node.fields(expected, ["method", *RECIPE_COUNTS, "with"])
    given: dict[str, Any] = {key: read_whole(fields[key]) for key in RECIPE_COUNTS if key in fields}
    if method := fields.get("method", method):
        given["method"] = Method(method.one_of("method", Method))
    if wanted := fields.get("with"):
        items = [wanted] if isinstance(wanted.value, str) else wanted.items(expected)
        given["properties"] = frozenset(
            ProblemProperty(item.one_of("with", ProblemProperty)) for item in items
        )
    return Recipe(**given)


def read_meanings(node: YamlNode, names: Iterable[str]) -> dict[str, LocalizedText]:
    return {x: text.text() for x, text in node.fields(say("expected.meanings"), names).items()}
