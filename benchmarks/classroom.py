"""Benchmarks of the teacher's commands, whose time should grow no faster than the class."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from random import Random

from benchmarks.measuring import Measurement, measure_pair, time_command
from tutor import api
from tutor.session.attempt import Attempt
from tutor.session.record import encode


def _write_hand_in(student: int, folder: Path) -> None:
    """Write one student's attempt at the workshop, which starts with up to two wrong answers."""
    attempt = Attempt(api.load("workshop"), student=f"Student {student}")
    for _ in range(Random(student).randint(0, 2)):
        attempt.answer("s1")
    while attempt.question:
        attempt.answer(attempt.question.answer_type.spell(attempt.question.preferred_answer()))
    folder.mkdir(exist_ok=True)
    (folder / f"{student}.json").write_bytes(encode(attempt.record()))


def scaling(folder: Path, models: Path | None) -> Iterator[Measurement]:
    """Time grading and generating for 1,000 students, beside the same for 100."""
    for count in (100, 1000):
        for student in range(count):
            _write_hand_in(student, folder / str(count))
    many = partial(time_command, "grade", "workshop", folder / "1000")
    few = partial(time_command, "grade", "workshop", folder / "100")
    times = measure_pair(many, few, turns=3)
    yield Measurement("Grading 1,000 hand-ins, beside 100", *times, target=11)

    recipe = ("generate", "--variables", 3, "--constraints", 3, "--pivots", 2, "--seed", 1)
    many = partial(time_command, *recipe, "--count", 1000)
    few = partial(time_command, *recipe, "--count", 100)
    times = measure_pair(many, few, turns=1)
    yield Measurement("Generating 1,000 variants, beside 100", *times, target=11)
