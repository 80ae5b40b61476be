"""A reader who does what a guide says, for `test_guides.py` and for `docs/pictures/draw.py`.

The guides are ordinary Markdown. The reader acts on these parts of them, in order:

| In the guide | The reader |
|---|---|
| A `console` block | Runs each `$` line, and finds the other lines in its output |
| A `yaml` or `csv` block | Saves it under the file name that ends the sentence above |
| A `text` block | Types its lines |
| "Type `a`, `b` and `c`" | Types each one, with Enter after it |
| "Press Ctrl+T" | Presses the key |
| "Change `a` to `b`" | Edits the file that was saved last |
| A quotation | Finds it on the screen |
| A picture | Hands the screen to its caller |

In an output or a quotation, `…` stands for any text. Everything runs in this process, so a served
exam listens on no port: the reader is given the window of the first student of the roster.
"""

import asyncio
import re
import shlex
from contextlib import AsyncExitStack
from pathlib import Path
from unittest.mock import patch

from tests.support import run_here
from tests.tui.driver import Driver
from tutor.output.glyphs import Glyphs
from tutor.tui.app import TutorApp
from tutor.tui.exam_window import open_content
from tutor.tui.sitting.app import ExamWindowApp
from tutor.web.exam_server import ExamServer

DOCS = Path(__file__).parents[1] / "docs"
GUIDES = [DOCS / "students" / "guide.md", DOCS / "teachers" / "guide.md"]
SCREEN_SIZE = (112, 32)  # It is wide enough for the panels to stand beside the sheet.
SECONDS_TO_APPEAR = 20

KEY_NAMES = {"Esc": "escape"}
STEP = re.compile(
    r"""
      ^```console\n(?P<console>.*?)^```
    | `(?P<file>[\w.-]+)`:\n\n```(?:yaml|csv)\n(?P<content>.*?)^```
    | ^```text\n(?P<lines>.*?)^```
    | (?P<unknown>^```)
    | (?P<quotation>(?:^>[^\n]*\n)+)
    | ^!\[[^]]*\]\((?P<picture>[^)]+)\)
    | \b[Tt]ype\s(?P<answers>`[^`]+`(?:(?:,|\sand)\s`[^`]+`)*)
    | \b[Pp]ress\s(?P<key>Ctrl\+\w|F\d+|Enter|Esc)
    | \b[Cc]hange\s`(?P<old>[^`]+)`\sto\s`(?P<new>[^`]+)`
    """,
    re.MULTILINE | re.DOTALL | re.VERBOSE,
)


async def follow(guide, at_picture):
    """Follow a guide in the current folder, and call `at_picture(path, driver)` at each picture."""
    async with AsyncExitStack() as open_screen:
        reader = _Reader(open_screen)
        for step in STEP.finditer(guide.read_text(encoding="utf-8")):
            if step["picture"]:
                await reader.driver.settle()
                at_picture((guide.parent / step["picture"]).resolve(), reader.driver)
            else:
                await reader.take(step)


class _Reader:
    """A person with one terminal, in which each command replaces the screen of the one before."""

    def __init__(self, open_screen):
        self.open_screen = open_screen
        self.driver = None
        self.last_file = None

    async def take(self, step):
        assert not step["unknown"], f"This block would go untested: {step.string[step.start() :]}"
        if step["console"]:
            for command, output in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", step["console"], re.M):
                await self.run(command, output)
        elif step["file"]:
            self.last_file = Path(step["file"])
            self.last_file.write_text(step["content"], encoding="utf-8")
        elif step["old"]:
            text = self.last_file.read_text(encoding="utf-8")
            assert step["old"] in text
            self.last_file.write_text(text.replace(step["old"], step["new"]), encoding="utf-8")
        elif step["lines"]:
            await self.driver.paste(step["lines"])
        elif step["answers"]:
            await self.driver.say(*re.findall("`([^`]+)`", step["answers"]))
        elif step["key"]:
            await self.driver.press(KEY_NAMES.get(step["key"], step["key"].lower()))
        else:
            await self.find_on_screen(re.sub("^>", "", step["quotation"], flags=re.M))

    async def run(self, command, expected):
        """Run a command and check its output. If it opens a screen, sit down at that screen."""
        await self.open_screen.aclose()
        program, *arguments = shlex.split(command)
        if program == "cat":
            output, app = Path(*arguments).read_text(encoding="utf-8-sig"), None
        else:
            assert program == "simplex-tutor"
            done, app = _run_up_to_screen(arguments)
            output = done.stdout + done.stderr
            finds_fault = expected.startswith("✗")
            assert done.returncode == (1 if finds_fault else 0), output
        assert _is_quoted(expected, output), f"{command} printed:\n{output}"
        if app:
            pilot = await self.open_screen.enter_async_context(app.run_test(size=SCREEN_SIZE))
            self.driver = Driver(pilot)
            await self.driver.settle()

    async def find_on_screen(self, quotation):
        for _ in range(SECONDS_TO_APPEAR * 10):
            if any(_is_quoted(quotation, text) for text in self._texts_of_widgets()):
                return
            await asyncio.sleep(0.1)
        raise AssertionError("\n".join([quotation, "is not on this screen:", *self.driver.lines]))

    def _texts_of_widgets(self):
        """Yield each widget's text apart, since a sentence may wrap beside another widget."""
        lines = self.driver.lines
        for widget in self.driver.app.screen.query("*"):
            left, top, right, bottom = widget.scrollable_content_region.corners
            yield "\n".join(line[left:right] for line in lines[top:bottom])


def _run_up_to_screen(arguments):
    """Run a command as at a terminal. Return its result, and the application that it would show."""
    apps = []

    def serve(server, announce):
        announce(server.address.url(server.address.port))
        seat = next(iter(server._candidates.values())).seat
        apps.append(ExamWindowApp(seat, open_content(seat)))

    with (
        patch("tutor.cli.main.has_terminal", return_value=True),
        patch("tutor.cli.commands.browse.has_terminal", return_value=True),
        patch("tutor.cli.playing.has_terminal", return_value=True),
        patch("tutor.tui.preferences_app.glyphs_for", return_value=Glyphs.TYPESET),
        patch.object(TutorApp, "launch", lambda app: apps.append(app)),
        patch.object(ExamServer, "run", serve),
    ):
        done = run_here(*arguments)
    return done, apps[0] if apps else None


def _is_quoted(quotation, text):
    """Return whether the text holds the quotation, however either is spaced or wrapped."""
    pieces = (re.escape(" ".join(piece.split())) for piece in quotation.split("…"))
    return re.search(".*".join(pieces), " ".join(text.split())) is not None
