"""The base class of every screen in `screens/`, which turns its actions into keys and a footer."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from functools import partial
from typing import ClassVar, NamedTuple

from textual import events
from textual.notifications import SeverityLevel

from tutor.messages import LANGUAGES, spellings
from tutor.model.command import Command
from tutor.model.message import Message, say
from tutor.output.glyphs import Glyphs
from tutor.tui.actions import ScreenAction
from tutor.tui.base_app import AbstractTutorApp, tutor_app_of
from tutor.tui.frames import QuickFramesScreen
from tutor.tui.widgets.footer import GAP, CompactFooter, FooterKey
from tutor.tui.widgets.line_input import LineInput, edit_line
from tutor.typesetting.formatter import MessageFormatter

_FOOTER_MARGIN = 1
_ARROWS_IN_WORDS = {
    "↑↓": say("keycaps.up-down"),
    "←→": say("keycaps.left-right"),
    "←→↑↓": say("keycaps.arrows"),
}


class TypedCommand(NamedTuple):
    """A command that is typed in the palette, such as `:why s4 b`, and the way to carry it out."""

    line: str
    run: Callable[[], object]


class TutorScreen(QuickFramesScreen):
    """A screen that draws itself from its data in `redraw`, which follows any change.

    A subclass lists in `ACTIONS` all that it can do, and in `FOOTER` what is most often needed.
    """

    ACTIONS: ClassVar[Sequence[ScreenAction]] = ()
    FOOTER: ClassVar[Sequence[ScreenAction]] = ()
    HELP_TEXT: ClassVar[Message | None] = None

    line: LineInput | None = None  # What no action takes is typed here.

    def __init__(self) -> None:
        super().__init__()
        self.is_ready = False
        self._has_been_shown = False

    @property
    def tutor_app(self) -> AbstractTutorApp:
        return tutor_app_of(self)

    @property
    def formatter(self) -> MessageFormatter:
        return self.tutor_app.preferences.formatter()

    def plain_text(self, message: object) -> str:
        """Return a message as unstyled text, in the signs that this terminal can show."""
        return self.tutor_app.output_style.glyphs.line(self.formatter.write(message))

    def show_notice(self, notice: Message, is_error: bool = False) -> None:
        """Show a message for a few seconds, in a corner of the screen."""
        severity: SeverityLevel = "error" if is_error else "information"
        self.notify(self.plain_text(notice), severity=severity, markup=False)

    @abstractmethod
    def redraw(self) -> None:
        """Bring every widget up to date with the screen's data."""

    def on_screen_resume(self, event: events.ScreenResume) -> None:
        """Draw the screen when it is first shown, and whenever the student comes back to it."""
        if not self.is_active:
            return
        if not self._has_been_shown:
            self._has_been_shown = True
            event.refresh_styles = False  # Textual has just styled each widget, as it mounted it.
        self.redraw()
        self.draw_footer()
        if self.line:
            self.line.focus()
        self.is_ready = True
        self.app.call_later(self.tutor_app.deliver_held_input)

    def on_screen_suspend(self) -> None:
        """Make keys that are typed ahead wait until the screen has been drawn again."""
        self.is_ready = False

    # Keys

    def is_offered(self, action: ScreenAction) -> bool:
        """Tell whether an action is of use now, and so is listed."""
        return True

    def takes_key(self, action: ScreenAction, key: str) -> bool:
        """Tell whether a key runs its action now. If not, it edits the text that is being typed."""
        is_typing = self.line is not None and bool(self.line.value)
        return not (is_typing and key in ("colon", "question_mark"))

    def action_for(self, key: str) -> ScreenAction | None:
        for action in self.ACTIONS:
            if key in action.keys and self.takes_key(action, key):
                return action
        return None

    async def take_input(self, event: events.Key | events.Paste) -> None:
        if isinstance(event, events.Key) and (action := self.action_for(event.key)):
            await self.run_action(action.run)
        else:
            await self.edit_text(event)

    async def edit_text(self, event: events.Key | events.Paste) -> None:
        """Give a pasted text, or a key that runs no action, to the text that is being typed."""
        if self.line:
            await edit_line(self.line, event)

    # The footer, the palette and the help

    def footer_actions(self) -> Sequence[ScreenAction]:
        return [action for action in self.FOOTER if self.is_offered(action)]

    def draw_footer(self) -> None:
        """Show the footer's keys. If they are too many for one line, the last three stay."""
        keys = [
            FooterKey(action.keys[0], self._keycap_text(action), self.plain_text(action.label))
            for action in self.footer_actions()
        ]
        # The gap after the last key may run off the screen.
        room = self.app.size.width - _FOOTER_MARGIN + len(GAP)
        while len(keys) > 3 and sum(key.width for key in keys) > room:
            del keys[-4]
        for child in self.children:
            if isinstance(child, CompactFooter):
                child.show(keys)

    def _keycap_text(self, action: ScreenAction) -> str:
        """Return an action's key as it is shown. In ASCII, ↑↓ would be ^v, which means Ctrl+V."""
        keycap = action.keycap
        if self.tutor_app.output_style.glyphs is Glyphs.ASCII and isinstance(keycap, str):
            keycap = _ARROWS_IN_WORDS.get(keycap, keycap)
        return self.plain_text(keycap)

    def listed_actions(self) -> list[ScreenAction]:
        permitted = filter(self.tutor_app.permits, self.ACTIONS)
        return [action for action in permitted if action.help and self.is_offered(action)]

    def typed_command(self, text: str) -> TypedCommand | None:
        """Return the command that a text in the palette gives, on a screen that takes commands."""
        return None

    def action_palette(self) -> None:
        # Textual's palette is imported only now, for a quick start.
        from tutor.tui.palette import ActionPalette, PaletteEntry

        def typed_entry(text: str) -> PaletteEntry | None:
            if command := self.typed_command(text):
                label = self.tutor_app.output_style.glyphs.text(command.line)
                return PaletteEntry(label, "", self.plain_text(say("palette.typed")), command.run)
            return None

        entries = []
        for action in self.listed_actions():
            names = _spellings_of(action.command) if action.command else ()
            label, keycap, help = map(self.plain_text, (action.label, action.keycap, action.help))
            run = partial(self.run_action, action.run)
            entries.append(PaletteEntry(label, keycap, help, run, names))
        placeholder = self.plain_text(say("palette.search"))
        no_match = self.plain_text(say("palette.nothing"))
        no_command = self.plain_text(say("palette.no-command"))
        self.app.push_screen(ActionPalette(entries, typed_entry, placeholder, no_match, no_command))

    def action_help(self) -> None:
        self.tutor_app.show_help(self.HELP_TEXT, self.listed_actions(), self.formatter)

    def action_settings(self) -> None:
        self.tutor_app.show_settings(self.formatter)

    def action_glossary(self) -> None:
        self.tutor_app.show_glossary()

    def action_back(self) -> None:
        self.app.pop_screen()


def _spellings_of(command: Command) -> list[str]:
    return [name for language in LANGUAGES for name in spellings(f"commands.{command}", language)]
