"""Cutting an answer into clauses, at its separators and at words such as "and" or "because".

`read_clauses` is the way in for every binder: it tries the binder on each way to cut the text.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import TypeVar

from tutor.model import limits
from tutor.model.frozen import frozen
from tutor.model.message import say
from tutor.parsing.answers.conventions import under_each_convention
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer, not_understood
from tutor.parsing.answers.joints import (
    Joint,
    end_of_phrase,
    end_of_remark,
    is_bare_value,
    is_long_word,
    joint_at,
)
from tutor.parsing.answers.labels import whole_row_number
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.tested_inequalities import asserted_inequality
from tutor.parsing.answers.tokens import (
    EQUALS,
    Token,
    TokenKind,
    Tokens,
    brackets_match,
    is_bracketed,
    outside_brackets,
    scan,
    spelt,
)
from tutor.parsing.answers.vocabulary import (
    Grammar,
    is_in_vocabulary,
    is_word,
    means,
    without_neutral_ends,
)
from tutor.parsing.size_check import has_too_long_sum

Answer = TypeVar("Answer")


@frozen
class Clause:
    """Some tokens that make one claim. An empty clause is a field that was left empty."""

    tokens: Tokens
    joint: Joint = Joint.START
    # It follows "because", stands in brackets or leads to a "so".
    is_reason: bool = False
    typed: str = ""  # This is the student's text, if the tokens say it in another way.

    @property
    def text(self) -> str:
        return self.typed or spelt(self.tokens)


_ARITHMETIC_KINDS = (TokenKind.NUMBER, TokenKind.OPERATOR, TokenKind.SEPARATOR)
_NEGATION_LENGTH = 3  # This is the length of the "non" in "nonsingular".


def read_clauses(
    text: str,
    context: ReadingContext,
    bind: Callable[[Sequence[Clause]], Iterable[Reading[Answer]]],
    names: Iterable[str] = (),
) -> list[Reading[Answer]]:
    """Return the readings that a binder of clauses finds, as `read_tokens` does."""
    return read_tokens(text, context, lambda tokens: bind(split_clauses(tokens)), names)


def read_tokens(
    text: str,
    context: ReadingContext,
    bind: Callable[[Tokens], Iterable[Reading[Answer]]],
    names: Iterable[str] = (),
) -> list[Reading[Answer]]:
    """Return the readings that a binder finds under any convention, the likeliest first.

    If there is none, raise the error that says most. `names` are known beside the context's.
    """
    readings: list[Reading[Answer]] = []
    errors: list[tuple[bool, int, UnreadableAnswer]] = []
    for tokens, rank in tokenize(text, context, names):
        try:
            readings += [replace(r, rank=r.rank + rank) for r in bind(tokens)]
        except UnreadableAnswer as error:
            errors.append((isinstance(error, NotUnderstood), rank, error))
    if readings:
        return sorted(readings, key=lambda reading: reading.rank)
    if not errors:
        raise not_understood(text)
    _, _, best_error = min(errors, key=lambda entry: entry[:2])
    raise best_error


def tokenize(
    text: str, context: ReadingContext, names: Iterable[str] = ()
) -> list[tuple[Tokens, int]]:
    """Return the tokens of a text under each convention, with that convention's rank."""
    if has_too_long_sum(text):
        raise UnreadableAnswer(say("limit.terms", limit=limits.FORMULA_TERMS))
    tokens = _without_hyphens(scan(text, [*context.names, *names]))
    # Some steps of the grammar compare each word with all the others.
    if sum(token.kind not in _ARITHMETIC_KINDS for token in tokens) > limits.ANSWER_WORDS:
        raise UnreadableAnswer(say("limit.answer-words", limit=limits.ANSWER_WORDS))
    depth = 0
    for token in tokens:
        if token.kind is TokenKind.OPEN:
            depth += 1
        elif token.kind is TokenKind.CLOSE:
            depth -= 1
        if depth > limits.ANSWER_NESTING:
            raise UnreadableAnswer(say("limit.nesting", limit=limits.ANSWER_NESTING))
    return list(under_each_convention(tokens, context.language))


def _without_hyphens(tokens: Tokens) -> list[Token]:
    """Write "non-degenerate" and "nondegenerate" as two words."""
    result: list[Token] = []
    for token in tokens:
        if len(result) > 1 and _is_hyphenated(result[-2], result[-1], token):
            result[-1] = token._replace(after_space=True)
        else:
            result += _split_off_negation(token)
    return result


def _split_off_negation(token: Token) -> list[Token]:
    if token.kind is not TokenKind.NAME or token.is_known_name or is_in_vocabulary(token):
        return [token]
    prefix = token._replace(text=token.text[:_NEGATION_LENGTH])
    rest = Token(TokenKind.NAME, token.text[_NEGATION_LENGTH:], after_space=True)
    if is_word(prefix, Grammar.NOT) and is_long_word(rest) and is_in_vocabulary(rest):
        return [prefix, rest]
    return [token]


def _is_hyphenated(first: Token, hyphen: Token, second: Token) -> bool:
    if hyphen.text != "-" or hyphen.after_space or second.after_space:
        return False
    if first.text == "ε" and is_in_vocabulary(second):
        return True
    if is_word(second, Grammar.ROW) and len(second.text) > 2:
        return True  # This is the hyphen of "the x2-row".
    if not all(word.text.isalpha() and len(word.text) > 1 for word in (first, second)):
        return False
    return is_in_vocabulary(first) or is_in_vocabulary(second)


