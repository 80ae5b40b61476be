"""Binding an answer's comparisons to one number: `36`, `z* = 3*2 + 5*6 = 36 at (2, 6)`."""

import re
from collections.abc import Sequence
from dataclasses import replace
from math import comb

from tutor.messages import LANGUAGES, spellings
from tutor.model.message import Message, say
from tutor.model.numbers import Value
from tutor.parsing.answers.claims import Claim, Comparator, Comparison, Label, Table
from tutor.parsing.answers.clauses import Clause
from tutor.parsing.answers.comparisons import (
    read_comparison,
    result_of,
    with_last_inequalities_apart,
)
from tutor.parsing.answers.errors import (
    NotUnderstood,
    UnreadableAnswer,
    false_working,
    not_understood,
)
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.labels import plain_name, without_optimum_mark
from tutor.parsing.answers.reading import Reading
from tutor.parsing.answers.row_remarks import with_row_lists_joined
from tutor.parsing.answers.side_claims import (
    refuse_alternatives,
    refuse_numbers_in_prose,
    side_claims,
)
from tutor.parsing.answers.subject import Subject
from tutor.parsing.answers.tokens import TokenKind, closing_position
from tutor.parsing.spelling import excerpt


def bind_scalar(
    clauses: Sequence[Clause], subject: Subject, limit: Comparator | None, expected: Message
) -> list[Reading[Value]]:
    """Return the reading of clauses that give one number, or raise `UnreadableAnswer`.

    `limit` is a sign that may stand for "=", where the number is a limit: `μ >= 2`.
    """
    found: list[tuple[Clause, Reading[Value]]] = []
    errors: list[UnreadableAnswer] = []
    clauses = [part for clause in clauses for part in _with_argument_apart(clause, subject)]
    clauses = with_last_inequalities_apart(with_row_lists_joined(clauses))
    for clause in clauses:
        try:
            comparison, remarks = as_equation(read_comparison(clause), limit)
            found.append(
                (clause, replace(_value_of(comparison, subject, expected), remarks=remarks))
            )
        except (NotUnderstood, _OtherSubject) as error:
            errors.append(error)
    if not found:
        raise errors[0] if errors else not_understood("", expected)
    found = [entry for entry in found if not entry[1].is_guess] or found
    # In `3*2 = 6, 5*6 = 30, so z = 36`, the conclusion is the answer.
    found = [entry for entry in found if not _is_aside(entry[0])] or found
    _, reading = found[0]
    if any(other.answer != reading.answer for _, other in found):
        raise UnreadableAnswer(say("unreadable.several-numbers"))
    answering = [clause for clause, _ in found]
    refuse_alternatives(clauses, answering)
    others = side_claims(clause for clause in clauses if clause not in answering)
    refuse_numbers_in_prose(others)
    own = [claim for _, entry in found for claim in entry.side_claims]
    reading = replace(reading, side_claims=(*own, *others))
    if not reading.is_guess:
        return [reading]
    remarks = (*reading.remarks, say("remark.opposite-objective"))
    opposite = replace(reading, answer=-reading.answer, remarks=remarks, rank=1, stands_in=True)
    return [reading, opposite]


def _with_argument_apart(clause: Clause, subject: Subject) -> list[Clause]:
    """Return `z(2, 6) = 36` as the two clauses of `z = 36 at (2, 6)`."""
    tokens = clause.tokens
    if (
        len(tokens) < 2
        or tokens[1].text != "("
        or not subject.has_symbol(plain_name(tokens[0].text))
    ):
        return [clause]
    end = (closing_position(tokens, 1) or len(tokens)) + 1
    argument, rest = tokens[1:end], tokens[end:]
    is_point = any(token.kind is TokenKind.SEPARATOR for token in argument)
    if not (is_point and rest) or any(token.kind is TokenKind.NAME for token in argument):
        return [clause]
    return [replace(clause, tokens=[tokens[0], *rest]), Clause(argument, Joint.AT)]


