"""The application: which screen is up, and how it looks."""

import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from random import Random
from typing import TYPE_CHECKING

from textual.filter import LineFilter
from textual.screen import Screen

from tutor.model.blocks import Paragraph, Tone
from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.output.glyphs import Glyphs, glyphs_for
from tutor.output.style import OutputStyle
from tutor.session.library import Library, LibraryEntry
from tutor.session.settings import change_settings, load_settings
from tutor.tui.base import AbstractTutorApp, Result, TutorScreen
from tutor.tui.keys import Shortcut
from tutor.tui.screens.library import LibraryScreen
from tutor.tui.themes import COLOURS, AsciiFilter, textual_theme
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.preferences import Preferences

if TYPE_CHECKING:
    from tutor.model.exercise import Exercise
    from tutor.session.session import Session
    from tutor.session.walkthrough import Walkthrough


class TutorApp(AbstractTutorApp):
    """Every screen but the library is imported when it is first opened."""

    TITLE = "Simplex Tutor"
    ENABLE_COMMAND_PALETTE = False
    ALLOW_SELECT = False

    def __init__(
        self,
        preferences: Preferences | None = None,
        overrides: Mapping[str, object] | None = None,
        library: Library | None = None,
        session: "Session | None" = None,
        walkthrough: "Walkthrough | None" = None,
        glyphs: Glyphs | None = None,
        drills: Random | None = None,
    ) -> None:
        super().__init__()
        self.preferences = preferences or Preferences.load()
        self.library = library or Library.bundled()
        self._overrides = overrides or {}
        self._session, self._walkthrough, self._drills = session, walkthrough, drills
        self._glyphs = glyphs or glyphs_for(sys.stdout)
        self._ascii_filters = [AsciiFilter()] if self._glyphs is Glyphs.ASCII else []
        self._failure: Exception | None = None
        for name in COLOURS:
            self.register_theme(textual_theme(name))
        self._apply_theme(load_settings().theme)
        self.stylesheet.set_variables(self.get_css_variables())  # for the very first frame
        self._styled_in = self.theme

    def launch(self) -> None:
        """Run until the student quits. An error is raised once the terminal is restored."""
        self.run()
        if self._failure:
            raise self._failure

    def get_default_screen(self) -> Screen[None]:
        """The library, unless the program was started on something else."""
        return Screen() if self._session or self._walkthrough or self._drills else LibraryScreen()

    def on_mount(self) -> None:
        if self._session:
            self.start_practice(self._session)
        elif self._walkthrough:
            self.push_screen(_replay_screen(self._walkthrough))
        elif self._drills:
            self.show_drills()

    def refresh_css(self, animate: bool = True) -> None:
        """Textual would parse every style again for the theme that it has just parsed them in."""
        if self._styled_in != self.theme:
            self._styled_in = self.theme
            super().refresh_css(animate)

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), *self._ascii_filters]

    def play(self, entry: LibraryEntry, student: str | None = None) -> None:
        def prepare() -> "Session | None":
            from tutor.session.session import Session

            exercise = entry.exercise(student)
            if self._overrides.get("exam", exercise.options.exam) and not student:
                return None
            return Session.open(exercise, self._overrides, student=student)

        def show(session: "Session | None") -> None:
            from tutor.tui.screens.prompt import PromptScreen

            if session:
                self.start_practice(session)
            else:
                who = self.preferences.formatter().say("exam.who")
                self.push_screen(PromptScreen(who, partial(self.play, entry)))

        self._open(prepare, show)

    def play_similar(self, exercise: "Exercise") -> None:
        from tutor.generating.variants import similar_exercise
        from tutor.session.session import Session

        def show(made: "Exercise") -> None:
            self.show_library()
            self.start_practice(Session.open(made, resume=False))

        title = self.preferences.formatter().text("generate.title")
        self._open(partial(similar_exercise, exercise, title, Random().randrange(10**6)), show)

    def start_practice(self, session: "Session") -> None:
        told = session.greeting.notices + tuple(
            n.report for n in session.attempt.paper.origin.notices[:2]
        )
        session.greeting = replace(session.greeting, notices=told)
        self.push_screen(_practice_screen(session))

    def open_editor(self, text: str | None = None) -> None:
        from tutor.tui.screens.editor import EditorScreen

        self.push_screen(EditorScreen(text))

    def show_worked_solution(self, entry: LibraryEntry) -> None:
        from tutor.session.walkthrough import teachers_walkthrough

        def prepare() -> "Walkthrough":
            exercise = entry.exercise().with_options(**self._overrides)
            if exercise.options.exam:
                raise InputError(say("exam.not-allowed"))
            return teachers_walkthrough(exercise)

        self._open(prepare, lambda walkthrough: self.push_screen(_replay_screen(walkthrough)))

    def show_library(self, library: Library | None = None) -> None:
        with self._reporting_input_errors():
            if library and library.entries:
                self.library = library
            while len(self.screen_stack) > 1 and not isinstance(self.screen, LibraryScreen):
                self.pop_screen()
            if isinstance(self.screen, LibraryScreen):
                self.screen.redraw()
            else:
                self.push_screen(LibraryScreen())

    def show_help(
        self, text: Message, shortcuts: Sequence[Shortcut], formatter: MessageFormatter
    ) -> None:
        from tutor.tui.screens.reading import help_screen

        self.push_screen(help_screen(text, shortcuts, formatter))

    def show_glossary(self) -> None:
        from tutor.tui.screens.glossary import GlossaryScreen

        self.push_screen(GlossaryScreen())

    def show_settings(self, formatter: MessageFormatter) -> None:
        from tutor.tui.screens.settings import SettingsScreen

        self.push_screen(SettingsScreen(formatter))

    def show_drills(self) -> None:
        from tutor.tui.screens.drill import DrillScreen

        self.push_screen(DrillScreen(self._drills or Random()))

    def use_language(self, language: str) -> None:
        self.preferences = replace(self.preferences, language=language)
        self._save_settings(language=language)

    def use_notation(self, notation: Notation) -> None:
        self.preferences = replace(self.preferences, notation=notation)
        self._save_settings(notation=notation.as_text())

    def use_theme(self, name: str) -> None:
        self._apply_theme(name)
        self._save_settings(theme=name)

    def action_switch_theme(self) -> None:
        self.use_theme("light" if self.theme == "dark" else "dark")
        if isinstance(self.screen, TutorScreen):
            self.screen.redraw()

    def _save_settings(self, **changes: str) -> None:
        for notice in change_settings(**changes):
            self.notify(self._glyphs.line(self.preferences.formatter().write(notice)), markup=False)

    def _apply_theme(self, name: str) -> None:
        self.theme = name if name in COLOURS else "dark"
        # Without a band, a region is shaded with dots.
        colours = {k: v for k, v in COLOURS[self.theme].items() if k != "band" or not self.no_color}
        self.output_style = OutputStyle(self._glyphs, colours)

    def _open(self, prepare: Callable[[], Result], show: Callable[[Result], object]) -> None:
        from tutor.tui.screens.waiting import run_in_background

        def then(outcome: Future[Result]) -> None:
            with self._reporting_input_errors():
                show(outcome.result())

        run_in_background(self, prepare, then)

    @contextmanager
    def _reporting_input_errors(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            from tutor.tui.screens.reading import NoteScreen

            formatter = self.preferences.formatter()
            report = Paragraph(formatter.write(error.report), Tone.BAD)
            self.push_screen(NoteScreen(formatter.say("library.cannot-open"), [report]))

    def _handle_exception(self, error: Exception) -> None:
        self._failure = self._failure or error
        super()._handle_exception(error)

    def _print_error_renderables(self) -> None:
        """Textual would print a traceback here; the command logs it instead."""


def _practice_screen(session: "Session") -> Screen[None]:
    if session.attempt.is_exam:
        from tutor.tui.screens.exam import ExamScreen

        return ExamScreen(session)
    from tutor.tui.screens.practice import PracticeScreen

    return PracticeScreen(session)


def _replay_screen(walkthrough: "Walkthrough") -> Screen[None]:
    from tutor.tui.screens.replay import ReplayScreen

    return ReplayScreen(walkthrough)
