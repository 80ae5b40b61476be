"""The screen that enlarges the picture of a practice or a replay."""

from collections.abc import Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from tutor.model.blocks import Block
from tutor.tui import keys
from tutor.tui.base_screen import TutorScreen
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.text import TextWidget


class PictureScreen(TutorScreen):
    """A screen that holds one picture. The arrows rotate it if it has three dimensions."""

    SHORTCUTS = (keys.BACK, keys.THEME, keys.QUIT)
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "rotate_picture(-1, 0)"),
        Binding("right", "rotate_picture(1, 0)"),
        Binding("up", "rotate_picture(0, 1)"),
        Binding("down", "rotate_picture(0, -1)"),
        Binding("enter,ctrl+p", "back"),
    ]
    DEFAULT_CSS = "PictureScreen > TextWidget { height: 1fr; padding: 0 2; }"

    def __init__(self, blocks: Sequence[Block]) -> None:
        super().__init__()
        self._blocks = blocks
        self._page = TextWidget()

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._page, KeyBar())

    def redraw(self) -> None:
        self.query_one(TitleBar).show(self.formatter.say("panels.picture"))
        self._page.show(self._blocks)
        shortcuts = [keys.ROTATE, keys.BACK] if self._page.text.has_3d_picture else [keys.BACK]
        self.query_one(KeyBar).show_shortcuts(shortcuts, self.formatter)
