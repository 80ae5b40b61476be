"""The JSON Schema of an exercise file, with which an editor can complete and check its keys.

The command `schema` prints it. It describes the usual spelling of each key: the reader in
`tutor.parsing.problems` accepts a little more, and has the last word.
"""

from collections.abc import Iterable
from typing import Any

from tutor.model.ask import Asked
from tutor.model.exercise import WorkedProblem
from tutor.model.lesson_names import Method
from tutor.model.letters import TableauCase
from tutor.model.notation import NOTATIONS, PARTS
from tutor.model.options import CHOICES, DECIMAL_COUNTS
from tutor.model.problem import Relation, Sense
from tutor.model.recipe import ProblemProperty
from tutor.parsing.problems.exercise_keys import (
    EXERCISE_KEYS,
    FORMAT_VERSION,
    HEADING_KEYS,
    PART_KEYS,
)
from tutor.parsing.problems.several_problems import PROBLEM_ITEM_KEYS
from tutor.parsing.problems.teacher_keys import RECIPE_COUNTS

Schema = dict[str, Any]


def _list_of(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _mapping_to(value: Schema) -> Schema:
    """Return the schema of a mapping that may have any keys."""
    return {"type": "object", "additionalProperties": value}


def _with_keys(properties: dict[str, Schema]) -> Schema:
    """Return the schema of a mapping that may have only these keys."""
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def _one_of(words: Iterable[str]) -> Schema:
    return {"enum": [str(word) for word in words]}


_STRING: Schema = {"type": "string"}
_BOOLEAN: Schema = {"type": "boolean"}
_WHOLE_NUMBER: Schema = {"type": "integer", "minimum": 0}
_NUMBER: Schema = {"type": ["number", "string"]}  # YAML takes 1/3 for a string
_BOUND: Schema = {"type": ["number", "string", "null"]}
_LOCALIZED_TEXT: Schema = {"type": ["string", "object"], "additionalProperties": _STRING}
_NUMBERS = _list_of(_NUMBER)
_COLUMNS = _list_of({"type": ["string", "integer"]})  # by name or by index
_MATRIX = _list_of(_NUMBERS)
_POINT = _either(_NUMBERS, _mapping_to(_NUMBER))


def exercise_schema() -> Schema:
    """Return the schema of a whole exercise file."""
    schemas = _general_keys() | _problem_keys() | _task_keys()
    part = _with_keys({key: schemas[key] for key in PART_KEYS})
    schemas["tasks"] = _list_of(_either(schemas["task"], part))
    item: dict[str, Schema] = {key: {"$ref": f"#/properties/{key}"} for key in PROBLEM_ITEM_KEYS}
    schemas["problems"] = _list_of(_with_keys(item | {"file": _STRING}))
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A Simplex Tutor exercise",
        **_with_keys({key: schemas[key] for key in EXERCISE_KEYS}),
    }


def _general_keys() -> dict[str, Schema]:
    """Return the schema of each key that is about the exercise as a whole."""
    # YAML takes the values yes and no for booleans.
    parts = {part: _either(_one_of(values), _BOOLEAN) for part, values in PARTS.items()}
    step = _either(_NUMBER, _with_keys({"answer": _NUMBER, "note": _LOCALIZED_TEXT}))
    return {
        "format": {"const": FORMAT_VERSION},
        **dict.fromkeys(["title", "statement", "teaches"], _LOCALIZED_TEXT),
        **dict.fromkeys(HEADING_KEYS, _either(_LOCALIZED_TEXT, _NUMBER)),
        "meanings": _mapping_to(_LOCALIZED_TEXT),
        **dict.fromkeys(["order", "minutes"], _WHOLE_NUMBER),
        "notation": _either(_one_of(NOTATIONS), _STRING, _with_keys({**parts, "from": _STRING})),
        "walkthrough": _list_of(step),
        "exam": _BOOLEAN,
    }


