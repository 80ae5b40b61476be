"""The board, the panels beside it and the tutor's words under it, sharing the room."""

from collections.abc import Collection, Sequence

from rich.segment import Segment
from rich.style import Style
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widget import Widget

from tutor.output.grid import Entries, GridLayout
from tutor.tui.base import host_of
from tutor.tui.widgets.bars import Button, Buttons
from tutor.tui.widgets.grid_view import GridView
from tutor.tui.widgets.page import Page
from tutor.tui.widgets.picture_view import PictureView
from tutor.views.blocks import Block, Board, Grid, Panel, Tone

_NARROWEST_PANEL, _WIDEST_PANEL = 23, 72
_FRAME = 2
_LEAST_BOARD, _USUAL_BOARD, _PICTURE = 10, 14, (48, 30)
_LEAST_WORDS, _USUAL_WORDS = 3, 5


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
        self.grid, self._picture, self._words = GridView(), PictureView(), Page("feedback")
        self._context_page, self._notes = Page("context"), Page("notes")
        self._panel, self._tabs = Page("panel"), Buttons()
        self._board = Vertical(
            self._context_page, self.grid, self._picture, self._notes, id="board"
        )
        self._side = Vertical(self._tabs, self._panel, id="side")
        self._upper = Horizontal(self._board, self._side)
        self._panels: Sequence[Panel] = ()
        self._wanted: int | None = None
        self._is_forced = False  # the panel is shown although the board needs the room
        self._room, self._context_width = (80, 20), 0

    def compose(self) -> ComposeResult:
        yield self._upper
        yield self._words

    def show(self, board: Board, panels: Sequence[Panel], words: Sequence[Block]) -> None:
        look, figure = host_of(self).look, board.figure
        self._board.border_title = Content(look.glyphs.line(board.title))
        self._board.border_subtitle = Content(look.glyphs.line(board.legend)) or None
        self.grid.display, self._picture.display = (
            (is_grid := isinstance(figure, Grid)),
            not is_grid,
        )
        self.grid.show(figure) if isinstance(figure, Grid) else self._picture.show(figure)
        grids = (block for block in board.context if isinstance(block, Grid))
        self._context_width = max((GridLayout(grid, look).width for grid in grids), default=0)
        self._context_page.show(board.context)
        self._notes.show(board.notes)
        self._words.show(words)
        self._panels = panels

    def point(self, cursor: str | None, picked: Collection[str] = ()) -> None:
        self.grid.point(cursor, picked)
        self._picture.point(cursor)

    def fill(self, entries: Entries) -> None:
        before = self.grid.virtual_size
        self.grid.fill(entries)
        if self.grid.virtual_size != before:
            self.fit(*self._room)

    def choose_panel(self, index: int | None = None) -> None:
        """The next panel, unless one is named. Where room is short, they end with none."""
        if not self._panels:
            return
        is_hidden, is_last = not self._side.display, self._current == len(self._panels) - 1
        if index is None and self._is_forced and is_last:
            self._is_forced = False
        elif index is None and is_hidden:
            self._is_forced, self._wanted = True, 0
        else:
            self._wanted = (self._current + 1) % len(self._panels) if index is None else index
        self.fit(*self._room)

    @property
    def shows_solid(self) -> bool:
        return self._side.display and self._panel.has_solid

    def scroll_text(self, lines: int) -> None:
        """Whichever of the texts does not fit: the tutor's words first."""
        pages = (self._words, self._context_page, self._notes, self._panel)
        next((p for p in pages if p.max_scroll_y), self._panel).scroll_relative(
            y=lines, animate=False
        )

    def fit(self, width: int, height: int) -> None:
        """The board comes first, then the tutor's words, then the panel."""
        self._room = width, height
        figure_width, figure = self.grid.virtual_size if self.grid.display else _PICTURE
        side = self._fit_side(width, max(figure_width, self._context_width))
        inside = width - side - _FRAME
        figure += figure_width > inside  # the scroll bar
        context, notes = self._context_page.height_at(inside), self._notes.height_at(inside - 2)
        board, words = context + figure + notes + _FRAME, self._words.height_at(width - 2)
        panel = self._panel.height_at(side - _FRAME - 1) + 1 + _FRAME
        least = min(board, max(_LEAST_BOARD, height - max(min(words, _USUAL_WORDS), _LEAST_WORDS)))
        upper = min(max(board, panel, _USUAL_BOARD), height - max(words, _USUAL_WORDS))
        upper = max(min(max(upper, least), height - 1), _FRAME + 1)

        left = upper - _FRAME
        figure = min(figure, max(left - min(context, left // 2), 1))
        self.grid.styles.height = self._picture.styles.height = figure
        self._context_page.styles.height = context = min(context, left - figure)
        self._notes.styles.height = min(notes, left - figure - context)
        self._upper.styles.height = upper
        self._words.styles.height = lower = max(
            min(height - upper, max(words, _USUAL_WORDS + 1)), 1
        )
        self.styles.height = upper + lower

    def _fit_side(self, width: int, needed: int) -> int:
        spare, most = width - needed - _FRAME, min(width * 9 // 20, _WIDEST_PANEL)
        self._side.display = bool(self._panels) and (spare >= _NARROWEST_PANEL or self._is_forced)
        if not self._side.display:
            return 0
        self._side.styles.width = side = most if spare < _NARROWEST_PANEL else min(spare, most)
        self._draw_panel(side - _FRAME - 1)
        return side

    @property
    def _current(self) -> int:
        """Until one is chosen, the lesson's own first panel."""
        own = any(not panel.is_aside for panel in self._panels[1:2])
        return min(int(own) if self._wanted is None else self._wanted, len(self._panels) - 1)

    def _draw_panel(self, width: int) -> None:
        look, tabs = host_of(self).look, []
        for k, panel in enumerate(self._panels):
            style = (
                look.accent + Style(underline=True) if k == self._current else look.tone(Tone.QUIET)
            )
            tabs.append(Button((Segment(look.glyphs.line(panel.title), style),), f"panel({k})"))
        more = Button((Segment(look.glyphs.sign("›"), look.tone(Tone.QUIET)),), "panel")
        # Tabs go from the right, and then from the left, until the rest fit whole.
        shown = tabs
        while len(tabs) > 1 and sum(tab.width for tab in shown) - 2 > width:
            tabs = tabs[1:] if tabs[-1].action == f"panel({self._current})" else tabs[:-1]
            shown = [*tabs, more]
        self._tabs.show(shown)
        self._panel.show(self._panels[self._current].blocks)
