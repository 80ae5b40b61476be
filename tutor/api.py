"""What notebooks and scripts may rely on. Results are the JSON of the commands, as Python data."""

import json
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from tutor.cli.plain_dialogue import Dialogue
from tutor.generating.variants import load_exercise
from tutor.messages import LANGUAGES
from tutor.model.errors import InputError, unknown_value
from tutor.model.exercise import Exercise
from tutor.model.notation import read_notation
from tutor.model.options import CHOICES
from tutor.model.source import Source
from tutor.output.glyphs import Glyphs
from tutor.output.json_results import question_data, solution_json
from tutor.output.terminal import plain_text
from tutor.session.attempt import Attempt
from tutor.session.library import find_source
from tutor.session.session import Session
from tutor.session.walkthrough import worked_solution
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import documents, paper
from tutor.views.preferences import Preferences

Data = dict[str, Any]
Given = Exercise | str | os.PathLike[str]


class TutorError(ValueError):
    """Bad input. Its text gives the place, the cause and the cure."""


def load(name: str | os.PathLike[str] | None = None, *, text: str | None = None) -> Exercise:
    """A file, a bundled exercise's name, or a problem's `text`."""
    if (name is None) == (text is None):
        raise TypeError("load takes either a name or a text")
    with _plain_errors():
        if name is not None:
            return load_exercise(find_source(os.fspath(name)))
        return load_exercise(Source("text", "<text>", "<text>", text or ""))


def solve(exercise: Given, **options: str | int) -> Data:
    """What `solve --format json` prints."""
    with _plain_errors():
        chosen, preferences = _prepared(exercise, options)
        result: Data = json.loads(
            solution_json(worked_solution(chosen), preferences.formatter(chosen))
        )
        return result


def play(exercise: Given, **options: str | int) -> "Play":
    """An attempt, which is kept in memory only."""
    with _plain_errors():
        chosen, preferences = _prepared(exercise, options)
        return Play(Dialogue(Session(Attempt(chosen)), preferences))


class Play:
    def __init__(self, dialogue: Dialogue) -> None:
        self._dialogue, self._session = dialogue, dialogue.session

    @property
    def question(self) -> Data | None:
        """Its `kind` and `prompt`; None once the exercise is done."""
        return question_data(self._session.attempt.question, self._dialogue.formatter)

    @property
    def board(self) -> str:
        board = paper.board_of(self._session, self._dialogue.formatter)
        return "".join(plain_text(documents.board_blocks(board))).strip("\n")

    def answer(self, line: str | int) -> Data:
        """What `play --json` replies, to an answer or to a command such as `:hint`."""
        reply: Data = json.loads(self._dialogue.json_reply(str(line)))
        return reply


def _prepared(given: Given, options: dict[str, str | int]) -> tuple[Exercise, Preferences]:
    exercise = given if isinstance(given, Exercise) else load(given)
    language, notation = str(options.pop("lang", "en")), options.pop("notation", None)
    _check("lang", language, LANGUAGES)
    changes: dict[str, object] = {}
    for key, value in options.items():
        if key in CHOICES:
            _check(key, str(value), CHOICES[key])
        elif not (key in ("max_steps", "seed") and isinstance(value, int)):
            raise TypeError(f"no such option: {key}={value!r}")
        changes[key] = CHOICES[key](str(value)) if key in CHOICES else value
    preferences = Preferences(language, read_notation(str(notation)) if notation else None)
    return exercise.with_options(**changes), preferences


def _check(key: str, word: str, known: Iterable[str]) -> None:
    if word not in list(known):
        raise InputError(unknown_value(key, word, known))


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise TutorError(Glyphs.PLAIN.line(MessageFormatter().write(error.report))) from None