def _problem_keys() -> dict[str, Schema]:
    """Return the schema of each key that states the problem, or a part of it."""
    relation = _one_of(Relation)
    problem_property = _one_of(ProblemProperty)
    tableau = {
        "sense": _one_of(Sense),
        "columns": _list_of(_STRING),
        "rows": _mapping_to(_NUMBERS),
        "costs": _NUMBERS,
    }
    recipe = {
        "method": _one_of(Method),
        **dict.fromkeys(RECIPE_COUNTS, _WHOLE_NUMBER),
        "with": _either(problem_property, _list_of(problem_property)),
    }
    control = {
        **dict.fromkeys(["A", "H", "criteria"], _MATRIX),
        **dict.fromkeys(["b", "g", "alpha", "bounds", "x0"], _NUMBERS),
        **dict.fromkeys(["horizon", "step"], _NUMBER),
        **dict.fromkeys(["discrete", "stability"], _BOOLEAN),
    }
    return {
        **dict.fromkeys(["maximize", "minimize"], _either(_NUMBER, _NUMBERS)),
        "subject_to": _either(
            _list_of(_either(_STRING, _mapping_to(_STRING))),
            _mapping_to(_STRING),
            {"type": ["string", "null"]},
        ),
        "A": _MATRIX,
        "b": _NUMBERS,
        "relations": _either(relation, _list_of(relation)),
        "variables": _mapping_to(_either(_STRING, _list_of(_BOUND))),
        **dict.fromkeys(["integer", "binary"], _either(_one_of(["all"]), _list_of(_STRING))),
        "problem": _STRING,
        **dict.fromkeys(["tableau", "earlier_tableau"], _with_keys(tableau)),
        "letters": _list_of(_STRING),
        "game": _MATRIX,
        "generate": _with_keys(recipe),
        "control": _with_keys(control),
        "parameter": _with_keys({"name": _STRING, "to": _BOUND, "from": _BOUND}),
        "blocks": _list_of(_list_of(_STRING)),
    }


def _task_keys() -> dict[str, Schema]:
    """Return the schema of each key that describes a task."""
    variable = _with_keys({"name": _STRING, "cost": _NUMBER, "column": _NUMBERS})
    change = {
        "cost": _mapping_to(_NUMBER),
        "rhs": _mapping_to(_NUMBER),
        "coefficient": _mapping_to(_mapping_to(_NUMBER)),
        "row": _either(_STRING, _list_of(_STRING)),
        "constraint": _either(_STRING, _list_of(_STRING)),
        "variable": _either(variable, _list_of(variable)),
    }
    return {
        **{key: _one_of(choices) for key, choices in CHOICES.items()},
        "start": _with_keys({"basis": _list_of(_STRING), "point": _POINT, "dual": _NUMBERS}),
        "bases": _either(_COLUMNS, _list_of(_COLUMNS)),
        "candidates": _either(_list_of(_POINT), {"const": "find"}),
        "cases": _either(_one_of(TableauCase), _list_of(_one_of(TableauCase))),
        "goal": _one_of(Sense),
        "stop": _either(
            {"const": "phase-one"},
            _with_keys(dict.fromkeys(("pivots", "cuts", "nodes"), _WHOLE_NUMBER)),
        ),
        "enforce": _BOOLEAN,
        "expected": {"type": ["string", "number", "boolean", "array", "object"]},
        "choices": _list_of(_either(_LOCALIZED_TEXT, _NUMBER, _BOOLEAN)),
        "hint": _either(_LOCALIZED_TEXT, _list_of(_LOCALIZED_TEXT)),
        "explanation": _LOCALIZED_TEXT,
        "change": _with_keys(change),
        "ask": _either(
            _one_of(item for item in Asked if item is not Asked.RANGE),
            _with_keys({"range": _STRING}),
        ),
        "seed": _WHOLE_NUMBER,
        "max_steps": _WHOLE_NUMBER,
        "decimals": {"type": "integer", "minimum": 1, "maximum": DECIMAL_COUNTS[-1]},
        **dict.fromkeys(["points", "epsilon"], _NUMBER),
        "weights": {"type": "object", "additionalProperties": _NUMBER},
        "answer": _either(_NUMBER, {"type": "object"}),
        "of": _one_of(WorkedProblem),
    }
