"""Looking up the words and phrases of an answer, in all the tutor's languages at once.

Four sections of the messages list them: `grammar` the small words, `words` the answers such as
"unbounded", `roles` the verbs such as "enters", and `quantities` the names of numbers such as
"rank". Articles are skipped inside a phrase, so "leaves the basis" is also "leaves basis".
"""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from tutor.messages import LANGUAGES, catalogue, keys_of_section, spellings
from tutor.parsing.answers.tokens import Token, TokenKind, Tokens, scan


class Section(StrEnum):
    """A section of the messages that lists phrases."""

    GRAMMAR = "grammar"
    WORDS = "words"
    ROLES = "roles"
    QUANTITIES = "quantities"


class Grammar(StrEnum):
    """A meaning of the small words. `answers.toml` in English explains each."""

    ARTICLE = "article"
    PLURAL_ARTICLE = "plural-article"
    NEUTRAL = "neutral"
    PRONOUN = "pronoun"
    UNIT = "unit"
    IS = "is"
    PLURAL_IS = "plural-is"
    NOT = "not"
    NOR = "nor"
    AND = "and"
    OR = "or"
    SO = "so"
    BECAUSE = "because"
    AT = "at"
    HAS = "has"
    ARTIFICIAL = "artificial"
    LARGE = "large"
    AS = "as"
    SHOULD = "should"
    IS_TRUE = "is-true"
    IS_FALSE = "is-false"
    POSITIVE = "positive"
    NEGATIVE = "negative"
    NOT_NEGATIVE = "not-negative"
    NOT_POSITIVE = "not-positive"
    ZERO = "zero"
    GREATEST = "greatest"
    LEAST = "least"
    MOST_POSITIVE = "most-positive"
    MOST_NEGATIVE = "most-negative"
    NONE_OF = "none-of"
    SOME = "some"
    ABSOLUTE = "absolute"
    ONLY = "only"
    IN_DESCRIPTION = "in-description"
    TIE = "tie"
    FOR = "for"
    FIRST = "first"
    LAST = "last"
    ALL_EXCEPT = "all-except"
    EQUALITY = "equality"
    REPLACES = "replaces"
    REPLACED_BY = "replaced-by"
    DOUBT = "doubt"
    ROW = "row"
    COLUMN = "column"
    NODE = "node"
    BLOCK = "block"
    ALL = "all"
    OTHERS = "others"
    IDENTITY = "identity"
    ORIGIN = "origin"
    INFINITY = "infinity"
    NO_RATIO = "no-ratio"
    SMALLEST = "smallest"
    LARGEST = "largest"
    CHOOSE = "choose"
    PLUS = "plus"
    MINUS = "minus"
    TIMES = "times"
    DIVIDED_BY = "divided-by"
    FLOOR = "floor"
    CEILING = "ceiling"
    ADD = "add"
    SUBTRACT = "subtract"
    MULTIPLY = "multiply"
    DIVIDE = "divide"
    REPLACE = "replace"
    HALVE = "halve"
    TWICE = "twice"
    HALF = "half"
    PREPOSITION = "preposition"
    BY = "by"
    PURPOSE = "purpose"
    STEP = "step"
    BECOMES = "becomes"
    UNCHANGED = "unchanged"
    OLD = "old"
    NEW = "new"
    COST_ROW = "cost-row"
    PIVOT_ROW = "pivot-row"
    CONSTRAINT_HEADING = "constraint-heading"
    BRANCH = "branch"
    PLACE = "place"
    SENSE_HEADING = "sense-heading"
    COLUMNS_HEADING = "columns-heading"
    BASIS_HEADING = "basis-heading"
    BASIC_COSTS_HEADING = "basic-costs-heading"
    VALUES_HEADING = "values-heading"
    AT_MOST = "at-most"
    AT_LEAST = "at-least"
    LESS = "less"
    GREATER = "greater"
    OR_MORE = "or-more"
    OR_LESS = "or-less"
    IN = "in"
    FROM = "from"
    TO = "to"
    LOWER_END = "lower-end"
    UPPER_END = "upper-end"
    INCREASE = "increase"
    DECREASE = "decrease"
    INCREASE_UP_TO = "increase-up-to"
    DECREASE_UP_TO = "decrease-up-to"
    EITHER_WAY = "either-way"
    IN_INTERVAL = "in-interval"
    NO_LIMIT = "no-limit"
    ANY_VALUE = "any-value"
    PRIMAL = "primal"
    DUAL = "dual"
    BOTH_PROBLEMS = "both-problems"
    NEITHER_PROBLEM = "neither-problem"
    EQUAL_OPTIMA = "equal-optima"
    BY_DUALITY = "by-duality"


class Phrase(NamedTuple):
    """A phrase that was found: what it may mean, and the position after its last token."""

    meanings: frozenset[str]
    end: int


_Words = tuple[str, ...]
_MAX_PHRASE_TOKENS = 12
_NEUTRAL_MEANINGS = {Grammar.ARTICLE, Grammar.NEUTRAL, Grammar.PRONOUN, Grammar.IS, Grammar.TIE}


def phrases_at(section: Section, tokens: Tokens, start: int) -> Iterator[Phrase]:
    """Yield the phrases of a section that begin at this position, the shortest first."""
    table, beginnings = _table(section), _beginnings(section)
    words: _Words = ()
    for index in range(start, min(len(tokens), start + _MAX_PHRASE_TOKENS)):
        longer = (*words, tokens[index].word)
        if longer in table:
            yield Phrase(table[longer], index + 1)
        if words and longer[-1] in _articles():
            continue
        if longer not in beginnings:
            return
        words = longer


