"""Binding an answer's claims to a set of rows: `R2 R3`, `rows 2 and 3`, `1-3`, `all`, `x2 >= 0`."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from tutor.model.message import Message, say
from tutor.model.numbers import Number
from tutor.model.problem import Linear, Row
from tutor.parsing.answers.arithmetic import read_linear
from tutor.parsing.answers.claims import BareNumber, Mention, Property, RowNumber, Statement
from tutor.parsing.answers.clauses import Clause, without_outer_brackets
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer, not_understood
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.reading import Reading
from tutor.parsing.answers.side_claims import refuse_alternatives, side_claims
from tutor.parsing.answers.statements import NONE, Lexicon, read_statement
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens
from tutor.parsing.answers.vocabulary import Grammar, end_of, is_word
from tutor.parsing.answers.written_rows import with_row_named
from tutor.parsing.spelling import excerpt


@dataclass(frozen=True)
class RowSet:
    """The rows that can be named, and the ways to name them."""

    numbers: Collection[int]
    expected: Message
    aliases: Mapping[str, int] = field(default_factory=dict)  # These are labels and variables.
    roles: Collection[str] = ()  # Rows may be named with a verb of these roles.
    constraints: Mapping[int, Row] = field(default_factory=dict)  # A row may be written out.
    denied_roles: Collection[str] = ()  # Rows may be named by denying a verb of these roles.
    topics: Collection[Mention] = ()

    @property
    def lexicon(self) -> Lexicon:
        return Lexicon({plain_name(alias) for alias in self.aliases}, [NONE], topics=self.topics)

    def number_of(self, mention: Mention) -> int | None:
        if isinstance(mention, str):
            return {plain_name(a): number for a, number in self.aliases.items()}.get(mention)
        is_row = isinstance(mention, RowNumber | BareNumber) and mention.number in self.numbers
        return mention.number if is_row else None


def bind_rows(clauses: Sequence[Clause], rows: RowSet) -> list[Reading[frozenset[int]]]:
    """Return the reading of clauses that name rows, or raise `UnreadableAnswer`."""
    clauses = [clause for clause in without_outer_brackets(clauses) if clause.tokens]
    named: list[Collection[int]] = []
    answering: list[Clause] = []
    others: list[Clause] = []
    for clause in clauses:
        is_aside = clause.joint in (Joint.BECAUSE, Joint.BRACKET, Joint.AT) or _is_in_reason(
            clause, others
        )
        found = None if is_aside and named else _rows_of(clause, rows)
        if found is None:
            others.append(clause)
        else:
            named.append(found)
            answering.append(clause)
    if not named:
        raise _error_of(others, rows)
    if len(named) > 1 and not all(named):
        raise UnreadableAnswer(say("unreadable.contradiction"))
    refuse_alternatives(clauses, answering)
    chosen = frozenset(number for numbers in named for number in numbers)
    others = [clause for clause in others if not _excludes_others(clause, chosen, rows, clauses)]
    for clause in others:
        statement = read_statement(clause, rows.lexicon)
        if statement.mentions and not clause.is_reason and clause.joint is not Joint.AT:
            raise _error_of([clause], rows)
    return [Reading(chosen, side_claims(others, rows.lexicon))]


def _is_in_reason(clause: Clause, earlier_others: Sequence[Clause]) -> bool:
    """Tell whether a clause goes on with a reason that an earlier clause began."""
    return clause.is_reason and any(other.joint is Joint.BECAUSE for other in earlier_others)


def _rows_of(clause: Clause, rows: RowSet) -> Collection[int] | None:
    """Return the rows that a clause names, or None if it says anything else."""
    clause = with_row_named(clause, rows.constraints)
    tokens, says_all = _without_all(_with_ranges_listed(clause.tokens), rows)
    if [token.text for token in tokens] == ["∅"]:
        return []
    statement = read_statement(Clause(tokens), rows.lexicon)
    if statement.unknown_words or statement.figures:
        return None
    if statement.is_negated and not statement.verbs:
        return None
    roles = rows.denied_roles if statement.is_negated else rows.roles
    if any(verb.isdisjoint(roles) for verb in statement.verbs):
        return None
    if statement.properties:
        is_none = statement.properties == (Property(NONE),) and not statement.mentions
        return [] if is_none and not says_all else None
    numbers = [rows.number_of(mention) for mention in statement.mentions]
    if None in numbers:
        return None
    if numbers:
        return [number for number in numbers if number is not None]
    return rows.numbers if says_all else None


def _without_all(tokens: Tokens, rows: RowSet) -> tuple[Tokens, bool]:
    """Take out an "all", and the "three" of "all three" if that is how many rows there are."""
    for index in range(len(tokens)):
        if end := end_of(Grammar.ALL, tokens, index):
            rest = [*tokens[:index], *tokens[end:]]
            if end < len(tokens) and _is_number(tokens[end], len(rows.numbers)):
                rest = [*tokens[:index], *tokens[end + 1 :]]
            return rest, True
    return tokens, False


def _is_number(token: Token, number: int) -> bool:
    try:
        return read_linear([token]) == Linear({}, Number(number))
    except NotUnderstood:
        return False


def _with_ranges_listed(tokens: Tokens) -> list[Token]:
    """Write `1-3` and `R1 to R3` out as 1 2 3, and take out the `+` of `R1 + R2`."""
    listed: list[Token] = []
    for index, token in enumerate(tokens):
        ends = [
            re.fullmatch(r"[^\W\d]?([0-9]{1,3})", t.text) for t in tokens[index - 1 : index + 2 : 2]
        ]
        first, last = ends if index and len(ends) == 2 else (None, None)
        is_dash = token.text == "-" and not token.after_space
        if first and last and (is_dash or is_word(token, Grammar.TO)) and first[1] != last[1]:
            between = range(int(first[1]) + 1, int(last[1]))
            listed += [Token(TokenKind.NUMBER, str(k), after_space=True) for k in between]
        elif token.text != "+":
            listed.append(token)
    return listed


def _excludes_others(
    clause: Clause, chosen: Collection[int], rows: RowSet, clauses: Sequence[Clause]
) -> bool:
    """Tell whether a last clause such as "not R3" only names rows that were left out anyway."""
    statement = read_statement(clause, rows.lexicon)
    numbers = [rows.number_of(mention) for mention in statement.mentions]
    # In "R1 and R2 are not active", the verb is denied of the rows before it too.
    is_plain_negation = statement.is_negated and not (statement.unknown_words or statement.verbs)
    if not (is_plain_negation and clause is clauses[-1] and numbers):
        return False
    return all(number is not None and number not in chosen for number in numbers)


def _error_of(clauses: Sequence[Clause], rows: RowSet) -> UnreadableAnswer:
    statements: list[Statement] = [read_statement(clause, rows.lexicon) for clause in clauses]
    if not statements or statements[0].unknown_words:
        unknown = statements[0].unknown_words if statements else ()
        return not_understood(" ".join(unknown), rows.expected)
    return UnreadableAnswer(say("unreadable.text", text=excerpt(statements[0].text)), rows.expected)
