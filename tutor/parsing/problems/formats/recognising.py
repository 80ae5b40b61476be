"""Telling which format a problem is in from what its text holds, and reading it.

The formats overlap, so several readers may be tried. The reader of problems written as on paper
always comes last.
"""

import re
from collections.abc import Callable

from tutor.model.errors import InputError, Place, furthest_error
from tutor.model.message import say
from tutor.model.problem import Problem
from tutor.parsing.problems.formats import cplex, free_text, lindo, lp_solve, mps, spreadsheet
from tutor.parsing.problems.formats.solver_model import is_unsupported
from tutor.parsing.problems.formats.spreadsheet_cells import find_delimiter

Reader = Callable[[str, Place, list[InputError]], Problem]

_FLAGS = re.IGNORECASE | re.MULTILINE
_MPS_ROWS = re.compile(r"^[ \t]*+ROWS[ \t]*+$", _FLAGS)
_MPS_OTHER_LINE = re.compile(r"^[ \t]*+(COLUMNS|NAME|N[ \t])", _FLAGS)
_CPLEX_OR_LINDO_SECTION = re.compile(
    r"^[ \t]*+(end|bounds?|generals?|binary|binaries)[ \t]*+([!\\].*)?$|\send\s*+\Z", _FLAGS
)
# A row's label "2)", a comment, a title, or a declaration after END.
_LINDO_ONLY = re.compile(
    r"^[ \t]*+(\w++[ \t]*+\)|title\b(?![ \t]*+:))"
    r"|^[^\\\n]*?(?<![^\s0-9])!"
    r"|^[ \t]*+end\s++(free|gin|int|s[lu]b)",
    _FLAGS,
)
_LP_SOLVE_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|//[^\n]*", re.DOTALL)
_LP_SOLVE_OBJECTIVE = re.compile(r"(max|min)(imi[sz]e)?\s*+:", _FLAGS)
_CPLEX_START = re.compile(r"^[ \t]*+(max|min)\w*+[ \t]*+\n\s*+\w++:", _FLAGS)
_NAMED_OBJECTIVE = re.compile(r"\b(max|min)\w*+\.?\s++\w++\s*+=", _FLAGS)  # only on paper
_MATHPROG_DECLARATION = re.compile(r"(?m)(?:^|;)[ \t]*+(?:var|param|set)[ \t]++[^\W\d][^;]{0,300};")
# A table on a slide may hold a problem on paper, with a cell for each term or sign.
_PLUS_IN_CELL = re.compile(r"\t ?\+ ?(\t|[0-9.]*+ ?[^\W\d])")


def read_any_format(text: str, start: Place, notices: list[InputError]) -> Problem:
    """Read a problem with the first reader that can, or raise the error that is furthest down."""
    readers = likely_readers(text)
    if mps.read not in readers and (declaration := _MATHPROG_DECLARATION.search(text)):
        raise InputError(
            say("fault.mathprog"), start.below(text.count("\n", 0, declaration.start()))
        )
    errors = []
    for reader in readers:
        own_notices: list[InputError] = []
        try:
            problem = reader(text, start, own_notices)
        except InputError as error:
            # No other reader would do better with a table, or with a problem that is refused.
            is_table = reader in (mps.read, spreadsheet.read)
            if is_table or error.involves_limit or is_unsupported(error):
                raise
            errors.append(error)
        else:
            notices += own_notices
            return problem
    return _read_as_on_paper(text, start, notices, errors)


def _read_as_on_paper(
    text: str, start: Place, notices: list[InputError], earlier_errors: list[InputError]
) -> Problem:
    """Read a text that is in no other format. `earlier_errors` are those of the other readers."""
    own_notices: list[InputError] = []
    try:
        problem = free_text.read(text, start, own_notices)
    except InputError as error:
        raise error if error.involves_limit else furthest_error([*earlier_errors, error]) from None
    # To leave out the "Bounds" or the "End" of another tool's faulty model would hide its fault.
    has_skipped = any(notice.skips_prose for notice in own_notices)
    has_sections = _CPLEX_OR_LINDO_SECTION.search(text) is not None
    if earlier_errors and (has_skipped or has_sections) and not _NAMED_OBJECTIVE.search(text):
        raise furthest_error(earlier_errors)
    if _CPLEX_START.search(text):
        for name, bounds in problem.variables.items():
            if bounds.lower is None or bounds.lower < 0:
                own_notices.append(InputError(say("notice.no-end", name=name), start.below(0)))
    notices += sorted(own_notices, key=lambda notice: notice.place or start)
    return problem


def likely_readers(text: str) -> list[Reader]:
    """Return the readers of the other tools' formats that the text looks like, likeliest first."""
    if _MPS_ROWS.search(text) and _MPS_OTHER_LINE.search(text):
        return [mps.read]
    is_lp_solve = _looks_like_lp_solve(text)
    if _CPLEX_OR_LINDO_SECTION.search(_LP_SOLVE_COMMENT.sub("", text) if is_lp_solve else text):
        return [lindo.read] if _LINDO_ONLY.search(text) else [cplex.read, lindo.read]
    if find_delimiter(text) and not _PLUS_IN_CELL.search(text):
        return [spreadsheet.read]
    if is_lp_solve:
        return [lp_solve.read]
    return []


def _looks_like_lp_solve(text: str) -> bool:
    code = _LP_SOLVE_COMMENT.sub("", text).strip()
    if ";" not in code:
        return False
    if code != text.strip():  # it has comments
        return True
    if not code.endswith(";"):
        return False
    # Either it begins with "max:" or "min:", or it leaves the sense out, as only lp_solve allows.
    return _LP_SOLVE_OBJECTIVE.match(code) is not None or not re.search("max|min", code, _FLAGS)
