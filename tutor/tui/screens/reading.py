"""A screen of text to scroll through: help, and faults."""

from collections.abc import Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from tutor.model.blocks import BLANK, Block, Paragraph
from tutor.model.spans import Line, prose
from tutor.tui import keys
from tutor.tui.base import TutorScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.text import TextWidget
from tutor.typesetting.formatter import MessageFormatter


class ReadingScreen(TutorScreen[None]):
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
    KEYS = (keys.BACK, keys.QUIT)
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter,question_mark,f1", "back")]

    def __init__(self, title: Line, blocks: Sequence[Block]) -> None:
        super().__init__()
        self._heading, self._blocks = title, blocks

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self.page, KeyBar())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self._heading)
        self.page.show(self._blocks)
        self.query_one(KeyBar).show_keys([keys.SCROLL, keys.BACK], self.formatter)


def help_screen(
    topic: str, listed: Sequence[keys.Shortcut], formatter: MessageFormatter
) -> NoteScreen:
    blocks: list[Block] = [formatter.paragraph(f"help.screens.{topic}"), BLANK]
    blocks.append(formatter.heading("help.keys"))
    for key in listed:
        shown = key.label(formatter).replace("^", "ctrl+")
        blocks.append(Paragraph(formatter.say(f"help.{key.name}"), lead=prose(f"{shown:8}")))
    return NoteScreen(formatter.say("help.title"), blocks)
