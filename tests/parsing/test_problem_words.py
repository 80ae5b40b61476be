"""The lists of words that each language gives to the readers of problems."""

import re

import pytest

from tutor.messages import DEFAULT_LANGUAGE, PROBLEM_WORDS_FILE, read_language_file
from tutor.messages.problem_words import ProblemWord, all_forms, problem_languages, word_pattern


def test_the_default_language_has_every_list():
    assert set(read_language_file(DEFAULT_LANGUAGE, PROBLEM_WORDS_FILE)) == set(ProblemWord)


@pytest.mark.parametrize("language", problem_languages())
def test_no_language_has_a_list_that_is_never_read(language):
    assert set(read_language_file(language, PROBLEM_WORDS_FILE)) <= set(ProblemWord)


def test_what_is_in_brackets_is_optional():
    forms = set(all_forms(ProblemWord.NON_NEGATIVE))
    assert {"nonnegative", "non-negative", "positif", "positives ou nulles"} <= forms


def test_the_longest_form_is_matched_first():
    assert re.match(word_pattern(ProblemWord.MAXIMIZE), "maximiser z")[0] == "maximiser"
