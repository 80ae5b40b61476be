"""The exercises by topic, with search and a preview."""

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
from tutor.tui.base import TutorScreen
from tutor.tui.panes.menu import MenuItem
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.line_input import LineInput
from tutor.tui.widgets.menu import MENU_BINDINGS, Menu
from tutor.tui.widgets.text import FramedTextWidget
from tutor.views import library


class LibraryScreen(TutorScreen[None]):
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
        self._search, self._menu, self._preview = (
            LineInput(),
            Menu(self.action_play),
            FramedTextWidget(),
        )
        self._rows: list[LibraryEntry | None] = []  # None for a topic's heading
        self._statuses = ExerciseStatuses()
        self._can_typeset = False

    @property
    def entry(self) -> LibraryEntry | None:
        return None if self._menu.chosen is None else self._rows[self._menu.chosen]

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._search, Horizontal(self._menu, self._preview), KeyBar())

    def redraw(self) -> None:
        formatter, entries = self.formatter, self.tutor_app.library.entries
        self._statuses = exercise_statuses()
        done = sum(self._statuses.of(entry.origin) is ExerciseStatus.DONE for entry in entries)
        progress = formatter.say("library.progress", done=done, of=len(entries))
        self.query_one(TitleBar).show(
            library.library_title(self.tutor_app.library, formatter), progress
        )
        offered = [keys.PLAY, keys.NEW, keys.OPEN, keys.PROGRESS, keys.SETTINGS, keys.WORKED]
        offered += [keys.GLOSSARY, keys.THEME, keys.HELP, keys.QUIT]
        self.query_one(KeyBar).show_shortcuts(offered, formatter)
        self._search.placeholder = " " + self.plain_text(say("library.search"))
        self._search.focus()
        self._fill()

    def line_changed(self) -> None:
        self._fill()

    def action_menu(self, lines: int, pages: int) -> None:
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
        """First the search, then a teacher's folder."""
        if self._search.value:
            self._search.clear()
        elif not self.tutor_app.library.is_bundled:
            self.tutor_app.show_library(Library.bundled())

    def _fill(self) -> None:
        before, glyphs, formatter = self.entry, self.tutor_app.output_style.glyphs, self.formatter
        wanted = fold(self._search.value).split()
        found = [
            e
            for e in self.tutor_app.library.entries
            if library.matches_search(e, wanted, formatter)
        ]
        self._rows, items = [], []
        for topic, entries in groupby(found, lambda entry: entry.topic):
            self._rows.append(None)
            items.append(
                MenuItem(glyphs.text(library.topic_title(topic, formatter)), is_heading=True)
            )
            for entry in entries:
                sign = glyphs.sign(library.STATUS_SIGNS[self._statuses.of(entry.origin)])
                title = " ".join(glyphs.line(formatter.write(entry.summary.title)).split())
                self._rows.append(entry)
                items.append(MenuItem(f" {sign} {title}"))
        self._menu.show(
            items, self._rows.index(self._first_choice(found, before)) if found else None
        )
        self._draw_preview()

    def _first_choice(self, found: list[LibraryEntry], before: LibraryEntry | None) -> LibraryEntry:
        if self._search.value:
            named = fold(self._search.value)
            titles = (
                (e, fold(e.summary.title.in_language(self.formatter.language))) for e in found
            )
            return next((entry for entry, title in titles if named in title), found[0])
        if before in found:
            return before
        to_do = (e for e in found if self._statuses.of(e.origin) is not ExerciseStatus.DONE)
        return next((e for e in found if e.origin == self._statuses.latest), next(to_do, found[0]))

    def _draw_preview(self) -> None:
        entry, formatter = self.entry, self.formatter
        if entry is None:
            self._preview.show([formatter.paragraph("library.nothing-found")])
            return
        cover = library.summary_blocks(entry, self._statuses.of(entry.origin), formatter)
        if self._can_typeset:
            self._preview.show_when_ready(
                lambda: cover + library.problem_blocks(entry, formatter), cover
            )
        else:
            self._preview.show(cover)

    def on_mount(self) -> None:
        self.call_after_refresh(self.run_worker, self._complete_preview)

    async def _complete_preview(self) -> None:
        """The first frame goes without the problem, which needs the mathematics."""
        await asyncio.sleep(0.05)  # for the frame to be written
        await asyncio.to_thread(import_module, "tutor.tui.screens.practice")
        self._can_typeset = True
        self._draw_preview()
