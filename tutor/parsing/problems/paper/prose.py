"""The sentences and headings around a problem: "Exercise 3", "Let x be the number of tables".

`formats/free_text.py` leaves them out. A usual heading goes silently, and other prose with a
notice. Prose that may state a condition, such as "x must be even", is refused.
"""

import re
from collections.abc import Collection

from tutor.messages.problem_words import ProblemWord
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.parsing.problems.paper.declarations import DOMAINS, split_declaration
from tutor.parsing.problems.paper.objectives import split_objective
from tutor.parsing.problems.paper.statements import split_label, with_usual_words
from tutor.parsing.problems.paper.text import (
    NAME,
    PlacedText,
    has_inequality,
    has_keyword,
    is_symbol,
    keyword_at,
    names_in,
    without_keywords,
)
from tutor.parsing.spelling import excerpt

_HEADING_WORDS = (
    ProblemWord.HEADING,
    ProblemWord.ASKING,
    ProblemWord.SOLUTION,
    ProblemWord.CONSTRAINTS_HEADING,
    ProblemWord.SUBJECT_TO,
    ProblemWord.AND,
)
_ARITHMETIC = re.compile(r"\+|^-|[0-9][^\W\d]\w?\s*+-|[≠∈∑\\]")


def is_prose(text: str, variables: Collection[str]) -> bool:
    """Return whether a statement is words, and no attempt at a constraint or a declaration."""
    _, body = split_label(text)
    without_remark = re.sub(r"\s\([^()]*\)$", "", with_usual_words(body))
    if has_inequality(text) or split_declaration(without_remark) or _ARITHMETIC.search(body):
        return False
    if "=" in text:  # x1 = number of tables
        meaning = re.match(rf"\s*+({NAME})", text.partition("=")[2])
        return meaning is not None and meaning[1] not in variables and not is_symbol(meaning[1])
    names = names_in(text)
    return not names or not all(name in variables for name in names) or text.startswith("(")


def skip_prose(
    prose: PlacedText, variables: Collection[str], is_introduction: bool, notices: list[InputError]
) -> None:
    """Add the notice that some prose is left out, or refuse it if it may be a condition.

    An introduction, which comes before the objective, may tell the whole story of the problem.
    """
    text = prose.text
    if _is_usual_heading(text, variables):
        return
    if not is_introduction and _may_be_condition(text, variables):
        raise prose.report(say("fault.prose", text=excerpt(text)))
    notices.append(prose.report(say("notice.skipped", text=excerpt(text))))


def before_solution(statements: list[PlacedText], notices: list[InputError]) -> list[PlacedText]:
    """Leave out the solution that follows a problem, whose `x = 4` would be taken for a row."""
    has_objective = False
    has_row = False
    for position, statement in enumerate(statements):
        words = re.split("[-+<>=0-9]", statement.text)[0]
        is_name = len(names_in(words)) == 1 and ":" not in words and words != statement.text
        # "Find the optimal solution if x <= 3" and the like introduce no solution.
        is_question = has_inequality(statement.text) or keyword_at(words, 0, ProblemWord.ASKING)
        if has_row and has_keyword(words, ProblemWord.SOLUTION) and not (is_name or is_question):
            notices.append(statement.report(say("notice.solution", text=excerpt(statement.text))))
            return statements[:position]
        has_row = has_row or (has_objective and has_inequality(statement.text))
        has_objective = has_objective or split_objective(statement.text) is not None
    return statements


def speaks_of_integers(text: str) -> bool:
    return has_keyword(text, ProblemWord.INTEGER, ProblemWord.BINARY)


def _is_usual_heading(text: str, variables: Collection[str]) -> bool:
    """Return whether the text is like "Objective function:", "Exercise 3" or "(P)"."""
    if any(name in variables for name in names_in(text)):
        return False
    if re.fullmatch(r"\(\s*+[A-Z]{1,4}[0-9']?\s*+\)\s*+:?|[^\w]*", text):
        return True
    rest = without_keywords(text, *_HEADING_WORDS)
    return rest != text and re.fullmatch(r"[\s0-9.:()]*", rest) is not None


def _may_be_condition(text: str, variables: Collection[str]) -> bool:
    if text.endswith("?"):
        return False
    if has_keyword(text, ProblemWord.FREE, ProblemWord.NON_POSITIVE):
        return True
    mentioned = [name for name in names_in(text) if name in variables]
    has_number = re.search(r"(?<![\w.])[0-9]", text) is not None
    is_comparison = has_keyword(text, ProblemWord.MEANINGFUL)
    if not mentioned:
        return has_number and is_comparison
    if has_number or is_comparison or has_keyword(text, *DOMAINS):
        return True
    # A question or a definition may name variables: "Find x and y", "x is the number of tables".
    after = text[text.index(mentioned[0]) + len(mentioned[0]) :].lstrip()
    is_definition = after.startswith((":", "=")) or keyword_at(after, 0, ProblemWord.DENOTES)
    label, _ = split_label(text)
    is_list = label is not None and _is_usual_heading(label, variables)  # Variables: x, y
    return not (is_definition or is_list or keyword_at(text, 0, ProblemWord.ASKING))
