"""This module decides how much room a printed paper leaves under a question, and of what kind.

The room must tell nothing of the answer. So nothing here solves the problem or reads its numbers:
it uses the kind of task, the method that the teacher named, `stop`, the points, and the problem's
size if that is stated.
"""

from math import ceil

from tutor.model.blocks import BLANK, Block, Cell, Grid, HeaderCounts, Tone, WritingSpace
from tutor.model.exercise import Exercise, WorkedProblem
from tutor.model.lesson_names import Method, Task
from tutor.model.notation import CostRowPosition, Notation, TableauLayout
from tutor.model.problem import Relation
from tutor.model.spans import math
from tutor.typesetting.formatter import MessageFormatter
from tutor.views.question_data import has_choices

# The fewest and the most lines for a task. Between the two, its points decide.
_LINES = {
    Task.MODEL: (7, 12),
    Task.STANDARD_FORM: (6, 9),
    Task.CANONICAL_FORM: (6, 9),
    Task.DUAL: (8, 12),
    Task.READ_TABLEAU: (4, 8),
    Task.QUESTION: (2, 10),
    Task.ASK: (5, 10),
    Task.SOLVE: (22, 26),
    Task.BASES: (14, 24),
    Task.PARAMETRIC: (18, 24),
}
_USUAL_LINES = (8, 20)
_LINES_PER_POINT = 3
_LINES_OF_DRAWING = 11
_LINES_UNDER_FIGURES = 3
_TASKS_ON_SQUARED_PAPER = (Task.SOLVE, Task.WHAT_IF, Task.PARAMETRIC)
_METHODS_WITH_BLANK_TABLEAUX = (
    *(Method.AUTO, Method.PRIMAL, Method.TWO_PHASE),
    *(Method.BIG_M, Method.AUXILIARY, Method.DUAL_SIMPLEX),
)
_MAX_TABLEAUX = 6
_MAX_COLUMNS = 14
_MAX_ROWS = 6


def room_to_answer(
    task: Exercise, is_size_stated: bool, formatter: MessageFormatter
) -> list[Block]:
    """Return the room for a task as the teacher set it, before its method was settled."""
    kind = task.options.task
    if kind is Task.GRAPHICAL:
        # Axes with a scale would tell where the region lies.
        return [
            WritingSpace(_LINES_OF_DRAWING, is_squared=True),
            WritingSpace(_LINES_UNDER_FIGURES),
        ]
    if is_size_stated and (tableaux := _blank_tableaux(task, formatter.notation)):
        note = formatter.paragraph("handout.spare-tableaux", Tone.QUIET)
        return [note, *tableaux, WritingSpace(_LINES_UNDER_FIGURES)]
    fewest, most = _LINES.get(kind, _USUAL_LINES)
    if has_choices(task):
        return [WritingSpace(fewest)]
    lines = min(max(fewest, ceil(task.paper_entry.points * _LINES_PER_POINT)), most)
    return [WritingSpace(int(lines), is_squared=kind in _TASKS_ON_SQUARED_PAPER)]


def _blank_tableaux(task: Exercise, notation: Notation) -> list[Block]:
    """Return blank tableaux if the task is worked in them, and if they fit across the page."""
    options, problem = task.options, task.problem
    if options.task is not Task.SOLVE or options.method not in _METHODS_WITH_BLANK_TABLEAUX:
        return []
    is_plain = problem.is_linear and not (problem.integer or problem.has_absolute_values)
    if notation.layout is not TableauLayout.TABLEAU or not is_plain or task.given.control:
        return []
    if problem.criteria or any(bounds.upper is not None for bounds in problem.variables.values()):
        return []  # These add rows that the stated size does not count.
    row_count = len(problem.rows)
    variable_count = len(problem.variables)
    if task.subject.of is WorkedProblem.DUAL:
        row_count, variable_count = variable_count, row_count
        split_count = sum(row.relation is Relation.EQUAL for row in problem.rows)
    else:
        split_count = sum(bounds.lower is None for bounds in problem.variables.values())
    # Each constraint has room for a slack variable, and for an artificial one if any may be used.
    added_per_row = 1 if options.method in (Method.PRIMAL, Method.DUAL_SIMPLEX) else 2
    column_count = variable_count + split_count + added_per_row * row_count
    if column_count > _MAX_COLUMNS or not 0 < row_count <= _MAX_ROWS:
        return []
    stop = task.given.stop
    count = stop.pivots + 1 if stop and stop.pivots else row_count + 1 + added_per_row
    return [_blank_tableau(row_count, column_count, notation), BLANK] * min(count, _MAX_TABLEAUX)


def _blank_tableau(row_count: int, column_count: int, notation: Notation) -> Grid:
    """Return a tableau with room for the names, the costs, the basis and the right-hand side."""
    row = (Cell(math("____"), Tone.QUIET),) * (column_count + 2)
    cells = (row,) * (row_count + 2)
    if notation.cost_row is CostRowPosition.ABOVE:
        return Grid(
            cells, HeaderCounts(1), HeaderCounts(1, 1), breaks=frozenset([2]), is_blank=True
        )
    return Grid(cells, HeaderCounts(1, 1), HeaderCounts(1, 1), is_blank=True)
