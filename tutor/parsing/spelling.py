"""Typeset signs and LaTeX back to the keys that they stand for, so that anything can be pasted."""

import re
import unicodedata

_KEYS = str.maketrans(
    dict.fromkeys("≤⩽≦", "<=")
    | dict.fromkeys("≥⩾≧", ">=")
    | dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("×·⋅∗∙", "*")
    | dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u200a\u202f", " ")
    | dict.fromkeys("\u00ad\u200b\u2060\u2062\ufeff", "")
    | {"′": "'", "’": "'", "″": "''", "⁄": "/", "÷": "/", "…": "...", "²": "^2", "³": "^3"}
    | {"₊": "_+", "₋": "_-"}
    | dict(zip("₀₁₂₃₄₅₆₇₈₉ᵢⱼ", "0123456789ij", strict=True))
)
_WIDE_AND_ITALIC = re.compile("[\uff01-\uff5e\U0001d400-\U0001d7ff]")
_FRACTION = re.compile(r"(?<![\w.])([0-9]*)([¼-¾⅐-⅞])")
_THOUSANDS = re.compile("(?<=[0-9])[\u00a0\u2009\u202f](?=[0-9]{3}(?![0-9]))")
_COMMANDS = (
    dict.fromkeys(["le", "leq", "leqslant", "leqq"], "<=")
    | dict.fromkeys(["ge", "geq", "geqslant", "geqq"], ">=")
    | dict.fromkeys(["left", "right", "quad", "qquad", "displaystyle", "nonumber", "notag"], " ")
    | dict.fromkeys(["dots", "ldots", "cdots"], "...")
    | dict.fromkeys(["to", "rightarrow", "longrightarrow"], "->")
    | {"cdot": "*", "times": "*", "in": "∈", "max": "max ", "min": "min ", "lt": "<", "gt": ">"}
)
_LATEX = [
    (r"\\(?:begin|end)\{\w{1,20}\*?\}(?:\{[rlc|@{}\d ]{1,40}\})?|\\left\s*\\\{|\\right\s*\.", " "),
    (r"_\{\s*(\w{1,20})\s*\}", r"\1"),
    (r"\^\{(\w{1,3})\}", r"^\1"),
    (r"\{,\}", ","),
    (r"\\(?:math|text|operator|mbox)\w{0,4}\s*\{([^{}]{0,60})\}", r" \1 "),
    (r"\\[dt]?frac\s*\{([^{}]{1,200})\}\s*\{([^{}]{1,200})\}", r"((\1)/(\2))"),
    (r"\\[dt]?frac\s*([0-9])([0-9])", r"(\1/\2)"),
    (r"\\\\\s*$|\\[,;:! ()\[\]]|[&$~]", " "),
    (r"\\([{}])", r"\1"),
]


def to_keyboard_text(text: str) -> str:
    if "`" in text:
        # A name in backticks is taken as it stands.
        pieces = re.split(r"(`[^`]*`)", text)
        return "".join(p if k % 2 else _as_typed(p) for k, p in enumerate(pieces)).strip()
    return _as_typed(text).strip()


def _as_typed(text: str) -> str:
    if not text.isascii():
        text = _THOUSANDS.sub("", unicodedata.normalize("NFC", text))
        text = _WIDE_AND_ITALIC.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
        text = re.sub(r"÷\s*([-−]?[0-9]+/[0-9]+)", r"÷(\1)", text)
        text = _FRACTION.sub(_mixed_number, text).translate(_KEYS)
    if re.search(r"[\\&$]|[_^]\{|\{,\}", text):
        for pattern, replacement in _LATEX:
            text = re.sub(pattern, replacement, text)
        text = re.sub(r"\\([a-z]+)", lambda found: _COMMANDS.get(found[1], found[0]), text)
    return text


def _mixed_number(found: re.Match[str]) -> str:
    fraction = unicodedata.normalize("NFKC", found[2])
    return f"({found[1]}+{fraction})" if found[1] else f"({fraction})"


def is_latex(text: str) -> bool:
    return re.search(r"_\{|\\(?:[lg]eq?|frac|max|min)", text) is not None


def without_underscores(text: str) -> str:
    """In LaTeX, x_1 and x_{1} are one variable."""
    return re.sub(r"(?<![^\W\d])([^\W\d_])_([0-9]+|[ij])\b", r"\1\2", text)


def without_digit_groups(text: str) -> str:
    """Where only one number is wanted, 1 875 is one."""
    text = to_keyboard_text(text)
    return text.replace(" ", "") if re.fullmatch(r"-?[1-9][0-9]{0,2}( [0-9]{3})+", text) else text


def without_exponents(text: str) -> str:
    """In an answer with variables, 2e1 is twice e1: French courses call their slacks so."""
    return re.sub(r"(?<![\w.])([0-9.,]+)(?=[eE][0-9])", r"\1 ", text)


def excerpt(text: str, around: int = 0) -> str:
    """Enough of a long text to recognise a place in it."""
    start = max(0, around - 50)
    shown = " ".join(text[start : start + 70].split())
    return ("…" if start else "") + shown + ("…" if len(text) > start + 70 else "")
