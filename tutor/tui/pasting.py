"""What the library screen does with a pasted problem: it opens the editor, instead of searching."""

import re

from tutor.messages.problem_words import ProblemWord, word_pattern
from tutor.session.settings import change_settings, load_settings
from tutor.session.typed_problems import is_in_library
from tutor.tui.base_app import AbstractTutorApp

_INEQUALITY = re.compile(r"[<>≤≥⩽⩾≦≧]|\\[lg]e")


def is_problem(pasted: str) -> bool:
    """Tell whether a text has several lines, or else an objective and a constraint."""
    if len(pasted.strip().splitlines()) > 1:
        return True
    # One equals sign may only name the objective: max z = 3x + 2y.
    has_constraint = _INEQUALITY.search(pasted) or pasted.count("=") > 1
    sense = word_pattern(ProblemWord.MAXIMIZE, ProblemWord.MINIMIZE)
    return bool(has_constraint and re.search(rf"(?i)\b{sense}", pasted))


def open_in_editor(pasted: str, app: AbstractTutorApp) -> None:
    """Open the editor on a text, which becomes its draft unless that would lose an unplayed one."""
    text = "\n".join(pasted.splitlines())  # A terminal ends the pasted lines with \r.
    earlier = load_settings().draft
    if not earlier.strip() or is_in_library(earlier):
        change_settings(draft=text.encode(errors="replace").decode())
    app.open_editor(text)
