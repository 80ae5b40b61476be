"""Plain rows mean the same by the quick way, and what no real problem has is refused at once."""

import re
from fractions import Fraction
from random import Random

import pytest

from tutor import api
from tutor.messages.problem_words import ProblemWord, all_forms
from tutor.model.errors import InputError
from tutor.model.source import Source
from tutor.parsing import plain_rows
from tutor.parsing.algebra import read_constraint, read_expression, read_objective
from tutor.parsing.problems.exercise import read_exercise
from tutor.parsing.size_check import refuse_if_too_large
from tutor.session.attempt import Attempt
from tutor.session.problem_draft import ProblemDraft

USUAL_NAMES = ["x1", "x2", "x3", "x_4", "y12", "ship_a_b"]
ODD_NAMES = ["e1", "E2", "e_1", "X1", "x_i", "x_", "max1", "a_min", "st1", "ln2", "x", "free", "t1"]
ODD_NAMES += ["wheat", "xa", "e", "E", "ln", "max", "libre"]
USUAL_NUMBERS = ["", "", "2", "17", "2.5", "3/4"]
ODD_NUMBERS = ["0", "007", "1.500", "100", "1/0", "0/3", "2e1", "2.", "1,5", "1 000", "9" * 31]


def random_row(random):
    def choose(usual, odd):
        return random.choice(odd if random.random() < 0.06 else usual)

    def gap():
        return choose(["", " ", " "], ["  ", " " * 8, " " * 9, "\t"])

    row = choose([""], ["c1: ", "max1: ", "st_2: ", "wood: ", "1) ", "x1: "])
    row += choose(["", "", "-"], ["+", "- "])
    for position, name in enumerate(random.sample(USUAL_NAMES, random.randint(1, 3))):
        if position:
            row += choose(["+", "-"], ["+ -", ""]) + gap()
        row += choose(USUAL_NUMBERS, ODD_NUMBERS) + choose([gap()], ["*", " * "])
        row += choose([name], ODD_NAMES + USUAL_NAMES) + gap()
    row += choose(["<=", ">=", "="], ["<", "=<", "=="]) + gap()
    return row + choose(["4", "0", "-3", "7/2"], ODD_NUMBERS) + choose([""], [" h", " (2)", ","])


def outcome(read, text):
    """Return all that is read, with the order of its terms, or else the error and its place."""
    try:
        return repr(read(text))
    except InputError as error:
        return error.message, error.place


def problem_and_notices(text):
    exercise = read_exercise(Source("p", "p.txt", "p", text))
    return exercise.problem, [(notice.message, notice.place) for notice in exercise.origin.notices]


def assert_same_by_the_long_way(read, texts, monkeypatch):
    quick = [outcome(read, text) for text in texts]
    monkeypatch.setattr(plain_rows, "_match", lambda text, name: None)
    for text, expected in zip(texts, quick, strict=True):
        assert outcome(read, text) == expected, text


def test_a_plain_row_is_read_exactly():
    row = plain_rows.read_plain_row("-x1 + 2.5 x2 - 3/4*y_1 >= -0.1")
    assert row.left.terms == {"x1": -1, "x2": Fraction(5, 2), "y_1": Fraction(-3, 4)}
    assert (row.relation, row.right) == (">=", Fraction(-1, 10))


def test_the_grammar_agrees_on_random_rows(trials, monkeypatch):
    rows = [random_row(Random(seed)) for seed in range(trials(3000))]
    assert len(rows) / 3 < sum(map(plain_rows.is_plain_row, rows)) < len(rows)
    assert_same_by_the_long_way(read_constraint, rows, monkeypatch)


def test_the_grammar_agrees_on_random_objectives(trials):
    sums = [re.split("[<>=]", random_row(Random(seed)))[0] for seed in range(trials(3000))]
    plain = [text for text in sums if plain_rows.read_plain_sum(text)]
    assert len(sums) / 3 < len(plain) < len(sums)
    for text in plain:
        assert outcome(read_objective, text) == outcome(read_expression, text), text


@pytest.mark.parametrize(
    ("head", "separator"),
    [("max z = 3x1 + x2\nsubject to", "\n"), ("maximize: 3x1 + x2\nsubject_to:", "\n  - ")],
)
def test_random_problems_have_the_same_notices_and_errors(head, separator, trials, monkeypatch):
    texts = []
    for random in map(Random, range(trials(300))):
        texts.append(separator.join([head, *(random_row(random) for _ in range(3))]))
    assert_same_by_the_long_way(problem_and_notices, texts, monkeypatch)


