"""The answer that is one choice: the name of a variable or a row, or a word such as "optimal"."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import partial
from typing import TYPE_CHECKING, TypeAlias

from tutor.lessons.core.answers.base import AnswerType, Guessing
from tutor.lessons.core.names import AnswerRole, AnswerWord, Quantity, Word
from tutor.lessons.core.word_meanings import canonical
from tutor.messages import is_spelling
from tutor.model.frozen import frozen
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import ItemList, Message, or_list, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.problem import Row
from tutor.model.variable import Variable
from tutor.parsing.answers.claims import (
    Claim,
    ColumnNumber,
    Description,
    Mention,
    Property,
    RowNumber,
    Scope,
)
from tutor.parsing.answers.clauses import read_clauses
from tutor.parsing.answers.errors import NotUnderstood, UnreadableAnswer, cannot_read
from tutor.parsing.answers.fact_names import REDUCED_COST_SYMBOLS
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.names import find_mistyped_word, find_signed_part, find_variable
from tutor.parsing.answers.reading import UNLIKELY, Reading, ReadingContext
from tutor.parsing.answers.statements import Lexicon
from tutor.parsing.answers.vocabulary import Grammar

if TYPE_CHECKING:
    from tutor.parsing.answers.choices import Choices

Choice: TypeAlias = Variable | AnswerWord
# To say that each of some words holds, or does not, is to make a choice.
Equivalents: TypeAlias = Sequence[tuple[Mapping[AnswerWord, bool], Choice]]

_MOST_NAMES_LISTED = 12

_INDEX = LazyPattern(r"(?P<letter>[a-zA-Z])[_^]?[01₀₁*]? *= *(?P<number>[0-9]{1,3})")


def _no_columns(notation: Notation) -> Sequence[Variable]:
    return ()


@frozen
class ChoiceAnswer(AnswerType[Choice]):
    """One of some variables, or one of some words."""

    variables: Sequence[Variable] = ()
    # These words are offered beside the board.
    words: tuple[AnswerWord, ...] = ()
    # These are understood too, even if always wrong: they deserve an explanation.
    other_words: tuple[AnswerWord, ...] = ()
    # Only these variables are suggested after an unreadable answer. By default, all of them are.
    suggested: Sequence[Variable] = ()
    # Each row's number stands for this choice, where the answer is a row.
    rows: Mapping[int, Choice] = field(default_factory=dict)
    # This gives the variables from left to right, where the answer is a column.
    columns: Callable[[Notation], Sequence[Variable]] = _no_columns
    equivalents: Equivalents = ()
    # Each of these texts stands for a choice, unless it is a variable's name.
    aliases: Mapping[str, Choice] = field(default_factory=dict)
    # Each of these words makes no sense here, for the reason given.
    inapplicable: Mapping[AnswerWord, Message] = field(default_factory=dict)
    # A name may come with a verb of these roles. With another verb, it is not the answer.
    # A word among them may be said of the name: "x1 is fractional".
    roles: Collection[AnswerRole | AnswerWord] = ()
    # A name may come with a verb of these roles too, which is checked against the facts.
    checked_roles: Collection[AnswerRole] = ()
    # A word may come with a verb of these roles. By default they are the names' roles.
    word_roles: Collection[AnswerRole] | None = None
    # These count only if nothing else is chosen, and the first that is said counts alone. Each is
    # still checked. So "stop" may be "optimal", while "unbounded, stop" is "unbounded".
    fallbacks: Sequence[tuple[Property, Choice]] = ()
    # These words may be said beside the answer, and are checked against the facts.
    side_words: Collection[AnswerWord] = ()
    # A number after this noun is among `rows` or `topics`.
    numbered_noun: Grammar = Grammar.ROW
    # These variables cannot be chosen, but may be spoken of: "infeasible, as a2 is still basic".
    side_variables: Sequence[Variable] = ()
    # The question is about these names, rows and quantities, which a word may be said of.
    topics: Collection[Mention] = ()
    # Each of `rows` may be written out as its constraint.
    constraints: Mapping[int, Row] = field(default_factory=dict)
    takes_value: bool = False  # The name may be given with its value: `branch on x1 = 3.75`.
    # These letters count some variables from 1, so that `j0 = 4` may name the fourth.
    by_index: Mapping[str, Sequence[Variable]] = field(default_factory=dict)
    # This reads a text that makes no choice in words but may imply one, as a ratio test does.
    implied_choice: Callable[[str, ReadingContext], Sequence[Reading[Choice]]] | None = None
    # To give the sign of all the numbers of such a quantity may be to say its word:
    # "no reduced cost is positive" for "optimal".
    word_of_signs: Mapping[Quantity, AnswerWord] = field(default_factory=dict)

    @property
    def offered_words(self) -> tuple[AnswerWord, ...]:
        return self.words

    def possible_answers(self) -> Iterable[Choice]:
        return (*self.variables, *self.words)

    def is_name(self, text: str) -> bool:
        return find_variable(text, self.variables) is not None

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Choice]]:
        if exact := find_variable(text, self.variables) or self._exact_word(text):
            return [Reading(exact)]
        if part := find_signed_part(text, self.variables):
            return [Reading(part)]
        if index := _INDEX.fullmatch(text.strip()):
            counted = dict(enumerate(self.by_index.get(index["letter"].lower(), ()), start=1))
            if variable := counted.get(int(index["number"])):
                return [Reading(variable)]
        choices = self._choices(context.notation)
        names = [name for x in (*self.variables, *self.side_variables) for name in x.names]

        # Imported late to keep start-up fast.
        from tutor.parsing.answers.choices import bind_choice

        try:
            readings = read_clauses(text, context, lambda c: bind_choice(c, choices), names)
        except UnreadableAnswer as error:
            if self.implied_choice and (implied := self.implied_choice(text, context)):
                return implied
            if implied := self._readings_of_signs(text, context):
                return implied
            if isinstance(error, NotUnderstood) and (word := find_mistyped_word(text, self.words)):
                raise cannot_read(text, say("fault.did-you-mean", word=word)) from None
            raise
        answer = readings[0].answer
        if isinstance(answer, AnswerWord) and answer in self.inapplicable:
            raise cannot_read(text, self.inapplicable[answer])
        if answer is Word.INFEASIBLE and self._may_mean_unbounded(text):
            return [*readings, Reading(Word.UNBOUNDED, rank=UNLIKELY)]
        return readings

    def _may_mean_unbounded(self, text: str) -> bool:
        """Tell whether a text is "no solution", which some books say of an unbounded problem."""
        is_understood = Word.UNBOUNDED in (*self.words, *self.other_words)
        return is_understood and is_spelling(text.strip(" .!"), "no-solution.spellings")

    def _readings_of_signs(self, text: str, context: ReadingContext) -> list[Reading[Choice]]:
        """Return the word that a text's signs imply. If it is wrong, it is asked for again."""
        plain = replace(self, word_of_signs={}, implied_choice=None)
        for quantity, word in self.word_of_signs.items():
            implies = partial(_gives_all_signs, quantity)
            if readings := plain._readings_implying(word, implies, text, context):
                return [replace(r, if_wrong=self.list_of_choices, is_guess=True) for r in readings]
        return []

    def _readings_implying(
        self,
        word: AnswerWord,
        implies: Callable[[Claim], bool],
        text: str,
        context: ReadingContext,
    ) -> Sequence[Reading[Choice]]:
        """Return the readings of a text that does not say a word, if a claim in it implies it."""
        try:
            readings = ChoiceAnswer.readings(self, f"{word}, {text}", context)
        except UnreadableAnswer:
            return []
        return readings if any(map(implies, readings[0].side_claims)) else []

    def spell(self, answer: Choice, notation: Notation = DEFAULT_NOTATION) -> str:
        if isinstance(answer, Variable):
            return notation.name_of(answer)
        # A variable may be called "none". The word is then typed with a full stop.
        return f"{answer}." if self.is_name(answer) else str(answer)

    def example(self, notation: Notation) -> str:
        choices = self.suggested or self.possible_answers()
        return self.spell(next(iter(choices)), notation)

    def _exact_word(self, text: str) -> Choice | None:
        """Return the choice of a word that is typed as the tutor stores it."""
        for word in (*self.words, *self.other_words):
            if text.strip().removesuffix(".") == word:
                same = [choice for stated, choice in self.equivalents if stated == {word: True}]
                same += [choice for weak, choice in self.fallbacks if weak == Property(word)]
                return same[0] if same else word
        return None

    def _choices(self, notation: Notation) -> "Choices[Choice]":
        """Return the choices as the binder needs them."""
        by_mention: dict[Mention, Choice] = {plain_name(a): c for a, c in self.aliases.items()}
        by_mention |= {RowNumber(number): choice for number, choice in self.rows.items()}
        by_mention |= {ColumnNumber(k): x for k, x in enumerate(self.columns(notation), 1)}
        by_mention |= {plain_name(name): x for x in self.variables for name in x.names}

        understood = [*self.words, *self.other_words, *self.inapplicable]
        said: list[tuple[Mapping[AnswerWord, bool], Choice]] = [({w: True}, w) for w in understood]
        by_properties = {
            frozenset(canonical(Property(*pair)) for pair in stated.items()): choice
            for stated, choice in (*said, *self.equivalents)
        }
        fallbacks = {canonical(weak): choice for weak, choice in self.fallbacks}
        for weak in fallbacks:
            by_properties.pop(frozenset([weak]), None)
        understood += [word for stated, _ in self.equivalents for word in stated]
        words = [*understood, *(weak.word for weak, _ in self.fallbacks), *self.side_words, *Word]
        names = [mention for mention in by_mention if isinstance(mention, str)]
        names += [plain_name(name) for x in self.side_variables for name in x.names]
        name_roles = [*self.roles, *self.checked_roles]

        # Imported late to keep start-up fast.
        from tutor.parsing.answers.choices import Choices

        return Choices(
            Lexicon(
                names,
                words,
                self.numbered_noun,
                topics=[t for t in self.topics if t not in by_mention],
            ),
            self.list_of_choices,
            by_mention,
            by_properties,
            name_roles,
            name_roles if self.word_roles is None else self.word_roles,
            self.checked_roles,
            fallbacks=fallbacks,
            canonical=canonical,
            constraints=self.constraints,
            takes_value=self.takes_value,
            word_subjects=[topic for topic in self.topics if topic in by_mention],
        )

    @property
    def list_of_choices(self) -> Message:
        names = ItemList(tuple(self.suggested or self.variables), most=_MOST_NAMES_LISTED)
        if not self.words:
            return say("unreadable.name", names=names)
        if not self.variables:
            return say("unreadable.word", words=or_list(self.words))
        return say("unreadable.name-or-word", names=names, words=or_list(self.words))

    @property
    def guessing(self) -> Guessing:
        return Guessing.NAMES if self.variables else Guessing.WORD


