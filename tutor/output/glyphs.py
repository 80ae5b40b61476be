"""Spans as characters: typeset, plain as typed, or ASCII. Users' text never controls a terminal."""

import locale
import os
import re
import sys
import unicodedata
from enum import StrEnum
from functools import lru_cache
from typing import TextIO

from rich.cells import cell_len, set_cell_size

from tutor.model.spans import Line, Span, SpanRole

# Escape sequences, and the marks that reorder the text around them.
_CONTROLS = re.compile(
    r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SPELT_OUT = {"≤": "<=", "≥": ">=", "←": "<-", "→": "->", "…": "...", "Δ": "D", "œ": "oe"}
_SPELT_OUT |= {
    "ε": "e",
    "μ": "mu",
    "η": "eta",
    "β": "beta",
    "θ": "theta",
    "λ": "lambda",
    "σ": "sigma",
    "χ": "chi",
    "ω": "w",
    "α": "alpha",
    "ℓ": "l",
    "∇": "grad ",
    "²": "^2",
    "∈": "in",
    "π": "pi",
    "⁻": "^-",
    "∅": "{}",
    "≠": "!=",
    "∞": "inf",
    "≫": ">>",
    "Σ": "sum ",
}
# One character for one, so that it can be applied to a finished screen.
_ONE_FOR_ONE = {
    "−–—─━▔▁": "-",
    "│┃▏▕▎▊": "|",
    "┼╭╮╰╯┌┐└┘├┤┬┴✓": "+",
    "“”«»″": '"',
    "’′": "'",
    "✗×": "x",
    "≈": "~",
    "·…": ".",
    "▸›→": ">",
    "◂←": "<",
    "↓": "v",
    "↑": "^",
    "●": "*",
    "◆": "@",
    "○": "o",
    "█▇▆▅▄▃▂▀▉▋▌▍▐": "#",
}
_LOOKALIKES = {sign: plain for signs, plain in _ONE_FOR_ONE.items() for sign in signs}


class Glyphs(StrEnum):
    TYPESET = "typeset"  # x₁ and −3
    PLAIN = "plain"  # x1 and -3, for files and programs
    ASCII = "ascii"

    def span(self, span: Span) -> str:
        return _draw(self, span)

    def line(self, line: Line) -> str:
        return _draw(self, line[0]) if len(line) == 1 else "".join(map(self.span, line))

    def text(self, text: str) -> str:
        return _draw(self, Span(text))

    def sign(self, sign: str) -> str:
        """One character, whatever the terminal."""
        return to_ascii(sign) if self is Glyphs.ASCII else sign

    def clipped(self, text: str, width: int) -> str:
        """With a sign at its end, if it is too wide."""
        if cell_len(text) <= width:
            return text
        return set_cell_size(text, width - 1) + self.sign("…") if width > 1 else ""


def replace_control_characters(text: str) -> str:
    return _CONTROLS.sub(lambda found: " " if found[0] == "\t" else "�", text)


@lru_cache(maxsize=4096)
def _draw(glyphs: Glyphs, span: Span) -> str:
    text = replace_control_characters(span.text)
    if glyphs is Glyphs.ASCII:
        return to_ascii("".join(_SPELT_OUT.get(character, character) for character in text))
    if glyphs is Glyphs.PLAIN:
        return text.replace("−", "-")
    if span.role is SpanRole.NAME:
        text = re.sub(r"(?<=^[^\W\d_])[0-9]+(?='*$)", lambda m: m[0].translate(SUBSCRIPTS), text)
        return text.replace("''", "″").replace("'", "′")
    return text.replace("-", "−") if span.role is SpanRole.MATH else text


def to_ascii(text: str) -> str:
    """The same number of characters."""
    return text if text.isascii() else "".join(map(_ascii_character, text))


def _ascii_character(character: str) -> str:
    base = _LOOKALIKES.get(character) or unicodedata.normalize("NFKD", character)[0]
    return base if base.isascii() else "?"


def is_in_browser() -> bool:
    """Under `serve` the streams are pipes, with a terminal in a web page at their other end."""
    return os.environ.get("TEXTUAL_DRIVER", "").endswith("WebDriver")


def glyphs_for(stream: TextIO) -> Glyphs:
    if is_in_browser():
        return Glyphs.TYPESET
    if os.environ.get("SIMPLEX_TUTOR_ASCII") or not _is_unicode(stream):
        return Glyphs.ASCII
    return Glyphs.TYPESET if stream.isatty() else Glyphs.PLAIN


def _is_unicode(stream: TextIO) -> bool:
    encodings = [getattr(stream, "encoding", None) or "ascii"]
    if sys.platform != "win32":
        # In the C locale Python writes UTF-8 all the same, which the terminal may not read.
        is_c = sys.flags.utf8_mode and os.environ.get("LANG") in ("C", "POSIX")
        encodings.append("ascii" if is_c else locale.getencoding())
    return all(encoding.lower().startswith("utf") for encoding in encodings)
