"""The application: which screen is up, and how it looks."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from textual.filter import LineFilter
from textual.screen import Screen

from tutor.model.fault import Fault
from tutor.output.glyphs import Glyphs, glyphs_for
from tutor.output.look import Look
from tutor.practice.library import Entry, Library
from tutor.practice.settings import change_settings, load_settings
from tutor.tui.base import Host, TutorScreen
from tutor.tui.keys import Key
from tutor.tui.screens.library import LibraryScreen
from tutor.tui.screens.reading import NoteScreen, help_screen
from tutor.tui.themes import COLOURS, AsciiFilter, textual_theme
from tutor.views.blocks import Paragraph, Tone
from tutor.views.preferences import Preferences
from tutor.views.voice import Voice

if TYPE_CHECKING:
    from tutor.practice.sitting import Sitting
    from tutor.practice.walkthrough import Walkthrough


class TutorApp(Host):
    """The screens that need SymPy are imported when they are first opened."""

    TITLE = "Simplex Tutor"
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False

    def __init__(
        self,
        preferences: Preferences | None = None,
        overrides: Mapping[str, object] | None = None,
        library: Library | None = None,
        sitting: "Sitting | None" = None,
        walkthrough: "Walkthrough | None" = None,
        glyphs: Glyphs | None = None,
    ) -> None:
        super().__init__()
        self.preferences = preferences or Preferences()
        self.library = library or Library.bundled()
        self._overrides = overrides or {}
        self._sitting, self._walkthrough = sitting, walkthrough
        self._glyphs = glyphs or glyphs_for(sys.stdout)
        self._ascii_filters = [AsciiFilter()] if self._glyphs is Glyphs.ASCII else []
        self._failure: Exception | None = None
        for name in COLOURS:
            self.register_theme(textual_theme(name))
        self._use_theme(load_settings().theme)

    def launch(self) -> None:
        """Run until the student quits. An error is raised once the terminal is restored."""
        self.run()
        if self._failure:
            raise self._failure

    def on_mount(self) -> None:
        if self._sitting:
            self.push_screen(_practice_screen(self._sitting))
        elif self._walkthrough:
            self.push_screen(_replay_screen(self._walkthrough))
        else:
            self.push_screen(LibraryScreen())

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self._ascii_filters]

    def play(self, entry: Entry) -> None:
        from tutor.practice.sitting import Sitting

        with self._reporting_faults():
            self.push_screen(_practice_screen(Sitting(entry.exercise(), self._overrides)))

    def show_worked(self, entry: Entry) -> None:
        from tutor.practice.walkthrough import teachers_walkthrough

        with self._reporting_faults():
            exercise = entry.exercise().with_options(**self._overrides)
            self.push_screen(_replay_screen(teachers_walkthrough(exercise)))

    def show_library(self, library: Library | None = None) -> None:
        with self._reporting_faults():
            if library and library.entries:
                self.library = library
            while len(self.screen_stack) > 2:
                self.pop_screen()
            if isinstance(self.screen, LibraryScreen):
                self.screen.redraw()
            else:
                self.switch_screen(LibraryScreen())

    def show_help(self, topic: str, keys: Sequence[Key], voice: Voice) -> None:
        self.push_screen(help_screen(topic, keys, voice))

    def action_switch_theme(self) -> None:
        self._use_theme("light" if self.theme == "dark" else "dark")
        for notice in change_settings(theme=self.theme):
            self.notify(self._glyphs.line(self.preferences.voice().write(notice)), markup=False)
        if isinstance(self.screen, TutorScreen):
            self.screen.redraw()

    def _use_theme(self, name: str) -> None:
        self.theme = name if name in COLOURS else "dark"
        self.look = Look(self._glyphs, COLOURS[self.theme])

    @contextmanager
    def _reporting_faults(self) -> Iterator[None]:
        try:
            yield
        except Fault as fault:
            voice = self.preferences.voice()
            report = Paragraph(voice.write(fault.report), Tone.BAD)
            self.push_screen(NoteScreen(voice.say("library.cannot-open"), [report]))

    def _handle_exception(self, error: Exception) -> None:
        self._failure = self._failure or error
        super()._handle_exception(error)

    def _print_error_renderables(self) -> None:
        """Textual would print a traceback here; the command logs it instead."""


def _practice_screen(sitting: "Sitting") -> Screen[None]:
    from tutor.tui.screens.practice import PracticeScreen

    return PracticeScreen(sitting)


def _replay_screen(walkthrough: "Walkthrough") -> Screen[None]:
    from tutor.tui.screens.replay import ReplayScreen

    return ReplayScreen(walkthrough)
