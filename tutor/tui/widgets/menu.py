"""The list from which an exercise or a file is chosen.

The screen's line of input keeps the focus, so that the student can search while moving in the list.
"""

from collections.abc import Callable, Iterator, Sequence

from textual.binding import Binding, BindingType
from textual.geometry import Region, Spacing

from tutor.model.spans import Line
from tutor.tui.panes.frame import PlacedStrip, draw_frame
from tutor.tui.panes.menu import MenuItem, MenuPane
from tutor.tui.panes.pane import Pane
from tutor.tui.widgets.pane_container import PaneContainer

# A screen with a menu binds these, and its `action_move_in_menu` calls `Menu.move`.
MENU_BINDINGS: list[BindingType] = [
    Binding("up", "move_in_menu(-1, 0)"),
    Binding("down", "move_in_menu(1, 0)"),
    Binding("pageup", "move_in_menu(0, -1)"),
    Binding("pagedown", "move_in_menu(0, 1)"),
]


class Menu(PaneContainer):
    """A widget that lists items in a frame. It never takes the focus."""

    DEFAULT_CSS = "Menu { height: 1fr; }"

    def __init__(self, on_click: Callable[[], object]) -> None:
        super().__init__()
        self._list = MenuPane(self.tutor_app, on_click)
        self._title: Line = ()
        self._legend: Line = ()

    @property
    def chosen(self) -> int | None:
        """The index of the chosen item, or None if there is nothing to choose."""
        return self._list.chosen

    def show(
        self, items: Sequence[MenuItem], chosen: int | None, title: Line = (), legend: Line = ()
    ) -> None:
        self._list.show(items, chosen)
        self._title = title
        self._legend = legend
        self.redraw_soon()

    def move(self, lines: int, pages: int) -> None:
        """Move the choice down by some lines and pages, or up if they are negative."""
        page_length = max(self._list.size.height - 2, 2)
        self._list.move(lines + pages * page_length)
        self.redraw_soon()

    def pane_regions(self) -> dict[Pane, Region]:
        return {self._list: self.size.region.shrink(Spacing.all(1))}

    def frames(self) -> Iterator[PlacedStrip]:
        return draw_frame(self.size.region, self.tutor_app.output_style, self._title, self._legend)
