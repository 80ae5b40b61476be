"""What the frames leave on a terminal is what Textual's own compositor would draw afresh."""

from contextlib import asynccontextmanager
from random import Random

import pyte
import pytest
from textual._compositor import Compositor
from textual.drivers.headless_driver import HeadlessDriver

from tests.support import exercise
from tests.tui.driver import Driver
from tutor.output.glyphs import Glyphs
from tutor.session.session import Session
from tutor.tui.app import TutorApp

_KEYS = ["ctrl+n"] * 4 + ["enter", "ctrl+t", "ctrl+z", "tab", "right", "down", "pageup", "f5"]
_TEXTS = ["x1", "W = 4 + 5 = 9", "0.67 1.33 1.67 0.67", "a text that is too long to be an answer"]


class EmulatingDriver(HeadlessDriver):
    """This driver gives its frames to an emulated terminal, and counts them."""

    is_headless = False

    def start_application_mode(self):
        self.terminal = pyte.Screen(*self._size)
        self.frames = 0
        self._stream = pyte.Stream(self.terminal)
        super().start_application_mode()

    def write(self, data):
        self.frames += 1
        self._stream.feed(data.replace("\n", "\r\n"))


@asynccontextmanager
async def on_terminal(name, size, **options):
    app = TutorApp(session=Session.open(exercise(name, **options)), glyphs=Glyphs.TYPESET)
    app.driver_class = EmulatingDriver
    app.warm_up_soon = lambda: None  # It would tune the garbage collector of the whole test run.
    async with app.run_test(headless=False, size=size) as pilot:
        student = Driver(pilot)
        await student.settle()
        yield student


def drawn_afresh(app):
    compositor = Compositor()
    compositor.reflow(app.screen, app.size)
    return [strip.text for strip in compositor.render_strips()]


async def play_at_random(name, size, level, seed, steps):
    random = Random(seed)
    async with on_terminal(name, size, level=level) as student:
        for _ in range(steps):
            text = random.choice(_TEXTS) if random.random() < 0.3 else ""
            keys = [*text, *random.choices(_KEYS, k=random.randint(1, 2))]
            await student.press(*keys)
            for _ in range(50):  # The preview of what is typed comes a little later.
                if student.app._driver.terminal.display == drawn_afresh(student.app):
                    break
                await student.settle()
            assert student.app._driver.terminal.display == drawn_afresh(student.app), keys


@pytest.mark.parametrize(("size", "level"), [((80, 24), "operate"), ((120, 36), "choose")])
async def test_no_change_is_left_undrawn(size, level):
    await play_at_random("bakery", size, level, seed=1, steps=30)


async def test_a_reply_is_one_frame():
    async with on_terminal("workshop", (120, 36)) as student:
        await student.press("enter")
        before = student.app._driver.frames
        await student.press("enter")
        assert "Tableau 1" in student.text
        assert student.app._driver.frames == before + 1
