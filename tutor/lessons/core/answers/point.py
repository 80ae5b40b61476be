"""The answer that is a point of a picture, given by its coordinates or by its letter."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.lessons.core.answers.base import AnswerType
from tutor.lessons.core.names import Quantity
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import BigM
from tutor.model.vectors import Vector
from tutor.parsing.answers.blanks import Blank
from tutor.parsing.answers.clauses import Clause, read_clauses
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.joints import Joint
from tutor.parsing.answers.labels import read_label, stem_and_index
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.shapes import Shape
from tutor.parsing.answers.side_claims import refuse_alternatives, side_claims
from tutor.parsing.answers.subject import Subject
from tutor.parsing.answers.tokens import TokenKind, Tokens, is_bracketed
from tutor.parsing.answers.vectors import bind_vector

_SUBJECT = Subject(quantities=[Quantity.POINT])
_AXES = ("x", "y", "z")


@frozen
class PointAnswer(AnswerType[Vector]):
    """A value for each of some variables, or the letter of a point that is marked."""

    variables: Sequence[str]
    lettered: Mapping[str, Vector]
    expected: Message  # This is said of a text that is no point.

    def is_name(self, text: str) -> bool:
        return text.strip().upper() in self.lettered

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Vector]]:
        if self.is_name(text):
            return [Reading(self.lettered[text.strip().upper()])]
        # A capital A is a point here, and not the article.
        letters = [letter for letter in self.lettered if letter in text]
        return read_clauses(text, context, lambda clauses: self._bind(clauses, context), letters)

    def spell(self, answer: Vector, notation: Notation = DEFAULT_NOTATION) -> str:
        return f"({', '.join(map(str, answer))})"

    def spell_with_names(self, answer: Vector, notation: Notation) -> str:
        pairs = zip(self.variables, answer, strict=True)
        return ", ".join(f"{name} = {value}" for name, value in pairs)

    def example(self, notation: Notation) -> str:
        return "(1/2, 7)"

    def _bind(self, clauses: Sequence[Clause], context: ReadingContext) -> list[Reading[Vector]]:
        """Read the letters and the coordinates, which must be those of one point."""
        letters = []
        rest = []
        for clause in clauses:
            letter, tokens = self._letter_and_rest(clause.tokens)
            if letter:
                letters.append(letter)
            if letter and not tokens:
                refuse_alternatives(clauses, [clause])
            else:
                rest.append(replace(clause, tokens=tokens))
        points = [self.lettered[letter] for letter in letters]
        try:
            readings = self._coordinates(rest, context)
        except UnreadableAnswer:
            # In `C (4,1)`, the brackets hold coordinates, and no remark about 4.1.
            if not points or any(_is_decimal_in_brackets(clause) for clause in rest):
                raise
            return [Reading(points[0], side_claims(rest), tuple(points[1:]))]
        for letter, point in zip(letters, points, strict=True):
            if point != readings[0].answer:
                raise UnreadableAnswer(say("unreadable.other-point", letter=letter))
        return readings

    def _letter_and_rest(self, tokens: Tokens) -> tuple[str | None, Tokens]:
        """Return the letter of `point C` or `C = (2, 6)`, and the coordinates if they follow."""
        brackets = [k for k, token in enumerate(tokens) if token.kind is TokenKind.OPEN]
        cut = brackets[0] if brackets else len(tokens)
        head = [token for token in tokens[:cut] if token.kind is not TokenKind.RELATION]
        label = read_label(head) if head else None
        if label is None or label.name in self.variables or not _SUBJECT.has_quantities(label):
            return None, tokens
        has_only_equals = all(t.text in ("=", ":") for t in tokens[:cut] if t not in head)
        if label.name.upper() in self.lettered and has_only_equals:
            return label.name.upper(), tokens[cut:]
        return None, tokens

    def _coordinates(
        self, clauses: Sequence[Clause], context: ReadingContext
    ) -> list[Reading[Vector]]:
        # The axes may be called x and y, unless those are the names of variables.
        has_free_axes = not set(_AXES) & {name.casefold() for name in self.variables}
        blanks = [
            Blank(name, names=[axis] if has_free_axes else [])
            for name, axis in zip(self.variables, _AXES, strict=False)
        ]
        symbols = {"x"} if has_free_axes else set()
        stems = {stem_and_index(name)[0] for name in self.variables}
        if len(stems) == 1 and stems.isdisjoint(self.variables):
            symbols |= stems  # The point (y1, y2) is y.
        shape = Shape([blanks], subject=replace(_SUBJECT, symbols=symbols))
        readings = []
        for reading in bind_vector(clauses, shape, context.names):
            values = [reading.answer[name] for name in self.variables]
            point = tuple(value for value in values if not isinstance(value, BigM))
            if len(point) < len(values):
                raise UnreadableAnswer(self.expected)
            readings.append(reading.giving(point))
        return readings

    def parts(self, answer: Vector) -> Mapping[str, object]:
        return {str(index): coordinate for index, coordinate in enumerate(answer)}


def _is_decimal_in_brackets(clause: Clause) -> bool:
    is_in_brackets = clause.joint is Joint.BRACKET or is_bracketed(clause.tokens)
    inner = [t for t in clause.tokens if t.kind not in (TokenKind.OPEN, TokenKind.CLOSE)]
    return is_in_brackets and len(inner) == 1 and "." in inner[0].text
