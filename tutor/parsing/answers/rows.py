"""Binding an answer's claims to a set of rows: `R2 R3`, `rows 2 and 3`, `1-3`, `all`, `x2 >= 0`."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import field, replace
from itertools import groupby

from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.numbers import Number
from tutor.model.problem import Linear, Relation, Row
from tutor.parsing.answers.arithmetic import read_linear
from tutor.parsing.answers.claims import (
    BareNumber,
    Comparator,
    Mention,
    Property,
    RowNumber,
    Statement,
)
from tutor.parsing.answers.clauses import Clause, without_outer_brackets
from tutor.parsing.answers.comparisons import split_sides
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer, not_understood
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.reading import Reading
from tutor.parsing.answers.row_lists import with_ends_listed, with_ranges_listed
from tutor.parsing.answers.row_relations import check_relations, read_relation, rows_with
from tutor.parsing.answers.side_claims import refuse_alternatives, side_claims
from tutor.parsing.answers.statements import NONE, Lexicon, read_statement
from tutor.parsing.answers.tokens import Token, Tokens, is_bracketed
from tutor.parsing.answers.vocabulary import Grammar, cardinal, end_of, means
from tutor.parsing.answers.written_rows import with_row_named
from tutor.parsing.spelling import excerpt


@frozen
class RowSet:
    """The rows that can be named, and the ways to name them."""

    numbers: Collection[int]
    expected: Message
    aliases: Mapping[str, int] = field(default_factory=dict)  # These are labels and variables.
    roles: Collection[str] = ()  # Rows may be named with a verb of these roles.
    constraints: Mapping[int, Row] = field(default_factory=dict)  # A row may be written out.
    denied_roles: Collection[str] = ()  # Rows may be named by denying a verb of these roles.
    topics: Collection[Mention] = ()
    signs_matter: bool = False  # Rows may be named, or justified, by their signs: `the >= rows`.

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
    clauses = [_without_name_of_set(clause, rows) for clause in clauses]
    clauses = [clause for clause in without_outer_brackets(clauses) if clause.tokens]
    if len(clauses) == 1 and _counts_all(clauses[0].tokens, len(rows.numbers)):
        return [Reading(frozenset(rows.numbers))]
    clauses, is_inverted = _without_all_except(clauses)
    named: list[Collection[int]] = []
    answering: list[Clause] = []
    others: list[Clause] = []
    for index, clause in enumerate(clauses):
        found = None if named and _is_aside(clauses, index) else _rows_of(clause, rows)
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
    if is_inverted:
        # In `all except R3, and R1 too`, it is not clear which side the later rows are on.
        joints = [clause.joint for clause in answering[1:]]
        is_list = set(joints[:-1]) <= {Joint.COMMA, Joint.SPACE} and joints[-1:] == [Joint.AND]
        if not is_list and not set(joints) <= {Joint.AND, Joint.SPACE}:
            raise _error_of(answering[1:], rows)
        chosen = frozenset(rows.numbers) - chosen
    if rows.signs_matter:
        others = _without_checked_signs(clauses, others, rows)
    others = [clause for clause in others if not _excludes_others(clause, chosen, rows, clauses)]
    for clause in others:
        statement = read_statement(clause, rows.lexicon)
        if statement.mentions and not clause.is_reason and clause.joint is not Joint.AT:
            raise _error_of([clause], rows)
    return [Reading(chosen, side_claims(others, rows.lexicon))]


def _counts_all(tokens: Tokens, count: int) -> bool:
    """Tell whether the tokens are `les 3` or `aux trois contraintes`, of exactly that many rows."""
    start = end_of(Grammar.PLURAL_ARTICLE, tokens, 0)
    if start is None or start == len(tokens):
        return False
    number, *noun = tokens[start:]
    is_count = _is_number(number, count) or cardinal([number]) == count
    return is_count and (not noun or means(noun, Grammar.ROW))


def _without_name_of_set(clause: Clause, rows: RowSet) -> Clause:
    """Return `I = {1, 3}` or `active set: {1, 3}` as `{1, 3}`."""
    (*names, members), comparators = split_sides(clause.tokens)
    if comparators != [Comparator.EQUAL] or not (is_bracketed(members) and members[0].text == "{"):
        return clause
    name = read_statement(Clause(names[0]), rows.lexicon)
    says_more = name.unknown_words or name.mentions or name.properties or name.is_negated
    if says_more or any(verb.isdisjoint(rows.roles) for verb in name.verbs):
        return clause
    return replace(clause, tokens=members)


def _without_all_except(clauses: list[Clause]) -> tuple[list[Clause], bool]:
    """Take an opening "all except" off the clauses, and tell whether there was one."""
    if clauses and (end := end_of(Grammar.ALL_EXCEPT, clauses[0].tokens, 0)):
        return [replace(clauses[0], tokens=clauses[0].tokens[end:]), *clauses[1:]], True
    return clauses, False


def _is_aside(clauses: Sequence[Clause], index: int) -> bool:
    """Tell whether a clause begins a remark or a reason, or goes on with a reason."""
    clause = clauses[index]
    if clause.joint in (Joint.BECAUSE, Joint.BRACKET, Joint.AT):
        return True
    # In `R1 since …, and R2 since …`, the row that has a reason of its own is in the answer.
    if any(following.joint is Joint.BECAUSE for following in clauses[index + 1 : index + 2]):
        return False
    return clause.is_reason and any(other.joint is Joint.BECAUSE for other in clauses[:index])


def _without_checked_signs(
    clauses: Sequence[Clause], others: Sequence[Clause], rows: RowSet
) -> list[Clause]:
    """Check each remark on the signs of rows, such as `R1 (equality)`, and return the others."""
    unchecked: list[Clause] = []
    named: list[int] = []
    for is_remark, group in groupby(clauses, key=lambda clause: clause in others):
        if not is_remark:
            named += [number for clause in group for number in _rows_of(clause, rows) or ()]
            continue
        said: list[Relation] = []
        remarks = list(group)
        for clause in remarks:
            tokens, says_all = _without_all(clause.tokens, rows)
            found = read_relation(Clause(tokens), rows.lexicon)
            if found is None or found[1].verbs:
                unchecked.append(clause)
                continue
            relation, rest = found
            subjects = [rows.number_of(mention) for mention in rest.mentions]
            if says_all and not subjects:
                subjects = [*(named or rows.numbers)]
            if None in subjects or not (subjects or named):
                raise not_understood(clause.text)
            for number in rows.constraints.keys() & subjects:
                check_relations([relation], [rows.constraints[number]], clause.text)
            if not subjects:
                said.append(relation)
        if said:
            text = ", ".join(clause.text for clause in remarks)
            check_relations(said, [rows.constraints[number] for number in named], text)
    return unchecked


def _rows_of(clause: Clause, rows: RowSet) -> Collection[int] | None:
    """Return the rows that a clause names, or None if it says anything else."""
    clause = with_row_named(clause, rows.constraints)
    if rows.signs_matter and (found := read_relation(clause, rows.lexicon)):
        relation, rest = found
        if not rest.mentions and all(not verb.isdisjoint(rows.roles) for verb in rest.verbs):
            return rows_with(relation, rows.constraints) or None
    tokens, says_all = _without_all(_with_rows_listed(clause.tokens, rows), rows)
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


def _with_rows_listed(tokens: Tokens, rows: RowSet) -> Tokens:
    """Return the tokens with each row named on its own."""
    first = read_statement(Clause(tokens[:1]), rows.lexicon)
    starts_with_topic = not (first.mentions or first.unknown_words)
    if starts_with_topic and [token.text for token in tokens[1:2]] == ["-"]:
        return [token for token in tokens if token.text != "-"]  # `R0 - R1 - R3` has no range.
    return with_ends_listed(with_ranges_listed(tokens), rows.numbers)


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


def _excludes_others(
    clause: Clause, chosen: Collection[int], rows: RowSet, clauses: Sequence[Clause]
) -> bool:
    """Tell whether a last clause such as "not R3" only names rows that were left out anyway."""
    statement = read_statement(clause, rows.lexicon)
    numbers = [rows.number_of(mention) for mention in statement.mentions]
    if statement.unknown_words or not (statement.is_negated and clause is clauses[-1] and numbers):
        return False
    # In "R1 and R2 are not active", the verb is denied of the rows before it too.
    is_list_over = clause.joint is Joint.COMMA and any(c.joint is Joint.AND for c in clauses)
    if statement.verbs and not (is_list_over or clause.joint is Joint.SEMICOLON):
        return False
    if any(verb.isdisjoint(rows.roles) for verb in statement.verbs):
        return False
    return all(number is not None and number not in chosen for number in numbers)


def _error_of(clauses: Sequence[Clause], rows: RowSet) -> UnreadableAnswer:
    statements: list[Statement] = [read_statement(clause, rows.lexicon) for clause in clauses]
    if not statements or statements[0].unknown_words:
        unknown = statements[0].unknown_words if statements else ()
        return not_understood(" ".join(unknown), rows.expected)
    return UnreadableAnswer(say("unreadable.text", text=excerpt(statements[0].text)), rows.expected)
