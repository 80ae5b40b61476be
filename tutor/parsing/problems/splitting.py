"""Cutting the text of a problem into its statements, which `statements.py` then reads one by one.

On paper, a line may hold several statements and a statement may run over several lines. This
module is also where text is dropped: comments, words such as "subject to", line numbers, remarks.
"""

import re
from collections.abc import Iterator

from tutor.messages.problem_words import ProblemWord, word_pattern
from tutor.parsing.problems.statements import (
    DOMAIN_ALONE,
    DOMAIN_THEN_NAMES,
    NAME_PATTERN,
    NAMES_THEN_DOMAIN,
    compile_pattern,
    has_relation,
    split_objective,
)
from tutor.parsing.spelling import to_keyboard_text

_SUBJECT_TO_FORMS = [
    word_pattern(ProblemWord.SUBJECT_TO_ABBREVIATION, space=r"\s"),
    word_pattern(ProblemWord.SUBJECT_TO, space=r"\s+"),
    rf"(?<!\S){word_pattern(ProblemWord.SUBJECT_TO_SHORT)}",
    rf"(?<!\S){word_pattern(ProblemWord.CONSTRAINTS_HEADING)}(?=\s*:|$)",
]
# Before an operator, such a word is a variable: `st + x <= 4`.
_SUBJECT_TO = compile_pattern(
    rf"(?<![\w`])(?:{'|'.join(_SUBJECT_TO_FORMS)})(?![\w'])(?!\s*+[-+*/<>=,]\s)\s*+:?"
)
_AND_BETWEEN_CONSTRAINTS = compile_pattern(
    rf"(?<=[0-9])\s++{word_pattern(ProblemWord.AND)}\s++(?=[^;,<>=]{{1,200}}[<>=])"
)
_INDEX_RANGE = compile_pattern(  # what follows xi in `xi >= 0 for i = 1, 2`
    r"(?<=[ijk])(?P<sign>\s*+[<>]=\s*+0)[\s,;(]*+"
    rf"(?:{word_pattern(ProblemWord.FOR)}|∀)?\s*+[ijk]\s*+=\s*+1[0-9,. ]++[nm]?\)?"
)
_NAME_RANGE = re.compile(  # x1, ..., x5
    r"\b([^\W\d]++)([0-9]{1,3})\s*+,?\s*+\.\.\.\s*+,?\s*+\1([0-9]{1,3})\b"
)
_LATEX_LINE_BREAK = re.compile(r"\\\\(?:\[\w{1,8}\])?")
_SYSTEM_BRACE = "⎧⎨⎩⎪│| "

# The separators inside these separate no statements: `a, b`, min(x, y), and the f(x, y) before =.
_UNSPLITTABLE = re.compile(
    r"`[^`]*`|(?<=\s)m(?:in|ax) ?[({][^<>=]{0,2000}[)}]|\w\([\w, ]{0,80}\)(?=\s*+=)"
)
_BINARY_SET = re.compile(r"\{\s*+0\s*+[,;]\s*+1\s*+\}")
# While a line is being cut, control characters stand in for those separators.
_HIDDEN_COMMA = "\0"
_HIDE_SEPARATORS = str.maketrans({",": _HIDDEN_COMMA, ";": "\1", " ": "\2"})
_RESTORE_SEPARATORS = str.maketrans({_HIDDEN_COMMA: ",", "\1": ";", "\2": " "})

_NUMBER_AT_END = re.compile(r"\s\(([0-9]{1,3})\)$")
_LINE_NUMBERS = (
    re.compile(r"^\(([0-9]{1,3})\)\s"),
    re.compile(r"^([0-9]{1,3})\.\s"),
    _NUMBER_AT_END,
)
_FACTOR_LIKE_A_LINE_NUMBER = re.compile(r"[-+]\s*(?:\(-?[0-9]+\)|[0-9]+\.\s)")  # x + (2) y
_REMARK_AFTER_RHS = compile_pattern(  # <= 60 (clay)
    rf"(?P<rhs>[<>=]\s*+-?[0-9][0-9.,/]*+)\s++\({NAME_PATTERN}\)$"
)


def split_statements(text: str) -> Iterator[tuple[int, str]]:
    """Yield each statement of a text, after the number (from 0) of the line where it begins."""
    pieces: list[str] = []  # of the statement that is being read, one for each of its lines
    first_line = 0
    for line_number, line in enumerate(text.split("\n")):
        if "`" not in line:
            line = line.partition("#")[0]
        if not line.strip():
            continue
        for index, piece in enumerate(_split_line(line)):
            if pieces and (index > 0 or not _continues(pieces, piece)):
                yield first_line, " ".join(pieces)
                pieces = []
            if not pieces:
                first_line = line_number
            if piece:
                pieces.append(piece)
    if pieces:
        yield first_line, " ".join(pieces)


