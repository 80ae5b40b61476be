"""The least that Textual can do: `bare.py`, `bare.py sympy`, or `bare.py ROWS COLUMNS`."""

import sys

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.app import App, ComposeResult
from textual.strip import Strip
from textual.widget import Widget
from textual.widgets import Static


class Grid(Widget):
    """An arrow moves the cursor's column, and any other key changes every number."""

    can_focus = True

    def __init__(self, rows: int, columns: int) -> None:
        super().__init__()
        self.rows, self.columns, self.cursor, self.turn = rows, columns, 0, 0

    def on_key(self, event: events.Key) -> None:
        self.cursor += {"right": 1, "left": -1}.get(event.key, 0)
        self.turn += event.key not in ("right", "left")
        self.refresh()

    def render_line(self, y: int) -> Strip:
        if y >= self.rows:
            return Strip([Segment("ready" * (y == self.rows))])
        return Strip(
            Segment(f"{(y * j + self.turn) % 97:>5}", Style(reverse=j == self.cursor))
            for j in range(self.columns)
        )


class Bare(App[None]):
    def compose(self) -> ComposeResult:
        yield Grid(*map(int, sys.argv[1:])) if len(sys.argv) == 3 else Static("ready")


if sys.argv[1:] == ["sympy"]:
    import sympy  # noqa: F401
Bare().run()
