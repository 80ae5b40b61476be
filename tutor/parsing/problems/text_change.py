"""A change that a problem on paper states in words, for the task `what-if`.

    b3 becomes 20        On remplace c1 = 3 par 5        Add the constraint x1 + x2 <= 7
    The right-hand side of the first constraint changes from 10 to 5

`exercise.py` sets such lines aside before it reads the problem, and then reads the first of them.
Only a whole line in one of these forms is taken, so that nothing is guessed.
"""

import re
from dataclasses import replace
from fractions import Fraction
from functools import cache

from tutor.messages.problem_words import ProblemWord, ordinal_number, word_pattern
from tutor.model.errors import InputError, Place, errors_placed_at
from tutor.model.message import say
from tutor.model.numbers import ZERO, Number
from tutor.model.problem import Problem
from tutor.model.variation import ChangeKind, ProblemChange
from tutor.parsing.problems.change import added_row
from tutor.parsing.program_text.paper.text import PlacedText, has_keyword
from tutor.parsing.spelling import excerpt, to_keyboard_text

_LONGEST_LINE = 200  # characters
_KEYWORDS = (ProblemWord.ADD_CONSTRAINT, ProblemWord.CONSTRAINT)
_NAMES_A_NUMBER = re.compile(r"\b[bc][_(0-9₀-₉]")
# The comma of 1,500 may or may not be a decimal one, so such a number is not taken.
_NUMBER = r"-?[0-9]+(?:\.[0-9]+|/[1-9][0-9]*|,(?![0-9]{3}\b)[0-9]+)?"
_ITEM_NUMBER = r"(?:\(?\w{1,2}[.)] *|- )?"
# A question in words may follow: "Is the basis still optimal?"
_QUESTION = r"(?: ?[.?]| ?[.,;:?] [^0-9<>=]*)?"


def set_changes_aside(text: str, file: str) -> tuple[str, list[PlacedText]]:
    """Return the text with an empty line in place of each change, and those changes."""
    lines = text.split("\n")
    changes = []
    for index, line in enumerate(lines):
        if len(line) > _LONGEST_LINE:
            continue
        if _NAMES_A_NUMBER.search(line) or any(has_keyword(line, word) for word in _KEYWORDS):
            sentence = " ".join(to_keyboard_text(line).split())
            if _match(sentence):
                changes.append(PlacedText(Place(file, index + 1), sentence))
                lines[index] = ""
    return "\n".join(lines), changes


def read_first_change(
    lines: list[PlacedText], problem: Problem, notices: list[InputError]
) -> ProblemChange:
    """Return the first line's change. A sheet's changes may be meant together or one by one."""
    line, *others = lines
    if others:
        notices.insert(0, others[0].report(say("notice.one-change", text=excerpt(line.text))))
    found = _match(line.text)
    assert found
    with errors_placed_at(line.place):
        if "row" not in found.groupdict():
            return _changed_number(found, problem)
        change = added_row(line.with_text(found["row"]), problem, notices)
        if change is None:
            raise InputError(say("fault.added-row", text=excerpt(found["row"])))
        return change


def _match(sentence: str) -> re.Match[str] | None:
    matches = (pattern.fullmatch(sentence) for pattern in _patterns())
    return next((found for found in matches if found), None)


@cache
def _patterns() -> list[re.Pattern[str]]:
    symbol = r"(?-i:[bc])_?(?P<index>[0-9]{1,4})|c\((?P<variable>\w+)\)"
    constraint = word_pattern(ProblemWord.CONSTRAINT)
    by_ordinal = rf"(?P<ordinal>{word_pattern(ProblemWord.ORDINAL)}) {constraint}"
    by_number = rf"{constraint} (?P<number>[0-9]{{1,4}})"
    right_side = rf"{word_pattern(ProblemWord.RIGHT_SIDE_OF)} (?:{by_ordinal}|{by_number})"
    name = rf"(?P<name>{symbol}|{right_side})"
    from_old = rf"{word_pattern(ProblemWord.CHANGES_FROM)} (?P<old>{_NUMBER})"
    subject = rf"{name}(?: ?= ?(?P<old>{_NUMBER}))?"
    new = rf"(?:(?P=name)'? ?= ?)?(?P<new>{_NUMBER})"  # `14`, or `b2 = 14`
    becomes = word_pattern(ProblemWord.IS_REPLACED_BY, ProblemWord.IS_CHANGED_TO)
    forms = [
        rf"{subject} {becomes} {new}",
        rf"{name} {from_old} {word_pattern(ProblemWord.TO)} {new}",
        rf"{word_pattern(ProblemWord.REPLACE)} {subject} {word_pattern(ProblemWord.BY)} {new}",
        rf"{word_pattern(ProblemWord.ADD_CONSTRAINT)} ?:? (?P<row>.+?)",
    ]
    opening = rf"{_ITEM_NUMBER}(?:{word_pattern(ProblemWord.SUPPOSE)} )?"
    return [re.compile(opening + form + _QUESTION, re.IGNORECASE) for form in forms]


def _changed_number(found: re.Match[str], problem: Problem) -> ProblemChange:
    """Return the change of a right-hand side or a cost. Any old value must be the problem's."""
    name = _symbol(found)
    new = _number(found["new"])
    unknown = InputError(say("fault.change-unknown", name=name))
    if name in problem.variables:
        raise unknown
    if name.startswith("b"):
        i = int(name.lstrip("b_")) - 1
        if not 0 <= i < len(problem.rows):
            raise unknown
        old = problem.rows[i].rhs
        change = ProblemChange(ChangeKind.RHS, problem.with_rhs(i, new), row=i)
    else:
        x = found["variable"] or f"x{found['index']}"
        if x not in problem.variables:
            raise unknown
        old = problem.objective.terms.get(x, ZERO)
        objective = replace(problem.objective, terms={**problem.objective.terms, x: new})
        change = ProblemChange(ChangeKind.COST, replace(problem, objective=objective), variable=x)
    if found["old"] and _number(found["old"]) != old:
        raise InputError(say("fault.change-old", name=name, value=old, given=found["old"]))
    return change


def _symbol(found: re.Match[str]) -> str:
    """Return the symbol of the number that changes, such as b1 for the first right-hand side."""
    if found["ordinal"]:
        return f"b{ordinal_number(found['ordinal'])}"
    return f"b{found['number']}" if found["number"] else found["name"]


def _number(text: str) -> Number:
    fraction = Fraction(text.replace(",", "."))
    return Number(fraction.numerator, fraction.denominator)
