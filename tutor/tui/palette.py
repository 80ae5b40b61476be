"""The command palette, which lists a screen's actions and also takes a typed command."""

from collections.abc import Callable, Sequence
from inspect import isawaitable
from typing import NamedTuple

from textual import events
from textual.command import (
    Command,
    CommandInput,
    CommandList,
    CommandPalette,
    DiscoveryHit,
    Hit,
    Hits,
    Provider,
)
from textual.content import Content
from textual.widgets import Input, LoadingIndicator

from tutor.messages import fold
from tutor.tui import actions
from tutor.tui.base_app import tutor_app_of
from tutor.tui.widgets.line_input import edit_line

_STEPS_IN_LIST = {"up": -1, "down": 1, "pageup": -10, "pagedown": 10}
_KEYCAP_WIDTH = 7
_RANK_OF_HELP = 3  # A match in the help comes after every match in a name.


class PaletteEntry(NamedTuple):
    """One line of the palette, with its texts in the student's language."""

    label: str
    keycap: str
    help: str
    run: Callable[[], object]
    names: Sequence[str] = ()  # These are the spellings of its command.

    def display(self, label_width: int) -> Content:
        """Return the entry as one line: its label, its key, and what it does."""
        key_and_help = f"  {self.keycap:{_KEYCAP_WIDTH}}{self.help}"
        return Content.assemble(self.label.ljust(label_width), (key_and_help, "not bold"))


class _ActionProvider(Provider):
    """The source of the palette's lines, which asks the palette for them."""

    @property
    def _palette(self) -> "ActionPalette":
        return next(s for s in reversed(self.app.screen_stack) if isinstance(s, ActionPalette))

    async def discover(self) -> Hits:
        for entry in self._palette.matching(""):
            yield DiscoveryHit(entry.display(self._palette.label_width), entry.run, entry.label)

    async def search(self, query: str) -> Hits:
        found = self._palette.matching(query)
        if not found:  # Textual would say so in English.
            yield Hit(0, Content(self._palette.no_match), lambda: None)
        for rank, entry in enumerate(found, start=1):
            yield Hit(1 / rank, entry.display(self._palette.label_width), entry.run, entry.label)


class ActionPalette(CommandPalette):
    """Textual's palette, in which Enter need not wait for the list to catch up with the typing.

    `typed_command` gives the entry that carries out a text such as `why s4 b`, if it is a command.
    """

    def __init__(
        self,
        entries: Sequence[PaletteEntry],
        typed_command: Callable[[str], PaletteEntry | None],
        placeholder: str,
        no_match: str,
        no_command: str,
    ) -> None:
        super().__init__([_ActionProvider], placeholder=placeholder)
        self.is_ready = False
        self.label_width = max(len(entry.label) for entry in entries)
        self._entries = entries
        self._typed_command = typed_command
        self.no_match = no_match
        # This line heads the list if Enter would else run an action that was not named.
        self._no_command = PaletteEntry(no_command, "", "", run=lambda: None)
        self._chosen = 0  # This is an index among the entries that match.

    def matching(self, query: str) -> list[PaletteEntry]:
        """Return the entries that suit a text: a command of that name, then by label, then help."""
        query = query.strip().removeprefix(":")
        wanted = fold(query)
        if not wanted:
            return list(self._entries)

        def rank(entry: PaletteEntry) -> int | None:
            names = [fold(name) for name in (entry.label, *entry.names)]
            if wanted in names:
                return 0
            if any(name.startswith(wanted) for name in names):
                return 1
            if wanted in names[0]:
                return 2
            is_in_help = all(word in fold(entry.help) for word in wanted.split())
            return _RANK_OF_HELP if is_in_help else None

        ranked = [(rank(entry), entry) for entry in self._entries]
        found = [
            entry for place in range(_RANK_OF_HELP + 1) for own, entry in ranked if own == place
        ]
        is_named = any(own == 0 for own, _ in ranked)
        typed = None if is_named else self._typed_command(query)
        if typed:
            return [typed, *found]
        is_only_in_help = all(own in (None, _RANK_OF_HELP) for own, _ in ranked)
        if found and is_only_in_help and " " not in wanted:
            return [self._no_command, *found]
        return found

    def on_mount(self) -> None:
        # Both would be drawn again and again while the palette is open.
        self.query_one(CommandInput).cursor_blink = False
        self.query_one(LoadingIndicator).auto_refresh = None
        self.is_ready = True
        app = tutor_app_of(self)
        app.call_later(app.deliver_held_input)

    async def take_input(self, event: events.Key | events.Paste) -> None:
        line = self.query_one(CommandInput)
        key = event.key if isinstance(event, events.Key) else ""
        found = self.matching(line.value)
        if key in _STEPS_IN_LIST:
            self._chosen = max(min(self._chosen + _STEPS_IN_LIST[key], len(found) - 1), 0)
            self.query_one(CommandList).highlighted = self._chosen
        elif key == "enter":
            if found and found[self._chosen] is not self._no_command:
                self._close(then=found[self._chosen].run)
        elif key in ("escape", "f1") or (key == "backspace" and not line.value):
            self._close(then=lambda: None)
        elif key in actions.QUIT.keys:
            self.app.exit()
        else:
            self._chosen = 0
            # The change goes straight to the palette, so that it cannot arrive after `_close`.
            with line.prevent(Input.Changed):
                await edit_line(line, event)
            self.post_message(Input.Changed(line, line.value))

    def _close(self, then: Callable[[], object]) -> None:
        """Close the palette once it has taken in what was typed. Later keys wait until then."""
        app = tutor_app_of(self)

        async def close() -> None:
            app.workers.cancel_node(self)
            app.pop_screen()
            if isawaitable(result := then()):
                await result

        self.is_ready = False
        self.call_later(app.call_later, close)

    def _refresh_command_list(
        self, command_list: CommandList, commands: list[Command], clear_current: bool
    ) -> None:
        """Keep the choice that the arrows made while the list was still to come."""
        super()._refresh_command_list(command_list, commands, clear_current)
        command_list.highlighted = self._chosen