def _is_aside(clause: Clause) -> bool:
    return clause.is_reason or clause.joint is Joint.AT


class _OtherSubject(UnreadableAnswer):
    """A clause gives no value of what is asked. It may still stand beside one that does."""


def as_equation(
    comparison: Comparison, limit: Comparator | None
) -> tuple[Comparison, tuple[Message, ...]]:
    """Return `s1 <= 5` as `s1 = 5` if that sign may stand for "=". A strict one gets a remark."""
    sides, comparators = comparison.sides, comparison.comparators
    inequalities = [k for k, sign in enumerate(comparators) if sign is not Comparator.EQUAL]
    if limit is None or len(inequalities) != 1:
        return comparison, ()
    (position,) = inequalities
    sign = comparators[position]
    is_label_first = isinstance(sides[position], Label)
    if is_label_first == isinstance(sides[position + 1], Label):
        return comparison, ()
    if sign.direction != (limit.direction if is_label_first else -limit.direction):
        return comparison, ()
    remarks = (say("remark.strict"),) if sign.is_strict else ()
    return replace(comparison, comparators=(Comparator.EQUAL,) * len(comparators)), remarks


def _value_of(comparison: Comparison, subject: Subject, expected: Message) -> Reading[Value]:
    """Return the value that one comparison gives to the subject."""
    text, result = excerpt(comparison.text), result_of(comparison)
    if len(comparison.sides) == 1 and comparison.labels:
        raise not_understood(text, expected)
    if result is None or isinstance(result, Table):
        raise _OtherSubject(say("unreadable.no-value", text=text), expected)
    own = [label for label in comparison.labels if subject.is_called(label)]
    primed = [label for label in comparison.labels if subject.is_primed(label)]
    if comparison.labels and not own and primed != list(comparison.labels):
        raise _OtherSubject(say("unreadable.other-name", name=excerpt(comparison.labels[0].text)))
    if len({label.sign for label in primed}) > 1:
        raise false_working(comparison.text)
    if primed and not own:
        doubt = _which_objective(primed[0].name)
        return Reading(result * primed[0].sign, if_wrong=doubt, is_guess=True)
    values = {result * label.sign for label in own} or {result}
    if len(values) > 1:
        raise false_working(comparison.text)
    # In `z = 3 x1 + 5 x2 = 36`, the formula is a claim of its own.
    claims: list[Claim] = [
        Comparison(comparison.text, (label, result), (Comparator.EQUAL,), label.is_formula)
        for label in comparison.labels
        if label not in (*own, *primed)  # In `z' = -z = 30`, the chain itself defines z'.
    ]
    return Reading(values.pop(), tuple(claims))


def _which_objective(primed_name: str) -> Message:
    """Return the question whether a name such as z' stands for z or for −z."""
    name = without_optimum_mark(primed_name)
    return say("tableau.which-objective", name=name, z=name.rstrip("'"))


def with_binomials_worked_out(text: str) -> str:
    """Replace each `C(4, 2)`, `4C2` or `4 choose 2` by its value. Courses differ on the order."""

    def value(found: re.Match[str]) -> str:
        chosen, total = sorted(map(int, found.groups()))
        return f"({comb(total, chosen)})"

    words = "|".join(w for language in LANGUAGES for w in spellings("grammar.choose", language))
    number = r"([0-9]{1,3})"
    for pattern in (
        rf"(?<![^\W\d])(?:C|binom|nCr)\s*\(\s*{number}\s*[,;]\s*{number}\s*\)",
        rf"\\binom\{{{number}\}}\{{{number}\}}",
        rf"(?<![^\W\d])C[_^]\{{?{number}\}}?[_^]\{{?{number}\}}?",
        rf"(?<![\w.]){number}\s*(?:C|{words})\s*{number}(?![\w.])",
    ):
        text = re.sub(pattern, value, text, flags=re.IGNORECASE)
    return text
