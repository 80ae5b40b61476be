"""The screen on which the language, the theme, the notation and the rounding are chosen."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from tutor.model.blocks import Cell, Grid, HeaderCounts, Tone
from tutor.parsing.problems.exercise import read_exercise
from tutor.session.attempt import Attempt
from tutor.session.library import find_source
from tutor.tui import keys
from tutor.tui.base_screen import TutorScreen
from tutor.tui.settings_table import NO_ROUNDING, SETTINGS
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.grid import GridWidget
from tutor.tui.widgets.text import TextWidget
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import states

_SAMPLE_STEPS = 4  # the tutor plays these, so that the sample shows a tableau under way


class SettingsScreen(TutorScreen):
    """A screen that lists the settings, above a sample tableau that follows them."""

    SHORTCUTS = (keys.BACK, keys.QUIT)
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "choose(-1)"),
        Binding("down,tab", "choose(1)"),
        Binding("left", "change(-1)"),
        Binding("right,enter,space", "change(1)"),
    ]
    DEFAULT_CSS = f"""
    SettingsScreen > GridWidget {{ height: {len(SETTINGS)}; padding: 0 0 0 1; }}
    SettingsScreen > TextWidget {{ height: 1fr; padding: 0 2; }}
    """

    def __init__(self, formatter: MessageFormatter) -> None:
        super().__init__()
        self._notation = formatter.notation
        self._option = "language"  # the row that the cursor is on
        self._list = GridWidget(self._cell_clicked)
        self._page = TextWidget()
        self._sample = Attempt(read_exercise(find_source("small-triangle")))
        for _ in range(_SAMPLE_STEPS):
            self._sample.show()

    @property
    def formatter(self) -> MessageFormatter:
        return MessageFormatter(self.tutor_app.preferences.language, self._notation)

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._list, self._page, KeyBar())

    def redraw(self) -> None:
        formatter = self.formatter
        rows = tuple(self._row(option) for option in SETTINGS)
        grid = Grid(rows, columns=HeaderCounts(1), is_ruled=False, left_aligned=frozenset([0, 1]))
        self._list.show(grid, self._option)
        self._page.show(states.board_blocks(states.board(self._sample.state, formatter)))
        self.query_one(TitleBar).show(formatter.say("settings.title"))
        self.query_one(KeyBar).show_shortcuts([keys.CHOOSE_ROW, keys.CHANGE, keys.BACK], formatter)

    def _row(self, option: str) -> tuple[Cell, ...]:
        """Return the cells of a setting: its title, its value, and which of how many that is."""
        formatter = self.formatter
        title, labels = SETTINGS[option]
        value = self._value(option)
        number = list(labels).index(value) + 1
        return (
            Cell(
                formatter.write(title),
                Tone.STRONG,
                target=option,
                is_target_label=True,
                click=(option,),
            ),
            Cell(formatter.write(labels[value]), target=option, click=(option,)),
            Cell(formatter.write(f"{number}/{len(labels)}"), Tone.QUIET),
        )

    def _cell_clicked(self, cell: Cell) -> None:
        self._option = cell.click[0]
        self.action_change(1)

    def action_choose(self, step: int) -> None:
        """Move the cursor to another setting."""
        options = list(SETTINGS)
        self._option = options[(options.index(self._option) + step) % len(options)]
        self.redraw()

    def action_change(self, step: int) -> None:
        """Give the setting under the cursor its next or previous value."""
        option = self._option
        values = list(SETTINGS[option].labels)
        value = values[(values.index(self._value(option)) + step) % len(values)]
        if option == "language":
            self.tutor_app.use_language(value)
        elif option == "theme":
            self.tutor_app.use_theme(value)
        elif option == "decimals":
            self.tutor_app.use_decimals(None if value == NO_ROUNDING else int(value))
        else:
            if option == "notation":
                self._notation = self._notation.in_preset(value)
            else:
                self._notation = self._notation.with_part(option, value)
            self.tutor_app.use_notation(self._notation)
        self.redraw()

    def _value(self, option: str) -> str:
        """Return the value that a setting has now."""
        if option == "language":
            return self.formatter.language
        if option == "theme":
            return self.app.theme
        if option == "decimals":
            return str(self.tutor_app.preferences.decimals or NO_ROUNDING)
        if option == "notation":
            return self._notation.preset
        return str(getattr(self._notation, option))
