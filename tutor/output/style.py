"""This module holds the characters and colours that blocks are drawn with in a terminal.

The commands use the terminal's own colours; the full screen passes those of its theme.
"""

from collections.abc import Mapping
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from rich.style import Style

from tutor.model.blocks import Tone
from tutor.model.spans import Typeface
from tutor.output.glyphs import Glyphs


class ColourRole(StrEnum):
    """A colour role is a key of a palette. A palette may leave out the last three."""

    GOOD = "good"
    REMARK = "remark"
    BAD = "bad"
    ACCENT = "accent"
    QUIET = "quiet"
    HIGHLIGHT = "band"
    PIVOT_BAND = "pivot-band"


_TERMINAL_COLOURS: Mapping[str, str] = {
    ColourRole.GOOD: "green",
    ColourRole.REMARK: "yellow",
    ColourRole.BAD: "red",
    ColourRole.ACCENT: "cyan",
}


# Rich is slow to make a style and to compare two, but quick to see that a style is itself.
_style = cache(Style)


class OutputStyle(NamedTuple):
    """An output style is a set of glyphs and a palette, which gives a colour to each role."""

    glyphs: Glyphs
    colours: Mapping[str, str] = _TERMINAL_COLOURS

    def tone(self, tone: Tone) -> Style:
        """Return the Rich style for text in that tone."""
        match tone:
            case Tone.PLAIN:
                return _style()
            case Tone.STRONG:
                return _style(bold=True)
            case Tone.QUIET:
                colour = self.colours.get(ColourRole.QUIET)
                return _style(color=colour, dim=colour is None)
            case Tone.HINT:
                return _style(color=self.colours[ColourRole.ACCENT])
            case Tone.NOTICE:
                return _style(color=self.colours[ColourRole.REMARK], bold=True)
            case Tone.GOOD | Tone.REMARK | Tone.BAD:
                return _style(color=self.colours[ColourRole(tone)])

    def face(self, face: Typeface) -> Style:
        """Return what an author's emphasis adds to the style of a text."""
        return _style(
            bold=True if Typeface.BOLD in face else None,
            italic=True if Typeface.ITALIC in face else None,
            color=self.colours[ColourRole.ACCENT] if Typeface.CODE in face else None,
        )

    @property
    def accent(self) -> Style:
        """Return the style of headings and of marked cells."""
        return _style(color=self.colours[ColourRole.ACCENT], bold=True)

    @property
    def highlight(self) -> Style:
        """Return the background of the cursor's row or column, and of a feasible region."""
        return _style(bgcolor=self.colours.get(ColourRole.HIGHLIGHT))

    @property
    def pivot_band(self) -> Style:
        """Return the background of the entering column and of the leaving row."""
        return _style(bgcolor=self.colours.get(ColourRole.PIVOT_BAND))

    @property
    def receding(self) -> Style:
        """Return the style of a unit vector. A screen without colour has no highlight, and dims."""
        if ColourRole.HIGHLIGHT in self.colours:
            return self.tone(Tone.QUIET)
        return _style(dim=True)
