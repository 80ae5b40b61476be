"""The line that the student types in: for an answer, a search, a path or a name."""

from textual import events
from textual.widgets import Input

from tutor.tui.base_screen import TutorScreen

_SHORT_TEXT = 6  # the length of a number in a cell


class LineInput(Input):
    """An input that acts on every key itself, in the order typed, even on the screen's shortcuts.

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
        is_handled = (
            not screen.is_active
            or await screen.run_own_binding(event.key)
            or await self._run_editing_key(event)
        )
        if is_handled:
            event.stop()
            event.prevent_default()

    def action_delete_left(self) -> None:
        """Delete one character of a long text that is all selected, rather than the whole text."""
        if len(self.value) > _SHORT_TEXT and self.selected_text == self.value:
            self.action_end()
        super().action_delete_left()

    def watch_value(self) -> None:
        if self.is_attached and isinstance(self.screen, TutorScreen):
            self.screen.line_changed()

    async def _run_editing_key(self, event: events.Key) -> bool:
        """Run this input's binding for a key, such as Home, and return whether it had one."""
        active = None if event.is_printable else self.screen.active_bindings.get(event.key)
        if active is None or active.node is not self:
            return False
        await self.run_action(active.binding.action)
        return True