def _gives_all_signs(quantity: Quantity, claim: Claim) -> bool:
    """Tell whether a claim gives a sign that all the numbers of a quantity have, or none."""
    if not isinstance(claim, Description) or claim.is_negated or claim.gives_number:
        return False
    is_of_all = claim.scope in (Scope.ALL, Scope.NONE)
    names = {quantity, *(REDUCED_COST_SYMBOLS if quantity is Quantity.REDUCED_COST else ())}
    return is_of_all and bool(claim.signs) and not names.isdisjoint(claim.quantities)


def meaning(choice: Choice, *words: AnswerWord, holds: bool = True) -> Equivalents:
    """Return the equivalents by which to say any of these words, or to deny it, is the choice."""
    return [({word: holds}, choice) for word in words]


def stop_or_continue(*reasons_to_stop: AnswerWord) -> ChoiceAnswer:
    """Return the type of "stop" or "continue", which "optimal" and "not optimal" say too."""
    reasons = (Word.OPTIMAL, Word.STATIONARY, *reasons_to_stop)
    equivalents = [*meaning(Word.STOP, *reasons), *meaning(Word.CONTINUE, *reasons, holds=False)]
    return ChoiceAnswer(words=(Word.STOP, Word.CONTINUE), equivalents=equivalents)


def yes_or_no(
    *asked: AnswerWord,
    other_words: tuple[AnswerWord, ...] = (),
    opposites: Iterable[AnswerWord] = (),
) -> ChoiceAnswer:
    """Return the type of a yes or no, which may be given in any of the question's own words.

    To say one of the `opposites` is to say no.
    """
    equivalents = [
        ({word: holds}, Word.YES if holds else Word.NO) for word in asked for holds in (True, False)
    ]
    for word in opposites:
        equivalents += [({word: True}, Word.NO), ({word: False}, Word.YES)]
    return ChoiceAnswer(words=(Word.YES, Word.NO), other_words=other_words, equivalents=equivalents)
