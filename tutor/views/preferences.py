"""Which language and notation to use, when several people have a say."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from tutor.messages import DEFAULT_LANGUAGE, LANGUAGES, local_language
from tutor.model.errors import InputError
from tutor.model.notation import DEFAULT_NOTATION, Notation, read_notation
from tutor.session.settings import load_settings
from tutor.typesetting.formatter import MessageFormatter

if TYPE_CHECKING:
    from tutor.model.exercise import Exercise


@dataclass(frozen=True)
class Preferences:
    """A notation asked for just now wins over the exercise's, and that over the remembered one."""

    language: str = DEFAULT_LANGUAGE
    notation: Notation | None = None
    remembered: Notation = DEFAULT_NOTATION

    @staticmethod
    def load(language: str | None = None, notation: Notation | None = None) -> "Preferences":
        settings, remembered = load_settings(), DEFAULT_NOTATION
        with suppress(InputError):
            remembered = read_notation(settings.notation or remembered.preset)
        saved = settings.language if settings.language in LANGUAGES else None
        return Preferences(language or saved or local_language(), notation, remembered)

    def for_programs(self) -> "Preferences":
        """What a script reads must not depend on a key that someone pressed last week."""
        return replace(self, remembered=DEFAULT_NOTATION)

    def formatter(self, exercise: "Exercise | None" = None) -> MessageFormatter:
        notation = self.notation or (exercise and exercise.notation) or self.remembered
        if exercise is None:
            return MessageFormatter(self.language, notation)
        options = exercise.options
        return MessageFormatter(
            self.language, notation, not options.level.asks_arithmetic, options.exam
        )
