"""Choosing which reading of a typed text is the student's answer.

A text may have several readings, and may say more than the answer. It is asked again, and is no
mistake, if its readings would be judged differently or if what else it says is not true.

In an exam the right answer has no say in the choice, since the reply would give it away.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from tutor.lessons.core.decimals import Precision, with_exact_numbers
from tutor.lessons.core.facts import ClaimChecker, Truth
from tutor.lessons.core.names import AnswerWord
from tutor.lessons.core.question import Question
from tutor.lessons.core.step import QuotedAnswer
from tutor.lessons.core.verdict import Grade, Verdict
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.parsing.answers.claims import Claim, Description, Property, Statement
from tutor.parsing.answers.errors import UnreadableAnswer
from tutor.parsing.answers.reading import Reading, ReadingContext
from tutor.parsing.answers.repeating_decimals import without_dots
from tutor.parsing.spelling import excerpt


@frozen
class _CheckedReading:
    """A reading whose side claims have been checked."""

    reading: Reading[Any]
    objection: Message | None = None  # This says why the reading cannot be accepted.
    is_false: bool = False  # The objection is that a side claim is false.


def choose_reading(
    question: Question[Any],
    text: str,
    context: ReadingContext,
    gives_feedback: bool,
    precision: Precision,
) -> Reading[Any]:
    """Return the reading to be judged, with exact numbers, or raise `UnreadableAnswer`."""
    text = without_dots(text, precision.printed_places)
    readings = question.answer_type.readings(text, context)
    if gives_feedback:
        exact_readings = [_made_exact(question, reading, precision) for reading in readings]
        return _choose(question, exact_readings, context, gives_feedback)
    return _made_exact(question, _choose(question, readings, context, gives_feedback), precision)


def _made_exact(
    question: Question[Any], reading: Reading[Any], precision: Precision
) -> Reading[Any]:
    """Return the reading with each decimal that stands for an exact number replaced by it."""
    exact = with_exact_numbers(question, reading.answer, precision)
    if exact == reading.answer:
        return reading
    return replace(reading, answer=exact, rounded_answer=reading.answer)


def _choose(
    question: Question[Any],
    readings: Sequence[Reading[Any]],
    context: ReadingContext,
    gives_feedback: bool,
) -> Reading[Any]:
    """Return the one reading that can stand, or raise `UnreadableAnswer`."""
    first = readings[0]
    if len(readings) == 1 and not (first.side_claims or first.further_answers or first.if_wrong):
        return first

    checked = [_check(question, reading, context, gives_feedback) for reading in readings]
    sound = _distinct([entry.reading for entry in checked if entry.objection is None])
    if checked[0].is_false:
        # A false claim is not excused by a way of reading it that leaves it unchecked.
        sound = [reading for reading in sound if len(reading.remarks) <= len(first.remarks)]
    # An unlikely reading does not stand in for a likelier one that says something false.
    if not sound or (sound[0].rank > first.rank and sound[0].answer != first.answer):
        is_wrong_anyway = gives_feedback and checked[0].is_false and _are_wrong(question, readings)
        if is_wrong_anyway:
            return first
        assert checked[0].objection
        raise UnreadableAnswer(checked[0].objection)
    if gives_feedback:
        return _choose_by_verdict(question, sound)
    if sound[0].is_guess and sound[0].if_wrong:
        raise UnreadableAnswer(sound[0].if_wrong)
    if len(sound) > 1 and sound[1].rank == sound[0].rank:
        raise _ambiguous(question, sound[0], sound[1])
    return sound[0]


def with_remarks(verdict: Verdict, remarks: Sequence[Message]) -> Verdict:
    """Return the verdict with what was imprecise added, which makes a right answer `allowed`."""
    if verdict.grade is Grade.UNREADABLE:
        # The reply may agree with half an answer, and must not seem to agree with its reason.
        unchecked = [remark for remark in remarks if remark.key == "remark.unchecked"]
        return replace(verdict, sentences=(*unchecked, *verdict.sentences))
    if not (remarks and verdict.is_accepted):
        return verdict
    return replace(verdict, grade=Grade.ALLOWED, sentences=(*verdict.sentences, *remarks))


def _choose_by_verdict(question: Question[Any], readings: Sequence[Reading[Any]]) -> Reading[Any]:
    """Return the likeliest reading, unless another one would be judged otherwise.

    An unlikely reading cannot make a wrong answer right, but it keeps it from being called wrong.
    """
    first, *others = readings
    is_accepted = question.verdict_on(first.answer).is_accepted
    for other in others:
        is_rival = other.rank == first.rank or not is_accepted
        if is_rival and question.verdict_on(other.answer).is_accepted != is_accepted:
            if other.stands_in:
                return other
            raise _ambiguous(question, first, other)
    if first.if_wrong and not is_accepted:
        raise UnreadableAnswer(first.if_wrong)
    return first


def _check(
    question: Question[Any], reading: Reading[Any], context: ReadingContext, gives_feedback: bool
) -> _CheckedReading:
    """Check what a reading says beside its answer, and remark on what could not be checked."""
    if not (reading.side_claims or reading.further_answers):
        return _CheckedReading(reading)
    facts = question.evident_facts()
    if gives_feedback and not question.has_stray_m(reading.answer):
        facts |= question.facts(reading.answer, context.notation)
    checker = ClaimChecker(facts, reading.answer)
    remarks = list(reading.remarks)
    for claim in reading.side_claims:
        truth = checker.truth_of(claim)
        text = excerpt(claim.text)
        if truth is Truth.FALSE:
            return _CheckedReading(reading, say("unreadable.false-claim", text=text), is_false=True)
        if not (gives_feedback or truth is Truth.TRUE or _is_prose(claim)):
            return _CheckedReading(reading, say("unreadable.answer-alone", text=text))
        if truth is Truth.UNKNOWN:
            return _CheckedReading(reading, say("unreadable.unknown-claim", text=text))
        if truth is Truth.UNCHECKED_REASON:
            remarks.append(say("remark.unchecked", text=text))
    for further in reading.further_answers:
        if isinstance(further, AnswerWord) and checker.holds(Property(further)):
            continue
        if not (gives_feedback and question.verdict_on(further).is_accepted):
            answers = _quoted(question, reading.answer, further)
            return _CheckedReading(reading, say("unreadable.two-answers", **answers), is_false=True)
        if not isinstance(further, AnswerWord):
            remarks.append(say("remark.first-played", **_quoted(question, reading.answer, further)))
    return _CheckedReading(replace(reading, remarks=tuple(remarks)))


def _is_prose(claim: Claim) -> bool:
    """Tell whether a claim is a reason in words, with no number that could be another answer."""
    if isinstance(claim, Description):
        return True  # An exam records the answer, and leaves its reason alone.
    return isinstance(claim, Statement) and bool(claim.unknown_words) and not claim.figures


def _are_wrong(question: Question[Any], readings: Sequence[Reading[Any]]) -> bool:
    """Tell whether every answer that the readings give is wrong, and none of them is a guess."""
    answers = [answer for r in readings for answer in (r.answer, *r.further_answers)]
    if any(reading.if_wrong for reading in readings):
        return False
    return all(question.verdict_on(answer).grade is Grade.WRONG for answer in answers)


def _distinct(readings: Sequence[Reading[Any]]) -> list[Reading[Any]]:
    """Return the first reading of each answer. Of equal ranks, fewer remarks come first."""
    distinct: list[Reading[Any]] = []
    for reading in sorted(readings, key=lambda reading: (reading.rank, len(reading.remarks))):
        if all(reading.answer != earlier.answer for earlier in distinct):
            distinct.append(reading)
    return distinct


def _ambiguous(
    question: Question[Any], first: Reading[Any], second: Reading[Any]
) -> UnreadableAnswer:
    return UnreadableAnswer(
        say("unreadable.ambiguous", **_quoted(question, first.answer, second.answer))
    )


def _quoted(question: Question[Any], first: object, second: object) -> dict[str, QuotedAnswer]:
    return {"first": QuotedAnswer(question, first), "second": QuotedAnswer(question, second)}
