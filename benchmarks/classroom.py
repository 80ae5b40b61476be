"""Ten times the class should take ten times as long, and no more."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from random import Random

from benchmarks.measuring import Measurement, measure_pair, time_command
from tutor import api
from tutor.session.attempt import Attempt
from tutor.session.record import encode


def _write_hand_in(student: int, folder: Path) -> None:
    """The workshop, with a wrong first answer now and then."""
    attempt = Attempt(api.load("workshop"), student=f"Student {student}")
    for _ in range(Random(student).randint(0, 2)):
        attempt.answer("s1")
    while attempt.question:
        attempt.answer(attempt.question.spell(attempt.question.preferred_answer()))
    folder.mkdir(exist_ok=True)
    (folder / f"{student}.json").write_bytes(encode(attempt.record()))


def scaling(folder: Path, models: Path | None) -> Iterator[Measurement]:
    for count in (100, 1000):
        for student in range(count):
            _write_hand_in(student, folder / str(count))
    many, few = (partial(time_command, "grade", "workshop", folder / n) for n in ("1000", "100"))
    yield Measurement("Grading 1,000 hand-ins, beside 100", *measure_pair(many, few, 3), 11)
    recipe = "generate", "--variables", 3, "--constraints", 3, "--pivots", 2, "--seed", 1
    many, few = (partial(time_command, *recipe, "--count", n) for n in (1000, 100))
    yield Measurement("Generating 1,000 variants, beside 100", *measure_pair(many, few, 1), 11)