def without_line_numbers(lines: list[str]) -> list[str]:
    """Return the statements without their numbers, and without a remark such as `(clay)`.

    (1), (2), … or 1., 2., … count the lines only if they are in order. Otherwise they are factors.
    """
    for pattern in _LINE_NUMBERS:
        if _counts_lines(pattern, lines):
            lines = [pattern.sub("", line).strip() for line in lines]
    return [_REMARK_AFTER_RHS.sub(r"\g<rhs>", line) for line in lines]


def _counts_lines(pattern: re.Pattern[str], lines: list[str]) -> bool:
    """Return whether the numbers that the pattern finds are the numbers of the lines."""
    numbers = [int(found[1]) for line in lines if (found := pattern.search(line))]
    if len(numbers) < 2 or numbers != list(range(numbers[0], numbers[0] + len(numbers))):
        return False
    # A book numbers its equations on the right, and goes on counting from one problem to the next.
    if numbers[0] > 1 and pattern is not _NUMBER_AT_END:
        return False
    return not any(map(_FACTOR_LIKE_A_LINE_NUMBER.search, lines))


def _continues(pieces: list[str], piece: str) -> bool:
    """Return whether the first piece of a line continues the statement of the lines above."""
    if not piece:
        return False
    previous = pieces[-1]
    if previous[-1] in "+-*=<>" and not _is_declaration(previous):  # but not `x in Z+`
        return True
    if objective := split_objective(pieces[0][:200]):
        _, expression = objective
        if len(pieces) == 1 and (piece[0] == "=" or not expression.strip()):
            return True
        return piece[0] in "+-" and not has_relation(piece)
    return piece[0] in "+-<>=" and not has_relation(previous) and not _is_declaration(previous)


def _split_line(line: str) -> Iterator[str]:
    """Yield the pieces of a line. The first is empty if the line begins with a separator."""
    chunks = [line] if "`" in line else _LATEX_LINE_BREAK.split(line)
    for chunk in chunks:
        for part in _with_semicolons(chunk).split(";"):
            part = part.strip().lstrip("{").strip()
            if not part.endswith(".."):
                part = part.rstrip(". ")
            for piece in _split_at_commas(part):
                yield piece.translate(_RESTORE_SEPARATORS)


def _with_semicolons(text: str) -> str:
    """Return the text with `;` for each word that ends a statement, and inner separators hidden."""
    text = to_keyboard_text(text).strip(_SYSTEM_BRACE)
    text = _NAME_RANGE.sub(_list_names, text)
    text = _INDEX_RANGE.sub(r"\g<sign>;", text)
    text = _BINARY_SET.sub("{0" + _HIDDEN_COMMA + " 1}", text)
    text = _UNSPLITTABLE.sub(lambda found: found[0].translate(_HIDE_SEPARATORS), text)
    text = _SUBJECT_TO.sub(";", text)
    return _AND_BETWEEN_CONSTRAINTS.sub(";", text)


def _list_names(name_range: re.Match[str]) -> str:
    stem, first, last = name_range.groups()
    return ", ".join(f"{stem}{number}" for number in range(int(first), int(last) + 1))


def _split_at_commas(text: str) -> Iterator[str]:
    """Yield the statements between commas. A comma in a list of names or a number ends none."""
    pieces: list[str] = []  # of the statement that is being read
    is_complete = False
    has_name = False
    for piece in text.split(","):
        if is_complete and _starts_statement(piece, pieces[-1], has_name):
            yield ",".join(pieces).strip()
            pieces = []
            is_complete = False
            has_name = False
        if _completes_statement(piece, is_first=not pieces):
            is_complete = True
        if re.search(r"[^\W\d]", piece):
            has_name = True
        pieces.append(piece)
    yield ",".join(pieces).strip(" ,")


def _starts_statement(piece: str, previous: str, previous_has_name: bool) -> bool:
    """Return whether the piece after a complete statement and a comma is a new statement."""
    if DOMAIN_ALONE.fullmatch(piece.strip()):  # x >= 0, integer
        return False
    if previous[-1:].isdigit() and piece[:1].isdigit():
        # The comma is a decimal one in `x <= 2,5`, but not in `x <= 2,5y <= 1`.
        return previous_has_name and has_relation(piece)
    return True


def _completes_statement(piece: str, is_first: bool) -> bool:
    """Return whether a statement could end with this piece."""
    if is_first and DOMAIN_THEN_NAMES.fullmatch(piece.strip()):  # more names may follow
        return False
    if is_first and split_objective(piece.strip()):
        return True
    return has_relation(piece) or _is_declaration(piece)


def _is_declaration(text: str) -> bool:
    return NAMES_THEN_DOMAIN.fullmatch(text.strip().replace(_HIDDEN_COMMA, ",")) is not None
