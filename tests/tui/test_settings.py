"""The settings screen's table, against the values that exist."""

from tutor.messages import LANGUAGES
from tutor.model.notation import NOTATIONS, PARTS
from tutor.tui.settings_table import SETTINGS
from tutor.tui.themes import COLOURS


def test_every_language_theme_and_notation_is_offered():
    existing = {"language": LANGUAGES, "theme": COLOURS, "notation": NOTATIONS} | PARTS
    del existing["layout"]  # it comes with the named notation
    offered = {name: list(setting.labels) for name, setting in SETTINGS.items()}
    assert offered == {name: list(values) for name, values in existing.items()}
