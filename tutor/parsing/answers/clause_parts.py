"""Cutting in two a clause that says two things with no separator between them.

`choices.py` uses this for `x2 replaces s2`, `s2 has the least ratio` and `x2 rather than x1`.
"""

import re
from dataclasses import replace
from typing import TypeAlias

from tutor.parsing.answers.claims import Statement
from tutor.parsing.answers.clauses import Clause
from tutor.parsing.answers.descriptions import read_description
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.statements import ENTERS, LEAVES, Lexicon, read_statement
from tutor.parsing.answers.tokens import (
    TokenKind,
    Tokens,
    closing_position,
    is_bracketed,
    outside_brackets,
)
from tutor.parsing.answers.vocabulary import Grammar, end_of, is_word, without_neutral_ends

Part: TypeAlias = tuple[Clause, Statement]

# These are the roles of the name before each phrase, and of the name after it.
_ROLES_IN_EXCHANGE = {
    Grammar.REPLACES: (ENTERS, LEAVES),
    Grammar.REPLACED_BY: (LEAVES, ENTERS),
}
_NAME_OF_POINT = ("x", "X", "*", "=")  # the tokens of `x* =`


def parts_of(clause: Clause, lexicon: Lexicon) -> list[Part]:
    """Return a clause with its statement, or its two parts if it is not one statement."""
    if not clause.tokens:
        return []
    clause = replace(clause, tokens=_without_needless_words(clause.tokens, lexicon))
    whole = read_statement(clause, lexicon)
    if not _is_more_than_words(whole):
        return [(clause, whole)]
    if exchanged := _parts_of_replace(clause, whole, lexicon):
        return exchanged
    if about_point := _parts_about_point(clause, lexicon):
        return about_point
    for index in outside_brackets(clause.tokens):
        if index == 0:
            continue
        head = replace(clause, tokens=clause.tokens[:index])
        for phrase, roles in _ROLES_IN_EXCHANGE.items():
            if end := end_of(phrase, clause.tokens, index):
                pairs = zip((head, Clause(clause.tokens[end:], Joint.AND)), roles, strict=True)
                return [(part, _in_role(part, role, whole, lexicon)) for part, role in pairs]
        if tail := _second_part(clause, index, whole, lexicon):
            is_head_prose = bool(read_statement(head, lexicon).unknown_words)
            is_tail_prose = bool(read_statement(tail, lexicon).unknown_words)
            if is_head_prose and clause.tokens[index].text == ":" and not is_tail_prose:
                # The reason comes first in "no positive entry: unbounded".
                head = replace(head, is_reason=True)
                tail = Clause(tail.tokens, Joint.SO, clause.is_reason)
            elif is_head_prose or _names_no_choice(head, lexicon):
                break  # The clause is about something else: "λ2 has the wrong sign".
            return [(part, read_statement(part, lexicon)) for part in (head, tail)]
    return [(clause, whole)]


def _without_needless_words(tokens: Tokens, lexicon: Lexicon) -> Tokens:
    """Take out the "artificial" of "the artificial a1", and an "a" that is no variable here."""
    for index, token in enumerate(tokens[:-1]):
        end = end_of(Grammar.ARTIFICIAL, tokens, index)
        if end and end < len(tokens) and re.fullmatch("a[0-9]+", tokens[end].text):
            return [*tokens[:index], *tokens[end:]]
        is_article = is_word(token._replace(is_known_name=False), Grammar.ARTICLE)
        follows_verb = index > 0 and is_word(tokens[index - 1], Grammar.IS)
        if token.is_known_name and is_article and follows_verb and not lexicon.names:
            return [*tokens[:index], *tokens[index + 1 :]]
    return tokens


