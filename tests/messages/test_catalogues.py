import re
from pathlib import Path
from string import Formatter

import pytest

import tutor
from tutor.messages import LANGUAGES, catalogue, is_spelling, local_language

FILES = Path(tutor.__file__).parent.rglob("*.py")
SOURCE = "".join(path.read_text(encoding="utf-8") for path in FILES)
KEYS = set(catalogue("en"))
SECTIONS = {key.partition(".")[0] for key in KEYS}
QUOTED = set(re.findall(r'"([a-z-]+(?:\.[a-z0-9-]+)+)"', SOURCE))
KINDS = re.findall(r'^    kind(?:, stage)? = "([a-z-]+)"(?:$|, Stage)', SOURCE, re.MULTILINE)

KINDS += re.findall(
    r'(?:Figures|Decision|Selection|yes_or_no|ask_optimum)\(\s*\w+,\s*"([a-z-]+)"', SOURCE
)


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


def test_every_key_in_the_code_is_in_the_catalogue():
    used = {key for key in QUOTED if key.partition(".")[0] in SECTIONS}
    used |= {f"{kind}.{part}" for kind in KINDS for part in ("name", "prompt", "think")}
    used |= {f"mistakes.{mistake}" for mistake in re.findall(r'refuse\(\s*"([a-z-]+)"', SOURCE)}
    assert {key for key in used if not key.endswith((".lark", ".lock", ".json"))} - KEYS == set()


def test_every_key_in_the_catalogue_is_in_the_code():
    built = (
        *re.findall(r'f"([a-z-]+\.[a-z.-]*)\{', SOURCE),
        *(f"{k}." for k in KINDS),
        *(f"{section}." for section in re.findall(r'section = "([a-z-]+)"', SOURCE)),
        *("revised-column.", "revised-row.", "glossary."),
    )
    assert {key for key in KEYS if f'"{key}"' not in SOURCE and not key.startswith(built)} == set()


@pytest.mark.parametrize("text", ["unbounded", "Non borné", "non-borne", " NON  BORNÉE "])
def test_a_word_is_understood_in_every_language(text):
    assert is_spelling(text, "words.unbounded")


@pytest.mark.parametrize(
    ("locale", "language"), [("fr_CA.UTF-8", "fr"), ("fr", "fr"), ("de_DE", "en"), ("frr_DE", "en")]
)
def test_the_locale_chooses_the_language(locale, language, monkeypatch):
    monkeypatch.setenv("LC_ALL", locale)
    assert local_language() == language
