"""The first screen: the exercises by topic, with a search and a preview.

It must come up quickly, so it imports the other screens and the mathematics only later.
"""

import asyncio
from contextlib import suppress
from importlib import import_module
from itertools import groupby
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal

from tutor.messages import fold
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.session.library import Library, LibraryEntry
from tutor.session.store import ExerciseStatus, ExerciseStatuses, exercise_statuses
from tutor.tui import keys
from tutor.tui.base_screen import TutorScreen
from tutor.tui.panes.menu import MenuItem
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.line_input import LineInput
from tutor.tui.widgets.menu import MENU_BINDINGS, Menu
from tutor.tui.widgets.text import FramedTextWidget
from tutor.views import library


class LibraryScreen(TutorScreen):
    """A screen with a search line, the menu of exercises, and a preview of the chosen one."""

    HELP_TEXT = say("help.screens.library")
    SHORTCUTS = (
        keys.PLAY,
        keys.NEW,
        keys.EDIT,
        keys.WORKED,
        keys.OPEN,
        keys.PROGRESS,
        keys.CLEAR,
        *keys.EVERYWHERE,
    )
    BINDINGS: ClassVar[list[BindingType]] = MENU_BINDINGS
    DEFAULT_CSS = """
    LibraryScreen > LineInput { padding: 0 1 !important; background: $background !important; }
    LibraryScreen > KeyBar { height: 2; }
    LibraryScreen Menu { width: 42%; max-width: 48; }
    """

    def __init__(self) -> None:
        super().__init__()
        self._search = LineInput()
        self._menu = Menu(self.action_play)
        self._preview = FramedTextWidget()
        self._rows: list[LibraryEntry | None] = []  # None for a topic's heading
        self._statuses = ExerciseStatuses()
        self._can_typeset = False  # until the mathematics has been imported

    @property
    def entry(self) -> LibraryEntry | None:
        """The exercise that is chosen in the menu, if any."""
        return None if self._menu.chosen is None else self._rows[self._menu.chosen]

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._search, Horizontal(self._menu, self._preview), KeyBar())

    def redraw(self) -> None:
        formatter = self.formatter
        entries = self.tutor_app.library.entries
        self._statuses = exercise_statuses()
        done = len([entry for entry in entries if self._is_done(entry)])
        progress = formatter.say("library.progress", done=done, of=len(entries))
        self.query_one(TitleBar).show(
            library.library_title(self.tutor_app.library, formatter), progress
        )
        offered = [keys.PLAY, keys.NEW, keys.OPEN, keys.PROGRESS, keys.SETTINGS, keys.WORKED]
        offered += [keys.GLOSSARY, keys.THEME, keys.HELP, keys.QUIT]
        self.query_one(KeyBar).show_shortcuts(offered, formatter)
        self._search.placeholder = " " + self.plain_text(say("library.search"))
        self._search.focus()
        self._fill_menu()

    def line_changed(self) -> None:
        self._fill_menu()

    def action_move_in_menu(self, lines: int, pages: int) -> None:
        self._menu.move(lines, pages)
        self._draw_preview()

    def action_play(self) -> None:
        if self.entry:
            self.tutor_app.play(self.entry)

    def action_worked(self) -> None:
        if self.entry:
            self.tutor_app.show_worked_solution(self.entry)

    def action_new(self) -> None:
        self.tutor_app.open_editor()

    def action_edit(self) -> None:
        with suppress(InputError):  # the preview says why it cannot be read
            self.tutor_app.open_editor(self.entry.source().text if self.entry else None)

    def action_open(self) -> None:
        from tutor.tui.screens.open_file import OpenFileScreen

        self.app.push_screen(OpenFileScreen())

    def action_progress(self) -> None:
        from tutor.tui.screens.progress import ProgressScreen

        self.app.push_screen(ProgressScreen())

    def action_clear(self) -> None:
        """Clear the search, or else go back from a teacher's folder to the bundled exercises."""
        if self._search.value:
            self._search.clear()
        elif not self.tutor_app.library.is_bundled:
            self.tutor_app.show_library(Library.bundled())

    def _is_done(self, entry: LibraryEntry) -> bool:
        return self._statuses.of(entry.origin) is ExerciseStatus.DONE

    def _fill_menu(self) -> None:
        """List the exercises that match the search, under the headings of their topics."""
        previous = self.entry
        formatter = self.formatter
        glyphs = self.tutor_app.output_style.glyphs
        words = fold(self._search.value).split()
        entries = self.tutor_app.library.entries
        found = [entry for entry in entries if library.matches_search(entry, words, formatter)]
        self._rows = []
        items = []
        for topic, in_topic in groupby(found, lambda entry: entry.topic):
            self._rows.append(None)
            heading = glyphs.text(library.topic_title(topic, formatter))
            items.append(MenuItem(heading, is_heading=True))
            for entry in in_topic:
                sign = glyphs.sign(library.STATUS_SIGNS[self._statuses.of(entry.origin)])
                title = " ".join(glyphs.line(formatter.write(entry.summary.title)).split())
                self._rows.append(entry)
                items.append(MenuItem(f" {sign} {title}"))
        chosen = self._rows.index(self._entry_to_choose(found, previous)) if found else None
        self._menu.show(items, chosen)
        self._draw_preview()

    def _entry_to_choose(
        self, found: list[LibraryEntry], previous: LibraryEntry | None
    ) -> LibraryEntry:
        """Return the exercise that the menu should start on.

        In a search, it is the first whose title holds the text. Otherwise it is the one chosen
        before, or else the one last worked on, or else the first that is not done.
        """
        if self._search.value:
            searched = fold(self._search.value)
            language = self.formatter.language
            for entry in found:
                if searched in fold(entry.summary.title.in_language(language)):
                    return entry
            return found[0]
        if previous in found:
            return previous
        for entry in found:
            if entry.origin == self._statuses.latest:
                return entry
        return next((entry for entry in found if not self._is_done(entry)), found[0])

    def _draw_preview(self) -> None:
        entry = self.entry
        formatter = self.formatter
        if entry is None:
            self._preview.show([formatter.paragraph("library.nothing-found")])
            return
        summary = library.summary_blocks(entry, self._statuses.of(entry.origin), formatter)
        if self._can_typeset:
            self._preview.show_when_ready(
                lambda: summary + library.problem_blocks(entry, formatter), summary
            )
        else:
            self._preview.show(summary)

    def on_mount(self) -> None:
        self.call_after_refresh(self.run_worker, self._complete_preview)

    async def _complete_preview(self) -> None:
        """Import the mathematics once the first frame is up, and add the problem to the preview."""
        await asyncio.sleep(0.05)  # for the frame to be written
        await asyncio.to_thread(import_module, "tutor.tui.screens.practice")
        self._can_typeset = True
        self._draw_preview()
