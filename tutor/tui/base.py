"""What every screen and widget may ask of the application."""

from abc import abstractmethod
from collections.abc import Sequence
from itertools import chain
from typing import TYPE_CHECKING, ClassVar, TypeVar

from textual.app import App
from textual.binding import Binding
from textual.dom import DOMNode
from textual.screen import Screen

from tutor.model.message import Message
from tutor.model.notation import Notation
from tutor.output.projection import Viewpoint
from tutor.output.style import OutputStyle
from tutor.tui.keys import Shortcut, bindings
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.preferences import Preferences

if TYPE_CHECKING:
    from tutor.model.exercise import Exercise
    from tutor.session.library import Library, LibraryEntry
    from tutor.session.session import Session

_DEGREES = 15  # that a key turns a wireframe by

Result = TypeVar("Result")


class AbstractTutorApp(App[None]):
    output_style: OutputStyle
    preferences: Preferences
    library: "Library"
    viewpoint = Viewpoint()

    @abstractmethod
    def play(self, entry: "LibraryEntry") -> None: ...

    @abstractmethod
    def play_similar(self, exercise: "Exercise") -> None: ...

    @abstractmethod
    def start_practice(self, session: "Session") -> None: ...

    @abstractmethod
    def open_editor(self, text: str | None = None) -> None: ...

    @abstractmethod
    def show_worked_solution(self, entry: "LibraryEntry") -> None: ...

    @abstractmethod
    def show_library(self, library: "Library | None" = None) -> None: ...

    def leave_practice(self) -> None:
        """Back to the screen that it was opened from, or to the library."""
        self.pop_screen() if len(self.screen_stack) > 2 else self.show_library()

    @abstractmethod
    def show_settings(self, formatter: MessageFormatter) -> None: ...

    @abstractmethod
    def show_glossary(self) -> None: ...

    @abstractmethod
    def show_drills(self) -> None: ...

    @abstractmethod
    def use_language(self, language: str) -> None: ...

    @abstractmethod
    def use_notation(self, notation: Notation) -> None: ...

    @abstractmethod
    def use_theme(self, name: str) -> None: ...

    @abstractmethod
    def show_help(
        self, text: Message, shortcuts: Sequence[Shortcut], formatter: MessageFormatter
    ) -> None: ...


def tutor_app_of(node: DOMNode) -> AbstractTutorApp:
    assert isinstance(node.app, AbstractTutorApp)
    return node.app


class TutorScreen(Screen[Result]):
    """A screen draws itself from its data in `redraw`, so any change is followed by that alone."""

    SHORTCUTS: ClassVar[tuple[Shortcut, ...]] = ()
    HELP_TEXT: ClassVar[Message]  # only a screen with a key for help needs one

    def __init_subclass__(cls) -> None:
        cls.BINDINGS = [*bindings(cls.SHORTCUTS), *vars(cls).get("BINDINGS", [])]
        super().__init_subclass__()

    @property
    def tutor_app(self) -> AbstractTutorApp:
        return tutor_app_of(self)

    @property
    def formatter(self) -> MessageFormatter:
        return self.tutor_app.preferences.formatter()

    def plain_text(self, message: Message) -> str:
        """Return a message as unstyled text, in the signs that this terminal can show."""
        return self.tutor_app.output_style.glyphs.line(self.formatter.write(message))

    @abstractmethod
    def redraw(self) -> None: ...

    def line_changed(self) -> None:
        """The text in the screen's line of input has changed."""

    async def press(self, key: str) -> bool:
        """Run the screen's own binding for a key, if it has one that applies now."""
        declared = (
            vars(cls).get("BINDINGS", [])
            for cls in type(self).__mro__
            if issubclass(cls, TutorScreen)
        )
        for binding in Binding.make_bindings(chain.from_iterable(declared)):
            if binding.key == key and await self.app.run_action(binding.action, self):
                return True
        return False

    def on_screen_resume(self) -> None:
        """Also when it is first shown."""
        self.redraw()

    def action_help(self) -> None:
        self.tutor_app.show_help(self.HELP_TEXT, self.SHORTCUTS, self.formatter)

    def action_settings(self) -> None:
        self.tutor_app.show_settings(self.formatter)

    def action_glossary(self) -> None:
        self.tutor_app.show_glossary()

    def action_back(self) -> None:
        self.app.pop_screen()

    def action_rotate_picture(self, turn: int, tilt: int) -> None:
        self.tutor_app.viewpoint = self.tutor_app.viewpoint.moved(_DEGREES * turn, _DEGREES * tilt)
        self.redraw()
