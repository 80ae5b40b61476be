"""This module writes a walkthrough as a worked solution, for a reader.

Each board is printed once, and under it each step: what is sought, the working, and the result.
"""

from collections import Counter
from collections.abc import Generator, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, groupby
from typing import NamedTuple

from tutor.lessons.core.state import Ending, State
from tutor.lessons.core.step import Step, group_by_board, with_passed_over
from tutor.model.blocks import BLANK, Block, Board, Grid, Heading, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.pictures import Picture
from tutor.model.spans import Line, text_of
from tutor.model.text import LocalizedText
from tutor.session.walkthrough import TaskWalkthrough, Walkthrough
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import feedback, headings, results, states
from tutor.views.stored_work import stored_work_blocks
from tutor.views.worked_step import worked_step

# Work of more blocks than this, which fill some fifteen pages, is cut to its opening and its end.
_MAX_BLOCKS = 700
_OPENING_BLOCKS = 100
_MIN_ITERATIONS = 3  # The opening has this many boards that start with the same kind of step.
_MAX_REPEATED_NOTE = 45  # characters


def worked(
    walkthrough: Walkthrough,
    formatter: MessageFormatter,
    full: bool = False,
    with_pictures: bool = False,
) -> Iterator[Block]:
    """Yield the worked solution of every task. Unless `full`, long work is cut short."""
    if walkthrough.warning:
        yield from (feedback.notice(walkthrough.warning, formatter), BLANK)
    # Each problem is written afresh, since it must not refer to the boards of another.
    for _, group in groupby(walkthrough.sections, lambda s: s.exercise.paper_entry.problem_number):
        sections = list(group)
        writer = SolutionWriter(formatter.for_task(sections[0].exercise), full, with_pictures)
        for section in sections:
            yield from writer.task(section)
    if walkthrough.stored:
        yield from stored_work_blocks(walkthrough.stored, formatter)


class BoardSteps(NamedTuple):
    """The steps that were taken on one board."""

    steps: list[Step]
    notes: list[LocalizedText | None]  # The teacher's note on each step.
    is_given: bool  # A teacher or a student took one of the steps, so they are never left out.

    @property
    def subject(self) -> object:
        return self.steps[-1].question.subject

    @property
    def asked_count(self) -> int:
        return sum(not step.is_passed_over for step in self.steps)


def _steps_by_board(section: TaskWalkthrough) -> Iterator[BoardSteps]:
    every_step = chain(section.opening_steps, with_passed_over(section.steps()))
    index = 0  # Notes and given steps are counted without the steps that are passed over.
    for steps in group_by_board(every_step):
        is_given = index < len(section.given)
        notes: list[LocalizedText | None] = []
        for step in steps:
            if step.is_passed_over:
                notes.append(None)
            else:
                notes.append(section.notes.get(index))
                index += 1
        yield BoardSteps(steps, notes, is_given)


