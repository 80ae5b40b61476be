"""A list that is moved through from a line of input, which keeps the focus."""

from textual.binding import Binding, BindingType
from textual.widgets import OptionList

# For the screen that holds the menu.
MENU_BINDINGS: list[BindingType] = [
    Binding("up", "menu('cursor_up')"),
    Binding("down", "menu('cursor_down')"),
    Binding("pageup", "menu('page_up')"),
    Binding("pagedown", "menu('page_down')"),
]


class Menu(OptionList, can_focus=False):
    DEFAULT_CSS = """
    Menu {
        height: 1fr; max-height: 100%; padding: 0; border: round $secondary;
        background: $background; scrollbar-size-vertical: 1;
        text-wrap: nowrap; text-overflow: ellipsis;
    }
    Menu > .option-list--option-disabled { color: $primary; text-style: bold; }
    Menu > .option-list--option-highlighted {
        color: $background; background: $primary; text-style: bold;
    }
    """
