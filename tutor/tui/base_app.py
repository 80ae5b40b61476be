"""What screens and widgets may ask of the application.

`app.TutorApp` imports the screens, so they cannot import it. They know it only as the abstract
class in this module.
"""

from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from pathlib import Path
from typing import TYPE_CHECKING

from textual.dom import DOMNode

from tutor.model.message import Message
from tutor.model.notation import Notation
from tutor.model.options import Level
from tutor.output.projection import Viewpoint
from tutor.output.style import OutputStyle
from tutor.session.next_step import NextStep
from tutor.tui.actions import ScreenAction
from tutor.tui.background import Result
from tutor.tui.typing_ahead import OrderedInputApp
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.preferences import Preferences

if TYPE_CHECKING:  # importing these would slow the start
    from tutor.lessons.core.state import State
    from tutor.model.exercise import Exercise
    from tutor.session.library import Library, LibraryEntry
    from tutor.session.session import Session


class AbstractTutorApp(OrderedInputApp):
    """The application as its screens see it: shared settings, and ways to open other screens."""

    output_style: OutputStyle  # the colours and signs in use
    preferences: Preferences
    library: "Library"
    overrides: Mapping[str, object]  # the options from the command line
    viewpoint = Viewpoint()  # from which pictures in three dimensions are seen

    @property
    @abstractmethod
    def holds_frames(self) -> bool:
        """Whether short work is in hand, whose result is to be drawn in a single frame."""

    def permits(self, action: ScreenAction) -> bool:
        """Tell whether an action may be listed at all. A served exam permits only a few."""
        return True

    @abstractmethod
    def run_work(
        self,
        work: Callable[[], Result],
        on_done: Callable[[Future[Result]], object],
        may_give_up: bool = True,
    ) -> None:
        """Run work on another thread while input waits, and then call `on_done` with its future.

        If the student gives the work up with Escape, `on_done` is never called. Work that changes
        an attempt must not be given up.
        """

    @abstractmethod
    def play(self, entry: "LibraryEntry", level: Level | None = None) -> None:
        """Open an exercise of the library, perhaps at a chosen level, resuming any saved work."""

    @abstractmethod
    def take_step(self, step: NextStep | None) -> None:
        """Open a step of the path over the library. With no step left, deal drills."""

    @abstractmethod
    def play_similar(self, exercise: "Exercise") -> None:
        """Generate an exercise like this one, and open it."""

    @abstractmethod
    def start_practice(self, session: "Session") -> None:
        """Show the screen on which a session is played."""

    @abstractmethod
    def leave_screen(self) -> None:
        """Return to the screen that the present one was opened from, or else to the library."""

    @abstractmethod
    def open_first_lesson(self) -> None:
        """Open the first lesson, where the student left it."""

    @abstractmethod
    def open_editor(self, text: str | None = None) -> None:
        """Open the problem editor on a text, or else on the student's last draft."""

    @abstractmethod
    def show_worked_solution(self, entry: "LibraryEntry") -> None:
        """Open the replay of an exercise's worked solution."""

    @abstractmethod
    def compare_with_solution(self, exercise: "Exercise") -> None:
        """Open the worked solution of a finished exercise, over the student's own work."""

    @abstractmethod
    def open_chapter(self, folder: Path) -> None:
        """Open the chapter in a topic's folder, or a chapter's file, and mark it as read."""

    @abstractmethod
    def explain(self, exercise: "Exercise", state: "State", mistake: str | None = None) -> None:
        """Open a chapter at the section that explains a question, or a mistake just made in it."""

    @abstractmethod
    def show_library(self, library: "Library | None" = None) -> None:
        """Close the other screens and show the library. A new one is used unless it is empty."""

    @abstractmethod
    def show_settings(self, formatter: MessageFormatter) -> None:
        """Open the settings, starting from the formatter's notation."""

    @abstractmethod
    def show_glossary(self) -> None: ...

    @abstractmethod
    def show_drills(self, kind: str | None = None) -> None: ...

    @abstractmethod
    def show_help(
        self, text: Message | None, listed: Sequence[ScreenAction], formatter: MessageFormatter
    ) -> None:
        """Open the help for a screen, which is a text about it and a list of its actions."""

    @abstractmethod
    def use_language(self, language: str) -> None:
        """Switch to a language, and remember it for the next run."""

    @abstractmethod
    def use_notation(self, notation: Notation) -> None:
        """Switch to a notation, and remember it for the next run."""

    @abstractmethod
    def use_decimals(self, decimals: int | None) -> None:
        """Accept numbers that are right to this many decimals, and remember it for the next run."""

    @abstractmethod
    def use_theme(self, name: str) -> None:
        """Switch to a theme, and remember it for the next run."""


def tutor_app_of(node: DOMNode) -> AbstractTutorApp:
    """Return the application that a screen or widget belongs to, with its proper type."""
    assert isinstance(node.app, AbstractTutorApp)
    return node.app
