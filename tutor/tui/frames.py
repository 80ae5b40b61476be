"""This module draws a screen's frames with less work than Textual does by itself.

Textual renders again every widget that lies within the bounds of a frame's changes. It also draws
a reply in two frames as often as in one, and the second waits for its turn of 1/60 s.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rich.console import Console
from textual._compositor import ChopsUpdate, Compositor, ReflowResult
from textual.geometry import Region, Size
from textual.screen import Screen
from textual.strip import Strip
from textual.widget import Widget

from tutor.tui.base_app import tutor_app_of
from tutor.tui.widgets.line_view import LineView


class _Rendering(NamedTuple):
    """The lines of a widget, with its place on the screen and the region that clips it."""

    region: Region
    clip: Region
    strips: list[Strip]


class _SpansUpdate(ChopsUpdate):
    """The changed parts of some lines, without Rich's slow way of moving the cursor to each."""

    def render_segments(self, console: Console) -> str:
        sequences = []
        for y, left, right in self.spans:
            for (start, strip), end in zip(self.chops[y].items(), self.chop_ends[y], strict=True):
                if strip is not None and left < end and start < right:
                    sequences += [f"\x1b[{y + 1};{start + 1}H", strip.render(console)]
        return "".join(sequences)


class _KeepingCompositor(Compositor):
    """A compositor that keeps each widget's lines until the widget changes or moves."""

    def __init__(self) -> None:
        super().__init__()
        self._kept: dict[Widget, _Rendering] = {}
        self._is_partial = False  # A blank widget is then skipped, since others cover it.

    def reflow(self, parent: Widget, size: Size) -> ReflowResult:
        result = super().reflow(parent, size)
        self._forget(result.hidden)
        return result

    def update_widgets(self, widgets: set[Widget]) -> None:
        self._forget(list(self._kept) if self.root in widgets else widgets)
        # Given a hidden widget, Textual would move the others without repainting them.
        super().update_widgets(widgets & self.visible_widgets.keys())

    def _forget(self, widgets: Iterable[Widget]) -> None:
        for widget in widgets:
            self._kept.pop(widget, None)

    def render_partial_update(self) -> ChopsUpdate | None:
        self._is_partial = True
        update = super().render_partial_update()
        self._is_partial = False
        return _SpansUpdate(update.chops, update.spans, update.chop_ends) if update else None

    def _get_renders(self, crop: Region | None = None) -> Iterator[_Rendering]:
        for widget, (region, clip) in self.visible_widgets.items():
            seen = region.intersection(clip)
            is_covered = widget.BLANK and self._is_partial
            if is_covered or not seen.area or (crop and not crop.overlaps(seen)):
                continue
            kept = self._kept.get(widget)
            has_moved = kept is not None and (kept.region, kept.clip) != (region, clip)
            if kept is None or has_moved or widget._repaint_regions:
                strips = widget.render_lines(seen.translate(-region.offset))
                kept = self._kept[widget] = _Rendering(region, clip, strips)
            yield kept


class QuickFramesScreen(Screen[None]):
    """A screen that draws no frame while short work is in hand, and then one frame at once."""

    def __init__(self) -> None:
        super().__init__()
        self._compositor = _KeepingCompositor()
        self._is_frame_coming = False

    def draw_frame_now(self) -> None:
        """Put all the changes that have been made in one frame, without waiting for the timer."""
        widgets = self.walk_children(Widget)
        for widget in widgets:
            if isinstance(widget, LineView):
                widget.find_changed_lines()
        # Scroll bars are not among the children, and hidden widgets are not among those seen.
        # The screen itself is left out, since the call would make it forget a layout that is due.
        for widget in {*widgets, *self._compositor.visible_widgets} - {self}:
            widget._check_refresh()  # This tells the screen of a change, in a message.
        self._is_frame_coming = True
        self.call_later(self._draw_coming_frame)

    def _draw_coming_frame(self) -> None:
        self._is_frame_coming = False
        super()._on_timer_update()

    def _compositor_refresh(self) -> None:
        if self.app._batch_count:
            self.refresh()  # Textual would render a frame and then drop it, as at the start.
        else:
            super()._compositor_refresh()

    def _on_timer_update(self) -> None:
        if self._is_frame_coming or tutor_app_of(self).holds_frames:
            self._update_timer.pause()
        else:
            super()._on_timer_update()