def longest_phrase(section: Section, tokens: Tokens, start: int) -> Phrase | None:
    return max(phrases_at(section, tokens, start), key=lambda phrase: phrase.end, default=None)


def end_of(meaning: Grammar, tokens: Tokens, start: int) -> int | None:
    """Return the position after the longest phrase with this meaning that begins here, if any."""
    if start >= len(tokens) or tokens[start].is_known_name:
        return None
    if meaning not in _meanings_by_first_word().get(tokens[start].word, ()):
        return None  # Most calls end here, which is much quicker than looking for phrases.
    found = phrases_at(Section.GRAMMAR, tokens, start)
    return max((phrase.end for phrase in found if meaning in phrase.meanings), default=None)


def is_word(token: Token, meaning: Grammar) -> bool:
    """Tell whether one token has this meaning. A variable's name has none."""
    return end_of(meaning, [token], 0) is not None


def means(tokens: Tokens, meaning: Grammar) -> bool:
    """Tell whether the tokens are one phrase with this meaning, apart from neutral words."""
    return any(
        end_of(meaning, bare, 0) == len(bare) for bare in (tokens, without_neutral_ends(tokens))
    )


def end_of_neutral(tokens: Tokens, start: int) -> int | None:
    """Return the position after a word or phrase that carries no meaning, if one begins here."""
    if start >= len(tokens) or tokens[start].is_known_name:
        return None
    if tokens[start].word not in _meanings_by_first_word():
        return None
    found = phrases_at(Section.GRAMMAR, tokens, start)
    ends = [phrase.end for phrase in found if phrase.meanings & _NEUTRAL_MEANINGS]
    return max(ends, default=None)


def without_neutral_ends(tokens: Tokens) -> Tokens:
    """Return the tokens without the neutral words at their start and at their end."""
    while end := end_of_neutral(tokens, 0):
        tokens = tokens[end:]
    while tokens and end_of_neutral(tokens[-1:], 0):
        tokens = tokens[:-1]
    return tokens


def is_in_vocabulary(token: Token) -> bool:
    """Tell whether some phrase of some section has this word in it."""
    return not token.is_known_name and token.word in _all_words()


def cardinal(tokens: Tokens) -> int | None:
    """Return the number that the tokens spell in words, as "six" does."""
    return _numerals("grammar.cardinals").get(tuple(token.word for token in tokens))


def ordinal_at(tokens: Tokens, start: int) -> tuple[int, int] | None:
    """Return the number of a "second" or a "2nd" that begins here, and the position after it."""
    for end in (start + 2, start + 1):
        words = tuple(token.word for token in tokens[start:end])
        if number := _numerals("grammar.ordinals").get(words):
            return number, start + len(words)
    return None


def build_tables() -> None:
    """Build the tables of words now, so that the first answer with a word need not."""
    _all_words()


def words_of(phrase: str) -> _Words:
    """Return a phrase as the words that are looked up. A hyphen between words is a space."""
    tokens = scan(phrase)
    is_in_words = sum(token.kind is TokenKind.NAME for token in tokens) > 1
    hyphens = [token for token in tokens if token.text == "-" and not token.after_space]
    return tuple(token.word for token in tokens if not (is_in_words and token in hyphens))


def _without_inner_articles(words: _Words) -> _Words:
    if len(words) < 3:
        return words
    return (words[0], *(word for word in words[1:-1] if word not in _articles()), words[-1])


@cache
def _articles() -> frozenset[str]:
    listed = (spellings("grammar.article", language) for language in LANGUAGES)
    return frozenset(word for forms in listed for form in forms for word in words_of(form))


@cache
def _table(section: Section) -> Mapping[_Words, frozenset[str]]:
    """Return the meanings of each phrase of a section."""
    table: dict[_Words, frozenset[str]] = {}
    for language in LANGUAGES:
        for key in keys_of_section(section, language):
            if key in ("grammar.cardinals", "grammar.ordinals"):
                continue
            meaning = key.partition(".")[2]
            # A word's key is how it is stored and how programs send it.
            own = [meaning] if section is Section.WORDS else []
            for phrase in (*own, *spellings(key, language)):
                words = _without_inner_articles(words_of(phrase))
                table[words] = table.get(words, frozenset()) | {meaning}
    return table


@cache
def _beginnings(section: Section) -> frozenset[_Words]:
    return frozenset(words[: k + 1] for words in _table(section) for k in range(len(words)))


@cache
def _meanings_by_first_word() -> Mapping[str, set[str]]:
    """Return, for each word, the meanings of the phrases of the grammar that begin with it."""
    meanings: dict[str, set[str]] = {}
    for words, of_phrase in _table(Section.GRAMMAR).items():
        if words:
            meanings.setdefault(words[0], set()).update(of_phrase)
    return meanings


@cache
def _all_words() -> frozenset[str]:
    return frozenset(word for section in Section for words in _table(section) for word in words)


@cache
def _numerals(key: str) -> Mapping[_Words, int]:
    """Return the numbers of a list that counts from 0, with "/" between a number's spellings."""
    return {
        words_of(form): number
        for language in LANGUAGES
        for number, forms in enumerate(str(catalogue(language)[key]).split("|"))
        for form in forms.split("/")
    }
