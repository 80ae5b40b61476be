"""This module writes the answer key: the worked solution, with the marking scheme in the margin.

The short key has each board and the result of each step. It leaves out the problem, which is on
the paper, the arithmetic between two boards, and the checks. The full key leaves out nothing.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from tutor.classroom.scheme import SchemePart, scheme_of
from tutor.lessons.core.state import State
from tutor.lessons.core.step import Step
from tutor.lessons.selection import resolve_method
from tutor.lessons.sensitivity.names import SensitivityKind
from tutor.lessons.simplex.names import SimplexKind
from tutor.model.ask import Asked
from tutor.model.blocks import (
    BLANK,
    Annotated,
    Block,
    Board,
    Handout,
    Heading,
    KeptTogether,
    Paragraph,
    Title,
    Tone,
)
from tutor.model.exercise import Exercise
from tutor.model.frozen import frozen
from tutor.model.lesson_names import Task
from tutor.model.message import Message
from tutor.model.options import Level
from tutor.model.spans import Typeface, in_face, prose
from tutor.session.walkthrough import TaskWalkthrough, teachers_walkthrough
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.working import Written
from tutor.views import handout_headings, headings, results, states
from tutor.views.worked import BoardSteps, SolutionWriter
from tutor.views.worked_step import worked_step

_REWRITING_TASKS = (Task.STANDARD_FORM, Task.CANONICAL_FORM)
# The result of these tasks, a program or a table, stands for their steps.
_TASKS_SHOWN_BY_RESULT = (Task.MODEL, *_REWRITING_TASKS, Task.BASES)
# These have few steps, whose working is what a marker compares: an essay's is its model answer.
_TASKS_SHOWN_BY_WORKING = (Task.QUESTION, Task.ESSAY, Task.ASK, Task.LETTERS, Task.CONDITIONS)
_MAX_WORKING_LINES = 8  # Longer working for the task `ask` is routine arithmetic.


def answer_key(
    exercise: Exercise,
    formatter: MessageFormatter,
    student: str | None = None,
    *,
    full: bool = False,
    with_pictures: bool = False,
) -> Iterator[Block]:
    """Yield the key of a paper, which follows the teacher's walkthrough as far as that goes."""
    yield Title(formatter.say("handout.key-title", title=exercise.wording.title), Handout.KEY)
    yield from handout_headings.particulars(exercise, formatter)
    if student:
        yield formatter.paragraph("paper.name", name=student)
    formatter = replace(formatter, spells_out_legends=True)
    sections = iter(teachers_walkthrough(exercise).sections)
    for tasks in exercise.tasks_by_problem:
        own = formatter.for_task(tasks[0])
        if heading := handout_headings.problem_heading(tasks, own):
            yield from (BLANK, *heading)
        if full:
            yield from problem.statement(tasks[0], own)
        writer_class = _FullKeyWriter if full else _ShortKeyWriter
        writer = writer_class(own, full, with_pictures)
        for task in tasks:
            yield from (BLANK, _heading(task, own))
            yield from _with_scheme(writer.task(next(sections)), scheme_of(task), own)


def _heading(task: Exercise, formatter: MessageFormatter) -> Heading:
    """Return a question's number and total, and what kind of task it is, for the marker."""
    heading = handout_headings.question_heading(task, formatter)
    if task.options.task in (Task.QUESTION, Task.ESSAY, Task.ASK):
        return heading  # The names of these tasks would tell a marker nothing.
    name = headings.task_name(resolve_method(task).with_options(level=Level.CHOOSE), formatter)
    return replace(heading, line=heading.line + prose(" · ") + name)


@frozen
class _MarkedWork(Annotated):
    """Work that earns the points of some parts of the scheme. Its notes are written later."""

    part_names: tuple[str, ...] = ()


def _marked_work(blocks: Iterable[Block], steps: Iterable[Step]) -> _MarkedWork:
    """Return the blocks that show some steps. A step that the tutor takes itself earns nothing."""
    names = [step.question.part.name for step in steps if not step.is_passed_over]
    return _MarkedWork(tuple(blocks), notes=(), part_names=tuple(dict.fromkeys(names)))


def _with_scheme(
    work: Iterable[Block], scheme: Sequence[SchemePart], formatter: MessageFormatter
) -> Iterator[Block]:
    """Put each part's points beside the first work that earns them, and its title beside the rest.

    A part that no printed step belongs to stands beside the last work, so the points add up.
    """
    blocks = _runs_of_same_parts(work)
    places = {
        part.name: [i for i, block in enumerate(blocks) if part.name in block.part_names]
        or [len(blocks) - 1]
        for part in scheme
    }
    for index, block in enumerate(blocks):
        notes = []
        for part in scheme:
            if index == places[part.name][0]:
                place_count = len(places[part.name])
                notes += _points_note(part, place_count, formatter, has_title=len(scheme) > 1)
            elif index in places[part.name] and len(scheme) > 1:
                notes.append(Paragraph(formatter.write(part.title), Tone.QUIET))
        if notes:
            yield Annotated(block.blocks, tuple(notes))
        else:
            yield from block.blocks


def _runs_of_same_parts(work: Iterable[Block]) -> list[_MarkedWork]:
    """Join neighbouring work that earns the same parts, so that the margin names them once."""
    runs: list[_MarkedWork] = []
    for block in work:
        marked = block if isinstance(block, _MarkedWork) else _marked_work([block], ())
        if runs and marked.part_names and marked.part_names == runs[-1].part_names:
            runs[-1] = replace(runs[-1], blocks=runs[-1].blocks + marked.blocks)
        else:
            runs.append(marked)
    return runs


