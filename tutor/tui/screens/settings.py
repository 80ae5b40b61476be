"""The language, the theme, and each part of the notation, with a sample that follows them."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType

from tutor.messages import LANGUAGES
from tutor.model.blocks import Cell, Grid, HeaderCounts, Tone
from tutor.model.notation import NOTATIONS, PARTS
from tutor.parsing.problems.exercise import read_exercise
from tutor.session.attempt import Attempt
from tutor.session.library import find_source
from tutor.tui import keys
from tutor.tui.base import TutorScreen
from tutor.tui.themes import COLOURS
from tutor.tui.widgets.bars import KeyBar, TitleBar
from tutor.tui.widgets.grid import GridWidget
from tutor.tui.widgets.text import TextWidget
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import documents, states

_OPTIONS = {"language": LANGUAGES, "theme": tuple(COLOURS), "notation": tuple(NOTATIONS)}
_OPTIONS |= {part: values for part, values in PARTS.items() if part != "layout"}


class SettingsScreen(TutorScreen[None]):
    SHORTCUTS = (keys.BACK, keys.QUIT)
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "choose(-1)"),
        Binding("down,tab", "choose(1)"),
        Binding("left", "change(-1)"),
        Binding("right,enter,space", "change(1)"),
    ]
    DEFAULT_CSS = f"""
    SettingsScreen > GridWidget {{ height: {len(_OPTIONS)}; padding: 0 0 0 1; }}
    SettingsScreen > TextWidget {{ height: 1fr; padding: 0 2; }}
    """

    def __init__(self, formatter: MessageFormatter) -> None:
        super().__init__()
        self._notation, self._option = formatter.notation, "language"
        self._list, self._page = GridWidget(self._clicked), TextWidget()
        self._sample = Attempt(read_exercise(find_source("small-triangle")))
        for _ in range(4):
            self._sample.show()

    @property
    def formatter(self) -> MessageFormatter:
        return MessageFormatter(self.tutor_app.preferences.language, self._notation)

    def compose(self) -> ComposeResult:
        yield from (TitleBar(), self._list, self._page, KeyBar())

    def redraw(self) -> None:
        formatter, rows = self.formatter, tuple(map(self._row, _OPTIONS))
        grid = Grid(rows, columns=HeaderCounts(1), is_ruled=False, left_aligned=frozenset([0, 1]))
        self._list.show(grid, self._option)
        self._page.show(documents.board_blocks(states.board(self._sample.state, formatter)))
        self.query_one(TitleBar).show(formatter.say("settings.title"))
        self.query_one(KeyBar).show_shortcuts([keys.CHOOSE_ROW, keys.CHANGE, keys.BACK], formatter)

    def _row(self, option: str) -> tuple[Cell, ...]:
        formatter, value, values = self.formatter, self._value(option), _OPTIONS[option]
        return (
            Cell(
                formatter.say(f"settings.{option}.name"), Tone.STRONG, None, option, True, (option,)
            ),
            Cell(formatter.say(f"settings.{option}.{value}"), target=option, click=(option,)),
            Cell(formatter.write(f"{values.index(value) + 1}/{len(values)}"), Tone.QUIET),
        )

    def _clicked(self, cell: Cell) -> None:
        self._option = cell.click[0]
        self.action_change(1)

    def action_choose(self, step: int) -> None:
        options = list(_OPTIONS)
        self._option = options[(options.index(self._option) + step) % len(options)]
        self.redraw()

    def action_change(self, step: int) -> None:
        option, values = self._option, _OPTIONS[self._option]
        value = values[(values.index(self._value(option)) + step) % len(values)]
        if option == "language":
            self.tutor_app.use_language(value)
        elif option == "theme":
            self.tutor_app.use_theme(value)
        else:
            notation = self._notation
            self._notation = (
                notation.in_preset(value)
                if option == "notation"
                else notation.with_part(option, value)
            )
            self.tutor_app.use_notation(self._notation)
        self.redraw()

    def _value(self, option: str) -> str:
        own = {
            "language": self.formatter.language,
            "theme": self.app.theme,
            "notation": self._notation.preset,
        }
        return own.get(option) or str(getattr(self._notation, option))
