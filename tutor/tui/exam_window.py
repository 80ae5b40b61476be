"""The process behind one student's window in a served exam: `python -m tutor.tui.exam_window`.

The server gives it `Seat.as_environment()`, and speaks textual-serve's protocol over its pipes. An
error may quote the paper or name a file, so it is written only in a log beside the hand-ins.
"""

import gc
import os
import sys
import traceback
from contextlib import ExitStack, suppress
from datetime import datetime
from functools import partial

if __name__ == "__main__":
    gc.disable()  # Imports make many objects and few cycles. `main` turns the collector on again.

from tutor.classroom import served_exam
from tutor.classroom.served_exam import Seat
from tutor.model.errors import InputError
from tutor.model.spans import text_of
from tutor.parsing.answers.reading import ReadingContext
from tutor.session.served_session import ServedSession
from tutor.tui.background import prepare_for_answers
from tutor.tui.garbage import exclude_modules_from_collection
from tutor.tui.sitting.app import ExamWindowApp
from tutor.tui.sitting.pages import PageWriter
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import served_pages, typing_preview

_SECONDS_TO_TAKE_OVER = 15  # The student's earlier window has this long to save and end.


def open_content(seat: Seat) -> ServedSession | PageWriter:
    """Return the student's session, or the writer of the last page if their exam is over."""
    record = served_exam.load_hand_in(seat)
    if record is None:
        return served_exam.new_session(seat)
    if record.finished:
        return partial(served_pages.handed_in, record.handed_in_at)
    session = served_exam.resume(seat, record)
    if session.hand_in_if_late():
        return partial(served_pages.ending, session)
    return session


def prepare_first_answer(session: ServedSession) -> None:
    """Do now what would slow the first answer, which a whole class gives at about the same time.

    Reading the open question's example compiles the patterns that its answer will need.
    """
    prepare_for_answers()
    if question := session.attempt.question:
        formatter = MessageFormatter()
        variables = session.attempt.exercise.problem.variables
        context = ReadingContext(formatter.notation, formatter.language, variables)
        example = question.answer_type.example(formatter.notation)
        typing_preview.preview_of_answer(question, example, context, formatter)


def _log_error(seat: Seat, error: Exception) -> None:
    report = "".join(traceback.format_exception(error))
    if isinstance(error, InputError):
        report = text_of(MessageFormatter(seat.language).write(error.report))
    log = seat.side_file(".log")
    with suppress(OSError):
        log.parent.mkdir(parents=True, exist_ok=True)
        with log.open("a", encoding="utf-8", errors="replace") as stream:
            print(f"{datetime.now():%Y-%m-%d %H:%M:%S}", report, file=stream)


def main() -> int:
    """Run the window until its server ends it, and return the process's exit status."""
    os.environ["SIMPLEX_TUTOR_HOME"] = os.devnull  # Nothing of the host's can then be reached.
    seat = Seat.from_environment()
    served_exam.spare_memory(seat)
    with ExitStack() as held:
        try:
            held.enter_context(served_exam.holding_hand_in(seat, _SECONDS_TO_TAKE_OVER))
            content = open_content(seat)
            if isinstance(content, ServedSession):
                prepare_first_answer(content)
        except Exception as error:
            _log_error(seat, error)
            held.close()
            content = served_pages.cannot_open
        exclude_modules_from_collection()
        gc.enable()
        try:
            ExamWindowApp(seat, content).launch()
        except Exception as error:
            _log_error(seat, error)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