def _points_note(
    part: SchemePart, place_count: int, formatter: MessageFormatter, *, has_title: bool
) -> list[Paragraph]:
    points = headings.worth(part.points, formatter)
    if place_count > 1:
        points = formatter.say("handout.in-all", points=Written(points))
    line = in_face(points, Typeface.BOLD)
    if has_title:
        line += prose(" · ") + formatter.write(part.title)
    notes = [Paragraph(line)]
    if part.is_marked_by_hand:
        notes.append(formatter.paragraph("handout.by-hand", Tone.QUIET))
    return notes


def _with_captions(blocks: Sequence[Block]) -> Iterator[Block]:
    """Make each heading a caption, kept with what it heads, so that only questions stand out."""
    captions: list[Block] = []
    for block in blocks:
        if isinstance(block, Heading):
            captions.append(Paragraph(block.line, Tone.QUIET))
        elif captions and isinstance(block, _MarkedWork):
            yield replace(block, blocks=(*captions, *block.blocks))
            captions = []
        elif captions:
            yield KeptTogether((*captions, block))
            captions = []
        else:
            yield block


def _dual_ratios(step: Step) -> Message | None:
    """Return the ratios that chose an entering variable. A board shows only primal ratios."""
    if step.question.kind is SimplexKind.ENTERING:
        for line in step.verdict.brief_working:
            if line.key == "working.ratios":
                return line
    return None


class _FullKeyWriter(SolutionWriter):
    """The writer of the whole worked solution, in which each step is tied to its part."""

    def _title(self, exercise: Exercise) -> list[Block]:
        return []

    def _step(self, step: Step) -> Iterator[Block]:
        if blocks := [block for block in super()._step(step) if block != BLANK]:
            yield from (BLANK, _marked_work(blocks, [step]))


class _ShortKeyWriter(SolutionWriter):
    """The writer of what a marker needs: the boards, the result of each step, and the answer."""

    def task(self, section: TaskWalkthrough) -> Iterator[Block]:
        self._task = section.exercise.options.task
        self._steps_not_shown: list[Step] = []
        ask = section.exercise.given.ask
        self._asked = ask.item if ask and self._task is Task.ASK else None
        if self._asked is Asked.TABLEAU:  # It is the answer, so it is printed even a second time.
            self._earlier_endings = []
            self._last_board = None
        yield from _with_captions([block for block in super().task(section) if block != BLANK])

    def _opening(self, exercise: Exercise, first: State) -> Iterator[Block]:
        """Yield a generated problem, since each student has another, and how it was rewritten."""
        if headings.is_large(exercise) or self._task in _TASKS_SHOWN_BY_RESULT:
            return
        if exercise.origin.recipe:
            yield from self._once(states.stated_problem(exercise, first, self._formatter))
        yield from self._once(states.preamble(exercise, first, self._formatter))

    def _board_with_steps(self, group: BoardSteps) -> Iterator[Block]:
        steps = [step for step in group.steps if step.verdict.is_accepted]
        if self._task in _TASKS_SHOWN_BY_RESULT:
            self._steps_not_shown += steps
            return
        if self._task in _TASKS_SHOWN_BY_WORKING:
            yield from (_marked_work(self._working(step), [step]) for step in steps)
            return
        yield from self._above_work(group.steps[0].question, group.steps)
        printed = [s for s in steps if s.question.has_anything_to_ask or not s.is_passed_over]
        for _, same_part in groupby(printed, lambda step: step.question.part.name):
            run = list(same_part)
            yield _marked_work(self._results(run), run)

    def _results(self, steps: Sequence[Step]) -> Iterator[Paragraph]:
        """Yield the results of steps run together, or a paragraph each for separate questions."""
        formatter = self._formatter
        if self._task is not Task.SENSITIVITY:
            sentences: list[Message] = []
            for step in steps:
                if ratios := _dual_ratios(step):
                    if sentences:
                        yield Paragraph(formatter.sentences(sentences))
                    yield Paragraph(formatter.write(ratios))
                    sentences = []
                sentences += step.verdict.sentences
            yield Paragraph(formatter.sentences(sentences))
            return
        for step in steps:
            line = formatter.sentences(step.verdict.sentences)
            if step.question.kind is SensitivityKind.USE_PRICE:
                line = formatter.write(step.question.prompt) + prose(" ") + line
            yield Paragraph(line)

    def _board(self, board: Board) -> Iterator[Block]:
        """Yield a board, unless it only backs a short answer and would add nothing to it."""
        is_repeated = board.content in self._earlier_endings
        if not (self._asked is Asked.INVERSE or (self._asked and is_repeated)):
            yield from super()._board(board)

    def _working(self, step: Step) -> list[Block]:
        """Return the working of a step and its result, without its heading."""
        blocks = worked_step(step, self._formatter, has_details=False)[1:]
        if self._task is Task.ASK and len(blocks) > _MAX_WORKING_LINES + 1:
            return [Paragraph(self._formatter.sentences(step.verdict.sentences))]
        if step.question.is_marked_by_hand and len(blocks) > 1:
            return blocks[:-1]  # Its result says only that, and so does the margin.
        return blocks

    def _picture(self, exercise: Exercise, state: State) -> Iterator[Block]:
        yield from ()  # A drawing that is asked for is a board, and no other is marked.

    def _ending(self, exercise: Exercise, state: State) -> Iterator[Block]:
        if self._task in _TASKS_SHOWN_BY_WORKING:
            return
        without_story = exercise.with_wording(meanings={})
        blocks = [
            *self._once(results.solution(without_story, state, self._formatter)),
            *self._once(results.findings(exercise, state, self._formatter)),
        ]
        if self._task in _REWRITING_TASKS and self._steps_not_shown:
            # The verdict says what the new variables stand for.
            blocks += self._results(self._steps_not_shown)
        if blocks:
            yield _marked_work(blocks, self._steps_not_shown)
