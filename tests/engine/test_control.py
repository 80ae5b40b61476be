"""Discretising a controlled system, against exponentials that are known in closed form."""

from fractions import Fraction
from math import cos, exp, factorial, sin

import pytest

from tests.support import exercise, solve
from tutor.engine.control import controllability_rank, discretise, trajectory


def system_text(a, b, step="1"):
    rest = f"criteria: [{b}], bounds: [0, 1], horizon: {step}, step: {step}"
    return f"control: {{A: {a}, b: {b}, {rest}}}"


def system(a, b, step="1"):
    return exercise(system_text(a, b, step)).given.control


def as_floats(vector):
    return [float(entry) for entry in vector]


def to_six_places(vector):
    return [round(entry, 6) for entry in vector]


def test_a_chain_of_twelve_integrators_is_discretised_exactly():
    size = 12
    shift = [[1 if j == i + 1 else 0 for j in range(size)] for i in range(size)]
    discrete = discretise(system(shift, [0] * (size - 1) + [1], step="1/2"))
    terms = [Fraction(1, 2) ** k / factorial(k) for k in range(size + 1)]
    assert discrete.is_exact
    for i, row in enumerate(discrete.state_matrix):
        assert list(row) == [0] * i + terms[: size - i]
    assert list(discrete.control_vector) == [terms[size - i] for i in range(size)]


def test_the_six_integrators_of_the_course():
    discrete = discretise(exercise("six-integrators").given.control)
    assert " ".join(map(str, discrete.control_vector)) == "157/720 43/60 41/24 5/3 3/2 1"
    assert discrete.is_exact


@pytest.mark.parametrize(
    ("a", "b", "state_matrix", "control_vector"),
    [
        ([[-1]], [1], [[exp(-1)]], [1 - exp(-1)]),
        ([[-29]], [1], [[exp(-29)]], [(1 - exp(-29)) / 29]),
        ([[10]], [1], [[exp(10)]], [(exp(10) - 1) / 10]),
        ([[0, 1], [-1, 0]], [0, 1], [[cos(1), sin(1)], [-sin(1), cos(1)]], [1 - cos(1), sin(1)]),
        ([[1, 1], [0, 1]], [0, 1], [[exp(1), exp(1)], [0, exp(1)]], [1, exp(1) - 1]),
    ],
    ids=["decay", "fast decay", "growth", "oscillator", "Jordan block"],
)
def test_an_irrational_exponential_is_rounded_to_six_places(a, b, state_matrix, control_vector):
    discrete = discretise(system(a, b))
    assert not discrete.is_exact
    assert list(map(as_floats, discrete.state_matrix)) == list(map(to_six_places, state_matrix))
    assert as_floats(discrete.control_vector) == to_six_places(control_vector)


@pytest.mark.parametrize(("sign", "rounded"), [(1, "0.007813"), (-1, "-0.007812")])
def test_an_entry_exactly_halfway_is_rounded_up(sign, rounded):
    # The first entry of d is ±h²/2 = ±0.0078125. The third state makes the rest irrational.
    a = [[0, sign, 0], [0, 0, 0], [0, 0, -1]]
    assert discretise(system(a, [0, 1, 1], step="1/8")).control_vector[0] == Fraction(rounded)


def test_a_discrete_system_is_taken_as_it_is():
    text = (
        "control: {A: [[2]], b: [1], criteria: [[1]], bounds: [0, 1], horizon: 2, discrete: true}"
    )
    assert trajectory(exercise(text).given.control, [1, 1]) == [(0,), (1,), (3,)]
    assert solve(text)["objective"] == "3"


def test_a_force_controls_a_trolley_and_a_push_on_its_position_does_not():
    trolley = [[0, 1], [0, 0]]
    assert controllability_rank(system(trolley, [0, 1])) == 2
    assert controllability_rank(system(trolley, [1, 0])) == 1
