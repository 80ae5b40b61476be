"""Finding a file or a teacher's folder, by typing its path or walking to it."""

import os
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType

from tutor.model.message import say
from tutor.model.spans import prose
from tutor.session.library import SUFFIXES, Library, LibraryEntry
from tutor.tui import keys
from tutor.tui.base import TutorScreen
from tutor.tui.panes.menu import MenuItem
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.line_input import LineInput
from tutor.tui.widgets.menu import MENU_BINDINGS, Menu

_MOST_LISTED = 500


class OpenFileScreen(TutorScreen[None]):
    HELP_TEXT = say("help.screens.open")
    SHORTCUTS = (keys.CHOOSE, keys.HELP, keys.BACK, keys.QUIT)
    BINDINGS: ClassVar[list[BindingType]] = MENU_BINDINGS
    DEFAULT_CSS = "OpenFileScreen > LineInput { padding: 0 1 !important; }"

    def __init__(self) -> None:
        super().__init__()
        self._line, self._menu = LineInput(), Menu(self.action_choose)
        self._folder = self._shown = Path.cwd()  # where typing starts from, and what is listed
        self._paths: list[Path] = []

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._line, self._menu, KeyBar())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self.formatter.say("open.title"))
        self.query_one(KeyBar).show_shortcuts([keys.CHOOSE, keys.HELP, keys.BACK], self.formatter)
        self._line.placeholder = " " + self.plain_text(say("open.how"))
        self._line.focus()
        # A path dropped on a terminal comes in quotes.
        typed = self._folder / os.path.expanduser(self._line.value.strip().strip("'\""))
        self._shown, start = (typed, "") if os.path.isdir(typed) else (typed.parent, typed.name)
        self._paths = _contents(self._shown, start)
        labels = [path.name + os.sep * os.path.isdir(path) for path in self._paths]
        if not start:
            self._paths[:0] = [self._shown, self._shown / os.pardir]
            labels[:0] = [self.plain_text(say("open.this-folder")), os.pardir + os.sep]
        items = [MenuItem(" " + self.tutor_app.output_style.glyphs.text(label)) for label in labels]
        title, nothing = prose(os.path.normpath(self._shown)), self.formatter.say("open.nothing")
        self._menu.show(items, 0 if items else None, title, () if items else nothing)

    def line_changed(self) -> None:
        self.redraw()

    def action_menu(self, lines: int, pages: int) -> None:
        self._menu.move(lines, pages)

    def action_choose(self) -> None:
        if self._menu.chosen is None:
            return
        path = self._paths[self._menu.chosen]
        if path == self._shown:
            self.tutor_app.show_library(Library(Path(os.path.normpath(path))))
        elif os.path.isdir(path):
            self._folder = Path(os.path.normpath(path))
            self._line.clear()
            self.redraw()
        else:
            self.tutor_app.play(LibraryEntry(path))


def _contents(folder: Path, start: str) -> list[Path]:
    """The folders and exercises whose names start so, and any file that is named in full."""
    try:
        names = sorted(os.listdir(folder), key=lambda name: (name != start, name.casefold()))
    except (OSError, ValueError):
        return []
    return [
        folder / name
        for name in names
        if name.casefold().startswith(start.casefold())
        and (start or not name.startswith("."))
        and (
            name == start
            or name.lower().endswith((*SUFFIXES, ".txt", ".csv"))
            or os.path.isdir(folder / name)
        )
    ][:_MOST_LISTED]
