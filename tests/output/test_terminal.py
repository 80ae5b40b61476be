"""Blocks drawn in characters: glyphs, line breaks and wide tableaux."""

import pytest

from tests.support import played
from tutor.model.spans import math, name, prose
from tutor.output.glyphs import Glyphs
from tutor.output.style import OutputStyle
from tutor.output.terminal import draw_blocks, wrap
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import states


@pytest.mark.parametrize(
    ("glyphs", "text"),
    [
        (Glyphs.TYPESET, "x₁₂″ ≤ −3 été"),
        (Glyphs.PLAIN, "x12'' ≤ -3 été"),
        (Glyphs.ASCII, "x12'' <= -3 ete"),
    ],
)
def test_each_set_of_glyphs(glyphs, text):
    assert glyphs.line(name("x12''") + math(" ≤ -3") + prose(" été")) == text


@pytest.mark.parametrize("glyphs", Glyphs)
def test_users_text_cannot_control_the_terminal(glyphs):
    shown = glyphs.text("a\x1b[2J\x9b\x07\u202eb")
    assert shown.isprintable()
    assert "[2J" in shown


def test_a_formula_is_not_broken_between_lines():
    line = prose("and then ") + name("s1") + math(" = 1000 - ") + name("x1")
    assert wrap(line, OutputStyle(Glyphs.PLAIN), 18) == ["and then", "s1 = 1000 - x1"]


def test_a_tableau_wider_than_the_terminal_is_printed_in_strips():
    grid = states.board(played("workshop").state, MessageFormatter()).figure
    lines = [
        "".join(s.text for s in line) for line in draw_blocks([grid], OutputStyle(Glyphs.PLAIN), 30)
    ]
    assert max(map(len, lines)) <= 30
    assert sum(line.startswith(" R4") for line in lines) == 2


def test_a_program_is_broken_between_its_constraints():
    rows = wrap(math("max x; x - y = 1; x + y = 3"), OutputStyle(Glyphs.PLAIN), 14)
    assert rows == ["max x;", "x - y = 1;", "x + y = 3"]