def split_clauses(tokens: Tokens) -> list[Clause]:
    """Return the clauses of an answer, each with what joins it to the one before."""
    clauses: list[Clause] = []
    joint = Joint.START
    start = 0
    resume = 0
    for index in outside_brackets(tokens):
        if index < resume:
            continue
        if remark_end := end_of_remark(tokens, start, index):
            clauses += [Clause(tokens[start:index], joint), *_remark(tokens[index:remark_end])]
            joint = Joint.SPACE
            start = remark_end
            resume = remark_end
        elif found := joint_at(tokens, start, index):
            next_joint, resume = found
            if start < index or _leaves_empty_field(joint, next_joint):
                clauses.append(Clause(tokens[start:index], joint))
                joint = next_joint
            elif next_joint is not Joint.SPACE and joint is not Joint.OR:
                joint = next_joint  # In ", because" the word counts.
            start = resume
        else:
            resume = end_of_phrase(tokens, index)
    if start < len(tokens):
        clauses.append(Clause(tokens[start:], joint))
    elif joint in (Joint.OR, Joint.BECAUSE, Joint.SO, Joint.AND):
        raise UnreadableAnswer(say("unreadable.unfinished"))
    return _with_tests_resolved(_with_reasons_marked(_with_names_first(clauses)))


def _with_tests_resolved(clauses: Sequence[Clause]) -> list[Clause]:
    """Write the reasons `0 >= 9 is false` and `0 >= 9, which is false` as `0 < 9`."""
    result: list[Clause] = []
    for clause in clauses:
        # A lone "false" after a comma may be the answer itself.
        goes_on = clause.joint is Joint.BRACKET or (
            clause.joint is Joint.COMMA and len(clause.tokens) > 1
        )
        if goes_on and result and result[-1].is_reason:
            joined = [*result[-1].tokens, *clause.tokens]
            if asserted := asserted_inequality(joined):
                typed = f"{result[-1].text}, {clause.text}"
                result[-1] = replace(result[-1], tokens=asserted, typed=typed)
                continue
        if clause.is_reason and (asserted := asserted_inequality(clause.tokens)):
            result.append(replace(clause, tokens=asserted, typed=clause.text))
        else:
            result.append(clause)
    return result


def _with_names_first(clauses: Sequence[Clause]) -> list[Clause]:
    """Write `3/4 for R1, 0 for R2 and R3` as `R1 = 3/4, R2 = 0 and R3 = 0`."""
    result: list[Clause] = []
    value: Tokens = []
    for clause in clauses:
        tokens = clause.tokens
        cut = _position_of_for(tokens)
        if cut is not None:
            value, tokens = tokens[:cut], tokens[cut + 1 :]
        elif not (clause.joint in (Joint.AND, Joint.COMMA) and _is_short_name(tokens)):
            value = []
        if value:
            tokens = [*tokens, EQUALS, value[0]._replace(after_space=True), *value[1:]]
        result.append(replace(clause, tokens=tokens))
    return result


def _position_of_for(tokens: Tokens) -> int | None:
    """Return the position of the "for" of a clause that is a value, "for", and a name."""
    for index in outside_brackets(tokens):
        if is_word(tokens[index], Grammar.FOR):
            is_value = is_bare_value(tokens[:index])
            return index if is_value and _is_short_name(tokens[index + 1 :]) else None
    return None


def _is_short_name(tokens: Tokens) -> bool:
    """Tell whether the tokens are like `x1`, `row 2`, `the second` or `the others`."""
    bare = without_neutral_ends(tokens)
    if whole_row_number(tokens) is not None:
        return True
    if len(bare) == 1 and bare[0].kind is TokenKind.NAME:
        return bare[0].is_known_name or bare[0].text[-1].isdigit() or means(bare, Grammar.OTHERS)
    return bool(bare) and means(bare, Grammar.OTHERS)


def _leaves_empty_field(joint: Joint, next_joint: Joint) -> bool:
    fields = (Joint.COMMA, Joint.SEMICOLON)
    return next_joint in fields and joint in (Joint.START, *fields)


def _remark(bracketed: Tokens) -> list[Clause]:
    clauses = [replace(clause, is_reason=True) for clause in split_clauses(bracketed[1:-1])]
    if clauses and clauses[0].joint is not Joint.OR:
        clauses[0] = replace(clauses[0], joint=Joint.BRACKET)
    return clauses


def _with_reasons_marked(clauses: Sequence[Clause]) -> list[Clause]:
    """Mark what follows "because", and what leads to a "so"."""
    last_so = max((k for k, clause in enumerate(clauses) if clause.joint is Joint.SO), default=0)
    # In "since w = 0, it is feasible", the reason ends at the comma.
    opens_with_reason = bool(clauses) and clauses[0].joint is Joint.BECAUSE
    marked = []
    is_in_reason = False
    for index, clause in enumerate(clauses):
        if clause.joint is Joint.BECAUSE:
            is_in_reason = True
        elif clause.joint is Joint.SO or (opens_with_reason and clause.joint is Joint.COMMA):
            is_in_reason = False
        is_reason = clause.is_reason or is_in_reason or index < last_so
        marked.append(replace(clause, is_reason=is_reason))
    return marked


def without_outer_brackets(clauses: Sequence[Clause]) -> Sequence[Clause]:
    """Return the clauses inside a pair of brackets that holds the whole answer, as in `{1, 2}`."""
    if len(clauses) == 1 and is_bracketed(clauses[0].tokens) and brackets_match(clauses[0].tokens):
        return split_clauses(clauses[0].tokens[1:-1])
    return clauses
