"""The pane that shows a board whose figure is a picture, as in the graphical method."""

from rich.segment import Segment
from textual.geometry import Size

from tutor.model.pictures import Picture
from tutor.output.picture import draw_picture
from tutor.tui.base_app import AbstractTutorApp
from tutor.tui.panes.pane import Pane

_SMALLEST_SIDE = 4
_MOST_COLUMNS_PER_LINE = 5  # a wider picture would look stretched


class PicturePane(Pane):
    """A pane that draws a picture to fill the room that it is given."""

    def __init__(self, app: AbstractTutorApp, picture: Picture) -> None:
        super().__init__()
        self._app = app
        self._picture = picture
        self._choice: str | None = None
        self._lines: list[list[Segment]] | None = None  # None until they are drawn

    def set_cursor(self, choice: str | None) -> None:
        """Show the picture for one of its choices, such as a position of the objective's line."""
        self._choice = choice
        self._lines = None

    def resize(self, size: Size) -> None:
        self.size = size
        self._lines = None

    def line(self, y: int) -> list[Segment]:
        width, height = self.size
        if min(width, height) < _SMALLEST_SIDE:
            return []
        if self._lines is None:
            size = (min(width, _MOST_COLUMNS_PER_LINE * height), height)
            self._lines = draw_picture(
                self._picture, self._app.output_style, size, self._app.viewpoint, self._choice
            )
        return self._lines[y]
