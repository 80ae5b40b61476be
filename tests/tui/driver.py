"""The application under Textual's pilot, seen as text."""

from contextlib import asynccontextmanager

from tests.support import exercise
from tutor.output.glyphs import Glyphs
from tutor.session.session import Session
from tutor.tui.app import TutorApp


class Driver:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def lines(self):
        return [strip.text for strip in self.app.screen._compositor.render_strips()]

    @property
    def text(self):
        return " ".join(" ".join(self.lines).split())

    async def press(self, *keys):
        await self.pilot.press(*keys)
        await self.pilot.pause()

    async def say(self, *answers):
        for answer in answers:
            await self.press(*answer, "enter")

    async def wait_for(self, text):
        for _ in range(1200):
            if text in self.text:
                return
            await self.pilot.pause(0.05)
        raise AssertionError(self.text)

    def find(self, text):
        return next((line.index(text), y) for y, line in enumerate(self.lines) if text in line)

    async def click(self, text, row=None):
        """On a text, or under it on the line that holds `row`."""
        x, y = self.find(text)
        await self.pilot.click(offset=(x, self.find(row)[1] if row else y))
        await self.pilot.pause()


@asynccontextmanager
async def running(name=None, size=(80, 24), options=None, **arguments):
    session = name and Session.open(exercise(name, **options or {}))
    app = TutorApp(session=session, **{"glyphs": Glyphs.TYPESET} | arguments)
    async with app.run_test(size=size) as pilot:
        await pilot.pause()
        yield Driver(pilot)
