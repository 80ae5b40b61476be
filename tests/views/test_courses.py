"""The tableaux that courses print, each in its own notation."""

import pytest

from tests.support import played, text_of
from tutor.model.notation import read_notation
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import states


def board(attempt, notation, language="en"):
    shown = states.board(attempt.state, MessageFormatter(language, read_notation(notation)))
    lines = text_of([shown.figure, *shown.notes]).translate(str.maketrans("│┌┐└┘", "     "))
    return [" ".join(line.split()) for line in lines.splitlines() if "─" not in line]


def test_a_minimum_with_z_in_the_corner():
    attempt = played("two-equations", "R1 R2", "R1 R2")
    assert board(attempt, "cj-zj,sense=min,corner=z,slacks=x")[1:] == [
        "R1 a1 -1 1 0 1 0 1",
        "R2 a2 2 0 -1 0 1 5",
        "Δ -1 -1 1 0 0 6",
    ]


def test_a_maximum_with_the_basic_costs():
    assert board(played("workshop", "x2", "s2"), "cj-zj,cb_column=yes,slacks=x", "fr") == [
        "c 4 12 3 0 0 0 0",
        "cB B x1 x2 x3 x4 x5 x6 x7 b",
        "L1 0 x4 1 0 0 1 0 0 0 1000",
        "L2 12 x2 0 1 0 0 1 0 0 500",
        "L3 0 x6 0 0 1 0 0 1 0 1500",
        "L4 0 x7 3 0 2 0 -6 0 1 3750",
        "Δ 4 0 3 0 -12 0 0 -6000",
    ]


def test_a_dictionary():
    assert board(played("zero-step", "x1", "x7"), "dictionary,slacks=x") == [
        "R1 x4 = 1 - 2x3 + x7",
        "R2 x5 = 4 - 3x2 - 2x3 - x7",
        "R3 x6 = 0 + 2x2 - x3 + 2x7",
        "R4 x1 = 2 - 3x2 + x3 - x7",
        "z = 2 + 2x2 + 2x3 - x7",
    ]


def test_costs_on_top():
    attempt = played("min x1 - x2; 2x1 + x2 >= 2; x1 + 3x2 <= 3 | start: {basis: [x1, s2]}")
    assert board(attempt, "costs-on-top,slacks=x")[1:] == [
        "Δ 0 -3/2 1/2 0 -1",
        "R1 x1 1 1/2 -1/2 0 1",
        "R2 x4 0 5/2 1/2 1 2",
    ]
    assert board(attempt, "matrix")[4:6] == ["B = 2 0 B⁻¹ = 1/2 0", "1 1 -1/2 1"]


def test_costs_on_top_turns_a_maximum_and_decimals_stay_exact():
    assert board(played("six-cycle"), "costs-on-top,numbers=decimals")[1:] == [
        "Δ -2.3 -2.15 13.55 0.4 0 0 0",
        "R1 s1 0.4 0.2 -1.4 -0.2 1 0 0",
        "R2 s2 -7.8 -1.4 7.8 0.4 0 1 0",
    ]


def test_a_condensed_tableau_swaps_two_labels():
    assert board(played("workshop", "x2", "s2"), "condensed")[0] == "B x1 s2 x3 b"


def test_the_perturbation_keeps_its_symbols():
    rows = board(played("perturbation", "x5", "s3"), "dictionary")
    assert rows[0].startswith("R1 s1 = 0 + ε1 - ε3")
    assert rows[-1].startswith("z = 100 + 100ε3")


@pytest.mark.parametrize(
    ("artificials", "heads"),
    [("kept", ["a1", "a1"]), ("phase-one", ["a1", "s2"]), ("dropped", ["s2", "s2"])],
)
def test_artificial_columns(artificials, heads):
    attempt, notation = (
        played("small-triangle", "R1", "R1", "x1", "a1"),
        f"artificials={artificials}",
    )
    first = board(attempt, notation)[0].split()[-2]
    attempt.answer("feasible")
    assert [first, board(attempt, notation)[0].split()[-2]] == heads


def test_a_cycle_is_bracketed_on_the_path():
    attempt = played("beale")
    for _ in range(12):
        attempt.show()
    assert [
        line[0] for line in text_of(states.path_to(attempt.state, MessageFormatter())).splitlines()
    ] == [*"╭│││││╰"]
