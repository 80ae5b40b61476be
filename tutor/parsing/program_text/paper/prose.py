"""The sentences and headings around a problem: "Exercise 3", "Let x be the number of tables".

`formats/free_text.py` leaves them out. A usual heading goes silently, and other prose with a
notice. Prose that may state a condition, such as "x must be even", is refused.
"""

import re
from collections.abc import Collection

from tutor.messages.problem_words import ProblemWord
from tutor.model.errors import InputError
from tutor.model.message import say
from tutor.parsing.program_text.paper.declarations import DOMAINS, split_declaration
from tutor.parsing.program_text.paper.statements import split_label, with_usual_words
from tutor.parsing.program_text.paper.text import (
    NAME,
    PlacedText,
    has_inequality,
    has_keyword,
    hide_brackets,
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
_NUMBER = re.compile(r"(?<![\w.])[0-9]++")
_NAMED_POINT = re.compile(r"=\s*+\([^(),;]++[,;][^()]++\)")
_ARITHMETIC = re.compile(r"\+|^-|[0-9][^\W\d]\w?\s*+-|[≠∈∑\\]")


def is_prose(text: str, variables: Collection[str]) -> bool:
    """Return whether a statement is words, and no attempt at a constraint or a declaration."""
    if has_inequality(text):
        return False
    _, body = split_label(text)
    without_remark = re.sub(r"\s\([^()]*\)$", "", with_usual_words(body))
    if split_declaration(without_remark) or _ARITHMETIC.search(body):
        return False
    if _asks_about_point(body):
        return True
    if "=" in text:  # x1 = number of tables
        meaning = re.match(rf"\s*+({NAME})", text.partition("=")[2])
        return meaning is not None and meaning[1] not in variables and not is_symbol(meaning[1])
    names = names_in(text)
    return not names or not all(name in variables for name in names) or text.startswith("(")


def _asks_about_point(text: str) -> bool:
    """Return whether the text is a question like "Is x = (1, 2) optimal?", or gives an x*."""
    point = _NAMED_POINT.search(text)
    if point is None:
        return False
    before = text[: point.start()].rstrip()
    return text.endswith("?") or before.endswith("*") or has_keyword(before, ProblemWord.ASKING)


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
    numbers = _NUMBER.findall(text)
    is_comparison = has_keyword(text, ProblemWord.MEANINGFUL)
    if not mentioned:
        return bool(numbers) and is_comparison and not _asks_about_point(text)
    if is_comparison or has_keyword(text, *DOMAINS):
        return True
    # A task or a definition may name variables: "Find x and y", "x1 is the amount of product 1".
    task = re.sub(r"^\(?\w{1,3}\)\s*+", "", text)
    if keyword_at(task, 0, ProblemWord.ASKING) or _asks_about_point(task):
        return _NUMBER.search(hide_brackets(task)) is not None  # but not that of [5 marks]
    if any(number not in " ".join(mentioned) for number in numbers):
        return True
    label, _ = split_label(text)
    is_list = label is not None and _is_usual_heading(label, variables)  # Variables: x, y
    return not (_is_definition(text, mentioned) or (is_list and not numbers))


def _is_definition(text: str, mentioned: list[str]) -> bool:
    """Return whether words that say what it stands for follow the first or the last variable."""
    for name in (mentioned[0], mentioned[-1]):
        after = text.partition(name)[2].lstrip()
        if re.match(r"[:=](?![\s-]*+[0-9])", after) or keyword_at(after, 0, ProblemWord.DENOTES):
            return True
    return False
