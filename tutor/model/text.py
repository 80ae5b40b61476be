"""Users' own text: names, and titles that may come in several languages."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches


@dataclass(frozen=True)
class LocalizedText:
    """A text in each language that its author gave."""

    versions: Mapping[str, str] = field(default_factory=dict)

    @staticmethod
    def plain(text: str) -> "LocalizedText":
        return LocalizedText({"en": text})

    def in_language(self, language: str) -> str:
        first = next(iter(self.versions.values()), "")
        return self.versions.get(language) or self.versions.get("en") or first

    def __bool__(self) -> bool:
        return any(self.versions.values())


def natural_order(name: str) -> list[tuple[str, int, str]]:
    """A sort key that puts x2 before x10."""
    chunks = re.findall(r"([^0-9]*)0*([0-9]*)", name.casefold())
    return [(letters, len(digits), digits) for letters, digits in chunks]


def closest_match(word: str, known: Iterable[str]) -> str | None:
    """What a mistyped word was probably meant to be."""
    spellings = {name.casefold(): name for name in known}
    matches = get_close_matches(word[:100].casefold(), spellings, n=1)
    return spellings[matches[0]] if matches else None
