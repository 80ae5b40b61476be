"""Row operations, tableaux, cuts and branches are stored as they were meant, and read back so."""

import json
from pathlib import Path

import pytest

from tests.support import exercise, played
from tutor.model.notation import DEFAULT_NOTATION, read_notation
from tutor.model.options import Level
from tutor.session.session import Session

TWO_ROWS = "max 3 x + 2 y; 2 x + y <= 8; 4 x + 6 y <= 36"
OPERATE = (f"{TWO_ROWS} | level: operate", "x", "4; 9", "s1")
COMPUTE = (f"{TWO_ROWS} | level: compute", "x", "s1")
PRICING = ("max x + y; x + y = 2; x - y >= 1 | method: big-m | level: compute", "all", "-M", "all")
CUT = ("one-cut", "skip", "no", "x1", "1/2, 1/2, 1/2")
BRANCHES = ("max 3 `x[1,2]`; 2 `x[1,2]` <= 3 | integer: all", "skip", "`x[1,2]`")
NOTATIONS = ["cj-zj", "zj-cj,slacks=x", "dictionary,slacks=e", "condensed", "costs-on-top"]


@pytest.mark.parametrize("notation", list(map(read_notation, NOTATIONS)), ids=NOTATIONS)
@pytest.mark.parametrize("before", [OPERATE, COMPUTE, PRICING, CUT, BRANCHES])
def test_the_example_and_the_tutors_answer_are_read(before, notation):
    question = played(*before).question
    example = question.answer_type.example(notation)
    spelt = question.answer_type.spell(question.preferred_answer(), notation)
    assert played(*before).answer(example, notation).grade != "unreadable"
    assert played(*before).answer(spelt, notation).grade == "correct"


@pytest.mark.parametrize(
    ("before", "text"),
    [
        (OPERATE, "R2' = R2 - 2 R1; R1' = R1/2; R0' = R0 - 3 R1'"),
        (OPERATE, "R2 -= 4 R1(old)"),
        (COMPUTE, "x = 4 - y/2 - s1/2; s2 = 36 - 4x - 6y; z = 12 + y/2 - 3/2 s1"),
        (PRICING, "a1: 7 1 0 1 0 2; a2: 1 -1 -1 0 1 1; z: 1+2M 1 -M 0 0 3M"),
        (CUT, "s1 + s2 - 2 S1 = 1"),
        (BRANCHES, "x[1,2] >= 2 or x[1,2] <= 1"),
    ],
)
def test_what_is_stored_reads_back_as_the_same_answer(before, text):
    answer_type = played(*before).question.answer_type
    answer = answer_type.read(text, DEFAULT_NOTATION)
    assert answer_type.read(answer_type.spell(answer), DEFAULT_NOTATION) == answer


@pytest.mark.parametrize("exam", [False, True], ids=["practice", "exam"])
def test_operations_that_once_could_mix_conventions_replay_to_the_same_place(exam):
    file = Path("work.json")
    options = {"level": Level.OPERATE, "exam": exam}
    problem = "max 3 x + 2 y; 2 x + y <= 8; 4 x + 6 y <= 36; 6 x + y <= 30"
    session = Session.open(exercise(problem), options, file)
    for line in ["x", "4; 9; 5", "s1", "R1/2; R2 - 4 R1; R3 - 6 R1", "R0 - 3 R1", "y"]:
        session.answer(line, DEFAULT_NOTATION)

    # The first format has no checksum. 3 times the old R1 is 6 times the new one.
    record = json.loads(file.read_bytes())
    del record["checksum"], record["misfits"]
    for event in record["events"]:
        event.pop("question", None)
    mixed = json.dumps(record | {"format": 1}).replace("R3 - 6 R1", "R3 - 3 R1")
    assert "R3 - 3 R1" in mixed
    file.write_text(mixed)

    reopened = Session.open(exercise(problem), file=file).attempt
    assert reopened.question.kind == "ratios"
    assert len(reopened.steps) == 6