def _parts_of_replace(clause: Clause, whole: Statement, lexicon: Lexicon) -> list[Part]:
    """Return the two names of `replace s2 by x2`, or nothing if the clause is not of that form."""
    tokens = without_neutral_ends(clause.tokens)
    start = end_of(Grammar.REPLACE, tokens, 0)
    if start is None:
        return []
    for index in range(start + 1, len(tokens) - 1):
        if is_word(tokens[index], Grammar.PREPOSITION):
            old = replace(clause, tokens=tokens[start:index])
            pairs = ((old, LEAVES), (Clause(tokens[index + 1 :], Joint.AND), ENTERS))
            return [(part, _in_role(part, role, whole, lexicon)) for part, role in pairs]
    return []


def _parts_about_point(clause: Clause, lexicon: Lexicon) -> list[Part]:
    """Return `x* = (1, 3) is optimal` as `is optimal` and `at (1, 3)`, or else nothing."""
    tokens = clause.tokens
    for start in outside_brackets(tokens):
        end = closing_position(tokens, start) if tokens[start].text == "(" else None
        if end is None or not _is_point(tokens[start : end + 1]):
            continue
        subject = [token for token in tokens[:start] if token.text not in _NAME_OF_POINT]
        predicate = replace(clause, tokens=tokens[end + 1 :])
        words = replace(clause, tokens=[*subject, *predicate.tokens])
        said = read_statement(words, lexicon)
        is_about_point = read_statement(predicate, lexicon).properties and not said.mentions
        if is_about_point and not (said.unknown_words or clause.is_reason):
            point = Clause(tokens[start : end + 1], Joint.AT)
            return [(words, said), (point, read_statement(point, lexicon))]
    return []


def _is_point(tokens: Tokens) -> bool:
    return is_bracketed(tokens) and any(token.kind is TokenKind.SEPARATOR for token in tokens)


def _names_no_choice(clause: Clause, lexicon: Lexicon) -> bool:
    """Tell whether a clause names a variable that the question does not offer."""
    mentions = read_statement(clause, lexicon).mentions
    return any(isinstance(mention, str) and mention not in lexicon.names for mention in mentions)


def only_denies_names(statement: Statement) -> bool:
    """Tell whether a statement is like `not x1`."""
    says_more = statement.verbs or statement.properties or statement.figures
    is_plain = not (says_more or statement.unknown_words)
    return statement.is_negated and bool(statement.mentions) and is_plain


def _second_part(clause: Clause, index: int, whole: Statement, lexicon: Lexicon) -> Clause | None:
    """Return the reason, the denied name or the point that begins here and ends the clause."""
    rest = clause.tokens[index:]
    if rest[0].text == ":" and rest[1:]:
        return Clause(rest[1:], Joint.BECAUSE, is_reason=True)
    end = end_of(Grammar.HAS, rest, 0)
    # In "prune by bound", the "by" only joins words that are understood.
    if end and rest[end:] and whole.unknown_words:
        return Clause(rest[end:], Joint.BECAUSE, is_reason=True)
    is_after_name = clause.tokens[index - 1].is_known_name and not clause.is_reason
    if whole.unknown_words and is_after_name and is_word(rest[0], Grammar.IS):
        reason = Clause(rest[1:], Joint.BECAUSE, is_reason=True)
        return reason if read_description(reason) else None  # "x3 is the only positive one"
    if end_of(Grammar.NOT, rest, 0) and len(whole.mentions) > 1:
        denial = Clause(rest, Joint.COMMA)
        return denial if only_denies_names(read_statement(denial, lexicon)) else None
    return Clause(rest, Joint.AT) if _is_point(rest) and whole.properties else None


def _in_role(part: Clause, role: str, whole: Statement, lexicon: Lexicon) -> Statement:
    """Return the statement that gives a role to the name in one part of a clause."""
    statement = read_statement(part, lexicon)
    return replace(statement, text=whole.text, verbs=(*statement.verbs, frozenset([role])))


def _is_more_than_words(statement: Statement) -> bool:
    has_both = bool(statement.properties and (statement.verbs or statement.has_bare_number))
    return bool(statement.unknown_words) or len(statement.mentions) > 1 or has_both
