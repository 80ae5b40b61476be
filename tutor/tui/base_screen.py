"""The base class of every screen in `screens/`, with the actions that they all share."""

from abc import abstractmethod
from typing import ClassVar

from textual.binding import Binding
from textual.screen import Screen

from tutor.model.message import Message
from tutor.tui.base_app import AbstractTutorApp, tutor_app_of
from tutor.tui.keys import Shortcut, bindings
from tutor.typesetting.formatter import MessageFormatter

_DEGREES_PER_KEY = 15  # by which an arrow rotates a picture in three dimensions


class TutorScreen(Screen[None]):
    """A screen that draws itself from its data in `redraw`, which follows any change.

    A subclass lists in `SHORTCUTS` the keys that its help describes, and in Textual's `BINDINGS`
    those that go without saying, such as the arrows.
    """

    SHORTCUTS: ClassVar[tuple[Shortcut, ...]] = ()
    HELP_TEXT: ClassVar[Message]  # only a screen with a key for help needs one

    def __init_subclass__(cls) -> None:
        """Add a subclass's shortcuts to its bindings, before Textual reads them."""
        own_bindings = vars(cls).get("BINDINGS", [])
        cls.BINDINGS = [*bindings(cls.SHORTCUTS), *own_bindings]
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
    def redraw(self) -> None:
        """Bring every widget up to date with the screen's data."""

    def line_changed(self) -> None:
        """Handle a change to the text in the screen's line of input, if it has one."""

    async def run_own_binding(self, key: str) -> bool:
        """Run the screen's binding for a key, and return whether it had one that applies now."""
        for cls in type(self).__mro__:
            if not issubclass(cls, TutorScreen):
                continue  # Textual's own bindings, such as Tab to move the focus, are left out
            for binding in Binding.make_bindings(vars(cls).get("BINDINGS", [])):
                if binding.key == key and await self.app.run_action(binding.action, self):
                    return True
        return False

    def on_screen_resume(self) -> None:
        """Draw the screen when it is first shown, and whenever the student comes back to it."""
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
        """Turn and tilt the pictures in three dimensions by these numbers of steps."""
        app = self.tutor_app
        app.viewpoint = app.viewpoint.moved(_DEGREES_PER_KEY * turn, _DEGREES_PER_KEY * tilt)
        self.redraw()
