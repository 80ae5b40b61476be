"""The pane that names the panels beside the board, on one line above the current panel."""

from collections.abc import Callable, Iterator, Sequence

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual.geometry import Offset

from tutor.model.blocks import Tone
from tutor.model.spans import Line
from tutor.tui.base_app import AbstractTutorApp
from tutor.tui.panes.pane import Pane

_GAP = "  "


class TabsPane(Pane):
    """A pane with a row of titles, and an arrow that stands for those that do not fit.

    A click calls `on_click` with the title's index, or with None for the arrow.
    """

    def __init__(self, app: AbstractTutorApp, on_click: Callable[[int | None], object]) -> None:
        super().__init__()
        self._app = app
        self._on_click = on_click
        self.show([], current=0)

    def show(self, titles: Sequence[Line], current: int) -> None:
        self._titles = titles
        self._current = current

    def line(self, y: int) -> Iterator[Segment]:
        style = self._app.output_style
        for index, text in self._visible_tabs().items():
            if index == self._current:
                yield Segment(text, style.accent + Style(underline=True))
            else:
                yield Segment(text, style.tone(Tone.QUIET))
            yield Segment(_GAP)

    def click(self, position: Offset) -> None:
        end = 0
        for index, text in self._visible_tabs().items():
            end += cell_len(text + _GAP)
            if position.x < end:
                self._on_click(index)
                return

    def _visible_tabs(self) -> dict[int | None, str]:
        """Return the text of each tab that fits, by its index. The arrow's index is None.

        Titles are dropped from the right as far as the current one, and then from the left.
        """
        glyphs = self._app.output_style.glyphs
        kept = list(range(len(self._titles)))
        tabs: dict[int | None, str] = {index: glyphs.line(self._titles[index]) for index in kept}
        while len(kept) > 1 and cell_len(_GAP.join(tabs.values())) > self.size.width:
            dropped = kept[0] if kept[-1] == self._current else kept[-1]
            kept.remove(dropped)
            del tabs[dropped]
            tabs[None] = glyphs.sign("›")
        return tabs
