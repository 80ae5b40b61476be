"""Blocks to read, in a widget of their own."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future

from textual.geometry import Region, Spacing

from tutor.model.blocks import Block
from tutor.tui import background
from tutor.tui.panes.frame import PlacedStrip, draw_frame
from tutor.tui.panes.pane import Pane
from tutor.tui.panes.text import TextPane
from tutor.tui.widgets.pane_container import PaneContainer


class TextWidget(PaneContainer):
    def __init__(self, id: str | None = None) -> None:
        super().__init__(id)
        self.text = TextPane(self.tutor_app)
        self._coming: Future[Sequence[Block]] | None = None

    def show(self, blocks: Iterable[Block]) -> None:
        self.text.show(blocks)
        self._coming = None
        self.redraw_soon()

    def show_when_ready(
        self,
        make: Callable[[], Sequence[Block]],
        meanwhile: Sequence[Block],
        then: Callable[[], object] = bool,
    ) -> None:
        """For a preview that may be slow to make. A later one overtakes it."""
        coming = background.start(make, share_of_patience=0.2)

        def arrive() -> None:
            if self._coming is coming:
                self.show(coming.result())
                then()

        if not (is_done := coming.done()):
            self.show(meanwhile)
        self._coming = coming
        if is_done:
            arrive()
        else:
            coming.add_done_callback(lambda _: self.call_later(arrive))

    def pane_regions(self) -> dict[Pane, Region]:
        return {self.text: self.size.region}


class FramedTextWidget(TextWidget):
    DEFAULT_CSS = "FramedTextWidget { width: 1fr; height: 1fr; }"

    def pane_regions(self) -> dict[Pane, Region]:
        return {self.text: self.size.region.shrink(Spacing(1, 2, 1, 2))}

    def frames(self) -> Iterator[PlacedStrip]:
        return draw_frame(self.size.region, self.tutor_app.output_style)
