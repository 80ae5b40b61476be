"""Noticing that a saved attempt's exercise is now read as another problem, and saying why.

A record holds its exercise's text, and a reader may have been corrected since it was saved. That
is certain if the problem's digest has changed, or if the stored method no longer applies. Work
that was begun in format 1 has no digest, so there it can only be suspected, from the text and from
answers that do not fit. Resuming, replaying and grading all give the warning that is made here.
"""

from tutor.lessons.selection import resolve_method
from tutor.model.errors import InputError, Place
from tutor.model.exercise import Exercise, StatedAs
from tutor.model.lazy_pattern import LazyPattern
from tutor.model.message import ItemList, Message, and_list, say
from tutor.session.attempt import Attempt
from tutor.session.problem_digest import is_digest_of
from tutor.session.record import AttemptRecord, StoredReading

_MOST_REASONS = 3
# The first release gave these notices too, about texts that it read as they are read today.
_UNCHANGED_NOTICES = ("notice.strict", "notice.negative-upper", "notice.marked")
# The first release multiplied a right-hand side by the brackets after it, as in `x <= 150 (3.2)`.
_BRACKETS_AFTER_NUMBER = LazyPattern(r"[<>=≤≥] *+[-−]?[0-9][0-9.,/]*+[ \t]*+(\([\w .,]{1,40}\))")
# The readers of these ways to state a problem have had corrections that leave no notice.
_FREE_FORMS = (StatedAs.OTHER_FORMAT, StatedAs.TEXT_IN_YAML)


def is_read_as_before(record: AttemptRecord, exercise: Exercise) -> bool:
    """Tell whether a record's digest proves that it was begun on this very problem."""
    return is_digest_of(record.reading.digest, exercise)


def has_lost_its_method(record: AttemptRecord, task: Exercise) -> bool:
    """Tell whether a new reading keeps a task, under its stored options, from using its method."""
    try:
        resolve_method(task)
    except InputError:
        return not is_read_as_before(record, task)
    return False


def has_odd_answers(attempt: Attempt) -> bool:
    """Tell whether some answers do not fit, or are wrong with no stored verdict to confirm it."""
    has_unconfirmed_mistakes = bool(attempt.mistakes) and not attempt.rules.stores_verdicts
    return attempt.misfits > 0 or has_unconfirmed_mistakes


def rereading_warning(
    reading: StoredReading, original: Exercise, *, answers_are_odd: bool
) -> Message | None:
    """Return the warning that an exercise is, or may be, read differently now, if there is cause.

    `original` is today's reading of the stored text. `answers_are_odd` is true if some answers
    are not what one would expect on that problem.
    """
    if is_digest_of(reading.digest, original):
        return None
    reasons = _doubtful_passages(original)[:_MOST_REASONS]
    if reading.lost_methods:
        reasons.append(say("rereading.lost-method", methods=and_list(reading.lost_methods)))
    if reading.digest or reading.lost_methods:
        statement = say("rereading.certain")
    elif reasons:
        statement = say("rereading.possible")
    elif answers_are_odd and original.origin.stated_as in _FREE_FORMS:
        statement = say("rereading.possible")
        reasons = [say("rereading.odd-answers")]
    else:
        return None
    return say("rereading.warning", sentences=ItemList((statement, *reasons), separator=" "))


def _doubtful_passages(exercise: Exercise) -> list[Message]:
    """Return how the passages are read that an earlier version may have read otherwise."""
    source = exercise.source
    notices = [
        notice for notice in exercise.origin.notices if notice.message.key not in _UNCHANGED_NOTICES
    ]
    if not notices:
        for found in _BRACKETS_AFTER_NUMBER.finditer(source.text):
            line = source.text.count("\n", 0, found.start()) + 1
            message = say("rereading.brackets", text=found[1])
            notices.append(InputError(message, Place(source.file, line)))
            if len(notices) == _MOST_REASONS:
                break
    return [notice.report for notice in notices]
