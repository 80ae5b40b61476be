"""A widget made of panes. It draws them, and gives each the mouse."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Iterator

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Offset, Region, Size
from textual.reactive import Reactive
from textual.strip import Strip
from textual.widget import Widget

from tutor.tui.base import tutor_app_of
from tutor.tui.panes.frame import PlacedStrip
from tutor.tui.panes.pane import Pane

_NOTCH = Offset(4, 2)  # what the wheel scrolls by


class NonScrollingWidget(Widget):
    """It never scrolls as a whole. Otherwise each change of size would cost a second frame."""

    virtual_size = Reactive(Size(0, 0), repaint=False)


class PaneContainer(NonScrollingWidget):
    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self.tutor_app = tutor_app_of(self)
        self._lines: list[Strip] = []
        self._drawn: dict[Pane, Region] | None = None
        self._paper = 0, Style()
        self._dragged: tuple[Pane, Offset] | None = None

    @abstractmethod
    def pane_regions(self) -> dict[Pane, Region]:
        """Of the panes that are shown, which must not overlap."""

    def frames(self) -> Iterable[PlacedStrip]:
        return ()

    def redraw_soon(self) -> None:
        """It is drawn again once, when all the changes have been made."""
        self._drawn = None
        self.check_idle()

    def scroll_pane(self, pane: Pane, x: int, y: int) -> None:
        pane.scroll_by(x, y)
        self.redraw_soon()

    def on_idle(self) -> None:
        self._draw()

    def render_lines(self, crop: Region) -> list[Strip]:
        self._draw()
        self._paper = self.size.width, self.rich_style  # both are slow to ask for
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        line = self._lines[y] if y < len(self._lines) else Strip([])
        width, style = self._paper
        return line.adjust_cell_length(width).apply_style(style)

    def _draw(self) -> None:
        if self._drawn == (places := self.pane_regions()):
            return
        is_resized = self._drawn is not None  # so Textual is about to paint all of it
        before, self._lines, self._drawn = self._lines, _joined(self._pieces(places)), places
        rows = range(0 if is_resized else max(len(before), len(self._lines)))
        if changed := [y for y in rows if before[y : y + 1] != self._lines[y : y + 1]]:
            self.refresh(*(Region(0, y, self.size.width, 1) for y in changed))

    def _pieces(self, places: dict[Pane, Region]) -> Iterator[PlacedStrip]:
        for pane, region in places.items():
            if region.width > 0 and region.height > 0:
                pane.resize(region.size)
                for y, strip in enumerate(pane.strips(self.tutor_app.output_style), start=region.y):
                    yield Offset(region.x, y), strip
        yield from self.frames()

    def _under(self, event: events.MouseEvent) -> Iterator[tuple[Pane, Offset]]:
        """The pane there, if there is one, and the place in it."""
        at = event.get_content_offset_capture(self)
        yield from (
            (pane, at - r.offset) for pane, r in self.pane_regions().items() if r.contains(*at)
        )

    def on_click(self, event: events.Click) -> None:
        for pane, at in self._under(event):
            if not pane.bar_at(at):
                pane.click(at)

    def on_mouse_down(self, event: events.MouseDown) -> None:
        for pane, at in self._under(event):
            if bar := pane.bar_at(at):
                self._dragged = pane, bar
                self.capture_mouse()
                self.on_mouse_move(event)

    def on_mouse_move(self, event: events.MouseEvent) -> None:
        if self._dragged and (region := self.pane_regions().get(self._dragged[0])):
            pane, bar = self._dragged
            pane.drag(bar, event.get_content_offset_capture(self) - region.offset)
            self.redraw_soon()

    def on_mouse_up(self) -> None:
        self._dragged = None
        self.release_mouse()

    def on_mouse_scroll_down(self, event: events.MouseEvent) -> None:
        self._wheel(event, 1, is_across=event.shift or event.ctrl)

    def on_mouse_scroll_up(self, event: events.MouseEvent) -> None:
        self._wheel(event, -1, is_across=event.shift or event.ctrl)

    def on_mouse_scroll_right(self, event: events.MouseEvent) -> None:
        self._wheel(event, 1, is_across=True)

    def on_mouse_scroll_left(self, event: events.MouseEvent) -> None:
        self._wheel(event, -1, is_across=True)

    def _wheel(self, event: events.MouseEvent, step: int, is_across: bool) -> None:
        for pane, _ in self._under(event):
            self.scroll_pane(pane, *_NOTCH * ((step, 0) if is_across else (0, step)))


def _joined(pieces: Iterable[PlacedStrip]) -> list[Strip]:
    rows: dict[int, list[Segment]] = defaultdict(list)
    ends: dict[int, int] = defaultdict(int)
    for (x, y), strip in sorted(pieces, key=lambda piece: piece[0].x):
        rows[y] += [Segment(" " * (x - ends[y])), *strip] if x > ends[y] else strip
        ends[y] = max(x, ends[y]) + strip.cell_length
    return [Strip(rows[y], ends[y]) for y in range(max(rows, default=-1) + 1)]
