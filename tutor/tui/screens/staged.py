"""A screen built around the stage: practice and replay."""

from abc import abstractmethod
from typing import ClassVar

from textual.binding import Binding, BindingType

from tutor.model.exercise import Exercise
from tutor.tui.base import TutorScreen
from tutor.tui.widgets.stage import Stage
from tutor.views.voice import Voice


class StagedScreen(TutorScreen[None]):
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
        self.stage = Stage()

    @property
    @abstractmethod
    def exercise(self) -> Exercise: ...

    @property
    def voice(self) -> Voice:
        return self.host.preferences.voice(self.exercise.notation)

    def on_resize(self) -> None:
        self.redraw()

    def action_panel(self, index: int | None = None) -> None:
        self.stage.choose_panel(index)

    def action_scroll_text(self, lines: int) -> None:
        self.stage.scroll_text(lines)

    def action_scroll_board(self, x: int, y: int) -> None:
        self.stage.grid.scroll_relative(x, y, animate=False)
