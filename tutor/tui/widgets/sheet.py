"""The student's sheet of paper: the work so far, with the present board at its foot."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Region, Size, Spacing
from textual.message import Message as TextualMessage

from tutor.lessons.core.step import Step
from tutor.model.blocks import Axis, Block, Cell, Grid, Tone
from tutor.model.message import Message, say
from tutor.model.pictures import Picture
from tutor.output.grid import FormEntries
from tutor.session.reply import ExplainedCell
from tutor.tui.widgets.drawn_blocks import DrawnBlock, DrawnGrid, DrawnPicture
from tutor.tui.widgets.line_view import LineView
from tutor.tui.widgets.sheet_layout import (
    PlacedBlock,
    SheetFormat,
    SheetLayout,
    SheetWindow,
    fixed_rows,
)
from tutor.views.sheet import Passage

_RIGHT_BUTTON = 3
_MARGIN = 1  # This column, on the left, marks the step that a click has chosen.
_COLUMNS_PER_KEY = 8
_LINES_FOR_SIGN = 1  # The sign of more above or below must not cover the cursor.
_LINES_AROUND_PICTURE = 9
_LEAST_PICTURE_HEIGHT = 12
_MOST_PICTURE_HEIGHT = 28

CellPlace = tuple[Grid, int, int]  # a grid, and the row and the column of one of its cells


class Sheet(LineView):
    """The widget that shows passages of work, and keeps the last of them in sight."""

    @dataclass
    class CellClicked(TextualMessage):
        """A cell that answers the open question has been clicked."""

        cell: Cell

    @dataclass
    class StepClicked(TextualMessage):
        """An earlier step, or the board that it was taken on, has been clicked."""

        step: Step

    @dataclass
    class CellAsked(TextualMessage):
        """A cell has been clicked with the right button, or answers nothing."""

        place: CellPlace

    @dataclass
    class PointerMoved(TextualMessage):
        """The mouse has come onto another cell, or onto none."""

        place: CellPlace | None

    def __init__(self) -> None:
        super().__init__()
        self._sheet = SheetLayout()
        self._passages: Sequence[Passage] = ()
        self._figure: Grid | Picture | None = None
        self._cursor: str | None = None
        self._has_had_cursor = False  # The cursor has been set on this figure.
        self._picked: Collection[str] = ()
        self._entries = FormEntries()
        self._marked: list[DrawnGrid] = []
        self._chosen_step: Step | None = None
        self._pointed: tuple[DrawnGrid, int, int] | None = None
        self._typed: Passage | None = None
        self._typed_in_short = Passage(())
        self._follows_foot = True
        self._is_opening = False
        self._starts_at_board = False

    def show(
        self,
        passages: Sequence[Passage],
        figure: Grid | Picture | None,
        to_foot: bool = True,
        is_opening: bool = False,
        starts_at_board: bool = False,
    ) -> None:
        """Show the passages. `figure` is the block among them that the cursor moves on.

        A task that `is_opening` is shown from its head, where its statement is. If the question
        is answered on a tableau, the whole tableau matters more. With `starts_at_board`, a long
        text under the figure runs on below the window instead of pushing the figure out of it.
        """
        if isinstance(figure, Grid) and not figure.fields:
            is_opening = False
        if figure is not self._figure:
            self._cursor = None
            self._picked = ()
            self._entries = FormEntries()
            self._has_had_cursor = False
        self._passages = passages
        self._figure = figure
        if not is_opening:
            self._follows_foot = self._follows_foot or to_foot
        elif to_foot or not self._is_opening:
            self.scroll_to(y=0, animate=False, force=True, immediate=True)
            self._follows_foot = False
        self._is_opening = is_opening
        self._starts_at_board = starts_at_board
        self._lay_out()

    def show_at_foot(self, blocks: Sequence[Block], short_blocks: Sequence[Block]) -> None:
        """Show under the passages what is being typed: `blocks`, or `short_blocks` if need be."""
        if blocks or self._typed:
            self._typed = Passage(blocks) if blocks else None
            self._typed_in_short = Passage(short_blocks)
            if self._waits_at_head:
                self._follows_foot = True
            self._lay_out()

    def hold_still(self) -> None:
        """Stay at these lines until the next step, so that nothing moves under the mouse."""
        self._follows_foot = False

    def set_cursor(
        self, cursor: str | None, picked: Collection[str] = (), entries: FormEntries | None = None
    ) -> None:
        """Show the cursor, the targets that are picked, and what is typed in a form."""
        has_moved = self._has_had_cursor and cursor != self._cursor
        self._has_had_cursor = True
        self._cursor = cursor
        self._picked = set(picked)
        self._entries = entries or FormEntries()
        self._update_figure()
        if has_moved and self._waits_at_head:
            self.scroll_to(y=self.max_scroll_y, animate=False, force=True, immediate=True)
        # A verdict at the foot must not be scrolled away before the student has moved.
        self._scroll_to_cursor(up_and_down=has_moved or any(self._entries.texts.values()))
        self.repaint()

    def choose_step(self, step: Step | None) -> None:
        """Mark in the margin the step that the student is offered to go back to."""
        self._chosen_step = step
        self.repaint()

    def mark_sources(self, cell: ExplainedCell | None) -> None:
        """Mark an explained cell and the cells that it came from, or with None mark nothing."""
        if not (cell or self._marked):
            return
        for drawn in self._marked:
            drawn.mark(None)
        self._marked = []
        if cell:
            self._mark(cell)
        self.repaint()

    def scroll_across(self, steps: int) -> None:
        self.scroll_to(x=self.scroll_x + steps * _COLUMNS_PER_KEY, animate=False)

    def visible_lines(self) -> list[list[Segment]]:
        style = self.tutor_app.output_style
        quiet = style.tone(Tone.QUIET)
        scrolled = self.scroll_offset.x
        window = self._in_sight()
        lines = []
        if window.has_more_above:
            # Earlier work leaves the screen as a matter of course, so that sign is quiet.
            hides_only_earlier_work = window.lines[0][0].passage.is_earlier
            lines.append(self._sign(say("sheet.more-above"), is_quiet=hides_only_earlier_work))
        for placed, y in window.lines:
            if placed.passage.is_earlier:
                line = placed.drawn.quiet_line(y, scrolled, quiet)
            else:
                line = placed.drawn.line(y, scrolled)
            is_chosen = self._chosen_step is not None and placed.passage.step is self._chosen_step
            margin = Segment(style.glyphs.sign("▌") if is_chosen else " ", style.accent)
            lines.append([margin, *line])
        if window.has_more_below:
            lines.append(self._sign(say("sheet.more-below"), is_quiet=False))
        return lines

    def _sign(self, words: Message, is_quiet: bool) -> list[Segment]:
        """Return the line that says that more of the sheet is out of sight."""
        style = self.tutor_app.output_style
        text = style.glyphs.line(self.tutor_app.preferences.formatter().write(words))
        look = style.tone(Tone.QUIET) if is_quiet else style.accent + Style(reverse=True)
        return [Segment(" "), Segment(f" {text} ", look)]

    def on_resize(self) -> None:
        self._lay_out()

    def _size_updated(
        self, size: Size, virtual_size: Size, container_size: Size, layout: bool = True
    ) -> bool:
        """Scroll within Textual's layout. `on_resize` comes later, and would need a new frame."""
        is_resized = size != self._size
        has_changed = super()._size_updated(size, virtual_size, container_size, layout)
        if is_resized and self._is_drawn_with_next_frame:
            self._lay_out()
        return has_changed

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        self._follows_foot = new_value >= self.max_scroll_y

    def on_click(self, event: events.Click) -> None:
        placed, cell_position = self._under(event)
        if placed is None:
            return
        place = None
        if cell_position and isinstance(placed.drawn, DrawnGrid):
            place = (placed.drawn.grid, *cell_position)
        if event.button != _RIGHT_BUTTON and placed.passage.step:
            self.post_message(self.StepClicked(placed.passage.step))
        elif place:
            grid, row, column = place
            cell = grid.cells[row][column]
            is_answer = grid is self._figure and bool(cell.click or cell.field)
            if is_answer and event.button != _RIGHT_BUTTON:
                self.post_message(self.CellClicked(cell))
            elif grid.explain:
                self.post_message(self.CellAsked(place))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        placed, cell_position = self._under(event)
        pointed = None
        if placed and cell_position and isinstance(placed.drawn, DrawnGrid):
            pointed = (placed.drawn, *cell_position)
        self._point_at(pointed)

    def on_leave(self) -> None:
        self._point_at(None)

    @property
    def _waits_at_head(self) -> bool:
        """Whether beginning to answer takes the sheet to its foot. A form follows its cursor."""
        is_form = isinstance(self._figure, Grid) and bool(self._figure.fields)
        return self._is_opening and not (is_form or self._follows_foot)

    @property
    def _window(self) -> Size:
        """The size that the scroll bars and the margin leave."""
        width, height = self.scrollable_content_region.size
        return Size(max(width - _MARGIN, 0), height)

    def _in_sight(self) -> SheetWindow:
        return self._sheet.window(self.scroll_offset.y, self._window.height)

    def _lay_out(self) -> None:
        width = self._window.width
        if not width:
            return
        app = self.tutor_app
        picture_height = app.size.height - _LINES_AROUND_PICTURE
        picture_height = min(max(picture_height, _LEAST_PICTURE_HEIGHT), _MOST_PICTURE_HEIGHT)
        sheet_format = SheetFormat(app.output_style, width, picture_height, app.viewpoint)
        if self._is_opening and isinstance(self._figure, Picture):
            sheet_format = self._sheet.format_to_fit(
                self._passages, sheet_format, self._window.height
            )
        passages = [*self._passages, self._typed] if self._typed else self._passages
        self._sheet.lay_out(passages, sheet_format)
        if self._typed and self._sheet.present_height > self._window.height:
            # At its full length, what is typed would push the problem out of sight.
            self._sheet.lay_out([*self._passages, self._typed_in_short], sheet_format)
        follows_foot = self._follows_foot
        self._update_figure()
        if follows_foot:
            # The window is shorter now if a scroll bar has just come up under it.
            foot = max(self._sheet.height - self._window.height, 0)
            self.scroll_to(y=min(foot, self._lowest_start()), animate=False, force=True)
        self._follows_foot = follows_foot
        self._scroll_to_cursor(up_and_down=False)
        self.repaint()

    def _lowest_start(self) -> int:
        """Return the last line at which the window may start when the sheet is shown.

        A board is kept in sight only if it leaves half of the window to the text under it.
        """
        figure = self._placed_figure() if self._starts_at_board else None
        if figure is None:
            return self._sheet.height
        top = next(placed.top for placed in self._sheet.blocks if placed.passage is figure.passage)
        is_small = 2 * figure.drawn.height <= self._window.height
        return top if is_small else self._sheet.height

    def _placed_figure(self) -> PlacedBlock | None:
        for placed in reversed(self._sheet.blocks):
            if _block_of(placed.drawn) is self._figure and not placed.passage.is_earlier:
                return placed
        return None

    def _update_figure(self) -> None:
        """Pass the cursor on to the figure, and make the sheet as wide as the present grids."""
        placed = self._placed_figure() if self._figure else None
        drawn = placed.drawn if placed else None
        if isinstance(drawn, DrawnPicture):
            drawn.set_choice(self._cursor)
        elif isinstance(drawn, DrawnGrid):
            drawn.cursor = self._cursor
            drawn.picked = self._picked
            drawn.fill(self._entries)
        widest = max((grid.layout.width for grid in self._sheet.present_grids), default=0)
        width = widest + _MARGIN if widest > self._window.width else 0
        self.set_content_size(Size(width, self._sheet.height))

    def _scroll_to_cursor(self, up_and_down: bool) -> None:
        placed = self._placed_figure() if self._figure else None
        if placed is None or not isinstance(placed.drawn, DrawnGrid):
            return
        drawn, window = placed.drawn, self._window
        if (cell := drawn.cursor_region) is None or not window.area:
            return
        rows, columns = fixed_rows(drawn, window.height), drawn.fixed_widths
        top, bottom = rows.first + _LINES_FOR_SIGN, rows.last + _LINES_FOR_SIGN
        fixed = Spacing(top, columns.last, bottom, columns.first)
        seen = Region(*self.scroll_offset, *window).shrink(fixed)
        across, down = Region.get_scroll_to_visible(seen, cell.translate((0, placed.top)))
        # Outside a form, the cursor is on a whole row or column, so only one direction matters.
        is_form = bool(drawn.grid.fields)
        if across and (is_form or drawn.grid.axis is Axis.ACROSS):
            self.scroll_to(x=self.scroll_x + across, animate=False, force=True)
        is_row = is_form or drawn.grid.axis is Axis.DOWN
        is_out_of_sight = not -drawn.height < placed.top - self.scroll_offset.y < window.height
        if down and up_and_down and (is_row or is_out_of_sight):
            self.scroll_to(y=self.scroll_y + down, animate=False, force=True)

    def _mark(self, cell: ExplainedCell) -> None:
        """Mark a cell's own grid, and then the nearest earlier board that has its sources."""
        grids = self._sheet.grids()
        own = next((drawn for _, drawn in grids if drawn.grid is cell.grid), None)
        if own is None:
            return
        own.mark(cell.own_marks)
        self._marked.append(own)
        earlier = cell.origin.earlier_board
        if earlier is None:
            return
        for placed, drawn in grids:  # These go on upwards from the cell's own grid.
            if placed.passage.title == earlier.title and _has_cells_of(drawn.grid, earlier.figure):
                drawn.mark(cell.source_marks)
                self._marked.append(drawn)
                return

    def _under(self, event: events.MouseEvent) -> tuple[PlacedBlock | None, tuple[int, int] | None]:
        """Return the block under the mouse, and the row and column of the cell if there is one."""
        position = event.get_content_offset(self)
        if position is None:
            return None, None
        window = self._in_sight()
        index = position.y - 1 if window.has_more_above else position.y
        if not 0 <= index < len(window.lines):
            return None, None
        placed, y = window.lines[index]
        if not isinstance(placed.drawn, DrawnGrid):
            return placed, None
        return placed, placed.drawn.cell_at(position.x - _MARGIN, y, self.scroll_offset.x)

    def _point_at(self, pointed: tuple[DrawnGrid, int, int] | None) -> None:
        if pointed != self._pointed:
            self._pointed = pointed
            place = (pointed[0].grid, pointed[1], pointed[2]) if pointed else None
            self.post_message(self.PointerMoved(place))


def _block_of(drawn: DrawnBlock) -> Grid | Picture | None:
    if isinstance(drawn, DrawnGrid):
        return drawn.grid
    return drawn.picture if isinstance(drawn, DrawnPicture) else None


def _has_cells_of(grid: Grid, other: Grid | Picture) -> bool:
    """Tell whether a grid has another's cells in the same places. It may have ratios too."""
    if not isinstance(other, Grid) or len(grid.cells) != len(other.cells):
        return False
    rows = zip(grid.cells, other.cells, strict=True)
    return all(a.line == b.line for row, same in rows for a, b in zip(row, same, strict=False))
