"""Every word that a user reads or types, in TOML files, with one folder for each language.

A message's key is the path of tables down to its template. A table whose keys are all variants
(`one` and `other`, or `tableau` and `dictionary`) is one entry, worded in several ways.

Two files of each folder hold no messages: `language.toml` has the language's plural rule, and
`problem_words.toml` the words of a problem. To add a language, add a folder.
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

Entry: TypeAlias = str | Mapping[str, str]  # a template, or a template for each variant

DEFAULT_LANGUAGE = "en"
LANGUAGE_FILE = "language.toml"
PROBLEM_WORDS_FILE = "problem_words.toml"

_FOLDER = Path(__file__).parent
# The line break before a table's heading. The group is its section: `gomory` in `[gomory.cut]`.
_TABLE_START = re.compile(r"\n(?=\[([\w-]+)[\w.-]*\]$)", re.MULTILINE)
_INNERMOST_BRACKETS = re.compile(r"\(([^()]*)\)")
_VARIANTS = ({"one", "other"}, {"tableau", "dictionary"})
# Unicode does not split these letters into a plain letter and an accent.
_PLAIN_LETTERS = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe"})


def _find_languages() -> tuple[str, ...]:
    """Return the codes of the languages that have a folder, the default one first."""
    codes = {path.parent.name for path in _FOLDER.glob(f"*/{LANGUAGE_FILE}")}
    return (DEFAULT_LANGUAGE, *sorted(codes - {DEFAULT_LANGUAGE}))


LANGUAGES = _find_languages()


class _Catalogue(Mapping[str, Entry]):
    """The messages of one language, by key.

    Each section is parsed when it is first asked for, since a screen needs few of them.
    """

    def __init__(self, language: str) -> None:
        self._entries: dict[str, Entry] = {}
        self._unparsed: dict[str, list[str]] = {}  # the text of each table, by section
        for path in sorted((_FOLDER / language).glob("*.toml")):
            if path.name in (LANGUAGE_FILE, PROBLEM_WORDS_FILE):
                continue
            before_tables, *pieces = _TABLE_START.split("\n" + path.read_text(encoding="utf-8"))
            self._entries.update(_flatten(tomllib.loads(before_tables)))
            for section, table in zip(pieces[::2], pieces[1::2], strict=True):
                self._unparsed.setdefault(section, []).append(table)

    def __getitem__(self, key: str) -> Entry:
        if key not in self._entries:
            self._parse_section(key.partition(".")[0])
        return self._entries[key]

    def __iter__(self) -> Iterator[str]:
        for section in list(self._unparsed):
            self._parse_section(section)
        return iter(self._entries)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def keys_of(self, section: str) -> list[str]:
        self._parse_section(section)
        return [key for key in list(self._entries) if key.partition(".")[0] == section]

    def _parse_section(self, section: str) -> None:
        # The tables are parsed one by one, since several files add to a section like `mistakes`.
        for table in self._unparsed.get(section, []):
            self._entries.update(_flatten(tomllib.loads(table)))
        # The text is dropped last, so that another thread always finds it or its entries.
        self._unparsed.pop(section, None)


@cache
def catalogue(language: str) -> _Catalogue:
    """Return the messages of a language, by key."""
    return _Catalogue(language)


def keys_of_section(section: str, language: str) -> list[str]:
    """Return the keys of one section, without parsing any other."""
    return catalogue(language).keys_of(section)


def _flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Entry]]:
    """Yield each entry of nested tables, with its dotted key."""
    for name, value in table.items():
        if isinstance(value, str) or set(value) in _VARIANTS:
            yield prefix + name, value
        else:
            yield from _flatten(value, f"{prefix}{name}.")


@cache
def read_language_file(language: str, file_name: str) -> Mapping[str, Any]:
    """Return the contents of one TOML file of a language's folder."""
    return tomllib.loads((_FOLDER / language / file_name).read_text(encoding="utf-8"))


def is_singular(count: object, language: str) -> bool:
    """Return whether a noun is in the singular after this count, as it is after 0 in French."""
    return count in read_language_file(language, LANGUAGE_FILE)["singular_counts"]


def local_language() -> str:
    """Return the first language of the user's locale that the tutor speaks, or the default."""
    for name in [*os.environ.get("LANGUAGE", "").split(":"), _locale_name()]:
        for language in LANGUAGES:
            windows_name = read_language_file(language, LANGUAGE_FILE)["windows_name"]
            # No letter may follow the code: frr_DE is Frisian, not French.
            if re.match(rf"(?:{language}|{windows_name})(?![^\W\d_])", name.lower()):
                return language
    return DEFAULT_LANGUAGE


def _locale_name() -> str:
    """Return the name of the user's locale, such as fr_CA.UTF-8, or "" if there is none."""
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return name
    if sys.platform == "win32":
        return locale.getlocale()[0] or ""
    return ""


def spellings(key: str, language: str) -> list[str]:
    """Return the ways to type a word in a language. The first is the one that the tutor shows."""
    listed = str(catalogue(language)[key]).split("|")
    return [form for entry in listed for form in expand_brackets(entry)]


def expand_brackets(entry: str) -> list[str]:
    """Return an entry without and with each optional part: "integer(s)" gives two forms."""
    optional = _INNERMOST_BRACKETS.search(entry)
    if optional is None:
        return [entry]
    before = entry[: optional.start()]
    after = entry[optional.end() :]
    return expand_brackets(before + after) + expand_brackets(before + optional[1] + after)


@cache
def all_spellings(key: str) -> frozenset[str]:
    """Return the ways to type a word in all the tutor's languages, as `fold` gives them."""
    return frozenset(fold(word) for language in LANGUAGES for word in spellings(key, language))


def is_spelling(text: str, key: str) -> bool:
    """Return whether the text is the word with this key, in any of the tutor's languages."""
    return fold(text) in all_spellings(key)


def fold(text: str) -> str:
    """Return the text without its case, accents, hyphens and spare spaces, for comparing."""
    lower_case = text.casefold().replace("-", " ").translate(_PLAIN_LETTERS)
    decomposed = unicodedata.normalize("NFD", lower_case)
    unaccented = "".join(c for c in decomposed if not unicodedata.combining(c))
    return " ".join(unaccented.split())
