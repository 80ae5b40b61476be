"""The names of the panels, on one line."""

from collections.abc import Callable, Iterator, Sequence

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual.geometry import Offset

from tutor.model.blocks import Tone
from tutor.model.spans import Line
from tutor.tui.base import AbstractTutorApp
from tutor.tui.panes.pane import Pane

_GAP = "  "


class TabsPane(Pane):
    def __init__(self, app: AbstractTutorApp, chosen: Callable[[int | None], object]) -> None:
        """`chosen` is told None for the arrow, which stands for the names that do not fit."""
        super().__init__()
        self._app, self._chosen = app, chosen
        self.show([], 0)

    def show(self, titles: Sequence[Line], current: int) -> None:
        self._titles, self._current = titles, current

    def line(self, y: int) -> Iterator[Segment]:
        output_style = self._app.output_style
        own, other = output_style.accent + Style(underline=True), output_style.tone(Tone.QUIET)
        for index, text in self._shown().items():
            yield from (Segment(text, own if index == self._current else other), Segment(_GAP))

    def click(self, at: Offset) -> None:
        end = 0
        for index, text in self._shown().items():
            if at.x < (end := end + cell_len(text + _GAP)):
                self._chosen(index)
                return

    def _shown(self) -> dict[int | None, str]:
        """Names go from the right, and then from the left, until the rest fit whole."""
        glyphs, kept = self._app.output_style.glyphs, list(range(len(self._titles)))
        shown: dict[int | None, str] = {k: glyphs.line(self._titles[k]) for k in kept}
        while len(kept) > 1 and cell_len(_GAP.join(shown.values())) > self.size.width:
            del shown[kept.pop(0 if kept[-1] == self._current else -1)]
            shown[None] = glyphs.sign("›")
        return shown
