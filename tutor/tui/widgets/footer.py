"""The footer that lists a screen's keys. `base_screen.py` chooses which keys those are."""

from collections.abc import Sequence
from typing import ClassVar, NamedTuple

from rich.cells import cell_len
from rich.segment import Segment
from textual import events
from textual.strip import Strip
from textual.widget import Widget

from tutor.tui import actions

GAP = "  "  # after each key


class FooterKey(NamedTuple):
    """A key by Textual's name for it, how it is shown, and what it does."""

    key: str
    keycap: str
    label: str

    @property
    def width(self) -> int:
        """The number of columns that the key takes, with the gap after it."""
        return cell_len(f"{self.keycap} {self.label}{GAP}")


class CompactFooter(Widget):
    """The last line of a screen. A click on a key presses it.

    Textual's own footer mounts a widget for each key, which takes several times as long as a reply.
    """

    COMPONENT_CLASSES: ClassVar[set[str]] = {"footer--keycap"}

    _keys: Sequence[FooterKey] = ()

    def show(self, keys: Sequence[FooterKey]) -> None:
        if keys != self._keys:
            self._keys = keys
            self.refresh()

    def render_line(self, y: int) -> Strip:
        keycap_style = self.get_component_rich_style("footer--keycap", partial=True)
        segments = []
        for key in self._keys:
            segments += [Segment(key.keycap, keycap_style), Segment(f" {key.label}{GAP}")]
        return (
            Strip(segments)
            .crop_extend(0, self.size.width, None)
            .apply_style(self.visual_style.rich_style)
        )

    def on_click(self, event: events.Click) -> None:
        x = event.x - self.gutter.left
        for key in self._keys:
            # The second half of a double click would confirm the hand-in that the first asks for.
            is_accident = event.chain > 1 and key.key in actions.HAND_IN.keys
            if 0 <= x < key.width - len(GAP) and not is_accident:
                self.app.simulate_key(key.key)
            x -= key.width
