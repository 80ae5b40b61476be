"""A picture that fills the room that it is given."""

from rich.segment import Segment
from textual.geometry import Size

from tutor.model.pictures import Picture
from tutor.output.picture import draw_picture
from tutor.tui.base import AbstractTutorApp
from tutor.tui.panes.pane import Pane


class PicturePane(Pane):
    def __init__(self, app: AbstractTutorApp, picture: Picture) -> None:
        super().__init__()
        self._app, self._picture = app, picture
        self._choice: str | None = None
        self._lines: list[list[Segment]] | None = None

    def set_cursor(self, choice: str | None) -> None:
        self._choice, self._lines = choice, None

    def resize(self, size: Size) -> None:
        self.size, self._lines = size, None

    def line(self, y: int) -> list[Segment]:
        (width, height), app = self.size, self._app
        if min(width, height) <= 3:
            return []
        if self._lines is None:
            size = min(width, 5 * height), height
            self._lines = draw_picture(
                self._picture, app.output_style, size, app.viewpoint, self._choice
            )
        return self._lines[y]
