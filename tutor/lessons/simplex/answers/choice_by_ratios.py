"""A ratio test that is typed where only its result is asked: `8/2 = 4, 15/3 = 5`.

The questions on the leaving variable, and on the entering one of a dual pivot, read with this
whatever names no single variable. Right ratios stand for the variable that has the smallest.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from tutor.lessons.core.answers.choice import Choice
from tutor.lessons.core.answers.numbers import NumberAnswer
from tutor.lessons.core.answers.ratios import RATIO_SUBJECT, Ratios, RatiosAnswer, are_only_rounded
from tutor.model.frozen import frozen
from tutor.model.message import say
from tutor.model.numbers import ZERO, Value, magnitude
from tutor.model.variable import Variable
from tutor.parsing.answers.arithmetic import is_rounding_of
from tutor.parsing.answers.claims import Claim, Statement
from tutor.parsing.answers.errors import FalseWorking, UnreadableAnswer
from tutor.parsing.answers.names import find_variable
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.tokens import scan
from tutor.parsing.answers.vocabulary import Grammar, end_of


@frozen
class ChoiceByRatios:
    """The reader of a ratio test, which may end with the variable that it chooses."""

    candidates: Sequence[Variable]
    ratios: Ratios  # These are the right ones.
    with_zero_divisor: Sequence[Variable]
    rows: Mapping[int, Variable]
    takes_any_tie: bool  # If a rule breaks the ties, the student must apply it.
    gives_feedback: bool  # An exam must not tell whether the ratios are right.
    entering: Variable | None = None  # It is None in a dual pivot, where ratios take either sign.

    def readings(self, text: str, context: ReadingContext) -> Sequence[Reading[Choice]]:
        """Return the choice that a text implies, or no reading if it is no ratio test."""
        lists = self._listed_ratios(text, context)
        single = None if lists else self._single_quotient(text, context)
        if not lists and single is None:
            return []
        tokens = scan(text, context.names)
        seeks_largest = any(end_of(Grammar.LARGEST, tokens, k) for k in range(len(tokens)))
        # A student who lists a negative quotient must show that it is passed over.
        has_negative = any(
            self._as_compared(r) < ZERO for each in lists for r in each.answer.values()
        )
        if seeks_largest or has_negative or not self.gives_feedback:
            raise UnreadableAnswer(say("ratio-choice.name-it"))
        for reading in lists:
            if self._are_right(reading.answer):
                return [self._with_conclusion(reading.side_claims)]
        if single is not None and any(self._is_ratio_of(single, x) for x in self._least):
            return [self._smallest()]
        if single is not None and any(self._is_ratio_of(single, x) for x in self.ratios):
            raise UnreadableAnswer(say("ratio-choice.only-one"))
        raise UnreadableAnswer(say("ratio-choice.wrong"))

    def _listed_ratios(self, text: str, context: ReadingContext) -> Sequence[Reading[Ratios]]:
        # In an exam, even the number of ratios is not to be given away.
        limiting = list(self.ratios) if self.gives_feedback else self.candidates
        answer_type = RatiosAnswer(
            self.candidates,
            limiting,
            with_zero_divisor=self.with_zero_divisor,
            rows=self.rows,
            expected=say("ratio-choice.name-it"),
            entering=self.entering,
        )
        with suppress(UnreadableAnswer):
            readings = answer_type.readings(text, context)
            # A lone number that has no working may be meant as a row's.
            return [r for r in readings if len(r.answer) > 1 or (r.answer and "/" in text)]
        return []

    @staticmethod
    def _single_quotient(text: str, context: ReadingContext) -> Value | None:
        """Return the value of `8/2 = 4`, or None for any other text. False working is refused."""
        if "/" not in text or "=" not in text:
            return None
        try:
            reading = NumberAnswer(RATIO_SUBJECT).readings(text, context)[0]
        except FalseWorking:
            raise
        except UnreadableAnswer:
            return None
        return None if reading.side_claims else reading.answer

    @property
    def _least(self) -> list[Variable]:
        """The variables that have the smallest ratio."""
        return [x for x, ratio in self.ratios.items() if ratio == min(self.ratios.values())]

    def _as_compared(self, ratio: Value) -> Value:
        return ratio if self.entering else magnitude(ratio)

    def _are_right(self, given: Ratios) -> bool:
        return are_only_rounded({x: self._as_compared(r) for x, r in given.items()}, self.ratios)

    def _is_ratio_of(self, given: Value, x: Variable) -> bool:
        ratio = self._as_compared(given)
        return ratio == self.ratios[x] or is_rounding_of(ratio, self.ratios[x])

    def _with_conclusion(self, claims: Sequence[Claim]) -> Reading[Choice]:
        """Return the variable that is named after the ratios, or else that of the smallest."""
        statements = [claim for claim in claims if isinstance(claim, Statement)]
        if not statements:
            return replace(self._smallest(), side_claims=tuple(claims))
        last = statements[-1]
        is_plain = len(last.mentions) == 1 and not (last.unknown_words or last.is_negated)
        named = find_variable(str(last.mentions[0]), self.candidates) if is_plain else None
        if named is None or len(statements) > 1:
            raise UnreadableAnswer(say("ratio-choice.right"))
        says_more = last.verbs or last.properties or last.figures
        return Reading(named, tuple(claim for claim in claims if says_more or claim is not last))

    def _smallest(self) -> Reading[Choice]:
        chosen, *tied = self._least
        if tied and not self.takes_any_tie:
            raise UnreadableAnswer(say("ratio-choice.right"))
        return Reading(chosen, remarks=(say("ratio-choice.taken", x=chosen),))
