"""A grid with a cursor, in a widget of its own."""

from collections.abc import Callable

from textual.geometry import Region

from tutor.model.blocks import Cell, Grid
from tutor.tui.panes.grid import GridPane
from tutor.tui.panes.pane import Pane
from tutor.tui.widgets.pane_container import PaneContainer


class GridWidget(PaneContainer):
    def __init__(self, clicked: Callable[[Cell], object]) -> None:
        super().__init__()
        self._grid = GridPane(self.tutor_app, clicked)

    def show(self, grid: Grid, cursor: str) -> None:
        self._grid.show(grid)
        self._grid.set_cursor(cursor)
        self.redraw_soon()

    def pane_regions(self) -> dict[Pane, Region]:
        return {self._grid: self.size.region}
