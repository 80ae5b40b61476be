"""Every question gives an example that it can read, and every reply says how it read the answer."""

import pytest

from tests.support import exercise, played, run_here, words
from tutor import api
from tutor.lessons.core.read_as import ReadAs
from tutor.session.library import Library
from tutor.typesetting.formatter import MessageFormatter

NONSENSE = "@@"
DISPLAYS = [
    {"lang": "en", "notation": "dictionary,slacks=x"},
    {"lang": "fr", "notation": "zj-cj,slacks=e,numbers=decimals"},
]
PLAYS = [(entry.name, {}) for entry in Library.bundled().entries]
PLAYS += [("workshop", {"level": "operate"}), ("workshop", {"level": "compute"})]
MOST_QUESTIONS = 12
THREE_PLANTS = "maximize: 3 x1 + 5 x2\nsubject_to: [x1 <= 4, 2 x2 <= 12, 3 x1 + 2 x2 <= 18]"


@pytest.fixture
def displays(name, options, is_thorough):
    """The plays take the displays in turn. With `--thorough`, each play takes them all."""
    turn = PLAYS.index((name, options))
    return DISPLAYS if is_thorough else [DISPLAYS[turn % len(DISPLAYS)]]


@pytest.mark.parametrize(("name", "options"), PLAYS, ids=str)
def test_every_example_is_readable(name, options, displays):
    for display in displays:
        check_examples(api.play(exercise(name), **options, **display))


def check_examples(attempt):
    kinds = set()
    for _ in range(MOST_QUESTIONS):
        question = attempt.question
        if question is None:
            break
        if question["kind"] not in kinds:
            kinds.add(question["kind"])
            refusal = attempt.answer(NONSENSE)
            assert (refusal["verdict"], refusal["read_as"]) == ("unreadable", None)
            assert question["example"][:50] in refusal["message"].replace("−", "-")

            reply = attempt.answer(question["example"])
            assert reply["verdict"] != "unreadable", (question, reply["message"])
            if reply["verdict"] != "wrong":
                attempt.answer(":undo")
        attempt.answer(":show")
    assert kinds


@pytest.mark.parametrize(("name", "options"), PLAYS, ids=str)
def test_what_was_read_can_be_typed_back(name, options, displays):
    loaded = exercise(name)
    for display in displays:
        first, second = (api.play(loaded, **options, **display) for _ in range(2))
        for move in api.solve(loaded, **options, **display)["moves"][:MOST_QUESTIONS]:
            read_as = first.answer(move)["read_as"]
            reply = second.answer(read_as)
            assert (reply["verdict"], reply["read_as"]) == ("correct", read_as), reply["message"]


def test_a_command_is_not_read_as_an_answer():
    attempt = api.play("workshop")
    assert [attempt.answer(line)["read_as"] for line in (":hint", ":show", ":undo")] == [None] * 3


@pytest.mark.parametrize(
    ("options", "answer", "read_as"),
    [
        ({}, "X2 enters the basis", "x2"),
        ({}, "s1", "s1"),
        ({"notation": "cj-zj,slacks=e"}, "s1", "e1"),
    ],
)
def test_a_choice_is_read_in_the_students_notation(options, answer, read_as):
    assert api.play("workshop", **options).answer(answer)["read_as"] == read_as


@pytest.mark.parametrize(
    ("lang", "answer", "read_as"),
    [
        ("en", "(7, 1 1/2)", "(7, 3/2)"),
        ("en", "y = 1.5, x = 7", "x = 7, y = 1.5"),
        ("fr", "7 ; 1,5", "(7; 1,5)"),
    ],
)
def test_numbers_keep_their_names_and_decimals(lang, answer, read_as):
    problem = api.load(text="max x + y; x <= 7; 2 y <= 3")
    attempt = api.play(problem, task="graphical", lang=lang)
    while attempt.question["kind"] != "optimal-vertex":
        attempt.answer(":show")
    assert attempt.answer(answer)["read_as"] == read_as


def test_an_exam_says_how_an_answer_was_read():
    exam = api.load(text="maximize: x + 2 y\nsubject_to: [x + y <= 4]\nexam: true")
    reply = api.play(exam).answer("y enters")
    assert (reply["verdict"], reply["read_as"]) == ("recorded", "y")


