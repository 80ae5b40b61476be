"""Which format a text is in, by what it holds."""

import re
from collections.abc import Callable

from tutor.model.errors import InputError, Place
from tutor.model.problem import Problem
from tutor.parsing.problems.formats import cplex, free_text, lindo, lp_solve, mps, spreadsheet

Reader = Callable[[str, Place, list[InputError]], Problem]


def _has(pattern: str, text: str) -> bool:
    return re.search(pattern, text, re.IGNORECASE | re.MULTILINE) is not None


def foreign_readers(text: str) -> list[Reader]:
    """The formats that it bears the marks of, the likeliest first."""
    if _has(r"^[ \t]*+ROWS[ \t]*+$", text) and _has(r"^[ \t]*+(COLUMNS|NAME|N[ \t])", text):
        return [mps.read]
    if _has(r"^[ \t]*+(end|bounds?|generals?|binary|binaries)[ \t]*+([!\\].*)?$|\send\s*+\Z", text):
        is_lindo = _has(
            r"^[ \t]*+(\w++[ \t]*+\)|!|title\b)|^[ \t]*+end\s++(free|gin|int|s[lu]b)", text
        )
        return [lindo.read] if is_lindo else [cplex.read, lindo.read]
    bare = re.sub(r"/\*.*?(?:\*/|\Z)|//[^\n]*", "", text, flags=re.DOTALL).strip()
    has_goal = re.match(r"(max|min)(imi[sz]e)?\s*+:", bare, re.IGNORECASE)
    if spreadsheet.delimiter(text):
        return [spreadsheet.read]
    if ";" in bare and (
        bare != text.strip() or (bare[-1] == ";" and (has_goal or not _has("max|min", bare)))
    ):
        return [lp_solve.read]
    return []


def read_any(text: str, start: Place, notices: list[InputError]) -> Problem:
    """If none can read it, the fault is that of the reader that got furthest."""
    errors = []
    for reader in [*foreign_readers(text), free_text.read]:
        try:
            problem = reader(text, start, found := list[InputError]())
        except InputError as error:
            errors.append(error)
            is_final = reader in (mps.read, spreadsheet.read) or "limit." in repr(error.message)
            if is_final or error.message.key == "fault.unsupported":
                raise
        else:
            notices += found
            return problem
    raise max(errors, key=lambda error: (error.place and error.place.line) or 0)
