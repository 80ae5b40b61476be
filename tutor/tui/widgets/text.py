"""Widgets that hold one pane of blocks to read, for previews, summaries and help."""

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
    """A widget that shows blocks, wrapped to its width."""

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id)
        self.text = TextPane(self.tutor_app)
        self._awaited: Future[Sequence[Block]] | None = None

    def show(self, blocks: Iterable[Block]) -> None:
        self.text.show(blocks)
        self._awaited = None
        self.redraw_soon()

    def show_when_ready(
        self,
        make_blocks: Callable[[], Sequence[Block]],
        meanwhile: Sequence[Block],
        on_shown: Callable[[], object] | None = None,
    ) -> None:
        """Make blocks in the background and show them, unless others have been asked for since."""
        future = background.start(make_blocks, blocking_share=0.2)

        def show_result() -> None:
            if self._awaited is future:
                self.show(future.result())
                if on_shown:
                    on_shown()

        if future.done():
            self._awaited = future
            show_result()
        else:
            self.show(meanwhile)
            self._awaited = future
            future.add_done_callback(lambda _: self.call_later(show_result))

    def pane_regions(self) -> dict[Pane, Region]:
        return {self.text: self.size.region}


class FramedTextWidget(TextWidget):
    """A widget that shows blocks inside a frame."""

    DEFAULT_CSS = "FramedTextWidget { width: 1fr; height: 1fr; }"

    def pane_regions(self) -> dict[Pane, Region]:
        return {self.text: self.size.region.shrink(Spacing(top=1, right=2, bottom=1, left=2))}

    def frames(self) -> Iterator[PlacedStrip]:
        return draw_frame(self.size.region, self.tutor_app.output_style)
