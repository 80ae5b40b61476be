"""Reading an answer that is an interval: `[0, 9/2]`, `8; inf`, `between 0 and 4`, `t >= 0`."""

import re

from tutor.messages import is_spelling
from tutor.model.message import say
from tutor.model.numbers import Number
from tutor.model.problem import Bounds
from tutor.parsing.algebra import read_number
from tutor.parsing.answers.errors import cannot_read, errors_as_unreadable
from tutor.parsing.answers.values import is_balanced, possible_splits
from tutor.parsing.spelling import to_keyboard_text

# The texts of the lower and the upper end. An end that is not given is empty.
_Ends = tuple[str, str]


def read_interval(text: str) -> Bounds:
    ends = _find_ends(to_keyboard_text(text))
    if ends is None:
        raise cannot_read(text, say("interval.expected"))
    low, high = ends
    if re.match(r"\s*\+\s*(inf|∞)", low) or re.match(r"\s*-\s*(inf|∞)", high):
        raise cannot_read(text, say("interval.expected"))
    with errors_as_unreadable():
        return Bounds(_read_end(low), _read_end(high))


def is_about_change(text: str) -> bool:
    """Tell whether an interval is that of a change Δ, and not of the number itself."""
    return re.search("[Δδ]|delta", text) is not None


def _find_ends(text: str) -> _Ends | None:
    parts = [part.strip() for part in re.split(r"([<>])=?", text)]
    sides, signs = parts[::2], set(parts[1::2])
    if not signs:
        return _ends_of_pair(text)
    halves = [half for half in re.split(r"\s(?:and|et)\s|;", text) if half.strip()]
    if len(halves) == 2:
        return _ends_of_both(_find_ends(halves[0]), _find_ends(halves[1]))
    if len(signs) > 1:
        return None
    sides[0] = sides[0] or "t"
    return _ends_of_chain(sides[::-1] if signs == {">"} else sides)


def _ends_of_pair(text: str) -> _Ends | None:
    """Return the ends of `[0, 4]`, `t ∈ [0; 4]` or `between 0 and 4`."""
    words = [";" if is_spelling(word, "words.between") else word for word in text.split()]
    bare = re.sub(r"^[^\W\d]\w*\s*(?:∈|;(?=\s*[\[\](]))", "", " ".join(words)).strip("; ")
    is_bracketed = re.fullmatch(r"[\[\](].*[\[\])]", bare) and is_balanced(bare[1:-1])
    bare = bare[1:-1] if is_bracketed else bare.strip("[]() ")
    for items in possible_splits(bare):
        if len(items) == 2:
            return items[0], items[1]
    return None


def _ends_of_chain(sides: list[str]) -> _Ends | None:
    """Return the ends of `0 <= t <= 4` or `0 <= t`, given the sides in rising order."""
    unknowns = [k for k, side in enumerate(sides) if _is_unknown(side)]
    if len(unknowns) != 1:
        return None
    below, above = sides[: unknowns[0]], sides[unknowns[0] + 1 :]
    if len(below) > 1 or len(above) > 1:
        return None
    return "".join(below), "".join(above)


def _ends_of_both(first: _Ends | None, second: _Ends | None) -> _Ends | None:
    """Return the ends of `t >= 0 and t <= 4`, unless an end is given twice."""
    if first is None or second is None:
        return None
    if (first[0] and second[0]) or (first[1] and second[1]):
        return None
    return first[0] or second[0], first[1] or second[1]


def _is_unknown(text: str) -> bool:
    is_infinity = len(text) > 1 and is_spelling(text, "words.no-ratio")
    return re.fullmatch(r"[^\W\d]\w*", text) is not None and not is_infinity


def _read_end(text: str) -> Number | None:
    word = text.strip("+- ")
    return None if not word or is_spelling(word, "words.no-ratio") else read_number(text)
