"""Starting, repainting and memory, in a real pseudo-terminal."""

import os
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median
from time import perf_counter

import pexpect

from benchmarks.measuring import TUTOR, DenseProblem, Measurement, measure_pair
from tutor import api

BARE = [sys.executable, str(Path(__file__).with_name("bare.py"))]
RIGHT, LEFT = "\x1b[C", "\x1b[D"
_STARTS = 31  # with fewer, the noise of a shared machine is wider than the margin
_QUIET = 0.25  # seconds without output, after which a repaint is over


class Terminal:
    def __init__(self, words: Sequence[str], text: str, home: str) -> None:
        variables = {"TERM": "xterm-256color", "LC_ALL": "C.UTF-8", "SIMPLEX_TUTOR_HOME": home}
        start = perf_counter()
        self.process = pexpect.spawn(
            words[0], list(words[1:]), env=os.environ | variables, dimensions=(50, 160)
        )
        self.process.delaybeforesend = self.process.delayafterread = None
        self.process.expect_exact(text, timeout=60)
        self.output = b""
        self.start_time = 1000 * (perf_counter() - start)

    def press(self, keys: str, quiet: float = _QUIET) -> float:
        """The time to the last byte that the keys cause."""
        start = last = perf_counter()
        self.output = b""
        self.process.send(keys)
        try:
            while True:
                self.output += self.process.read_nonblocking(1 << 20, quiet if self.output else 5)
                last = perf_counter()
        except pexpect.TIMEOUT:
            return 1000 * (last - start)

    def peak_memory(self) -> float:
        """Linux's own figure. That of `getrusage` would count this process, which forked it."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


@contextmanager
def running(words: Sequence[str], text: str, home: Path | None = None) -> Iterator[Terminal]:
    """With no saved work, unless it is given a home."""
    with tempfile.TemporaryDirectory() as empty:
        terminal = Terminal(words, text, str(home or empty))
        try:
            yield terminal
        finally:
            terminal.process.close(force=True)


def _time_start(words: Sequence[str], text: str, home: Path | None = None) -> float:
    with running(words, text, home) as terminal:
        return terminal.start_time


def starting(folder: Path, models: Path | None) -> Iterator[Measurement]:
    bare = partial(_time_start, BARE, "ready")
    times = measure_pair(lambda: _time_start(TUTOR, "The workshop", folder / "used"), bare, _STARTS)
    yield Measurement("Start to the library, beside bare Textual", *times, 1.3)
    times = measure_pair(lambda: _time_start(TUTOR, "The workshop"), bare, _STARTS)
    yield Measurement("The same, the first time ever", *times, None)
    times = measure_pair(
        lambda: _time_start([*TUTOR, "play", "workshop"], "Tableau 0"),
        lambda: _time_start([*BARE, "sympy"], "ready"),
        _STARTS,
    )
    yield Measurement("Start to a tableau, beside Textual and SymPy", *times, 1.25)


def repainting(folder: Path, models: Path | None) -> Iterator[Measurement]:
    for n in (6, 30):
        (path := folder / f"dense-{n}.yaml").write_text(DenseProblem.random(n).yaml)
        pivots = api.solve(path)["pivots"]
        with (
            running([*TUTOR, "play", str(path)], "Tableau 0") as ours,
            running([*BARE, str(n), str(2 * n)], "ready") as bare,
        ):
            bare.press("x")
            ours.press(RIGHT + LEFT, quiet=1)
            ours.press("\t")  # a wide tableau hides the panels until then
            while b"non-basic" not in ours.output:
                ours.press("\t")
            moves = [(ours.press(key), bare.press(key)) for key in [RIGHT, LEFT] * 8]
            turns: list[tuple[float, float]] = []
            for entering, leaving in (pivots * 9)[:9]:
                if (entering, leaving) == tuple(pivots[0]) and turns:
                    ours.press("\x12")  # restarts
                ours.press(f"{entering}\r{leaving}")
                turns.append((ours.press("\r"), bare.press("x")))
        for name, pairs, target in (("Cursor move", moves, 2), ("Pivot", turns, 4)):
            own, peer = map(median, zip(*pairs, strict=True))
            yield Measurement(f"{name} at {n}×{2 * n}, beside a bare grid", own, peer, target)


def memory(folder: Path, models: Path | None) -> Iterator[Measurement | str]:
    if sys.platform != "linux":
        yield "Memory is left out: it is read as Linux gives it."
        return
    cases = [("The workshop", "workshop", 150)]
    if models:
        cases.append(("netlib-sc105", str(models / "netlib-sc105.mps"), 300))
    else:
        yield "netlib-sc105.mps is left out: give --models."
    for title, name, target in cases:
        with running([*TUTOR, "play", name], "hint") as terminal:
            while b"exercise is over" not in terminal.output:
                terminal.press("\x0e", quiet=0.05)  # the tutor plays
            yield Measurement(
                f"Memory, {title} played to its end", terminal.peak_memory(), None, target, "MB"
            )
