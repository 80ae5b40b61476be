import tomllib
from collections import Counter
from pathlib import Path
from string import Formatter

import pytest

import tutor.messages
from tests.messages import used_keys
from tutor.messages import (
    LANGUAGE_FILE,
    LANGUAGES,
    PROBLEM_WORDS_FILE,
    catalogue,
    is_spelling,
    local_language,
)

KEYS = set(catalogue("en"))


def placeholders(entry):
    variants = {"": entry} if isinstance(entry, str) else entry
    parsed = {variant: Formatter().parse(text) for variant, text in variants.items()}
    return {
        variant: {field for _, field, _, _ in parts if field} for variant, parts in parsed.items()
    }


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_each_language_has_the_same_keys_and_placeholders(language):
    english, other = catalogue("en"), catalogue(language)
    assert set(other) == KEYS
    assert [key for key in KEYS if placeholders(other[key]) != placeholders(english[key])] == []


def test_every_key_that_is_built_has_its_values_listed():
    assert used_keys.built_keys() == set(used_keys.FAMILIES)


def test_every_key_in_the_code_is_in_the_catalogue():
    assert sorted(used_keys.used_keys() - KEYS) == []


def test_every_key_in_the_catalogue_is_in_the_code():
    assert sorted(KEYS - used_keys.used_keys()) == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_key_is_written_in_two_files(language):
    keys = Counter()
    for path in (Path(tutor.messages.__file__).parent / language).glob("*.toml"):
        if path.name not in (LANGUAGE_FILE, PROBLEM_WORDS_FILE):
            sections = tomllib.loads(path.read_text(encoding="utf-8"))
            tables = {name: table for name, table in sections.items() if isinstance(table, dict)}
            keys.update(f"{name}.{key}" for name, table in tables.items() for key in table)
    assert [key for key, count in keys.items() if count > 1] == []


@pytest.mark.parametrize("text", ["unbounded", "Non borné", "non-borne", " NON  BORNÉE "])
def test_a_word_is_understood_in_every_language(text):
    assert is_spelling(text, "words.unbounded")


@pytest.mark.parametrize(
    ("locale", "language"), [("fr_CA.UTF-8", "fr"), ("fr", "fr"), ("de_DE", "en"), ("frr_DE", "en")]
)
def test_the_locale_chooses_the_language(locale, language, monkeypatch):
    monkeypatch.setenv("LC_ALL", locale)
    assert local_language() == language
