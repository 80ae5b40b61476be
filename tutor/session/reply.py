"""What a session says back to an answer or a command. `tutor.views.feedback` lays it out."""

from dataclasses import dataclass

from tutor.lessons.core.verdict import Preview, Verdict
from tutor.model.message import Message
from tutor.session.attempt import Attempt


@dataclass(frozen=True)
class Reply:
    """The tutor's reply to one line."""

    sentences: tuple[Message, ...] = ()
    verdict: Verdict | None = None
    hint: int = 0  # which of a question's hints this is, from 1
    notices: tuple[Message, ...] = ()  # These are about saving.
    preview: Preview | None = None
    side_trip: Attempt | None = None  # The front end plays it with `Session.for_side_trip`.
