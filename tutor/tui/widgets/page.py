"""Blocks to read, in a widget of their own."""

from collections.abc import Iterable, Iterator

from textual.geometry import Region, Spacing

from tutor.tui.panes.frame import Piece, frame
from tutor.tui.panes.pane import Pane
from tutor.tui.panes.text import TextPane
from tutor.tui.widgets.surface import Surface
from tutor.views.blocks import Block


class Page(Surface):
    def __init__(self, id: str | None = None) -> None:
        super().__init__(id)
        self.text = TextPane(self.host)

    def show(self, blocks: Iterable[Block]) -> None:
        self.text.show(blocks)
        self.changed()

    def places(self) -> dict[Pane, Region]:
        return {self.text: self.size.region}


class FramedPage(Page):
    DEFAULT_CSS = "FramedPage { width: 1fr; height: 1fr; }"

    def places(self) -> dict[Pane, Region]:
        return {self.text: self.size.region.shrink(Spacing(1, 2, 1, 2))}

    def frames(self) -> Iterator[Piece]:
        return frame(self.size.region, self.host.look)
