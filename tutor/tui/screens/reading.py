"""Screens of text that is only read, among them the help and the report of an input error."""

from collections.abc import Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from tutor.model.blocks import BLANK, Block, Paragraph
from tutor.model.message import Message
from tutor.model.spans import Line, prose
from tutor.tui import keys
from tutor.tui.base_screen import TutorScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.text import TextWidget
from tutor.typesetting.formatter import MessageFormatter


class ReadingScreen(TutorScreen):
    """The base class of the screens whose main part is a page to scroll through."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "scroll_page(-1)"),
        Binding("down", "scroll_page(1)"),
        Binding("pageup", "scroll_page(-15)"),
        Binding("pagedown", "scroll_page(15)"),
    ]
    DEFAULT_CSS = "ReadingScreen #page { height: 1fr; max-width: 104; padding: 1 1 0 2; }"

    def __init__(self) -> None:
        super().__init__()
        self.page = TextWidget("page")

    def action_scroll_page(self, lines: int) -> None:
        self.page.scroll_pane(self.page.text, 0, lines)


class NoteScreen(ReadingScreen):
    """A screen that shows a fixed text under a title, such as help or an error."""

    SHORTCUTS = (keys.BACK, keys.QUIT)
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter,question_mark,f1", "back")]

    def __init__(self, title: Line, blocks: Sequence[Block]) -> None:
        super().__init__()
        self._heading = title
        self._blocks = blocks

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self.page, KeyBar())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self._heading)
        self.page.show(self._blocks)
        self.query_one(KeyBar).show_shortcuts([keys.SCROLL, keys.BACK], self.formatter)


def help_screen(
    text: Message, shortcuts: Sequence[keys.Shortcut], formatter: MessageFormatter
) -> NoteScreen:
    """Return the help for a screen: a text about it, and then a line for each shortcut."""
    blocks: list[Block] = [Paragraph(formatter.write(text)), BLANK, formatter.heading("help.keys")]
    for shortcut in shortcuts:
        if shortcut.help:
            keycap = shortcut.keycap_text(formatter).replace("^", "ctrl+")
            blocks.append(Paragraph(formatter.write(shortcut.help), lead=prose(f"{keycap:8}")))
    return NoteScreen(formatter.say("help.title"), blocks)
