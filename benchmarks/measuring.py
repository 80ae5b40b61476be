"""What the benchmarks share: timers, a row of the table of results, and random problems."""

import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from time import perf_counter

TUTOR = [sys.executable, "-m", "tutor"]


@dataclass(frozen=True)
class Measurement:
    """One row of the table: our figure, the peer's, and the most that their ratio should be."""

    what: str
    ours: float
    beside: float | None  # None where the target is an amount and not a ratio
    target: float | None
    unit: str = "ms"

    def __str__(self) -> str:
        """Return the row in Markdown."""
        cells = [self.what, f"{self.ours:,.1f} {self.unit}"]
        if self.beside:
            figure = self.ours / self.beside
            cells += [f"{self.beside:,.1f} {self.unit}", f"{figure:.2f}"]
        else:
            figure = self.ours
            cells += ["", ""]
        if self.target is None:
            cells += ["", ""]
        else:
            unit = "" if self.beside else f" {self.unit}"
            cells += [f"{self.target:g}{unit}", "yes" if figure <= self.target else "no"]
        return f"| {' | '.join(cells)} |".replace("  ", " ")


def measure_pair(
    ours: Callable[[], float], peer: Callable[[], float], turns: int
) -> tuple[float, float]:
    """Measure both in turns, and return the two figures of the turn with the median ratio.

    Taking turns makes both meet the same machine, whose speed drifts.
    """
    ours()  # a first turn only warms the caches
    peer()
    pairs = [(ours(), peer()) for _ in range(turns)]
    return sorted(pairs, key=lambda pair: pair[0] / pair[1])[turns // 2]


def time_call(work: Callable[[], object]) -> float:
    """Return the milliseconds that a call takes."""
    start = perf_counter()
    work()
    return 1000 * (perf_counter() - start)


def time_command(*arguments: object) -> float:
    """Return the milliseconds that the tutor takes to run with these arguments."""
    words = [*TUTOR, *map(str, arguments)]
    return time_call(lambda: subprocess.run(words, check=True, capture_output=True))


@dataclass(frozen=True)
class DenseProblem:
    """The problem max cx with Ax <= b, where A and c are in 1..9, and b is in 5n..10n."""

    a: list[list[int]]
    b: list[int]
    c: list[int]

    @staticmethod
    def random(n: int, seed: int = 0) -> "DenseProblem":
        """Return a problem with n variables and n constraints, always the same for one seed."""
        random = Random(f"{n} {seed}")
        a = [[random.randint(1, 9) for _ in range(n)] for _ in range(n)]
        c = [random.randint(1, 9) for _ in range(n)]
        b = [random.randint(5 * n, 10 * n) for _ in range(n)]
        return DenseProblem(a, b, c)

    @property
    def yaml(self) -> str:
        return f"maximize: {self.c}\nA: {self.a}\nb: {self.b}\nrule: dantzig\n"
