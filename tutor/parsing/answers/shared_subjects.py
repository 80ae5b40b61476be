"""Joining the names that one word is said of, as in `x1 and x2 are fractional`.

The "and" cuts such a sentence into two clauses, and x1 on its own would look like a choice.
`choices.py` puts them together again before it looks for the answer.
"""

from collections.abc import Sequence
from dataclasses import replace

from tutor.parsing.answers.clauses import Clause
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.statements import Lexicon, read_statement
from tutor.parsing.answers.tokens import TokenKind, Tokens
from tutor.parsing.answers.vocabulary import Grammar, is_word, without_neutral_ends


def with_subjects_joined(clauses: Sequence[Clause], lexicon: Lexicon) -> list[Clause]:
    """Return the clauses with two names and their word as one. Their values become clauses."""
    result: list[Clause] = []
    for clause in clauses:
        joined = _joined(result[-1], clause, lexicon) if result else []
        if joined:
            result[-1:] = joined
        else:
            result.append(clause)
    return result


def _joined(first: Clause, second: Clause, lexicon: Lexicon) -> list[Clause]:
    """Return what replaces `x1 = 3` and `x2 = 3 are integers`, or nothing for other clauses."""
    verbs = [k for k, token in enumerate(second.tokens) if is_word(token, Grammar.PLURAL_IS)]
    if second.joint is not Joint.AND or not verbs:
        return []
    subjects = [without_neutral_ends(first.tokens), second.tokens[: verbs[0]]]
    if not all(map(_is_subject, subjects)):
        return []
    names = [subject[0]._replace(after_space=True) for subject in subjects]
    sentence = replace(first, tokens=[*names, *second.tokens[verbs[0] :]])
    if not read_statement(sentence, lexicon).properties:
        return []
    values = [Clause(subject, Joint.COMMA, first.is_reason) for subject in subjects if subject[1:]]
    return [sentence, *values]


def _is_subject(tokens: Tokens) -> bool:
    """Tell whether the tokens are a variable's name, perhaps with its value: `x1 = 15/4`."""
    if not (tokens and tokens[0].is_known_name):
        return False
    has_other_name = any(token.kind is TokenKind.NAME for token in tokens[1:])
    return len(tokens) == 1 or (tokens[1].text == "=" and not has_other_name)
