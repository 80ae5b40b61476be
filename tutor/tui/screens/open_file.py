"""The screen on which a file or a teacher's folder is found. The library opens it."""

import os
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType

from tutor.model.message import say
from tutor.model.spans import prose
from tutor.session.library import SUFFIXES, Library, LibraryEntry
from tutor.tui import keys
from tutor.tui.base_screen import TutorScreen
from tutor.tui.panes.menu import MenuItem
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.line_input import LineInput
from tutor.tui.widgets.menu import MENU_BINDINGS, Menu

_MOST_LISTED = 500


class OpenFileScreen(TutorScreen):
    """A screen that lists a folder, narrowed down by the path that is being typed."""

    HELP_TEXT = say("help.screens.open")
    SHORTCUTS = (keys.CHOOSE, keys.HELP, keys.BACK, keys.QUIT)
    BINDINGS: ClassVar[list[BindingType]] = MENU_BINDINGS
    DEFAULT_CSS = "OpenFileScreen > LineInput { padding: 0 1 !important; }"

    def __init__(self) -> None:
        super().__init__()
        self._line = LineInput()
        self._menu = Menu(self.action_choose)
        self._folder = Path.cwd()  # what a typed path is relative to
        self._listed_folder = self._folder
        self._paths: list[Path] = []  # one for each item of the menu

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._line, self._menu, KeyBar())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self.formatter.say("open.title"))
        self.query_one(KeyBar).show_shortcuts([keys.CHOOSE, keys.HELP, keys.BACK], self.formatter)
        self._line.placeholder = " " + self.plain_text(say("open.how"))
        self._line.focus()
        self._fill_menu()

    def _fill_menu(self) -> None:
        """List the folder that is typed, or the names that start as the typed one does."""
        # A path dropped on a terminal comes in quotes.
        typed = self._folder / os.path.expanduser(self._line.value.strip().strip("'\""))
        if os.path.isdir(typed):
            folder = typed
            prefix = ""
        else:
            folder = typed.parent
            prefix = typed.name
        paths = _matching_paths(folder, prefix)
        labels = [path.name + os.sep if os.path.isdir(path) else path.name for path in paths]
        if not prefix:
            paths = [folder, folder / os.pardir, *paths]
            labels = [self.plain_text(say("open.this-folder")), os.pardir + os.sep, *labels]
        self._listed_folder = folder
        self._paths = paths

        items = [MenuItem(" " + self.tutor_app.output_style.glyphs.text(label)) for label in labels]
        title = prose(os.path.normpath(folder))
        if items:
            self._menu.show(items, chosen=0, title=title)
        else:
            self._menu.show([], chosen=None, title=title, legend=self.formatter.say("open.nothing"))

    def line_changed(self) -> None:
        self.redraw()

    def action_move_in_menu(self, lines: int, pages: int) -> None:
        self._menu.move(lines, pages)

    def action_choose(self) -> None:
        """Open the listed folder as a library, go into another folder, or play a file."""
        if self._menu.chosen is None:
            return
        path = self._paths[self._menu.chosen]
        if path == self._listed_folder:
            self.tutor_app.show_library(Library(Path(os.path.normpath(path))))
        elif os.path.isdir(path):
            self._folder = Path(os.path.normpath(path))
            self._line.clear()
            self.redraw()
        else:
            self.tutor_app.play(LibraryEntry(path))


def _matching_paths(folder: Path, prefix: str) -> list[Path]:
    """Return the folders and exercises whose names start so, after any file of that very name."""
    try:
        names = sorted(os.listdir(folder), key=lambda name: (name != prefix, name.casefold()))
    except (OSError, ValueError):
        return []
    paths = []
    for name in names:
        is_hidden = name.startswith(".") and not prefix
        if is_hidden or not name.casefold().startswith(prefix.casefold()):
            continue
        is_exercise = name.lower().endswith((*SUFFIXES, ".txt", ".csv"))
        if name == prefix or is_exercise or os.path.isdir(folder / name):
            paths.append(folder / name)
    return paths[:_MOST_LISTED]