@pytest.mark.parametrize(
    ("head", "piece", "count", "refusal"),
    [
        ("max x\nx", " + x", 1_200_000, r"line 2:.*4000000 characters"),
        ("maximize: x\nsubject_to:\n  - x", " + x", 5_001, r"line 3:.*5000 terms"),
        ("Maximize\n obj: x\nSubject To\n c1: x", " - 2 x", 5_001, r"line 4:.*5000 terms"),
        ("MAX X\nST\n", "X + X + X\n", 175_001, r"line 175003:.*350000 terms"),
        ("\\max x \\\\\nx", " \\; y", 900_000, r"line 2:.*4000000 characters"),
        ("NAME\nROWS\n N z\nCOLUMNS\n", " x z 1\n", 200_000, r"line 200001:.*200000 lines"),
        ("x,y\n", "1,", 350_000, r"line 2:.*350000 terms"),
        ("max x\n", "word ", 20_001, r"line 2:.*100000 characters"),
    ],
    ids=["free text", "YAML", "LP", "LINDO", "LaTeX", "MPS", "CSV", "prose"],
)
def test_the_refusal_gives_the_limit_and_the_line(head, piece, count, refusal, tmp_path):
    path = tmp_path / "large.txt"
    path.write_text(head + piece * count)
    with pytest.raises(api.TutorError, match=refusal):
        api.load(path)


def test_a_typed_problem_has_the_limits_of_a_file():
    text = "max x\nx" + " + x" * 5_001
    (error,) = ProblemDraft(text, "Mine").errors
    assert (error.message.key, error.place.line) == ("limit.terms", 2)
    with pytest.raises(api.TutorError, match=r"5000 terms"):
        api.load(text=text)


@pytest.mark.parametrize(("count", "key"), [(5_001, "limit.terms"), (1_600_000, "limit.answer")])
def test_a_typed_answer_has_limits_too(count, key):
    verdict = Attempt(api.load("workshop")).answer("1" + "+1" * count)
    assert [sentence.key for sentence in verdict.sentences][:1] == [key]


def long_row(random, words):
    """Return a row whose names have no digits, and two of which are among `words`."""
    names = [f"quantity{letter}" for letter in "abcdefghijklmnopqrst"]
    for word in random.sample(words, 2):
        names[random.choice([0, 1, 9, -1])] = word
    signs = [" + ", " - ", "-", "+"]
    terms = [random.choice(signs) + random.choice(["", "", "2", "3 "]) + name for name in names]
    return "".join(terms).lstrip(" +") + random.choice([" <= 4", " >= 0", " = 100"])


def test_long_rows_of_words_mean_the_same_on_one_line_or_several(trials, monkeypatch):
    forms = {form for word in ProblemWord for form in all_forms(word)}
    keywords = sorted(form for form in forms if form.isascii() and form.isalpha())
    texts = []
    for random in map(Random, range(trials(300))):
        words = random.sample(keywords, 3) + random.sample(["a", "e", "y", "st", "ln", "inf"], 1)
        separator = random.choice(["\n", "; ", ", ", ","])
        rows = separator.join(long_row(random, words) for _ in range(4))
        end = random.choice(["", ", quantityc >= 0", " # wood; x <= 1", ";"])
        texts.append(f"max 2 quantityc + quantityd\n{random.choice(['', 's.t. '])}{rows}{end}")
    assert_same_by_the_long_way(problem_and_notices, texts, monkeypatch)


def test_a_row_of_words_skips_the_grammar_but_not_the_search_for_prose():
    row = plain_rows.read_plain_row("2 wheat - xa <= 9")
    assert row.left.terms == {"wheat": 2, "xa": -1}
    assert not plain_rows.is_plain_row("2 wheat - xa <= 9")


@pytest.mark.parametrize("separator", [",", " ", "; "])
def test_far_more_numbers_than_are_asked_for_are_refused_unread(separator):
    verdict = Attempt(api.load("workshop")).answer(separator.join(["1"] * 30_000))
    assert [sentence.key for sentence in verdict.sentences][:1] == ["limit.answer-numbers"]


def test_the_largest_problem_may_stand_on_one_line():
    terms = " + ".join(f"12.25 x{j}" for j in range(500))
    line = f"max {terms} subject to " + ", ".join([f"{terms} <= 1"] * 300)
    assert refuse_if_too_large(line, "one-line.txt") is None
