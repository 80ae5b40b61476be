"""One line to type in."""

from textual.widgets import Input


class LineInput(Input):
    DEFAULT_CSS = """
    LineInput, LineInput:focus { width: 1fr; background: $surface; background-tint: 0%; }
    LineInput > .input--placeholder { color: $secondary; }
    """

    def __init__(self) -> None:
        super().__init__(compact=True, select_on_focus=False)
        self.cursor_blink = False

    def check_consume_key(self, key: str, character: str | None) -> bool:
        """The screen has first refusal of the keys that begin no answer."""
        is_free = character == "?" or (character == " " and not self.value)
        return not is_free and super().check_consume_key(key, character)
