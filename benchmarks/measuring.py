"""Pairs of measurements, taken in turns so that both meet the same machine."""

import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from time import perf_counter

TUTOR = [sys.executable, "-m", "tutor"]


@dataclass(frozen=True)
class Measurement:
    what: str
    ours: float
    beside: float | None  # None where the target is an amount and not a ratio
    target: float | None
    unit: str = "ms"

    def __str__(self) -> str:
        figure = self.ours / (self.beside or 1)
        cells = [self.what, f"{self.ours:,.1f} {self.unit}"]
        cells += [f"{self.beside:,.1f} {self.unit}", f"{figure:.2f}"] if self.beside else ["", ""]
        if self.target is None:
            cells += ["", ""]
        else:
            unit = "" if self.beside else f" {self.unit}"
            cells += [f"{self.target:g}{unit}", "yes" if figure <= self.target else "no"]
        return f"| {' | '.join(cells)} |".replace("  ", " ")


def measure_pair(
    ours: Callable[[], float], peer: Callable[[], float], n: int
) -> tuple[float, float]:
    """The turn with the median ratio, since a machine's speed drifts. One more warms the caches."""
    pairs = [(ours(), peer()) for _ in range(n + 1)][1:]
    return sorted(pairs, key=lambda pair: pair[0] / pair[1])[n // 2]


def time_call(work: Callable[[], object]) -> float:
    start = perf_counter()
    work()
    return 1000 * (perf_counter() - start)


def time_command(*arguments: object) -> float:
    words = [*TUTOR, *map(str, arguments)]
    return time_call(lambda: subprocess.run(words, check=True, capture_output=True))


@dataclass(frozen=True)
class DenseProblem:
    """max cx with Ax <= b, where A and c are in 1..9, and b in 5n..10n."""

    a: list[list[int]]
    b: list[int]
    c: list[int]

    @staticmethod
    def random(n: int, seed: int = 0) -> "Dense":
        random = Random(f"{n} {seed}")
        *a, c = ([random.randint(1, 9) for _ in range(n)] for _ in range(n + 1))
        return DenseProblem(a, [random.randint(5 * n, 10 * n) for _ in range(n)], c)

    @property
    def yaml(self) -> str:
        return f"maximize: {self.c}\nA: {self.a}\nb: {self.b}\nrule: dantzig\n"
