"""The answers that only the graphical method has: a side of a line, a corner, and a level."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from tutor.lessons.core.answers.choice import Choice, ChoiceAnswer, Equivalents
from tutor.lessons.core.answers.numbers import NamedValues, NumberAnswer, NumbersAnswer
from tutor.lessons.core.answers.with_words import AnswerOrWord
from tutor.lessons.core.names import AnswerWord, Word
from tutor.lessons.core.point_facts import objective_subject, unused_letters
from tutor.lessons.graphical.names import GraphicalWord
from tutor.messages import LANGUAGES, spellings
from tutor.model.frozen import frozen
from tutor.model.message import Message
from tutor.model.numbers import ZERO, BigM
from tutor.model.plain_text import spell_number
from tutor.model.problem import Point, Problem, Row
from tutor.model.vectors import Vector
from tutor.parsing.answers.claims import Infinity, Label, Table
from tutor.parsing.answers.clauses import Clause, tokenize
from tutor.parsing.answers.comparisons import read_comparison, read_side
from tutor.parsing.answers.errors import UnreadableAnswer, not_understood
from tutor.parsing.answers.labels import plain_name
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.tokens import TokenKind, scan
from tutor.parsing.answers.vocabulary import Grammar, means

_PAIR = re.compile(r"\([^()]+[,;][^()]+\)")
# The origin is the letter O, perhaps with its coordinates. A last 0 may be meant as that letter.
_ORIGIN = re.compile(r"\b[Oo]\b(?:\s*=?\s*\(\s*0\s*[,;]\s*0\s*\))?")
_LAST_ZERO = re.compile(r"(?<=[^\W\d] )0\.?$")


@frozen(kw_only=True)
class SideAnswer(ChoiceAnswer):
    """A side of a line, by its word or by a point on it: "the side that contains (1, 1)"."""

    row: Row  # The line is where this holds with equality.
    point_on: Mapping[AnswerWord, Point]  # This has a point on each of the two offered sides.

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Choice]]:
        origin = dict.fromkeys(self._variables, ZERO)
        if pair := _PAIR.search(text):
            with suppress(UnreadableAnswer):
                point = self._read_point(pair[0], context)
                return self._readings_calling_origin(point, text.split(pair[0]), context)
        if _ORIGIN.search(text):
            with suppress(UnreadableAnswer):
                return self._readings_calling_origin(origin, _ORIGIN.split(text), context)
        try:
            return self._readings_about(origin, text, context)
        except UnreadableAnswer:
            with suppress(UnreadableAnswer):
                return self._readings_calling_origin(origin, _LAST_ZERO.split(text), context)
            raise

    def _readings_calling_origin(
        self, point: Point, pieces: Sequence[str], context: ReadingContext
    ) -> Sequence[Reading[Choice]]:
        """Read a text that is cut where it names a test point, as if it said "the origin" there."""
        words = "|".join(w for each in LANGUAGES for w in spellings("side.point-words", each))
        pieces = [re.sub(rf"\b(?:{words})\s*$", "", piece) for piece in pieces]
        readings: list[Reading[Choice]] = []
        for language in LANGUAGES:
            name = spellings("grammar.origin", language)[0]
            with suppress(UnreadableAnswer):
                readings += self._readings_about(point, f" {name} ".join(pieces), context)
        if not readings:
            raise not_understood(" ".join(pieces))
        return sorted(readings, key=lambda reading: len(reading.side_claims))[:1]

    def _readings_about(
        self, point: Point, text: str, context: ReadingContext
    ) -> Sequence[Reading[Choice]]:
        if means(scan(text), Grammar.ORIGIN):
            text = GraphicalWord.WITH_ORIGIN  # A point on its own stands for its side.
        return self._with_test_point(point).readings(text, context)

    @property
    def _variables(self) -> list[str]:
        return list(self.point_on[self.words[0]])

    def _read_point(self, text: str, context: ReadingContext) -> Point:
        tokens, _ = tokenize(text, context)[0]
        side = read_side(tokens)
        values = side.values if isinstance(side, Table) else ()
        coordinates = [value for value in values if not isinstance(value, BigM)]
        if len(coordinates) != len(self._variables):
            raise not_understood(text)
        return dict(zip(self._variables, coordinates, strict=True))

    def _with_test_point(self, point: Point) -> ChoiceAnswer:
        """Return the plain choice in which "the origin's side" is the side of this point."""
        choice = ChoiceAnswer(
            words=self.words,
            other_words=self.other_words,
            inapplicable=self.inapplicable,
            topics=self.topics,
        )
        if self.row.left_at(point) == self.row.rhs:
            return choice  # A point on the line tells neither side.
        near, far = self.words
        if self.row.holds_at(self.point_on[near]) != self.row.holds_at(point):
            near, far = far, near
        equivalents: Equivalents = [
            ({GraphicalWord.WITH_ORIGIN: True}, near),
            ({GraphicalWord.WITH_ORIGIN: False}, far),
            ({GraphicalWord.WITHOUT_ORIGIN: True}, far),
        ]
        return replace(choice, equivalents=equivalents)


@frozen(kw_only=True)
class CornerAnswer(NumbersAnswer):
    """The coordinates of a lettered vertex, which may follow its letter directly: `C(3, 5)`.

    The origin may be called O, whatever its letter in the picture.
    """

    letter: str

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[NamedValues]]:
        if _ORIGIN.fullmatch(text.strip()) and (pair := _PAIR.search(text)):
            text = pair[0]
        return super().readings(re.sub(rf"^\s*{self.letter}\s*(?::|(?=\())", "", text), context)


@frozen(kw_only=True)
class CornerValuesAnswer(NumbersAnswer):
    """A value for each vertex. It may be given as `z(2, 3) = 13`, `13 at C` or `C -> 13`."""

    vertices: Mapping[str, Vector]

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[NamedValues]]:
        with suppress(UnreadableAnswer):
            return super().readings(self._with_letters_as_labels(text), context)
        return super().readings(text, context)

    def _with_letters_as_labels(self, text: str) -> str:
        letter = "|".join(self.vertices)
        at = "|".join(word for each in LANGUAGES for word in spellings("grammar.at", each))
        for name, vertex in self.vertices.items():
            pair = r"\s*[,;]\s*".join(re.escape(spell_number(x)) for x in vertex)
            text = re.sub(rf"(?:\b{name}\s*(?=\())?\(\s*{pair}\s*\)", f"({name})", text)
        text = re.sub(rf"(?<!\w)\(({letter})\)", r"\1", text)
        text = re.sub(rf"\b({letter})\s*(?:->|→)", r"\1:", text)
        text = re.sub(rf"(?:\b(?i:{at})\s+)?\b({letter})\s*[,:]?\s+[zZ]\s*=", r"\1:", text)
        return re.sub(
            rf"(?:[zZ]\s*=\s*)?(-?[0-9][0-9./]*)\s+(?:{at})\s+({letter})\b", r"\2: \1", text
        )


@frozen(kw_only=True)
class LevelAnswer(AnswerOrWord):
    """The best level or a word. An ∞ in the objective's direction (`z → ∞`) is "unbounded"."""

    problem: Problem

    @staticmethod
    def of(problem: Problem, expected: Message) -> "LevelAnswer":
        """Return the answer that is a value of this problem's objective, or says it has none."""
        names = objective_subject(problem)
        names = replace(names, symbols=[*names.symbols, *unused_letters(["k", "α"], problem)])
        return LevelAnswer(
            NumberAnswer(names, reads_m=False, expected=expected),
            offered=(Word.UNBOUNDED, Word.INFEASIBLE),
            topics=[*map(plain_name, names.symbols), *names.quantities],
            problem=problem,
        )

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[object]]:
        with suppress(UnreadableAnswer):
            tokens, _ = tokenize(text, context)[0]
            tokens = [t._replace(text="=") if t.kind is TokenKind.ARROW else t for t in tokens]
            comparison = read_comparison(Clause(tokens))
            *labels, last = comparison.sides
            is_called = objective_subject(self.problem).is_called
            is_about_objective = all(
                isinstance(label, Label) and label.sign > 0 and is_called(label) for label in labels
            )
            is_without_end = last == Infinity(int(self.problem.sense.sign))
            if comparison.is_equation and is_about_objective and is_without_end:
                return [Reading(Word.UNBOUNDED)]
        return super().readings(text, context)


@frozen(kw_only=True)
class LimitAnswer(AnswerOrWord):
    """How far a variable can go, or a word. The limit may be an inequality: `x2 ≤ 5`."""

    is_upper: bool

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[object]]:
        sign = "<=|≤|⩽" if self.is_upper else ">=|≥|⩾"
        return super().readings(re.sub(rf"^(\s*[^\W\d]\w*\s*)({sign})", r"\1=", text), context)