class SolutionWriter:
    """The writer of one worked solution. It remembers what it has printed, and repeats nothing."""

    def __init__(self, formatter: MessageFormatter, full: bool, with_pictures: bool) -> None:
        self._formatter = formatter
        self._full = full
        self._with_pictures = with_pictures
        self._kinds_met: set[str] = set()
        self._last_legend: Line = ()
        self._last_notes: Sequence[Block] = ()
        self._last_board: object = None
        self._last_data: list[list[Line]] = []  # the heads and the rows of data last printed
        self._earlier_endings: list[object] = []  # the last board of each earlier task
        self._passages: list[Sequence[Block]] = []  # problems, results and pictures

    def task(self, section: TaskWalkthrough) -> Iterator[Block]:
        """Yield one task. Steps are played as they are written, so long work appears at once."""
        exercise = section.exercise
        self._last_data = []
        yield from self._opening(exercise, section.first)

        groups = _steps_by_board(section)
        if headings.is_large(exercise) and not self._full:
            steps_left_out = 0
            last_group = None
            for last_group in groups:
                steps_left_out += last_group.asked_count
            yield from self._left_out(steps_left_out)
        else:
            last_group = yield from self._work(groups)

        state = section.last_state(last_group.steps[-1].after if last_group else section.reached)
        is_printed = self._full or not headings.is_large(exercise)
        if last_group is None or (is_printed and state.subject is not last_group.subject):
            yield from self._above_work(state)
        self._earlier_endings.append(self._last_board)
        if self._with_pictures:  # It comes before the result, so it is never alone on a last page.
            yield from self._picture(exercise, state)
        yield from self._ending(exercise, state)

    def _work(self, groups: Iterator[BoardSteps]) -> Generator[Block, None, BoardSteps | None]:
        """Yield the boards with their steps, and return the last of them.

        What follows the opening is held back until it is known to be short enough to print.
        """
        group = None
        length = 0
        held: list[Block] = []
        held_groups: list[BoardSteps] = []
        boards_by_kind: Counter[str] = Counter()
        for group in groups:
            blocks = list(self._board_with_steps(group))
            kind = group.steps[0].question.kind
            boards_by_kind[kind] += 1
            is_early = boards_by_kind[kind] <= _MIN_ITERATIONS or length < _OPENING_BLOCKS
            is_opening = is_early and not held_groups
            length += len(blocks)
            if self._full or group.is_given or is_opening:
                yield from blocks
                continue
            held += blocks
            held_groups.append(group)
            if length > _MAX_BLOCKS:
                return (yield from self._end_of_long_work(chain(held_groups, groups)))
        yield from held
        return group

    def _end_of_long_work(self, groups: Iterable[BoardSteps]) -> Generator[Block, None, BoardSteps]:
        """Yield a note of what is left out, and the work from the last board with a question."""
        steps_left_out = 0
        kept: list[BoardSteps] = []
        for group in groups:
            if group.asked_count:
                steps_left_out += sum(earlier.asked_count for earlier in kept)
                kept = []
            kept.append(group)
        yield from self._left_out(steps_left_out)
        self._last_board = None
        self._last_legend = ()
        self._last_notes = ()
        self._last_data = []
        for group in kept:
            yield from self._board_with_steps(group)
        return kept[-1]

    def _left_out(self, steps: int) -> Iterator[Block]:
        if steps:
            yield from (
                BLANK,
                self._formatter.paragraph("replay.left-out", Tone.QUIET, steps=steps),
            )

    def _board_with_steps(self, group: BoardSteps) -> Iterator[Block]:
        yield from self._above_work(group.steps[0].question, group.steps)
        for step, note in zip(group.steps, group.notes, strict=True):
            yield from self._step(step)
            yield from feedback.note_blocks(note, self._formatter)

    def _title(self, exercise: Exercise) -> list[Block]:
        return headings.title_and_story(exercise, self._formatter)

    def _opening(self, exercise: Exercise, first: State) -> Iterator[Block]:
        formatter = self._formatter
        yield from self._title(exercise)
        yield from states.task_statement(exercise, formatter)
        if not headings.is_large(exercise):
            yield from self._once(states.stated_problem(exercise, first, formatter))
            yield from self._once(states.preamble(exercise, first, formatter))
        yield from headings.rule_note(exercise, formatter)

    def _above_work(self, state: State, steps: Sequence[Step] = ()) -> Iterator[Block]:
        """Yield the board of some steps or of an ending, or what its lesson prints instead."""
        formatter = self._formatter
        if inner_problem := self._once(states.inner_problem(state, formatter)):
            yield from (BLANK, *inner_problem)
        instead = states.in_place_of_board(state, formatter)
        if instead is not None:
            self._passages.append(instead)
            yield from instead
        elif steps:
            yield from self._board(states.printed_board(steps, formatter))
        else:
            yield from self._board(states.board(state, formatter))

    def _board(self, board: Board) -> Iterator[Block]:
        """Yield a board, with its legend if that is new. One that a task ended on is only named."""
        if board.content in self._earlier_endings:
            yield from (BLANK, Heading(board.title))
            yield self._formatter.paragraph("replay.same-board", Tone.QUIET)
            # The notes may give what this task adds to the board, such as a change.
            yield from (note for note in board.notes if note not in self._last_notes)
        elif board.content != self._last_board:
            notes = tuple(note for note in board.notes if not self._is_repeated_remark(note))
            has_legend = board.legend != self._last_legend
            figure = self._without_repeated_data(board.figure)
            yield from states.board_blocks(replace(board, figure=figure, notes=notes), has_legend)
            self._last_legend = board.legend
            self._last_notes = board.notes
        self._last_board = board.content

    def _without_repeated_data(self, figure: Grid | Picture) -> Grid | Picture:
        """Return a figure without its rows of data, such as A and c, if they were printed last."""
        if not (isinstance(figure, Grid) and figure.data_row_count):
            return figure
        end = figure.rows.first + figure.data_row_count
        data = [[cell.line for cell in row] for row in figure.cells[:end]]
        if data != self._last_data:
            self._last_data = data
            return figure
        heads, others = figure.cells[: figure.rows.first], figure.cells[end:]
        used = [j for j in range(len(data[0])) if any(row[j].line for row in others)]
        cells = tuple(tuple(row[j] for j in used) for row in (*heads, *others))
        return replace(figure, cells=cells, data_row_count=0, explain=None)

    def _is_repeated_remark(self, note: Block) -> bool:
        """Tell whether a note was under the last board too. A short one is a value, and is kept."""
        if not isinstance(note, Paragraph) or note not in self._last_notes:
            return False
        return len(text_of(note.line)) > _MAX_REPEATED_NOTE

    def _step(self, step: Step) -> Iterator[Block]:
        kind = step.question.kind
        has_details = self._full or kind not in self._kinds_met
        if blocks := worked_step(step, self._formatter, has_details):
            yield from (BLANK, *blocks)
            if step.verdict.is_accepted:
                self._kinds_met.add(kind)

    def _ending(self, exercise: Exercise, state: State) -> Iterator[Block]:
        formatter = self._formatter
        if isinstance(state, Ending) and not state.solves_program:
            return  # Its only step has given the result.
        solution = self._once(results.solution(exercise, state, formatter))
        blocks = [*solution, *self._once(results.findings(exercise, state, formatter))]
        if solution and not headings.is_large(exercise):
            blocks += results.check(exercise, state, formatter)
        if blocks:
            yield from (BLANK, formatter.heading("summary.result"), *blocks)

    def _picture(self, exercise: Exercise, state: State) -> Iterator[Block]:
        """Yield the picture of an ending whose board is not one, above its caption."""
        formatter = self._formatter
        if not isinstance(states.board(state, formatter).figure, Grid):
            return
        for block in states.picture(exercise, state, formatter):
            if isinstance(block, Picture) and self._once([block]):
                yield from (block, results.caption(block, formatter))

    def _once(self, passage: list[Block]) -> list[Block]:
        """Return a passage, or nothing if an earlier task has printed it."""
        if passage in self._passages:
            return []
        self._passages.append(list(passage))
        return passage
