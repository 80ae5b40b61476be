"""This module writes the sheet of an attempt: its wording, the work, the reply and the ending."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.model.blocks import BLANK, Block, Board
from tutor.model.exercise import Exercise
from tutor.session.attempt import Attempt
from tutor.session.reply import Reply
from tutor.session.session import Session
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.statements import statement_blocks
from tutor.typesetting.working import working_blocks
from tutor.views import feedback, headings, paper, results, states
from tutor.views.sheet import LEAST_HEIGHT, Passage, SheetWriter, board_passage, fitted
from tutor.views.worked_step import worked_step

# An exam's list of tasks takes a small part of the sheet, which leaves the last answer in sight.
_LINES_PER_LISTED_TASK = 6


def wording(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return the story, the task in its author's words, and the rules to follow."""
    return [
        *headings.front_matter(exercise, formatter),
        *headings.problem_heading(exercise, formatter),
        *statement_blocks(exercise.wording.statement, formatter),
        *states.task_statement(exercise, formatter),
        *headings.rule_note(exercise, formatter),
    ]


class PracticeSheet:
    """The writer of one session's sheet. What has not changed is the same passage as before."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._work = SheetWriter(feedback.step_blocks)
        self._height = LEAST_HEIGHT
        self._opening = Passage(())
        self._setting_up: tuple[object, Passage] | None = None
        self._present: tuple[object, Board, Passage] | None = None

    def write(
        self,
        opening: Sequence[Block],
        reply: Reply,
        formatter: MessageFormatter,
        has_setting_up: bool,
        height: int = LEAST_HEIGHT,
        at_side: Sequence[Block] = (),
        is_opening: bool = False,
    ) -> tuple[list[Passage], Board]:
        """Return the passages from the head of the sheet to its foot, and the present board.

        The present board does not repeat the blocks that the screen shows `at_side`. A task that
        `is_opening` is read from its head, so the reply stands there.
        """
        self._height = height
        attempt = self._session.attempt
        steps = attempt.accepted
        board, present = self._present_board(formatter)
        if not steps:  # The first board may carry the problem, which need not stand twice.
            opening = [block for block in opening if not _is_data_of(board, block)]
        if (opening, bool(steps)) != (self._opening.blocks, self._opening.is_earlier):
            self._opening = Passage(opening, is_earlier=bool(steps))
        passages = [self._opening]
        if has_setting_up:
            passages.append(self._setting_up_passage(formatter))

        reply_blocks = self._reply_blocks(reply, formatter)
        step = reply.step
        has_taken_step = step is not None and step.advances
        is_last_step = step is not None and bool(steps) and steps[-1].verdict is step.verdict
        repeated = [block for block in at_side if _is_data_of(board, block)]
        if repeated and board.figure not in at_side:  # A program is never parted from its signs.
            present = replace(present, blocks=[b for b in present.blocks if b not in repeated])
        last_blocks = reply_blocks if is_last_step else None
        foot = working_blocks(self._session.line_by_line.lines_done, formatter)
        foot += self.ending(formatter)
        is_reply_at_head = is_opening or (has_taken_step and not is_last_step)
        if not (has_taken_step or is_reply_at_head):
            foot += reply_blocks
        room = height if attempt.question else None  # At the end, the result matters most.
        passages += self._work.passages(
            steps, present, attempt.state.subject, formatter, last_blocks, foot, room
        )
        if is_reply_at_head and reply_blocks:  # Any step in it ended the task before this one.
            passages.insert(0, Passage([*reply_blocks, BLANK]))
        return passages, board

    def board(self, formatter: MessageFormatter) -> Board:
        """Return the present board, as it stands on the sheet."""
        return self._present_board(formatter)[0]

    def ending(self, formatter: MessageFormatter) -> list[Block]:
        """Return the result of a task that is over, and the summary if it was the last."""
        attempt = self._session.attempt
        if attempt.question or not attempt.rules.gives_feedback:
            return []
        if attempt.is_over:
            return [BLANK, *results.summary(attempt, formatter, has_path=False)]
        return [BLANK, *results.result_under_board(attempt.exercise, attempt.state, formatter)]

    def _present_board(self, formatter: MessageFormatter) -> tuple[Board, Passage]:
        session = self._session
        attempt = session.attempt
        line = session.line_by_line.question
        # With no question open the board may list the tasks, which any event can change.
        events = None if attempt.question else len(attempt.events)
        key = (_Same(line or attempt.state), events, formatter, self._height)
        if self._present is None or self._present[0] != key:
            if line:
                board = states.board(line, formatter)
            else:
                board = paper.board_of(session, formatter, self._height // _LINES_PER_LISTED_TASK)
            board = fitted(board, self._height)
            self._present = (key, board, board_passage(board))
        return self._present[1:]

    def _setting_up_passage(self, formatter: MessageFormatter) -> Passage:
        attempt = self._session.attempt
        key = (attempt.current, formatter)
        if self._setting_up is None or self._setting_up[0] != key:
            self._setting_up = (key, Passage(_setting_up(attempt, formatter), is_earlier=True))
        return self._setting_up[1]

    @staticmethod
    def _reply_blocks(reply: Reply, formatter: MessageFormatter) -> list[Block]:
        if reply.is_about_line:
            reply = replace(reply, shows_working=False)  # The sheet has all the lines so far.
        blocks = feedback.reply_blocks(reply, formatter)
        if reply.preview:
            preview = states.board(reply.preview.state, formatter)
            blocks += states.board_blocks(preview, has_legend=False)
        return blocks


class _Same:
    """A state as a key. States with equal fields may be different questions, or slow to compare."""

    def __init__(self, state: object) -> None:
        self._state = state

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other._state is self._state


def _is_data_of(board: Board, block: Block) -> bool:
    """Tell whether a block is one of those that stand around a board's figure."""
    return block != BLANK and block in (*board.context, *board.notes)


def _setting_up(attempt: Attempt, formatter: MessageFormatter) -> list[Block]:
    """Return the steps that led to the first board, unless that board shows their results."""
    if formatter.hides_feedback or headings.is_large(attempt.exercise):
        return []
    blocks: list[Block] = []
    for step in attempt.task.opening_steps:
        if step.question.subject is not attempt.task.first.subject:
            blocks += [BLANK, *worked_step(step, formatter, has_details=False)]
    return blocks
