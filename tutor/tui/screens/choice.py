"""The screen on which one line of a list is chosen, such as a method or a task in the editor."""

from collections.abc import Callable, Sequence

from textual.app import ComposeResult

from tutor.model.message import Message
from tutor.tui import actions
from tutor.tui.base_screen import TutorScreen
from tutor.tui.widgets.bars import TitleBar
from tutor.tui.widgets.footer import CompactFooter
from tutor.tui.widgets.menu import Menu, MenuItem


class ChoiceScreen(TutorScreen):
    """A list that starts on the line `current`, and calls `on_choice` with the chosen index."""

    ACTIONS = (actions.CONFIRM, *actions.UP_AND_DOWN, actions.PALETTE, actions.BACK, actions.QUIT)
    FOOTER = (actions.CONFIRM, actions.DOWN, actions.BACK)

    def __init__(
        self,
        question: Message,
        lines: Sequence[Message],
        current: int,
        on_choice: Callable[[int], None],
    ) -> None:
        super().__init__()
        self._question = question
        self._lines = lines
        self._current = current
        self._on_choice = on_choice
        self._menu = Menu()

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._menu, CompactFooter())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self.formatter.write(self._question))
        chosen = self._current if self._menu.highlighted is None else self._menu.highlighted
        self._menu.show([MenuItem(f" {self.plain_text(line)}") for line in self._lines], chosen)

    def action_move(self, axis: str, step: int) -> None:
        self._menu.move(step)

    async def action_page(self, step: int) -> None:
        await self._menu.turn_page(step)

    def action_confirm(self) -> None:
        self._on_choice(self._menu.highlighted or 0)
        self.app.pop_screen()

    def on_option_list_option_selected(self) -> None:
        if self.is_active:  # The second click of a double click must not close the editor too.
            self.action_confirm()
