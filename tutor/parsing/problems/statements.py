"""The meaning of one statement of a problem that is written as on paper.

A statement is an objective (`max z = 3x + 2y`), a constraint (`wood: x + y <= 4`) or a declaration
(`x, y integer`). `splitting.py` cuts a text into statements, and `builder.py` puts them together.
The words come from `problem_words.toml`, in every language.
"""

import re
from dataclasses import dataclass

from tutor.messages.problem_words import ProblemWord, usual_form, word_pattern
from tutor.model.problem import Sense
from tutor.parsing.algebra import Constraint, read_constraint, read_name
from tutor.parsing.spelling import to_keyboard_text


def compile_pattern(pattern: str) -> re.Pattern[str]:
    """Compile a pattern that ignores case, and in which a dot matches a line end too."""
    return re.compile(pattern, re.IGNORECASE | re.DOTALL)


NAME_PATTERN = r"(?:[^\W\d]\w*+'*|`[^`]+`)"
_NAMES = rf"(?P<names>{NAME_PATTERN}(?:\s*+,\s*+{NAME_PATTERN})*+)"

_SENSE = rf"(?:(?P<max>{word_pattern(ProblemWord.MAXIMIZE)})|{word_pattern(ProblemWord.MINIMIZE)})"
_SENSE_WORD = re.compile(_SENSE)
_OBJECTIVE_NAME = r"(?:\s*+(?:-\s*+)?\(?\s*+\w++\s*+(?:\([\w, ]{0,80}\))?\s*+\)?\s*+[=:])?"
_SENSE_FIRST = compile_pattern(  # Max Z = 3x
    rf"[\[(]?{_SENSE}(?![^\W\d_])[\])]?\.?\s*+[:=]?{_OBJECTIVE_NAME}(?P<expression>.*)"
)
_SENSE_IN_NAME = compile_pattern(
    rf"\w\s*+[\[(_]?{_SENSE}[\])]?\s*+=(?P<expression>.*)"
)  # zmax = 3x
_SENSE_LAST = compile_pattern(  # 3x -> max
    rf"{_OBJECTIVE_NAME}(?P<expression>.*?)(?:→|-?->|=>|\(|\[)\s*+{_SENSE}[\])!]?"
)
_ENDS_AS_CONSTRAINT = re.compile(r"[<>]|=\s*+[-0-9.]+$")

# A domain is what a declaration says of its variables: a word, or a set such as ℕ.
_IN = rf"(?:∈|{word_pattern(ProblemWord.IN)}\b)\s*+"
_DOMAIN = (
    rf"(?:(?P<integer>{word_pattern(ProblemWord.INTEGER)}|{_IN}[ℕℤNZ](?:\^?[+⁺]|_\+|\^\w)?)"
    rf"|(?P<binary>{word_pattern(ProblemWord.BINARY)}|{_IN}\{{\s*+0\s*+[,;]\s*+1\s*+\}})"
    rf"|(?P<free>{word_pattern(ProblemWord.FREE)}|{_IN}[ℝR])"
    rf"|(?P<non_negative>{word_pattern(ProblemWord.NON_NEGATIVE)}|{_IN}[ℝR](?:\^?[+⁺]|_\+))"
    rf"|(?P<non_positive>{word_pattern(ProblemWord.NON_POSITIVE)}|{_IN}[ℝR](?:\^?[-⁻]|_-)))"
)
_AND_OR_IS = word_pattern(ProblemWord.AND, ProblemWord.IS)
NAMES_THEN_DOMAIN = compile_pattern(  # x, y >= 0 and integer
    rf"{_NAMES}\s*+(?P<sign>[<>]=\s*+0)?[\s,]*+(?:{_AND_OR_IS}\s++)?{_DOMAIN}"
)
DOMAIN_THEN_NAMES = compile_pattern(rf"{_DOMAIN}(?:\s*+:|\s)\s*+{_NAMES}")  # integer: x, y
DOMAIN_ALONE = compile_pattern(rf"(?:{word_pattern(ProblemWord.AND)}\s++)?{_DOMAIN}")

_ALL_VARIABLES = compile_pattern(rf"^{word_pattern(ProblemWord.ALL_VARIABLES)}\b")
_INFINITE_BOUND = compile_pattern(r"^-\s*+(?:inf|∞)\s*+<=?|<=?\s*+\+?(?:inf|∞)$")
_LABEL = re.compile(r"\w{1,8}\)|(?P<name>[^\W\d][\w ]{0,60}+):(?!=)")  # "2)" or "wood:"


@dataclass(frozen=True)
class ProblemStatement:
    """What a constraint or a declaration says. `x >= 0 and integer` fills two of the fields."""

    label: str | None = None
    constraint: Constraint | None = None
    integer: tuple[str, ...] = ()
    binary: tuple[str, ...] = ()


def split_objective(text: str) -> tuple[Sense, str] | None:
    """Return the sense and the expression of an objective, or None if the text is not one."""
    if not _SENSE_WORD.search(text.lower()):  # spares a long row the slower patterns
        return None
    for pattern in (_SENSE_FIRST, _SENSE_IN_NAME, _SENSE_LAST):
        found = pattern.fullmatch(text)
        if found is None:
            continue
        # `max_x <= 4` begins like an objective, but is a constraint.
        if pattern is _SENSE_LAST or not _ENDS_AS_CONSTRAINT.search(found["expression"]):
            sense = Sense.MAX if found["max"] else Sense.MIN
            return sense, found["expression"]
    return None


def read_statement(text: str) -> ProblemStatement:
    """Read a constraint, with its label if it has one, or a declaration."""
    text = _ALL_VARIABLES.sub(usual_form(ProblemWord.ALL), text)
    if _INFINITE_BOUND.search(text):
        text = _INFINITE_BOUND.sub("", text).strip()
        if not has_relation(text):
            text = f"{text} {usual_form(ProblemWord.FREE_IN_CONSTRAINT)}"
    if declaration := NAMES_THEN_DOMAIN.fullmatch(text) or DOMAIN_THEN_NAMES.fullmatch(text):
        return _read_declaration(declaration)
    label = None
    if found := _LABEL.match(text):
        text = text[found.end() :]
        # "2)" only counts the line. As a label, it would turn a sign constraint into a row.
        if found["name"]:
            label = found["name"].strip()
    return ProblemStatement(label, read_constraint(text))


def _read_declaration(declaration: re.Match[str]) -> ProblemStatement:
    names = tuple(map(read_name, re.findall(NAME_PATTERN, declaration["names"])))
    sign = _declared_sign(declaration)
    return ProblemStatement(
        constraint=read_constraint(f"{declaration['names']} {sign}") if sign else None,
        integer=names if declaration["integer"] else (),
        binary=names if declaration["binary"] else (),
    )


def _declared_sign(declaration: re.Match[str]) -> str | None:
    """Return what a declaration says of its variables' sign, as the end of a constraint."""
    if written := declaration.groupdict().get("sign"):
        return written
    if declaration["non_negative"]:
        return ">= 0"
    if declaration["non_positive"]:
        return "<= 0"
    if declaration["free"]:
        return usual_form(ProblemWord.FREE_IN_CONSTRAINT)
    return None


def has_relation(text: str) -> bool:
    return re.search("[<>=]", text) is not None


def has_strict_inequality(text: str) -> bool:
    """Return whether the text has a < or a >, which the readers take for <= or >=."""
    outside_names = re.sub("`[^`]*`", "", to_keyboard_text(text))
    return re.search(r"(?<![=-])[<>](?!\s?=)", outside_names) is not None
