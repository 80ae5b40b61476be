"""A problem's text, cut into its statements: the objective, rows, signs and kinds of variable."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tutor.model.problem import Sense
from tutor.parsing.algebra import Constraint, read_constraint, read_name
from tutor.parsing.spelling import to_keyboard_text


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.IGNORECASE | re.DOTALL)


_NAME = r"(?:[^\W\d]\w*+'*|`[^`]+`)"
_NAMES = rf"{_NAME}(?:\s*+,\s*+{_NAME})*+"
_SENSE = r"(max|min)(?:imi[sz]e[rz]?|imum)?"
_OWN_NAME = r"(?:\s*+(?:-\s*+)?\(?\s*+\w++\s*+(?:\([\w, ]{0,80}\))?\s*+\)?\s*+[=:])?"
_GOALS = [
    _pattern(rf"[\[(]?{_SENSE}(?![^\W\d_])[\])]?\.?\s*+[:=]?{_OWN_NAME}(?P<aim>.*)"),
    _pattern(rf"\w\s*+[\[(_]?{_SENSE}[\])]?\s*+=(?P<aim>.*)"),
    _pattern(rf"{_OWN_NAME}(?P<aim>.*?)(?:→|-?->|=>|\(|\[)\s*+{_SENSE}[\])!]?"),
]
_LEAD = _pattern(
    r"(?<![\w`])(?:s\.\s?[tc]\.?|s/c|subject\s+to|such\s+that|sous\s+(?:les\s+)?contraintes?"
    r"|sujet\s+à|(?<!\S)(?:st|sc|with|avec|where|(?:constraints|contraintes)(?=\s*:|$)))"
    r"(?![\w'])(?!\s*+[-+*/<>=,]\s)\s*+:?"
)
_IN = r"(?:∈|in\b|dans\b)\s*+"
_KINDS = {
    "integer": rf"int|integers?|enti[eè]re?s?|{_IN}[ℕℤNZ](?:\^?[+⁺]|_\+|\^\w)?",
    "binary": rf"bin|binary|binaires?|{_IN}\{{\s*+0\s*+[,;]\s*+1\s*+\}}",
    "free": rf"free|libres?|urs|unrestricted(?: in sign)?|unconstrained|arbitrary|arbitraires?"
    rf"|(?:de signe )?quelconques?|real|r[ée]el(?:le)?s?"
    rf"|sans (?:restriction|contrainte) de signe|{_IN}[ℝR]",
    "positive": rf"non-?negative|positi[fv]e?s?(?: ou nul(?:le)?s?)?|{_IN}[ℝR](?:\^?[+⁺]|_\+)",
    "negative": rf"non-?positive|n[ée]gati[fv]e?s?(?: ou nul(?:le)?s?)?|{_IN}[ℝR](?:\^?[-⁻]|_-)",
}
_SIGNS = {"positive": ">= 0", "negative": "<= 0", "free": "free"}
_ANY_KIND = "|".join(f"(?P<{kind}>{words})" for kind, words in _KINDS.items())
_KIND_LAST = _pattern(
    rf"(?P<names>{_NAMES})\s*+(?P<sign>[<>]=\s*+0)?[\s,]*+(?:(?:and|et|are|is|sont)\s++)?(?:{_ANY_KIND})"
)
_KIND_FIRST = _pattern(rf"(?:{_ANY_KIND})(?:\s*+:|\s)\s*+(?P<names>{_NAMES})(?P<sign>)")
_KIND_ALONE = _pattern(rf"(?:(?:and|et)\s++)?(?:{_ANY_KIND})")
_AND = _pattern(r"(?<=[0-9])\s++(?:and|et)\s++(?=[^;,<>=]{1,200}[<>=])")
_ALL = _pattern(r"^(?:all(?: the)?|toutes les) variables\b")
_ENDLESS = _pattern(r"^-\s*+(?:inf|∞)\s*+<=?|<=?\s*+\+?(?:inf|∞)$")
_TAGGED = _pattern(rf"([<>=]\s*+-?[0-9][0-9.,/]*+)\s++\({_NAME}\)$")  # <= 60 (clay)
_INDICES = _pattern(  # of xi >= 0, i = 1, 2
    r"(?<=[ijk])(\s*+[<>]=\s*+0)[\s,;(]*+(?:for|pour|∀)?\s*+[ijk]\s*+=\s*+1[0-9,. ]++[nm]?\)?"
)
_LATER_FACTOR = re.compile(r"[-+]\s*(?:\(-?[0-9]+\)|[0-9]+\.\s)")  # x + (2) y
_LABEL = re.compile(r"\w{1,8}\)|([^\W\d][\w ]{0,60}+):(?!=)")
_RUN = re.compile(r"\b([^\W\d]++)([0-9]{1,3})\s*+,?\s*+\.\.\.\s*+,?\s*+\1([0-9]{1,3})\b")


@dataclass(frozen=True)
class Statement:
    label: str | None = None
    constraint: Constraint | None = None
    integer: tuple[str, ...] = ()
    binary: tuple[str, ...] = ()


def split_objective(text: str) -> tuple[Sense, str] | None:
    """`Max Z = 3x`, `z[max] = 3x` or `3x → max`, as its sense and its expression."""
    for pattern in _GOALS:
        if ("max" in text.lower() or "min" in text.lower()) and (found := pattern.fullmatch(text)):
            word = next(group for group in found.groups() if group.lower() in ("max", "min"))
            if not re.search(r"[<>]|=\s*+[-0-9.]+$", found["aim"]) or pattern is _GOALS[2]:
                return Sense(word.lower()), found["aim"]
    return None


def split_statements(text: str) -> Iterator[tuple[int, str]]:
    """Each with the number of its line, from 0. A row may run on over several lines."""
    held: list[str] = []
    start = 0
    for number, line in enumerate(text.split("\n")):
        line = line.partition("#")[0] if "`" not in line else line
        for k, part in enumerate(_parts(line) if line.strip() else ()):
            if held and (k or not _goes_on(held, part)):
                yield start, " ".join(held)
                held = []
            start = start if held else number
            held += [part] * bool(part)
    if held:
        yield start, " ".join(held)


def without_line_numbers(lines: list[str]) -> list[str]:
    """(1), (2), … or 1. 2. … in order count the lines. Any other such number is a factor."""
    for pattern in (r"^\(([0-9]{1,3})\)\s", r"^([0-9]{1,3})\.\s", r"\s\(([0-9]{1,3})\)$"):
        numbers = [int(found[1]) for line in lines if (found := re.search(pattern, line))]
        is_run = numbers[1:] and numbers == list(range(numbers[0], numbers[0] + len(numbers)))
        is_first = numbers[:1] in ([0], [1]) or pattern.endswith("$")
        if is_run and is_first and not any(map(_LATER_FACTOR.search, lines)):
            lines = [re.sub(pattern, "", line).strip() for line in lines]
    return [_TAGGED.sub(r"\1", line) for line in lines]


def _goes_on(held: list[str], part: str) -> bool:
    if not part or (held[-1][-1] in "+-*=<>" and not _is_kind(held[-1])):
        return bool(part)
    if goal := split_objective(held[0][:200]):
        is_bare = len(held) == 1 and (part[0] == "=" or not goal[1].strip())
        return is_bare or (part[0] in "+-" and not _has_relation(part))
    return part[0] in "+-<>=" and not _has_relation(held[-1]) and not _is_kind(held[-1])


def _parts(line: str) -> Iterator[str]:
    """An empty part stands for a separator at the start."""
    for chunk in re.split(r"\\\\(?:\[\w{1,8}\])?", line) if "`" not in line else [line]:
        chunk = _RUN.sub(_spelt_out, to_keyboard_text(chunk).strip("⎧⎨⎩⎪│| "))
        chunk = _INDICES.sub(r"\1;", chunk)
        chunk = re.sub(r"\{\s*+0\s*+[,;]\s*+1\s*+\}", "{0\0 1}", chunk)
        chunk = re.sub(
            r"`[^`]*`|(?<=\s)m(?:in|ax) ?[({][^<>=]{0,2000}[)}]|\w\([\w, ]{0,80}\)(?=\s*+=)",
            _sheltered,
            chunk,
        )
        for piece in _AND.sub(";", _LEAD.sub(";", chunk)).split(";"):
            piece = piece.strip().lstrip("{").strip()
            for part in _between_commas(piece.rstrip(". ") if piece[-2:] != ".." else piece):
                yield part.replace("\0", ",").replace("\1", ";").replace("\2", " ")


def _sheltered(found: re.Match[str]) -> str:
    return found[0].replace(",", "\0").replace(";", "\1").replace(" ", "\2")


def _spelt_out(run: re.Match[str]) -> str:
    return ", ".join(f"{run[1]}{k}" for k in range(int(run[2]), int(run[3]) + 1))


def _between_commas(text: str) -> Iterator[str]:
    """A comma ends a row, unless it is in a list of names or in a number."""
    held: list[str] = []
    is_whole = has_name = False
    for piece in text.split(","):
        is_number = bool(held) and held[-1][-1:].isdigit() and piece[:1].isdigit()
        ends = is_whole and not _KIND_ALONE.fullmatch(piece.strip())
        if ends and (not is_number or (has_name and _has_relation(piece))):
            yield ",".join(held).strip()
            held, is_whole, has_name = [], False, False
        is_goal = not held and split_objective(piece.strip()) is not None
        is_whole |= is_goal or _has_relation(piece) or _is_kind(piece)
        is_whole &= not (not held and _KIND_FIRST.fullmatch(piece.strip()))
        has_name |= re.search(r"[^\W\d]", piece) is not None
        held.append(piece)
    yield ",".join(held).strip(" ,")


def _has_relation(text: str) -> bool:
    return re.search("[<>=]", text) is not None


def _is_kind(text: str) -> bool:
    return _KIND_LAST.fullmatch(text.strip().replace("\0", ",")) is not None


def read_statement(text: str) -> Statement:
    text = _ALL.sub("all", text)
    if _ENDLESS.search(text):
        text = _ENDLESS.sub("", text).strip()
        text += " free" * (not _has_relation(text))
    if kind := _KIND_LAST.fullmatch(text) or _KIND_FIRST.fullmatch(text):
        names = tuple(map(read_name, re.findall(_NAME, kind["names"])))
        sign = kind["sign"] or next((sign for word, sign in _SIGNS.items() if kind[word]), "")
        limit = read_constraint(f"{kind['names']} {sign}") if sign else None
        return Statement(None, limit, names * bool(kind["integer"]), names * bool(kind["binary"]))
    label = None
    if found := _LABEL.match(text):
        # A number only counts the line: it does not make a row of a sign.
        label, text = found[1] and found[1].strip(), text[found.end() :]
    return Statement(label, read_constraint(text))


def has_strict_inequality(text: str) -> bool:
    return (
        re.search(r"(?<![=-])[<>](?!\s?=)", re.sub("`[^`]*`", "", to_keyboard_text(text)))
        is not None
    )
