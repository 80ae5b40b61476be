"""A picture that fills the room that it is given."""

from rich.segment import Segment
from textual.strip import Strip
from textual.widget import Widget

from tutor.output.picture import draw_picture
from tutor.tui.base import host_of
from tutor.views.pictures import Picture


class PictureView(Widget):
    DEFAULT_CSS = "PictureView { padding: 0 1; }"

    _picture: Picture | None = None
    _choice: str | None = None
    _lines: list[list[Segment]] | None = None

    def show(self, picture: Picture) -> None:
        self._picture = picture
        self.point(None)

    def point(self, choice: str | None) -> None:
        self._choice, self._lines = choice, None
        self.refresh()

    def on_resize(self) -> None:
        self._lines = None

    def render_line(self, y: int) -> Strip:
        width, height = self.size
        if self._lines is None and self._picture and min(width, height) > 3:
            host, size = host_of(self), (min(width, 5 * height), height)
            self._lines = draw_picture(self._picture, host.look, size, host.viewpoint, self._choice)
        line = Strip(self._lines[y] if self._lines and y < len(self._lines) else [])
        return line.crop_extend(0, width, None).apply_style(self.rich_style)
