"""How the answer words that several lessons use bear on each other.

With these tables, "not feasible" is "infeasible", and "optimal but unbounded" contradicts itself.
"""

from tutor.lessons.core.names import AnswerWord, Word
from tutor.parsing.answers.claims import Property

# Each of these words is the negation of another.
_NEGATIONS: dict[str, Property] = {
    Word.INFEASIBLE: Property(Word.FEASIBLE, holds=False),
    Word.UNBOUNDED: Property(Word.BOUNDED, holds=False),
    Word.IMPROVABLE: Property(Word.OPTIMAL, holds=False),
    Word.CONTINUE: Property(Word.STOP, holds=False),
    Word.NO: Property(Word.YES, holds=False),
}

# Whoever gives the first word as the answer has said the others too.
_CONSEQUENCES: dict[str, tuple[AnswerWord, ...]] = {
    Word.OPTIMAL: (Word.FEASIBLE, Word.BOUNDED, Word.STOP, Word.NONE),
    Word.UNIQUE: (Word.OPTIMAL, Word.FEASIBLE, Word.BOUNDED, Word.STOP),
    Word.MULTIPLE: (Word.OPTIMAL, Word.FEASIBLE, Word.BOUNDED, Word.STOP),
    Word.UNBOUNDED: (Word.IMPROVABLE, Word.STOP),
    Word.INFEASIBLE: (Word.IMPROVABLE, Word.STOP),
}
# Whoever gives the first word as the answer has denied the second.
_EXCLUDED: dict[str, AnswerWord] = {Word.UNIQUE: Word.MULTIPLE, Word.MULTIPLE: Word.UNIQUE}


def canonical(stated: Property) -> Property:
    """Return a property in its one form: "infeasible" is "feasible", not holding."""
    same = _NEGATIONS.get(stated.word)
    return stated if same is None else Property(same.word, same.holds == stated.holds)


def consequences(answer: object) -> dict[str, bool]:
    """Return whether each word holds, as far as that follows from an answer alone."""
    if not isinstance(answer, AnswerWord):
        return {}
    known = dict(canonical(Property(word)) for word in (answer, *_CONSEQUENCES.get(answer, ())))
    if answer in _EXCLUDED:
        known[_EXCLUDED[answer]] = False
    return known
