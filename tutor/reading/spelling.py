"""Typeset signs back to the keys that they stand for, so that what is shown can be pasted."""

import unicodedata

_KEYS = str.maketrans(
    {"≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "−": "-", "–": "-", "×": "*", "·": "*"}
    | {"′": "'", "’": "'", "″": "''"}
    | dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
)


def as_typed(text: str) -> str:
    return unicodedata.normalize("NFC", text).translate(_KEYS).strip()


def excerpt(text: str, around: int = 0) -> str:
    """Enough of a long text to recognise a place in it."""
    start = max(0, around - 50)
    shown = " ".join(text[start : start + 70].split())
    return ("…" if start else "") + shown + ("…" if len(text) > start + 70 else "")
