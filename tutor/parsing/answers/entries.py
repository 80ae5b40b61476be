"""Grouping the numbers of an answer under their labels, before they are given their places.

`y = 0, 4, 4` is one entry of three numbers, and `x1 = 4, s1 = s2 = 0, z = 26` is three entries.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from tutor.model.message import Message, say
from tutor.model.numbers import Value
from tutor.parsing.answers.claims import Comparator, Comparison, Label, LabelList, Table
from tutor.parsing.answers.clauses import Clause
from tutor.parsing.answers.comparisons import read_comparison, result_of
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer
from tutor.parsing.answers.joints import Joint, is_bare_value
from tutor.parsing.answers.scalars import as_equation
from tutor.parsing.answers.tokens import TokenKind, scan
from tutor.parsing.spelling import excerpt

_JOINTS_OF_A_LIST = (Joint.SPACE, Joint.COMMA, Joint.SEMICOLON, Joint.AND)


@dataclass
class Entry:
    """Some numbers, in rows, with the labels that stand before them."""

    labels: list[Label]
    rows: list[list[Value]]
    clauses: list[Clause]
    is_bracketed: bool = False
    remarks: tuple[Message, ...] = ()

    @property
    def values(self) -> list[Value]:
        return [value for row in self.rows for value in row]

    @property
    def text(self) -> str:
        return excerpt(", ".join(clause.text for clause in self.clauses))


@dataclass
class Entries:
    """The entries of an answer, and its clauses that give no numbers."""

    entries: list[Entry] = field(default_factory=list)
    other_clauses: list[Clause] = field(default_factory=list)
    errors: list[NotUnderstood] = field(default_factory=list)  # These are about those clauses.


def read_entries(clauses: Sequence[Clause], limit: Comparator | None = None) -> Entries:
    """Return the entries of some clauses. `limit` is a sign that may stand for "="."""
    found = Entries()
    waiting: list[tuple[Label, Clause]] = []  # In `x3, x4 = 0`, x3 waits for its value.
    previous: Clause | None = None
    for clause in clauses:
        if not clause.tokens:
            raise UnreadableAnswer(say("unreadable.empty-field"))
        try:
            comparison, remarks = as_equation(read_comparison(_with_equals(clause)), limit)
        except NotUnderstood as error:
            found.errors.append(error)
            found.other_clauses.append(clause)
            continue
        result = result_of(comparison)
        if result is None:
            if _is_bare_name(comparison) and not clause.is_reason:
                waiting.append((comparison.labels[0], clause))
            else:
                found.other_clauses.append(clause)
            continue
        new = _entries_of(comparison, result, clause, remarks)
        if waiting and comparison.labels and clause.joint in _JOINTS_OF_A_LIST:
            new[0].labels[:0] = [label for label, _ in waiting]
            new[0].clauses[:0] = [name_clause for _, name_clause in waiting]
            waiting = []
        last = found.entries[-1] if found.entries else None
        if last and last.clauses[-1] is previous and _goes_on(last, new[0]):
            _append(last, new[0])
        else:
            found.entries += new
        previous = clause
    found.other_clauses += [clause for _, clause in waiting]
    return found


def _with_equals(clause: Clause) -> Clause:
    """Return `x1 2` as `x1 = 2`. With a sign, as in `x1 -2`, it may be a formula and is kept."""
    name, *value = clause.tokens
    is_number = bool(value) and value[0].kind is TokenKind.NUMBER and is_bare_value(value)
    if not (name.is_known_name and is_number):
        return clause
    return replace(clause, tokens=[name, *scan("="), *value])


def _is_bare_name(comparison: Comparison) -> bool:
    return len(comparison.sides) == 1 and any(label.name for label in comparison.labels)


def _entries_of(
    comparison: Comparison, result: Value | Table, clause: Clause, remarks: tuple[Message, ...]
) -> list[Entry]:
    """Return the entry of one equation, or one for each name of `(x1, x2) = (2, 6)`."""
    values = result.values if isinstance(result, Table) else (result,)
    for side in comparison.sides:
        if isinstance(side, LabelList):
            if len(side.labels) != len(values):
                raise UnreadableAnswer(say("unreadable.uneven", text=excerpt(clause.text)))
            return [
                Entry([label], [[value]], [replace(clause)])
                for label, value in zip(side.labels, values, strict=True)
            ]
    labels = [label for label in comparison.labels if label.name or label.quantities or label.text]
    if isinstance(result, Table):
        return [Entry(labels, [list(row) for row in result.rows], [clause], is_bracketed=True)]
    return [Entry(labels, [[result]], [clause], remarks=remarks)]


def _goes_on(entry: Entry, following: Entry) -> bool:
    """Tell whether numbers without a label are more of the entry before them."""
    clause = following.clauses[0]
    if following.labels or clause.joint not in _JOINTS_OF_A_LIST:
        return False
    return entry.is_bracketed == following.is_bracketed


def _append(entry: Entry, following: Entry) -> None:
    (clause,) = following.clauses
    if following.is_bracketed or clause.joint is Joint.SEMICOLON:
        entry.rows += following.rows
    else:
        entry.rows[-1] += following.values
    entry.clauses.append(clause)
