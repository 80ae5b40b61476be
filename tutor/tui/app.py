"""The application, which the commands in `cli` launch.

It switches between the screens. To keep the start fast, every screen but the library is imported
only when it is first opened, and so is whatever needs the mathematics.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING

from textual.screen import Screen

from tutor.model.blocks import Paragraph, Tone
from tutor.model.command import Command
from tutor.model.errors import InputError
from tutor.model.message import Message, say
from tutor.model.options import Level
from tutor.model.source import TYPED
from tutor.output.glyphs import Glyphs
from tutor.session.library import Library, LibraryEntry
from tutor.session.next_step import Activity, NextStep
from tutor.session.reading_marks import ReadingMatter, chapter_name, mark_read
from tutor.tui import background, garbage
from tutor.tui.actions import ScreenAction
from tutor.tui.background import Result
from tutor.tui.screens.library import LibraryScreen
from tutor.tui.working_app import WorkingApp
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.preferences import Preferences

if TYPE_CHECKING:
    from tutor.lessons.core.state import State
    from tutor.model.exercise import Exercise
    from tutor.session.drills import Drill
    from tutor.session.session import Session
    from tutor.session.walkthrough import Walkthrough

_MOST_FILE_NOTICES = 2  # remarks on an exercise's file that are shown when it opens


class TutorApp(WorkingApp):
    """The application. It opens on a session, a walkthrough or drills, or else on the library.

    `overrides` are options from the command line, which apply to every exercise that is opened.
    `drills` is the source of random numbers for the drills, and `drill_kind` their only kind.
    `chapters` is a chapter to open on, or a folder whose chapters are to be listed.
    `entry` is an exercise to open over the library.
    """

    TITLE = "Simplex Tutor"
    CSS_PATH = "tutor.tcss"
    ENABLE_COMMAND_PALETTE = False  # Each screen opens its own, in `base_screen.py`.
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
        drill_kind: str | None = None,
        chapters: Path | None = None,
        entry: LibraryEntry | None = None,
    ) -> None:
        super().__init__(preferences, glyphs)
        self._chapters = chapters
        self._entry = entry
        self.library = library or Library.bundled()
        self.overrides = overrides or {}
        self._session = session
        self._walkthrough = walkthrough
        self._drills = drills
        self._drill_kind = drill_kind
        self._failure: Exception | None = None

    def launch(self) -> None:
        """Run until the student quits. An error is raised once the terminal is restored."""
        self.run()
        if self._failure:
            raise self._failure

    def get_default_screen(self) -> Screen[None]:
        """Return the library, or a blank screen if the program was started on something else."""
        if self._chapters or self._session or self._walkthrough or self._drills:
            return Screen()
        return LibraryScreen()

    def on_mount(self) -> None:
        self.open_first_screen()

    def open_first_screen(self) -> None:
        if self._session:
            self.start_practice(self._session)
        elif self._walkthrough:
            self.push_screen(_replay_screen(self._walkthrough))
        elif self._chapters:
            self._open_chapters_at(self._chapters)
        elif self._drills:
            self.show_drills(self._drill_kind)
        elif self._entry:
            self.play(self._entry)
        self.call_after_refresh(self.warm_up_soon)

    def play(
        self, entry: LibraryEntry, level: Level | None = None, student: str | None = None
    ) -> None:
        """Open an exercise. For an exam, first ask for the name of the student."""

        def open_session() -> "Session | None":
            from tutor.session.session import Session

            exercise = entry.exercise(student)
            rules = exercise.with_options(**self.overrides).options.play_rules
            if rules.needs_hand_in and not student:
                return None
            overrides = dict(self.overrides)
            # At a paper's own level, each of its tasks keeps the level that it has.
            is_papers_own = bool(exercise.parts) and level is exercise.options.level
            if level and rules.allows(Command.LEVEL) and not is_papers_own:
                overrides["level"] = level
            return Session.open(exercise, overrides, student=student)

        def show(session: "Session | None") -> None:
            from tutor.tui.screens.prompt import PromptScreen

            if session:
                self.start_practice(session)
            else:
                who = self.preferences.formatter().say("exam.who")
                self.push_screen(PromptScreen(who, partial(self.play, entry, level)))

        self._open(open_session, show)

    def take_step(self, step: NextStep | None) -> None:
        if not isinstance(self.screen, LibraryScreen):
            self.show_library()
        if isinstance(self.screen, LibraryScreen) and self.screen.is_mounted:
            self.screen.choose_next_step()
        if step is None:
            self.show_drills()
            return
        match step.activity:
            case Activity.FIRST_LESSON:
                self.open_first_lesson()
            case Activity.CHAPTER:
                self.open_chapter(step.entry.path.parent)
            case Activity.WALKTHROUGH:
                self.show_worked_solution(step.entry)
            case Activity.RESUME | Activity.EXERCISE:
                self.play(step.entry, step.level)
            case Activity.DRILL:
                self.show_drills(step.skill, is_on_path=True)

    def play_similar(self, exercise: "Exercise") -> None:
        from tutor.generating.similar import similar_exercise
        from tutor.session.session import Session

        def show(similar: "Exercise") -> None:
            self.show_library()
            self.start_practice(Session.open(similar, resume=False))

        title = self.preferences.formatter().text("generate.title")
        seed = Random().randrange(10**6)
        self._open(partial(similar_exercise, exercise, title, seed), show)

    def start_practice(self, session: "Session") -> None:
        paper = session.attempt.paper
        about_file = list(paper.origin.notices)
        if paper.source.origin == TYPED:  # The editor has said which lines are left out.
            about_file = [notice for notice in about_file if not notice.skips_prose]
        del about_file[_MOST_FILE_NOTICES:]
        notices = session.greeting.notices + tuple(notice.report for notice in about_file)
        session.greeting = replace(session.greeting, notices=notices)
        self.push_screen(_practice_screen(session))
        if self.is_warmed_up:
            self.call_after_refresh(garbage.collect_all)

    def leave_screen(self) -> None:
        # The first screen of the stack is the library, or a blank one.
        if len(self.screen_stack) > 2:
            self.pop_screen()
        else:
            self.show_library()

    def open_first_lesson(self) -> None:
        def open_session() -> "Session":
            from tutor.session.first_lesson import FirstLessonSession

            return FirstLessonSession(self.preferences.formatter().notation)

        self._open(open_session, self.start_practice)

    def open_editor(self, text: str | None = None) -> None:
        def show(_: None) -> None:
            from tutor.tui.screens.editor import EditorScreen

            self.push_screen(EditorScreen(text))

        self._open(background.import_lessons, show)

    def show_worked_solution(self, entry: LibraryEntry) -> None:
        from tutor.session.walkthrough import teachers_walkthrough

        def prepare() -> "Walkthrough":
            exercise = entry.exercise().with_options(**self.overrides)
            if not exercise.options.play_rules.shows_solution:
                raise InputError(say("exam.not-allowed"))
            return teachers_walkthrough(exercise)

        self._open(prepare, lambda walkthrough: self.push_screen(_replay_screen(walkthrough)))

    def compare_with_solution(self, exercise: "Exercise") -> None:
        from tutor.session.walkthrough import teachers_walkthrough
        from tutor.tui.screens.replay import ComparisonScreen

        prepare = partial(teachers_walkthrough, exercise)
        self._open(prepare, lambda walkthrough: self.push_screen(ComparisonScreen(walkthrough)))

    def open_chapter(self, folder: Path) -> None:
        def show(imported: Future[None]) -> None:
            imported.result()
            from tutor.session.chapters import chapter_folder
            from tutor.tui.screens.chapter import ChapterScreen

            self._notify_of(mark_read(ReadingMatter.CHAPTER, chapter_name(chapter_folder(folder))))
            self.push_screen(ChapterScreen(folder))

        self.run_work(background.import_lessons, show, may_give_up=False)

    def _open_chapters_at(self, path: Path) -> None:
        """Open the chapter that the program was started on, or the list if there are several."""
        from tutor.session.chapters import chapters_at
        from tutor.tui.screens.chapter_list import ChapterListScreen

        chapters = chapters_at(path)
        if chapters == [path]:
            self.open_chapter(path)
        else:
            self.push_screen(ChapterListScreen(chapters))

    def explain(self, exercise: "Exercise", state: "State", mistake: str | None = None) -> None:
        from tutor.session.explanations import ChapterSection, find_explanation
        from tutor.tui.screens.chapter import ChapterScreen

        def show(found: ChapterSection | None) -> None:
            if found:
                notation = self.preferences.formatter(exercise).notation
                self.push_screen(ChapterScreen(found.chapter.path, found.start, notation))
            else:
                self._notify_of([say("chapter.unexplained")])

        language = self.preferences.language
        self._open(
            partial(find_explanation, exercise, state, language, self.library, mistake), show
        )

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
        self, text: Message | None, listed: Sequence[ScreenAction], formatter: MessageFormatter
    ) -> None:
        from tutor.tui.screens.reading import help_screen

        self.push_screen(help_screen(text, listed, formatter))

    def show_glossary(self) -> None:
        from tutor.tui.screens.glossary import GlossaryScreen

        self.push_screen(GlossaryScreen())

    def show_settings(self, formatter: MessageFormatter) -> None:
        def show(_: None) -> None:
            from tutor.tui.screens.settings import SettingsScreen

            self.push_screen(SettingsScreen(formatter))

        self._open(background.import_lessons, show)

    def show_drills(self, kind: str | None = None, is_on_path: bool = False) -> None:
        from tutor.tui.screens.drill import DrillScreen, deal_drill

        random = self._drills or Random()

        def show(dealt: "Future[Drill]") -> None:
            with self._reporting_input_errors():
                self.push_screen(DrillScreen(dealt.result(), random, kind, is_on_path))

        self.run_work(partial(deal_drill, random, kind), show, may_give_up=False)

    def _open(self, prepare: Callable[[], Result], show: Callable[[Result], object]) -> None:
        """Run `prepare` in the background, and `show` its result or report its input error."""

        def on_done(future: Future[Result]) -> None:
            with self._reporting_input_errors():
                show(future.result())

        self.run_work(prepare, on_done)

    @contextmanager
    def _reporting_input_errors(self) -> Iterator[None]:
        """Show an input error on a screen of its own, instead of letting it end the program."""
        try:
            yield
        except InputError as error:
            from tutor.tui.screens.reading import NoteScreen

            formatter = self.preferences.formatter()
            report = Paragraph(formatter.write(error.report), Tone.BAD)
            self.push_screen(NoteScreen(formatter.say("library.cannot-open"), [report]))

    def _handle_exception(self, error: Exception) -> None:
        """Keep the first unexpected error, for `launch` to raise."""
        self._failure = self._failure or error
        super()._handle_exception(error)

    def _print_error_renderables(self) -> None:
        """Print nothing where Textual would print a traceback. The command logs the error."""


def _practice_screen(session: "Session") -> Screen[None]:
    """Return the screen on which a session is played, which differs for an exam."""
    if session.is_first_lesson:
        from tutor.tui.screens.first_lesson import FirstLessonScreen

        return FirstLessonScreen(session)
    if session.attempt.rules.needs_hand_in:
        from tutor.tui.screens.exam import ExamScreen

        return ExamScreen(session)
    from tutor.tui.screens.practice import PracticeScreen

    return PracticeScreen(session)


def _replay_screen(walkthrough: "Walkthrough") -> Screen[None]:
    from tutor.tui.screens.replay import ReplayScreen

    return ReplayScreen(walkthrough)
