"""The words that may be written in a problem, such as "maximize", "libre" or "subject to".

Each language lists its own in `problem_words.toml`, where the English file explains every list.
The readers in `tutor.parsing` build their patterns from the words of all languages together.
A language may have that file alone: its problems are read, although the tutor does not speak it.
"""

import re
import unicodedata
from enum import StrEnum, auto
from functools import cache
from pathlib import Path

from tutor.messages import (
    DEFAULT_LANGUAGE,
    PROBLEM_WORDS_FILE,
    expand_brackets,
    read_language_file,
)


class ProblemWord(StrEnum):
    """A meaning that a reader looks for. Its value is the key of a list in `problem_words.toml`."""

    MAXIMIZE = auto()
    MINIMIZE = auto()
    TO_BE_MAXIMIZED = auto()
    TO_BE_MINIMIZED = auto()
    SUBJECT_TO = auto()
    SUBJECT_TO_ABBREVIATION = auto()
    SUBJECT_TO_SHORT = auto()
    SUBJECT_TO_AFTER_OBJECTIVE = auto()
    CONSTRAINTS_HEADING = auto()
    AND = auto()
    OR = auto()
    IS = auto()
    IN = auto()
    AT_MOST = auto()
    AT_LEAST = auto()
    OF = auto()
    FOR = auto()
    ALL = auto()
    ALL_VARIABLES = auto()
    INTEGER = auto()
    BINARY = auto()
    FREE = auto()
    FREE_AFTER_NAME = auto()
    NON_NEGATIVE = auto()
    NON_POSITIVE = auto()
    DECLARATION_FILLER = auto()
    PARAMETER = auto()

    HEADING = auto()
    ASKING = auto()
    SOLUTION = auto()
    SIGNS_HEADING = auto()
    DENOTES = auto()
    ARTICLE = auto()
    SUM = auto()
    LET = auto()
    REPLACE = auto()
    BY = auto()
    IS_REPLACED_BY = auto()
    IS_CHANGED_TO = auto()
    CHANGES_FROM = auto()
    TO = auto()
    RIGHT_SIDE_OF = auto()
    CONSTRAINT = auto()
    ORDINAL = auto()
    ADD_CONSTRAINT = auto()
    SUPPOSE = auto()
    THEN = auto()
    CURRENCY = auto()
    UNIT = auto()
    MEANINGFUL = auto()
    COMMA_FOR_THOUSANDS = auto()
    POINT_FOR_THOUSANDS = auto()

    FREE_IN_CONSTRAINT = auto()
    RESERVED = auto()

    KEY_MAXIMIZE = auto()
    KEY_MINIMIZE = auto()
    KEY_SUBJECT_TO = auto()
    KEY_INTEGER = auto()
    KEY_BINARY = auto()
    YES = auto()
    NO = auto()

    TABLE_MAXIMIZE = auto()
    TABLE_MINIMIZE = auto()
    TABLE_LOWER = auto()
    TABLE_UPPER = auto()
    TABLE_INTEGER = auto()
    TABLE_BINARY = auto()
    TABLE_FREE = auto()
    TABLE_VALUES = auto()
    TABLE_ROW_NUMBER = auto()
    TABLE_LEFT_SIDE = auto()


@cache
def problem_languages() -> tuple[str, ...]:
    """Return the codes of the languages in which a problem may be written, the default first."""
    codes = {path.parent.name for path in Path(__file__).parent.glob(f"*/{PROBLEM_WORDS_FILE}")}
    return (DEFAULT_LANGUAGE, *sorted(codes - {DEFAULT_LANGUAGE}))


@cache
def all_forms(word: ProblemWord) -> tuple[str, ...]:
    """Return every way to write the word, in every language, in lower case, with accents or not."""
    forms: list[str] = []
    for language in problem_languages():
        for entry in read_language_file(language, PROBLEM_WORDS_FILE).get(word, []):
            forms += expand_brackets(entry.lower())
    return tuple(dict.fromkeys([*forms, *map(_without_accents, forms)]))


def _without_accents(form: str) -> str:
    if len(form) == 1:  # the Portuguese é is "is", and e is "and"
        return form
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", form))


def ordinal_number(word: str) -> int:
    """Return 2 for "second" or "deuxième", which is its place in its language's ordinals."""
    return next(
        number
        for language in problem_languages()
        for number, entry in enumerate(
            read_language_file(language, PROBLEM_WORDS_FILE).get(ProblemWord.ORDINAL, []), start=1
        )
        if _without_accents(word.casefold()) == _without_accents(entry)
    )


def usual_form(word: ProblemWord) -> str:
    """Return the form that the tutor itself writes, whatever the user's language."""
    first_entry = read_language_file(DEFAULT_LANGUAGE, PROBLEM_WORDS_FILE)[word][0]
    return expand_brackets(first_entry)[0]


def word_pattern(*words: ProblemWord, space: str = " ") -> str:
    """Return a regular expression for any form of these words, which tries the longest first.

    `space` is the pattern for the space between the words of a phrase.
    """
    forms = sorted((form for word in words for form in all_forms(word)), key=len, reverse=True)
    patterns = [space.join(map(re.escape, form.split(" "))) for form in forms]
    return f"(?:{'|'.join(patterns)})"
