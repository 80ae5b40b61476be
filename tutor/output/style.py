"""The characters and the colours that blocks are drawn with."""

from collections.abc import Mapping
from typing import NamedTuple

from rich.style import Style

from tutor.model.blocks import Tone
from tutor.output.glyphs import Glyphs

ANSI_COLOURS = {"good": "green", "remark": "yellow", "bad": "red", "accent": "cyan"}


class OutputStyle(NamedTuple):
    glyphs: Glyphs
    colours: Mapping[str, str] = ANSI_COLOURS

    def tone(self, tone: Tone) -> Style:
        match tone:
            case Tone.PLAIN:
                return Style()
            case Tone.STRONG:
                return Style(bold=True)
            case Tone.QUIET:
                return Style(color=self.colours.get("quiet"), dim="quiet" not in self.colours)
            case Tone.HINT:
                return Style(color=self.colours["accent"])
            case Tone.NOTICE:
                return Style(color=self.colours["remark"], bold=True)
        return Style(color=self.colours[tone])

    @property
    def accent(self) -> Style:
        return Style(color=self.colours["accent"], bold=True)

    @property
    def highlight(self) -> Style:
        """Behind the row or the column that the cursor is on."""
        return Style(bgcolor=self.colours.get("band"))
