"""Which number of an answer goes in which place: `3, 2`, `x = (3, 2)`, `x2 = 2, x1 = 3`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tutor.parsing.answers.values import is_balanced, possible_splits, without_brackets
from tutor.parsing.spelling import to_keyboard_text

_NAME = r"[^\W\d][\w.]*['*]*"
_LABEL = re.compile(rf"(?<![\w.)])({_NAME})\s*[=:]")
_NAME_OF_ALL = re.compile(r"^(?![-(0-9])[^=,;<>]{1,20}=")  # y, ∇f, B^-1, ∇f(x)
_TRANSPOSED = re.compile(r"(?<=[)\]])\s*(?:\^?\s*[Tt]|[ᵀᵗ'])(?!\w)")
_SCALED = re.compile(r"(-?\(?-?[0-9]+/-?[0-9]+\)?) ?\*? ?([(\[].*)")
_SPELT_OUT = str.maketrans({"λ": "lambda", "π": "pi", "σ": "sigma"})
_NUMBERED = re.compile(r"(\D+?)_?([0-9]{1,4})\*?")


@dataclass(frozen=True)
class Blank:
    """A place for a number. It is typed as `sign` times what the lesson holds."""

    key: str
    sign: int = 1
    is_given: bool = False  # filled in already, though it may be typed too
    names: Sequence[str] = ()  # that it may be called by, beside its key

    def is_called(self, label: str) -> bool:
        return _plain(label) in map(_plain, (self.key, *self.names))


def _plain(name: str) -> str:
    """Δx1 is the estimate of x1."""
    return re.sub(r"^δ(?=\D)|[_*]", "", name.casefold()).translate(_SPELT_OUT)


Filled = list[tuple[Blank, str]]


def assign_to_blanks(text: str, rows: Sequence[Sequence[Blank]]) -> Filled | None:
    """In the blanks' order. None unless each number has one sure place."""
    blanks = [blank for row in rows for blank in row]
    text, transposed = _TRANSPOSED.subn("", " ".join(to_keyboard_text(text).split()))
    if transposed and _is_matrix(rows):
        return None
    text = without_brackets(text.rstrip("; "))
    if found := re.fullmatch(rf"\(\s*({_NAME}(?:\s*[,;]\s*{_NAME})+)\s*\)\s*=(.*)", text):
        labels = re.findall(_NAME, found[1])
        in_order = _in_order(found[2], [blanks])
        return in_order and _by_name(labels, [item for _, item in in_order], blanks)
    lead, *parts = _LABEL.split(text)
    if len(parts) == 2 * len(blanks) > 2 and not lead.strip():
        return _by_name(parts[::2], [item.strip(" ,;") for item in parts[1::2]], blanks)
    if len(parts) == 2 * len(rows) > 2 and list(_counted(parts[::2]).values()) == parts[::2]:
        return _in_order(";".join(item.strip(" ,;") for item in parts[1::2]), rows)
    is_misplaced = any(blank.is_called(label) for label in parts[:1] for blank in blanks[1:])
    if len(blanks) > 1 and (len(parts) > 2 or is_misplaced):
        return None
    return _in_order(_NAME_OF_ALL.sub("", text), rows)


def _by_name(labels: list[str], items: list[str], blanks: list[Blank]) -> Filled | None:
    """By the blanks' own names; or in the order of their numbers, as y1, y2 for R1, R2."""
    called = {label: blank for label in labels for blank in blanks if blank.is_called(label)}
    if len(labels) != len(blanks) or not items[-1]:
        return None
    items = [next(filter(None, items[k:])) for k in range(len(items))]  # s1 = s2 = 0
    if len({blank.key for blank in called.values()}) < len(blanks):
        guessed = dict(zip(_renaming(labels, blanks), blanks, strict=False))
        if not guessed or any(guessed[label] != blank for label, blank in called.items()):
            return None
        called = guessed
    typed = {called[label].key: item for label, item in zip(labels, items, strict=True)}
    return [(blank, typed[blank.key]) for blank in blanks]


def _renaming(labels: list[str], blanks: list[Blank]) -> list[str]:
    """The labels in order, unless one may be another variable's: λ1, λ3 are not λ2, λ4."""
    given, own = _counted(labels), list(_counted([blank.key for blank in blanks]))
    is_fit = not own or list(given) in (own, list(range(1, len(labels) + 1)))
    return list(given.values()) if is_fit and not any(blank.names for blank in blanks) else []


def _counted(labels: list[str]) -> dict[int, str]:
    """By rising number, if they are one letter's. f0 may as well be first as last."""
    found = [match for label in labels if (match := _NUMBERED.fullmatch(label))]
    numbered = dict(sorted((int(match[2]), match[0]) for match in found))
    is_series = len({match[1] for match in found}) == 1 and len(numbered) == len(labels)
    return numbered if is_series and 0 not in numbered else {}


def _in_order(text: str, rows: Sequence[Sequence[Blank]]) -> Filled | None:
    """A fraction before a bracket multiplies all that is in it."""
    found = _SCALED.fullmatch(text.strip())
    inner = _in_lines(found[2], rows) if found and without_brackets(found[2]) != found[2] else None
    if found and inner:
        return [(blank, f"({found[1]})*({item})") for blank, item in inner]
    return _in_lines(text, rows)


def _in_lines(text: str, rows: Sequence[Sequence[Blank]]) -> Filled | None:
    blanks = [blank for row in rows for blank in row]
    for lines in _cut_in_lines(without_brackets(text)):
        by_row = len(lines) == len(rows)
        if _is_matrix(rows) and not by_row and 1 < len(lines) < len(blanks):
            continue  # it has another shape
        groups = zip(rows, lines, strict=True) if by_row else [(blanks, ";".join(lines))]
        cut = [(row, _cut(line, len(row))) for row, line in groups]
        if all(items for _, items in cut):
            return [pair for row, items in cut for pair in zip(row, items, strict=True)]
    return None


def _is_matrix(rows: Sequence[Sequence[Blank]]) -> bool:
    return len(rows) > 1 and any(len(row) > 1 for row in rows)


def _cut_in_lines(text: str) -> Iterator[list[str]]:
    """At semicolons; or else between brackets, as in `[[1, 0], [0, 1]]`."""
    yield text.split(";")
    yield re.split(r"(?<=[)\]])\s*[,;]?\s*(?=[(\[])", text)


def _cut(text: str, count: int) -> list[str]:
    fitting = (
        cut for cut in possible_splits(text) if len(cut) == count and all(map(is_balanced, cut))
    )
    return next(fitting, [])
