"""The board, the panels beside it, and the tutor's words and question under it."""

from collections.abc import Callable, Collection, Iterator, Sequence

from textual.geometry import Region, Size, Spacing

from tutor.model.blocks import Block, Board, Cell, Grid, Panel
from tutor.output.grid import FormEntries, GridLayout
from tutor.tui.panes.frame import PlacedStrip, draw_frame
from tutor.tui.panes.grid import GridPane
from tutor.tui.panes.pane import Pane
from tutor.tui.panes.picture import PicturePane
from tutor.tui.panes.tabs import TabsPane
from tutor.tui.panes.text import TextPane
from tutor.tui.widgets.pane_container import PaneContainer

_NARROWEST_PANEL, _WIDEST_PANEL = 23, 72
_FRAME, _INSIDE, _MARGINS = 2, Spacing.all(1), Spacing.horizontal(1)
_LEAST_BOARD, _USUAL_BOARD, _PICTURE = 10, 14, Size(48, 30)
_LEAST_WORDS, _USUAL_WORDS = 3, 5


class BoardWidget(PaneContainer):
    def __init__(self, clicked: Callable[[Cell], object]) -> None:
        super().__init__()
        app = self.tutor_app
        self.grid, self._tabs = GridPane(app, clicked), TabsPane(app, self.choose_panel)
        self._above, self._notes, self._panel = TextPane(app), TextPane(app), TextPane(app)
        self._words, self._prompt = TextPane(app), TextPane(app)
        self._figure: GridPane | PicturePane = self.grid
        self._board: Board | None = None
        self._panels: Sequence[Panel] = ()
        self._wanted: int | None = None
        self._is_forced = False  # the panel is shown although the board needs the room
        self._room, self._text_width = Size(80, 20), 0
        self._places: dict[Pane, Region] = {}
        self._left = self._right = Region()

    def show(
        self,
        board: Board,
        panels: Sequence[Panel],
        words: Sequence[Block],
        room: Size,
        prompt: Sequence[Block] = (),
    ) -> None:
        self._board, self._panels, self._room = board, panels, room
        if isinstance(board.figure, Grid):
            self._figure = self.grid
            self.grid.show(board.figure, room.width - _FRAME)
        else:
            self._figure = PicturePane(self.tutor_app, board.figure)
        self._text_width = max(self._width_of(board.context), self._width_of(board.notes) + 2)
        self._above.show(board.context)
        self._notes.show(board.notes)
        self._words.show(words)
        self._prompt.show(prompt)
        self._fit()

    def set_cursor(self, cursor: str | None, picked: Collection[str] = ()) -> None:
        if isinstance(self._figure, PicturePane):
            self._figure.set_cursor(cursor)
        else:
            self._figure.set_cursor(cursor, picked)
        self.redraw_soon()

    def fill(self, entries: FormEntries) -> None:
        self.grid.fill(entries)
        self._fit()

    def choose_panel(self, index: int | None = None) -> None:
        """The next panel, unless one is named. Where room is short, they end with none."""
        if not self._panels:
            return
        if index is None and self._is_forced and self._current == len(self._panels) - 1:
            self._is_forced = False
        elif index is None and not self._right.width:
            self._is_forced, self._wanted = True, 0
        else:
            self._wanted = (self._current + 1) % len(self._panels) if index is None else index
        self._fit()

    @property
    def has_picture(self) -> bool:
        return self._figure is not self.grid or any(panel.is_picture for panel in self._panels)

    @property
    def shows_3d_picture(self) -> bool:
        return bool(self._right.width) and self._panel.has_3d_picture

    def scroll_text(self, lines: int) -> None:
        """Whichever of the texts does not fit: the tutor's words first."""
        texts = (self._words, self._above, self._notes)
        self.scroll_pane(next((pane for pane in texts if pane.max_offset.y), self._panel), 0, lines)

    def pane_regions(self) -> dict[Pane, Region]:
        return self._places

    def frames(self) -> Iterator[PlacedStrip]:
        if board := self._board:
            yield from draw_frame(
                self._left, self.tutor_app.output_style, board.title, board.legend
            )
        if self._right.width:
            yield from draw_frame(self._right, self.tutor_app.output_style)

    def _fit(self) -> None:
        """The question comes first, then the board, the tutor's words, and the panel."""
        width, asked = self._room.width, self._prompt.height_for_width(self._room.width - 2)
        height, words = self._room.height - asked, self._words.height_for_width(width - 2)
        side, most = self._side_width(), _upper_height(height, height, 0, words)
        wanted = self._heights(width - side - _FRAME)
        is_cut = side and sum(wanted) + _FRAME > most and not self._is_forced
        if is_cut and sum(without := self._heights(width - _FRAME)) < sum(wanted):
            side, wanted = 0, without  # the panel was hiding a part of the board
        upper = _upper_height(height, sum(wanted) + _FRAME, self._panel_height(side), words)
        lower = max(min(height - upper, max(words, _USUAL_WORDS + 1)), 1)
        whole = Region(0, 0, width, upper + lower + asked)
        top, rest = whole.split_horizontal(upper)
        self._left, self._right = top.split_vertical(width - side)
        self._places = self._board_places(*wanted)
        under = (region.shrink(_MARGINS) for region in rest.split_horizontal(lower))
        self._places |= zip((self._words, self._prompt), under, strict=True)
        if side:
            beside = self._right.shrink(_INSIDE + Spacing(0, 0, 0, 1)).split_horizontal(1)
            self._places |= zip((self._tabs, self._panel), beside, strict=True)
        for pane, region in self._places.items():
            pane.resize(region.size)
        self.styles.height = whole.height
        self.redraw_soon()

    @property
    def _figure_size(self) -> Size:
        return self.grid.content_size if self._figure is self.grid else _PICTURE

    def _width_of(self, blocks: Sequence[Block]) -> int:
        grids = (block for block in blocks if isinstance(block, Grid))
        return max(
            (GridLayout(grid, self.tutor_app.output_style).width for grid in grids), default=0
        )

    def _heights(self, width: int) -> tuple[int, int, int]:
        """That the context, the figure with its scroll bar, and the notes would like."""
        figure = self._figure_size.height + (self._figure_size.width > width)
        return self._above.height_for_width(width), figure, self._notes.height_for_width(width - 2)

    def _board_places(self, context: int, figure: int, notes: int) -> dict[Pane, Region]:
        """The context may claim half."""
        inside = self._left.shrink(_INSIDE)
        figure = min(figure, max(inside.height - min(context, inside.height // 2), 1))
        above, rest = inside.split_horizontal(min(context, inside.height - figure))
        middle, below = rest.split_horizontal(figure)
        return {
            self._above: above,
            self._figure: middle if self._figure is self.grid else middle.shrink(_MARGINS),
            self._notes: below.split_horizontal(min(notes, below.height))[0].shrink(_MARGINS),
        }

    def _side_width(self) -> int:
        width, needed = self._room.width, max(self._figure_size.width, self._text_width)
        spare, most = width - needed - _FRAME, min(width * 9 // 20, _WIDEST_PANEL)
        if spare >= _NARROWEST_PANEL:
            return min(spare, most) if self._panels else 0
        return most if self._panels and self._is_forced else 0

    def _panel_height(self, width: int) -> int:
        if not width:
            return 0
        self._tabs.show([panel.title for panel in self._panels], self._current)
        self._panel.show(self._panels[self._current].blocks)
        return self._panel.height_for_width(width - _FRAME - 1) + 1 + _FRAME

    @property
    def _current(self) -> int:
        """Until one is chosen, the lesson's own first panel."""
        own = any(not panel.is_optional for panel in self._panels[1:2])
        return min(int(own) if self._wanted is None else self._wanted, len(self._panels) - 1)


def _upper_height(height: int, board: int, panel: int, words: int) -> int:
    least = min(board, max(_LEAST_BOARD, height - max(min(words, _USUAL_WORDS), _LEAST_WORDS)))
    upper = min(max(board, panel, _USUAL_BOARD), height - max(words, _USUAL_WORDS))
    return max(min(max(upper, least), height - 1), _FRAME + 1)