def test_a_choice_lists_its_answers_once_and_suggests_none():
    message = api.play("two-products").answer("banana")["message"]
    assert message.count("Name one of") == 1
    assert "looks like" not in message


@pytest.mark.parametrize("answer", ["0 4 zz 1", "0, 4, zz, 1"])
def test_an_unreadable_list_is_told_its_faulty_item_and_then_an_example(answer):
    reply = api.play("workshop-prices").answer(answer)
    assert reply["message"].startswith("“zz” was not understood.")
    assert reply["message"].endswith(reply["question"]["example"])


def test_the_plain_dialogue_shows_a_reading_only_if_it_says_something_new():
    printed = run_here("play", "workshop", "--plain", stdin="X2\nrow 2 leaves\n").stdout
    assert [line.strip() for line in printed.splitlines() if "read as" in line] == ["read as: s2"]


@pytest.mark.parametrize("multiple", [2, 3], ids=["right", "wrong"])
def test_row_operations_are_quoted_as_operations_in_a_dictionary(multiple):
    """If only right ones became the solved equation, an exam would tell right from wrong."""
    exam = api.load(text=f"{THREE_PLANTS}\nexam: true")
    attempt = api.play(exam, level="operate", notation="dictionary")
    for answer in ("x2", "-, 6, 9", "s2"):
        attempt.answer(answer)
    assert attempt.question["kind"] == "row-operations"

    operations = f"R2 <- R2 / 2; R3 <- R3 - {multiple} R2; R0 <- R0 - 5 R2"
    reply = attempt.answer(operations)
    assert reply["read_as"].replace(" ", "") == f"R2←R2/2;R3←R3-{multiple}R2;z←z-5R2"
    assert "x2 =" not in reply["message"]


def test_the_tutor_answers_with_the_solved_row_in_a_dictionary():
    problem = api.load(text=THREE_PLANTS)
    moves = api.solve(problem, level="operate", notation="dictionary")["moves"]
    assert "x2 = 6 - 1/2 s2" in moves


def test_a_row_operation_of_phase_1_calls_the_cost_row_w():
    attempt = api.play(exercise("min x - y; 2x + y = 2"), level="operate", notation="zj-cj")
    for move in ("R1", "R1", "x", "1", "a1"):
        assert attempt.answer(move)["verdict"] == "correct"
    read_as = attempt.answer("R1/2; R0 - 7 R1")["read_as"]
    assert read_as == "R1 ← R1 / 2; w ← w - 7 R1"
    assert attempt.answer(read_as)["read_as"] == read_as


def test_numbers_with_decimal_commas_are_parted_by_semicolons():
    problem = "max x1 + x2; 2x1 <= 1; 2x2 <= 1 | task: ask | ask: solution"
    question = played(problem).question
    text = "0,5 0,5"
    read_as = ReadAs(question, question.preferred_answer(), text)
    assert "0,5; 0,5" in words([read_as], MessageFormatter(language="fr"))


@pytest.mark.parametrize(
    ("text", "verdict"),
    [("no solution", "unreadable"), ("pas de solution", "unreadable"), ("infeasible", "wrong")],
)
def test_no_solution_is_no_mistake_where_the_problem_is_unbounded(text, verdict):
    attempt = api.play(exercise("max x1 + x2; x1 - x2 <= 2"))
    attempt.answer("x2")
    assert attempt.answer(text)["verdict"] == verdict


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("make 150 mugs and 300 bowls", "correct"),
        ("300 bowls, 150 mugs", "correct"),
        ("150 bowls and 300 mugs", "wrong"),
        ("150 mugs or 300 bowls", "unreadable"),
        ("150 mugs, 300 bowls, z = 7", "unreadable"),
    ],
)
def test_a_solution_may_be_given_as_amounts_of_its_products(text, verdict):
    attempt = api.play(exercise("max 12 mugs + 9 bowls; mugs <= 150; bowls <= 300"))
    for line in ("mugs", "s1", "bowls", "s2", ":level full", "optimal"):
        attempt.answer(line)
    assert attempt.answer(text)["verdict"] == verdict


def test_a_command_may_end_with_a_question_mark():
    attempt = api.play(exercise("workshop"))
    attempt.answer("x2")
    assert attempt.answer(":why?")["message"] == attempt.answer(":why")["message"]
