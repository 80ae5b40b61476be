"""The installed program, in a pseudo-terminal of 80 by 24."""

import os
import sysconfig
import time
from contextlib import suppress
from pathlib import Path

import pyte
import pytest

pexpect = pytest.importorskip("pexpect", reason="Windows has no pseudo-terminal")

RIGHT = "\x1b[C"
DOWN = "\x1b[B"


class Terminal:
    """The program's process, and an emulated screen that shows its output."""

    def __init__(self, *args, **variables):
        program = Path(sysconfig.get_path("scripts"), "simplex-tutor")
        env = os.environ | {"TERM": "xterm-256color"} | variables
        self.process = pexpect.spawn(str(program), list(args), env=env, dimensions=(24, 80))
        self.screen = pyte.Screen(80, 24)
        self._stream = pyte.ByteStream(self.screen)

    def wait_for(self, text):
        give_up = time.monotonic() + 60
        while text not in "\n".join(self.screen.display):
            assert time.monotonic() < give_up, "\n".join(self.screen.display)
            self._read()
        while self._read():
            pass

    def _read(self):
        with suppress(pexpect.TIMEOUT):
            self._stream.feed(self.process.read_nonblocking(65536, timeout=0.2))
            return True
        return False

    def type(self, keys, then):
        """Send keys, and wait until the text `then` is on the screen."""
        self.process.send(keys)
        self.wait_for(then)

    def click(self, text, row, then):
        x = next(line.index(text) for line in self.screen.display if text in line) + 1
        y = next(y for y, line in enumerate(self.screen.display) if row in line) + 1
        self.type(f"\x1b[<0;{x};{y}M\x1b[<0;{x};{y}m", then)


def test_the_workshop_by_keys_and_mouse_across_a_kill():
    terminal = Terminal()
    terminal.wait_for("The workshop")
    terminal.type("\r", then="Tableau 0")
    terminal.type(RIGHT + "\r" + DOWN + "\r", then="Tableau 1")
    terminal.type("x3\x7f1\rs1\r", then="Tableau 2")
    terminal.process.terminate(force=True)

    terminal = Terminal("play", "workshop")
    terminal.wait_for("Resumed")
    terminal.click("x₃", "R4", then="Tableau 3")
    terminal.click("s₁", "R3", then="Tableau 4")
    terminal.click("[optimal]", "[optimal]", then="The exercise is over")
    terminal.type("\r", then="z = 11500  at  x₁ = 250, x₂ = 500, x₃ = 1500")
    terminal.process.send("\x11")
    terminal.process.expect(pexpect.EOF)
    assert terminal.process.wait() == 0


def test_an_ascii_terminal_without_colour():
    terminal = Terminal("play", "workshop", LC_ALL="C", NO_COLOR="1")
    terminal.wait_for(">x1")
    terminal.type("x2\r", then="x2*")
    assert all(line.isascii() for line in terminal.screen.display)
    terminal.process.terminate(force=True)
