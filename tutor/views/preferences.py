"""Which language and notation to use, when several people have a say."""

from dataclasses import dataclass

from tutor.messages import DEFAULT_LANGUAGE
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.views.voice import Voice


@dataclass(frozen=True)
class Preferences:
    """What was asked for on the command line, which wins."""

    language: str | None = None
    notation: Notation | None = None

    def voice(self, exercises_notation: Notation | None = None) -> Voice:
        notation = self.notation or exercises_notation or DEFAULT_NOTATION
        return Voice(self.language or DEFAULT_LANGUAGE, notation)
