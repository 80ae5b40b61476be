"""The JSON Schema of an exercise file, for editors. The reader, not this, has the last word."""

from collections.abc import Iterable
from typing import Any

from tutor.model.exercise import Subject
from tutor.model.notation import NOTATIONS, PARTS
from tutor.model.options import CHOICES
from tutor.model.recipe import ProblemProperty
from tutor.parsing.problems import exercise, teacher_keys

Schema = dict[str, Any]

_WORDS: Schema = {"type": "string"}
_NUMBER: Schema = {"type": ["number", "string"]}
_WHOLE: Schema = {"type": "integer", "minimum": 0}
_TEXT: Schema = {"type": ["string", "object"], "additionalProperties": _WORDS}


def _list(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def _one_of(words: Iterable[str]) -> Schema:
    return {"enum": [str(word) for word in words]}


def _mapping(**properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _each(value: Schema) -> Schema:
    return {"type": "object", "additionalProperties": value}


def _keys() -> dict[str, Schema]:
    numbers, names = _list(_NUMBER), _either(_one_of(["all"]), _list(_WORDS))
    point, relation = _either(numbers, _each(_NUMBER)), _one_of(["<=", ">=", "="])
    limit: Schema = {"type": ["number", "string", "null"]}
    parts = {part: _either(_one_of(values), {"type": "boolean"}) for part, values in PARTS.items()}
    counts = dict.fromkeys(teacher_keys.RECIPE_COUNTS, _WHOLE)
    wanted = {"with": _either(_one_of(ProblemProperty), _list(_one_of(ProblemProperty)))}
    return {
        **{key: _one_of(choice) for key, choice in CHOICES.items()},
        **dict.fromkeys(["title", "statement", "teaches"], _TEXT),
        **dict.fromkeys(["order", "seed", "minutes"], _WHOLE),
        **dict.fromkeys(["maximize", "minimize"], _either(_NUMBER, numbers)),
        **dict.fromkeys(["integer", "binary"], names),
        **dict.fromkeys(["A", "game"], _list(numbers)),
        "format": {"const": exercise.FORMAT},
        "problem": _WORDS,
        "meanings": _each(_TEXT),
        "subject_to": _either(
            _list(_either(_WORDS, _each(_WORDS))), _each(_WORDS), {"type": ["string", "null"]}
        ),
        "b": numbers,
        "relations": _either(relation, _list(relation)),
        "variables": _each(_either(_WORDS, _list(limit))),
        "tableau": _mapping(
            sense=_one_of(["max", "min"]), columns=_list(_WORDS), rows=_each(numbers), costs=numbers
        ),
        "generate": _mapping(method=_one_of(CHOICES["method"]), **counts, **wanted),
        "parameter": _mapping(name=_WORDS, to=limit, **{"from": limit}),
        "start": _mapping(basis=_list(_WORDS), point=point, dual=numbers),
        "candidates": _list(point),
        "goal": _one_of(["max", "min"]),
        "change": _mapping(
            cost=_each(_NUMBER),
            rhs=_each(_NUMBER),
            row=_WORDS,
            variable=_mapping(name=_WORDS, cost=_NUMBER, column=numbers),
        ),
        **dict.fromkeys(["points", "epsilon"], _NUMBER),
        "blocks": _list(_list(_WORDS)),
        "control": _mapping(
            **dict.fromkeys(["A", "H", "criteria"], _list(numbers)),
            **dict.fromkeys(["b", "g", "alpha", "bounds", "x0"], numbers),
            **dict.fromkeys(["horizon", "step"], _NUMBER),
            discrete={"type": "boolean"},
        ),
        "answer": _either(_NUMBER, {"type": "object"}),
        "notation": _either(_one_of(NOTATIONS), _WORDS, _mapping(**parts, **{"from": _WORDS})),
        "walkthrough": _list(_either(_NUMBER, _mapping(answer=_NUMBER, note=_TEXT))),
        "exam": {"type": "boolean"},
        "of": _one_of(Subject),
    }


def exercise_schema() -> Schema:
    keys = _keys()
    part = _mapping(**{key: keys[key] for key in exercise.PART_KEYS})
    keys["tasks"] = _list(_either(keys["task"], part))
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A Simplex Tutor exercise",
        **_mapping(**{key: keys[key] for key in exercise.KEYS}),
    }
