"""The board, the panels beside it and the tutor's words under it, sharing the room."""

from collections.abc import Sequence

from rich.segment import Segment
from rich.style import Style
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widget import Widget

from tutor.tui.base import host_of
from tutor.tui.widgets.bars import Button, Buttons
from tutor.tui.widgets.grid_view import GridView
from tutor.tui.widgets.page import Page
from tutor.views.blocks import Block, Board, Panel, Tone

_PANEL_WIDTHS = range(23, 61)
_FRAME = 2
_LEAST_BOARD, _LEAST_FEEDBACK = 10, 6


class Stage(Widget):
    DEFAULT_CSS = """
    Stage #board, Stage #side {
        border: round $secondary; border-title-color: $foreground; border-title-style: bold;
    }
    Stage #board { width: 1fr; }
    Stage #side { padding: 0 0 0 1; }
    Stage #notes, Stage #feedback { padding: 0 1; }
    Stage #panel { height: 1fr; }
    """

    def __init__(self) -> None:
        super().__init__()
        self.grid, self.feedback = GridView(), Page("feedback")
        self._notes, self._panel, self._tabs = Page("notes"), Page("panel"), Buttons()
        self._board = Vertical(self.grid, self._notes, id="board")
        self._side = Vertical(self._tabs, self._panel, id="side")
        self._upper = Horizontal(self._board, self._side)
        self._panels: Sequence[Panel] = ()
        self._wanted = -1  # the last panel, which is the lesson's own
        self._is_forced = False  # the panel is shown although the board needs the room
        self._room = (80, 20)

    def compose(self) -> ComposeResult:
        yield self._upper
        yield self.feedback

    def show(self, board: Board, panels: Sequence[Panel], feedback: Sequence[Block]) -> None:
        self._board.border_title = Content(host_of(self).look.glyphs.line(board.title))
        self.grid.show(board.grid)
        self._notes.show(board.notes)
        self.feedback.show(feedback)
        self._panels = panels
        self.fit(*self._room)

    def choose_panel(self, index: int | None = None) -> None:
        """The next panel, unless one is named. Where room is short, they end with none."""
        is_hidden, is_last = not self._side.display, self._current == len(self._panels) - 1
        if index is None and self._is_forced and is_last:
            self._is_forced = False
        elif index is None and is_hidden:
            self._is_forced, self._wanted = True, 0
        else:
            self._wanted = (self._current + 1) % len(self._panels) if index is None else index
        self.fit(*self._room)

    def scroll_text(self, lines: int) -> None:
        """Whichever of the texts does not fit: the tutor's words first."""
        page = self.feedback if self.feedback.max_scroll_y else self._panel
        page.scroll_relative(y=lines, animate=False)

    def fit(self, width: int, height: int) -> None:
        """The board comes first, then the tutor's words, then the panel."""
        self._room = width, height
        if not self._panels:
            return
        grid = self.grid.virtual_size
        spare = width - grid.width - _FRAME
        self._side.display = spare >= _PANEL_WIDTHS[0] or self._is_forced
        side = min(max(spare, _PANEL_WIDTHS[0]), _PANEL_WIDTHS[-1], width * 3 // 7)
        side = width * 3 // 7 if self._is_forced else side * self._side.display
        self._side.styles.width = side
        self._draw_panel()

        notes = self._notes.height_at(width - side - _FRAME - 2)
        board = grid.height + (grid.width > width - side - _FRAME) + notes + _FRAME
        panel = self._panel.height_at(side - _FRAME - 1) + 1 + _FRAME
        words = self.feedback.height_at(width - 2)
        least = min(board, max(_LEAST_BOARD, height - max(min(words, _LEAST_FEEDBACK), 3)))
        upper = max(least, min(max(board, panel, 14), height - max(words, _LEAST_FEEDBACK)))
        upper = max(min(upper, height - 1), 3)
        self._upper.styles.height = upper
        self._notes.styles.height = notes = min(notes, upper // 3)
        self.grid.styles.height = min(board - _FRAME - notes, upper - _FRAME - notes)
        self.feedback.styles.height = lower = max(min(height - upper, max(words, 7)), 1)
        self.styles.height = upper + lower

    @property
    def _current(self) -> int:
        return self._wanted if 0 <= self._wanted < len(self._panels) else len(self._panels) - 1

    def _draw_panel(self) -> None:
        look, tabs = host_of(self).look, []
        for k, panel in enumerate(self._panels):
            style = look.accent + Style(underline=True) if k == self._current else None
            title = look.glyphs.line(panel.title)
            tabs.append(Button((Segment(title, style or look.tone(Tone.QUIET)),), f"panel({k})"))
        self._tabs.show(tabs)
        self._panel.show(self._panels[self._current].blocks)
