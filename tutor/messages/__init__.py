"""Every sentence that a user reads, in TOML files, one folder for each language.

A key is the path of tables down to a template. A table whose keys are all variants (`one` and
`other`, or `tableau` and `dictionary`) is one entry, worded in several ways.
"""

import locale
import os
import re
import sys
import tomllib
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

Entry: TypeAlias = str | Mapping[str, str]

LANGUAGES = ("en", "fr")
DEFAULT_LANGUAGE = "en"
_TABLE = re.compile(r"^(?=\[([\w-]+)[\w.-]*\]$)", re.MULTILINE)
_VARIANTS = ({"one", "other"}, {"tableau", "dictionary"})


class _Catalogue(Mapping[str, Entry]):
    """Each table is parsed when it is first asked for, since a screen needs few of them."""

    def __init__(self, language: str) -> None:
        self._entries: dict[str, Entry] = {}
        self._unread: dict[str, list[str]] = {}
        for path in sorted((Path(__file__).parent / language).glob("*.toml")):
            top, *parts = _TABLE.split(path.read_text(encoding="utf-8"))
            self._entries.update(_flatten(tomllib.loads(top)))
            for name, text in zip(parts[::2], parts[1::2], strict=True):
                self._unread.setdefault(name, []).append(text)

    def __getitem__(self, key: str) -> Entry:
        if key not in self._entries:
            self._read(key.partition(".")[0])
        return self._entries[key]

    def __iter__(self) -> Iterator[str]:
        for name in list(self._unread):
            self._read(name)
        return iter(self._entries)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def _read(self, name: str) -> None:
        self._entries.update(_flatten(tomllib.loads("".join(self._unread.get(name, [])))))
        self._unread.pop(name, None)


@cache
def catalogue(language: str) -> Mapping[str, Entry]:
    return _Catalogue(language)


def _flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Entry]]:
    for name, value in table.items():
        if isinstance(value, str) or set(value) in _VARIANTS:
            yield prefix + name, value
        else:
            yield from _flatten(value, f"{prefix}{name}.")


def is_singular(count: object, language: str) -> bool:
    return count == 1 or (count == 0 and language == "fr")


def local_language() -> str:
    """The first language of the user's locale that the tutor speaks."""
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    own = (
        next(filter(None, names), None) or (sys.platform == "win32" and locale.getlocale()[0]) or ""
    )
    wanted = [*os.environ.get("LANGUAGE", "").split(":"), own]
    codes = (name.lower().replace("french", "fr").replace("english", "en") for name in wanted)
    spoken = (code[:2] for code in codes if code[:2] in LANGUAGES and not code[2:3].isalpha())
    return next(spoken, DEFAULT_LANGUAGE)


def spellings(key: str, language: str) -> list[str]:
    """The ways to type a word, the one that the tutor shows first."""
    return str(catalogue(language)[key]).split("|")


@cache
def _all_spellings(key: str) -> frozenset[str]:
    return frozenset(fold(word) for language in LANGUAGES for word in spellings(key, language))


def is_spelling(text: str, key: str) -> bool:
    """Whether `text` is that word, in any of the tutor's languages."""
    return fold(text) in _all_spellings(key)


# Unicode does not take these letters apart.
_PLAINER = str.maketrans({"-": " ", "ł": "l", "ø": "o", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe"})


def fold(text: str) -> str:
    """A text without its case, accents, hyphens and spare spaces."""
    letters = unicodedata.normalize("NFD", text.casefold().translate(_PLAINER))
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())
