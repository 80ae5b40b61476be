"""Every sentence that a user reads, in TOML files, one folder for each language.

A key is the path of tables down to a template. A table whose keys are all variants (`one` and
`other`, or `tableau` and `dictionary`) is one entry, worded in several ways.
"""

import tomllib
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

Entry: TypeAlias = str | Mapping[str, str]

LANGUAGES = ("en",)
DEFAULT_LANGUAGE = "en"
_VARIANTS = ({"one", "other"}, {"tableau", "dictionary"})


@cache
def catalogue(language: str) -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    for path in sorted((Path(__file__).parent / language).glob("*.toml")):
        entries.update(_flatten(tomllib.loads(path.read_text(encoding="utf-8"))))
    return entries


def _flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Entry]]:
    for name, value in table.items():
        if isinstance(value, str) or set(value) in _VARIANTS:
            yield prefix + name, value
        else:
            yield from _flatten(value, f"{prefix}{name}.")


def spellings(key: str, language: str) -> list[str]:
    """The ways to type a word, the one that the tutor shows first."""
    return str(catalogue(language)[key]).split("|")


@cache
def _all_spellings(key: str) -> frozenset[str]:
    return frozenset(fold(word) for language in LANGUAGES for word in spellings(key, language))


def is_spelling(text: str, key: str) -> bool:
    """Whether `text` is that word, in any of the tutor's languages."""
    return fold(text) in _all_spellings(key)


def fold(text: str) -> str:
    """A text without its case, accents, hyphens and spare spaces."""
    letters = unicodedata.normalize("NFD", text.casefold().replace("-", " "))
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())
