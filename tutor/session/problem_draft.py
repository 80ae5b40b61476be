"""A problem while it is being typed."""

import re
from dataclasses import dataclass
from functools import cached_property

from tutor.generating.variants import exercise_text, variant_generator
from tutor.lessons.registry import METHODS
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise, StatedAs
from tutor.model.message import Message
from tutor.model.options import Method
from tutor.model.source import Source
from tutor.parsing.files import normalize_text
from tutor.parsing.problems.exercise import read_exercise_and_errors

TYPED = "<typed>"  # the origin of attempts at such problems


@dataclass(frozen=True)
class ProblemDraft:
    text: str
    title: str

    @cached_property
    def _read(self) -> tuple[Exercise | None, list[InputError]]:
        return read_exercise_and_errors(
            Source(self.title, self.title, TYPED, normalize_text(self.text)),
            variant_generator(None),
        )

    @property
    def exercise(self) -> Exercise | None:
        return None if self.errors else self._read[0]

    @property
    def errors(self) -> list[InputError]:
        return self._read[1] if self.text.strip() else []

    @cached_property
    def methods(self) -> list[Method]:
        """Those that apply."""
        if (exercise := self.exercise) is None:
            return []
        try:
            usable = [
                method
                for method, lesson in METHODS.items()
                if not lesson.why_not_applicable(exercise)
            ]
        except InputError:
            usable = []  # playing it will say why
        return [Method.AUTO, *usable]

    def culprits(self, line: int) -> list[tuple[int, int]]:
        """The stretches of a line, from 0, that the faults are about."""
        text, spans = self.text.split("\n")[line], []
        for error in (f for f in self.errors if f.place and f.place.line == line + 1):
            word = _culprit(error.message)
            start = text.rfind(word) if word else -1
            whole = len(text) - len(text.lstrip()), len(text.rstrip())
            spans.append((start, start + len(word)) if start >= 0 else whole)
        return spans

    def as_file(self, method: Method | None, title: str) -> str:
        """YAML stays as it was typed, with its comments."""
        assert self.exercise
        chosen = self.exercise.with_options(method=method) if method else self.exercise
        if self.exercise.origin.stated_as is StatedAs.OTHER_FORMAT:
            return exercise_text(chosen.problem, title, chosen.options)
        if chosen is self.exercise:
            return self.text.rstrip("\n") + "\n"
        return (
            re.sub(r"(?im)^method\s*:.*\n?", "", self.text).rstrip("\n") + f"\nmethod: {method}\n"
        )


def _culprit(message: Message) -> str:
    if isinstance(cause := message.args.get("cause"), Message):
        return _culprit(cause)
    named = (message.args.get(key) for key in ("found", "second", "word", "key", "name", "text"))
    return next((word for word in named if isinstance(word, str)), "")
