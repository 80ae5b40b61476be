"""A list that is moved through from a line of input, which keeps the focus."""

from collections.abc import Callable, Iterator, Sequence

from textual.binding import Binding, BindingType
from textual.geometry import Region, Spacing

from tutor.model.spans import Line
from tutor.tui.panes.frame import PlacedStrip, draw_frame
from tutor.tui.panes.menu import MenuItem, MenuPane
from tutor.tui.panes.pane import Pane
from tutor.tui.widgets.pane_container import PaneContainer

# For the screen that holds the menu.
MENU_BINDINGS: list[BindingType] = [
    Binding("up", "menu(-1, 0)"),
    Binding("down", "menu(1, 0)"),
    Binding("pageup", "menu(0, -1)"),
    Binding("pagedown", "menu(0, 1)"),
]


class Menu(PaneContainer):
    DEFAULT_CSS = "Menu { height: 1fr; }"

    def __init__(self, clicked: Callable[[], object]) -> None:
        super().__init__()
        self._list = MenuPane(self.tutor_app, clicked)
        self._labels: tuple[Line, Line] = (), ()

    @property
    def chosen(self) -> int | None:
        return self._list.chosen

    def show(
        self, items: Sequence[MenuItem], chosen: int | None, title: Line = (), legend: Line = ()
    ) -> None:
        self._list.show(items, chosen)
        self._labels = title, legend
        self.redraw_soon()

    def move(self, lines: int, pages: int) -> None:
        self._list.move(lines + pages * max(self._list.size.height - 2, 2))
        self.redraw_soon()

    def pane_regions(self) -> dict[Pane, Region]:
        return {self._list: self.size.region.shrink(Spacing.all(1))}

    def frames(self) -> Iterator[PlacedStrip]:
        return draw_frame(self.size.region, self.tutor_app.output_style, *self._labels)
