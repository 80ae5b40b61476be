"""One line to type in."""

from textual import events
from textual.widgets import Input

from tutor.tui.base import TutorScreen

_SHORT = 6  # as a number in a cell is


class LineInput(Input):
    """Every key is acted on here, in the order typed.

    Textual runs bindings apart from typed characters, so in fast typing an Enter could overtake
    the answer before it, and play whatever the cursor is on.
    """

    DEFAULT_CSS = """
    LineInput, LineInput:focus { width: 1fr; background: $surface; background-tint: 0%; }
    LineInput > .input--placeholder { color: $secondary; }
    """

    def __init__(self) -> None:
        super().__init__(compact=True, select_on_focus=False)
        self.cursor_blink = False

    async def on_key(self, event: events.Key) -> None:
        screen = self.screen
        assert isinstance(screen, TutorScreen)
        if not screen.is_active or await screen.press(event.key) or await self._edit(event):
            event.stop()
            event.prevent_default()

    def action_delete_left(self) -> None:
        """A long answer that is offered for mending loses one character, not all."""
        if len(self.value) > _SHORT and self.selected_text == self.value:
            self.action_end()
        super().action_delete_left()

    def watch_value(self) -> None:
        if self.is_attached and isinstance(self.screen, TutorScreen):
            self.screen.line_changed()

    async def _edit(self, event: events.Key) -> bool:
        active = None if event.is_printable else self.screen.active_bindings.get(event.key)
        if active is None or active.node is not self:
            return False
        await self.run_action(active.binding.action)
        return True
