"""Reading the shape of a tableau: its sense, its columns and its basis, as in `max; x1 s1; s1`.

A fourth part may name the integer columns, or say `all` or `none`.

The names are the student's own and may be any word, so the tokens are not cut into clauses. The
answer type in `tutor.lessons.core.answers.tableau_shape` calls this reader.
"""

from collections.abc import Sequence

from tutor.engine.tableau_shape import TableauShape
from tutor.messages import is_spelling
from tutor.messages.problem_words import ProblemWord, all_forms
from tutor.model.message import say
from tutor.model.problem import Sense
from tutor.parsing.answers.errors import UnreadableAnswer, not_understood
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens, is_bracketed, scan, spelt
from tutor.parsing.answers.vocabulary import Grammar, end_of, is_word, without_neutral_ends

_HEADINGS = (Grammar.SENSE_HEADING, Grammar.COLUMNS_HEADING, Grammar.BASIS_HEADING)
WORD_OF_SENSE = {Sense.MAX: ProblemWord.MAXIMIZE, Sense.MIN: ProblemWord.MINIMIZE}


def read_tableau_shape(text: str) -> TableauShape | None:
    """Return the shape, or None if the text has not its three parts.

    A basic variable that is not listed among the columns is added after them.
    """
    parts = _parts_in_order(scan(text))
    if parts is None:
        return None
    sense_part, columns_part, basis_part, integer_part = parts
    sense = _read_sense(sense_part)
    columns = _read_names(columns_part)
    basis = _read_names(basis_part)
    if not (sense and columns and basis):
        return None
    without_repeats = tuple(dict.fromkeys([*columns, *basis]))
    integer = _read_integers(integer_part, without_repeats)
    return TableauShape(sense, without_repeats, tuple(basis), integer)


def _read_integers(tokens: Tokens, columns: tuple[str, ...]) -> tuple[str, ...]:
    """Return the columns that `x1 x2`, `integer: x1, x2`, `all` or `none` declares integers."""
    names = _read_names([token for token in tokens if token.text not in (":", "=")])
    by_folded_name = {name.casefold(): name for name in columns}
    declared: list[str] = []
    for name in names:
        word = name.casefold()
        if word in by_folded_name:
            declared.append(by_folded_name[word])
        elif word in all_forms(ProblemWord.ALL):
            declared += columns
        elif not (word in all_forms(ProblemWord.INTEGER) or is_spelling(name, "words.none")):
            raise UnreadableAnswer(say("shape.no-column", name=name))
    return tuple(name for name in columns if name in declared)


def _parts_in_order(tokens: Tokens) -> Sequence[Tokens] | None:
    """Return the sense, columns, basis and integers. A part with a heading may stand anywhere."""
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if token.text == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    headed: dict[Grammar, Tokens] = {}
    others: list[Tokens] = []
    for part in parts:
        for heading in _HEADINGS:
            end = end_of(heading, part, 0)
            if end and heading not in headed and spelt(part[end : end + 1]) in (":", "="):
                headed[heading] = part[end + 1 :]
                break
        else:
            if part:
                others.append(part)
    integer_part: Tokens = []
    if len(headed) + len(others) == len(_HEADINGS) + 1:
        words = all_forms(ProblemWord.INTEGER)
        integer_part = next((part for part in others if part[0].text in words), others[-1])
        others.remove(integer_part)
    if len(headed) + len(others) != len(_HEADINGS):
        return None
    required = [headed[heading] if heading in headed else others.pop(0) for heading in _HEADINGS]
    return [*required, integer_part]


def _read_sense(tokens: Tokens) -> Sense | None:
    """Return the sense of `max`, of `minimise z` or of `maximisation`."""
    words = [token.word for token in without_neutral_ends(tokens)]
    if not words or len("".join(words[1:])) > 1:
        return None
    for sense, problem_word in WORD_OF_SENSE.items():
        if words[0].startswith(all_forms(problem_word)):
            return sense
    return None


def _read_names(tokens: Tokens) -> list[str]:
    """Return the names of a list, which may have brackets, commas and an "and" before the last."""
    if is_bracketed(tokens):
        tokens = tokens[1:-1]
    names = [token for token in tokens if token.kind is not TokenKind.SEPARATOR]
    if any(token.kind is not TokenKind.NAME for token in names):
        raise not_understood(spelt(tokens))
    if len(names) > 2 and is_word(names[-2], Grammar.AND):
        del names[-2]
    return [token.text for token in names]
