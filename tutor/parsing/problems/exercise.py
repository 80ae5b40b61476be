"""Reading an exercise from its text. This is the way into the package.

The text is an exercise file in YAML, which `exercise_keys.py` reads, or else a bare problem in one
of the formats of `formats/`. This module decides which, mainly by what the text holds.
"""

import re

from tutor.model.errors import InputError, Place
from tutor.model.exercise import Exercise, Origin, Wording
from tutor.model.message import say
from tutor.model.recipe import ProblemGenerator
from tutor.model.source import Source
from tutor.model.text import LocalizedText
from tutor.parsing.problems.exercise_keys import EXERCISE_KEYS, read_exercise_file
from tutor.parsing.problems.formats.recognising import likely_readers, read_any_format
from tutor.parsing.problems.yaml_tree import normalize_key

_TOP_LEVEL_KEY = re.compile(
    r"""(?m)(?:^[ \t]{0,4}|^\{ ?)["']?([^\W\d][\w .\u00a0-]{0,24})["']?:(?=\s|$)"""
)
# A bracket or a block after a colon, a list under a key, or the start of a document.
_YAML_SYNTAX = re.compile(r"(?m):[ \t]*+(?!>=)[\[{|>&*!]|:[ \t]*+(#.*)?\n\s*+-[ \u00a0\t]|^---")
# These, such as "max:" or the label "a:", may begin a line in the other formats too.
_AMBIGUOUS_KEYS = {"maximize", "minimize", "subject_to", "a", "b", "integer", "binary"}


def read_exercise(source: Source, generate: ProblemGenerator | None = None) -> Exercise:
    """Read an exercise, or raise its first error. `generate` is needed if it has a recipe."""
    exercise, errors = read_exercise_and_errors(source, generate)
    if exercise is None or errors:
        raise errors[0]
    return exercise


def read_exercise_and_errors(
    source: Source, generate: ProblemGenerator | None
) -> tuple[Exercise | None, list[InputError]]:
    """Return as much of an exercise as can be read, and every error that can be found.

    The exercise is None if its problem cannot be read.
    """
    if not source.text.strip():
        return None, [InputError(say("fault.empty"), Place(source.file, 1))]
    if _looks_like_yaml(source.text):
        return read_exercise_file(source, generate)
    try:
        return _read_bare_problem(source), []
    except InputError as error:
        return _retry_as_yaml(source, generate, error)


def _looks_like_yaml(text: str) -> bool:
    if text.lstrip().startswith(('{"', "{\n")):  # JSON is YAML too
        return True
    written_keys = set(map(normalize_key, _TOP_LEVEL_KEY.findall(text)))
    keys = written_keys & set(map(normalize_key, EXERCISE_KEYS))
    if keys - _AMBIGUOUS_KEYS:
        return True
    return bool(keys) and _YAML_SYNTAX.search(text) is not None


def _read_bare_problem(source: Source) -> Exercise:
    notices: list[InputError] = []
    problem = read_any_format(source.text, Place(source.file), notices)
    wording = Wording(title=LocalizedText.plain(source.name))
    return Exercise(source, problem, wording, origin=Origin(notices=tuple(notices)))


def _retry_as_yaml(
    source: Source, generate: ProblemGenerator | None, error: InputError
) -> tuple[Exercise | None, list[InputError]]:
    """Try YAML on a text that failed as a bare problem, and return the more useful outcome."""
    if error.involves_limit or likely_readers(source.text):
        return None, [error]
    exercise, yaml_errors = read_exercise_file(source, generate)
    is_named_yaml = source.file.lower().endswith((".yaml", ".yml"))
    if exercise is not None or (is_named_yaml and error.message.key == "fault.no-goal"):
        return exercise, yaml_errors
    return None, [error]
