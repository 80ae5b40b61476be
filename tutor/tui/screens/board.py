"""A screen built around the stage: practice and replay."""

from abc import abstractmethod
from collections.abc import Callable
from concurrent.futures import Future
from typing import ClassVar

from textual.binding import Binding, BindingType

from tutor.lessons.dialogue import State
from tutor.model.blocks import Board, Cell
from tutor.model.exercise import Exercise
from tutor.tui.base import TutorScreen
from tutor.tui.screens.picture import PictureScreen
from tutor.tui.screens.waiting import WaitingScreen, run_in_background
from tutor.tui.widgets.board import BoardWidget
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import states


class BoardScreen(TutorScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("shift+up", "scroll_text(-1)"),
        Binding("shift+down", "scroll_text(1)"),
        Binding("shift+left", "scroll_board(-8, 0)"),
        Binding("shift+right", "scroll_board(8, 0)"),
        Binding("ctrl+up", "scroll_board(0, -1)"),
        Binding("ctrl+down", "scroll_board(0, 1)"),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.board_widget = BoardWidget(self.cell_clicked)
        self._made: tuple[object, Board] | None = None

    @property
    @abstractmethod
    def exercise(self) -> Exercise: ...

    @property
    @abstractmethod
    def state(self) -> State:
        """The one that is on the board."""

    @property
    def formatter(self) -> MessageFormatter:
        return self.tutor_app.preferences.formatter(self.exercise)

    def cached_board(self, what: object, make: Callable[[], Board]) -> Board | None:
        """None while a large one is made behind the waiting screen, which ends in a redraw."""
        key = what, self.formatter

        def made() -> Board | None:
            return self._made[1] if self._made and self._made[0] == key else None

        def work() -> None:
            self._made = key, make()

        if not (made() or self.is_busy):
            run_in_background(self.tutor_app, work, Future.result, may_leave=False)
        return made()

    @property
    def is_busy(self) -> bool:
        return isinstance(self.app.screen, WaitingScreen)

    def cell_clicked(self, cell: Cell) -> None:
        """Of the board."""

    def on_resize(self) -> None:
        self.redraw()

    def action_panel(self) -> None:
        self.board_widget.choose_panel()

    def action_scroll_text(self, lines: int) -> None:
        if self.board_widget.shows_3d_picture:
            self.action_rotate_picture(0, -lines)
        else:
            self.board_widget.scroll_text(lines)

    def action_scroll_board(self, x: int, y: int) -> None:
        if self.board_widget.shows_3d_picture and x:
            self.action_rotate_picture(x // abs(x), 0)
        else:
            self.board_widget.scroll_pane(self.board_widget.grid, x, y)

    def action_tab(self) -> None:
        self.action_panel()

    def action_notation(self) -> None:
        self.tutor_app.use_notation(self.formatter.notation.next_preset())
        self.redraw()

    def action_picture(self) -> None:
        blocks = states.picture(self.exercise, self.state, self.formatter)
        self.app.push_screen(PictureScreen(blocks or [self.formatter.paragraph("picture.none")]))
