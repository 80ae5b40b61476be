"""A grid with a cursor, outside any board. The settings screen lists its options in one."""

from collections.abc import Callable

from textual.geometry import Region

from tutor.model.blocks import Cell, Grid
from tutor.tui.panes.grid import GridPane
from tutor.tui.panes.pane import Pane
from tutor.tui.widgets.pane_container import PaneContainer


class GridWidget(PaneContainer):
    """A widget that shows one grid with a cursor on it."""

    def __init__(self, on_click: Callable[[Cell], object]) -> None:
        super().__init__()
        self._grid = GridPane(self.tutor_app, on_click)

    def show(self, grid: Grid, cursor: str) -> None:
        self._grid.show(grid)
        self._grid.set_cursor(cursor)
        self.redraw_soon()

    def pane_regions(self) -> dict[Pane, Region]:
        return {self._grid: self.size.region}
