"""Reading a table of coefficients, as a spreadsheet saves it in CSV.

         , x, y,   ,
    max  , 3, 2,   ,
    wood , 1, 1, <=, 4

The columns that hold mostly numbers are the variables, except the last, which is the right-hand
side. The line above the numbers names the variables. A row labelled `lower`, `upper`, `integer`,
`binary` or `free`, with no right-hand side, is about the variables themselves.
"""

import csv
import io
import re
from itertools import islice
from typing import NamedTuple

from tutor.messages.problem_words import ProblemWord, all_forms, word_pattern
from tutor.model import limits
from tutor.model.errors import InputError, Place, errors_placed_at
from tutor.model.message import say
from tutor.model.numbers import ZERO, Number
from tutor.model.problem import Linear, Problem, Relation, Row, Sense
from tutor.parsing.algebra import RELATION_SIGNS, read_number
from tutor.parsing.problems.builder import check_row_count
from tutor.parsing.problems.formats.solver_model import SolverModel, VariableDomain
from tutor.parsing.spelling import to_keyboard_text

_SENSE_CELL = re.compile(  # max, Profit (max) or Maximize z:
    rf"(?:\w{{1,12}}[ _(]+)?(?:(?P<max>{word_pattern(ProblemWord.TABLE_MAXIMIZE)})"
    rf"|{word_pattern(ProblemWord.TABLE_MINIMIZE)})\)?(?:[ _]\w)?\W*",
    re.IGNORECASE,
)
_NUMBER_CELL = re.compile(r"[-+]?[0-9.,(][-+0-9.,/()eE ]*")
_WHOLE_CONSTRAINT = re.compile(r"\w\s*[<>]=?\s*[-\w]")
_BOUND_LABELS = {
    **dict.fromkeys(all_forms(ProblemWord.TABLE_LOWER), Relation.AT_LEAST),
    **dict.fromkeys(all_forms(ProblemWord.TABLE_UPPER), Relation.AT_MOST),
}
_DOMAIN_LABELS = {
    **dict.fromkeys(all_forms(ProblemWord.TABLE_INTEGER), VariableDomain.INTEGER),
    **dict.fromkeys(all_forms(ProblemWord.TABLE_BINARY), VariableDomain.BINARY),
    **dict.fromkeys(all_forms(ProblemWord.TABLE_FREE), VariableDomain.FREE),
}
_SAMPLE_LINES = 40  # from which the delimiter is guessed
_OTHER_LINES = 8  # that are not constraints: a title, the names, the costs and the bounds
_OTHER_COLUMNS = 3  # that are not variables: the label, the relation and the right-hand side


class _TableLine(NamedTuple):
    """A line of the table that is not empty. All lines have the same number of cells."""

    place: Place
    cells: list[str]


class _TableColumns(NamedTuple):
    """The indices of the columns that hold numbers."""

    variables: dict[int, str]  # with the name of each
    rhs: int


def find_delimiter(text: str) -> str | None:
    """Return the delimiter that leaves the most numbers alone in their cells.

    Return None if no delimiter makes a table of the text.
    """
    filled_lines = (line[:2000] for line in io.StringIO(text) if line.strip(",;\t \n"))
    sample = list(islice(filled_lines, _SAMPLE_LINES))
    try:
        counts = {delimiter: _count_numbers(sample, delimiter) for delimiter in ";\t,"}
    except csv.Error:
        return None
    best = max(counts, key=lambda delimiter: counts[delimiter])
    return best if counts[best] else None


def _count_numbers(lines: list[str], delimiter: str) -> int:
    """Return how many cells are numbers, or 0 if the lines are no table with this delimiter."""
    rows = [
        [cell for cell in _cleaned(row) if cell] for row in csv.reader(lines, delimiter=delimiter)
    ]
    if any(_WHOLE_CONSTRAINT.search(cell) for row in rows for cell in row):
        return 0
    numbers_by_row = [_numbers_among(row) for row in rows if len(row) > 1]
    rows_with_numbers = [numbers for numbers in numbers_by_row if numbers]
    if len(rows_with_numbers) < 2:
        return 0
    return sum(map(len, rows_with_numbers))


def _numbers_among(cells: list[str]) -> list[str]:
    return [cell for cell in cells if _NUMBER_CELL.fullmatch(cell)]


def _cleaned(cells: list[str]) -> list[str]:
    """Return the cells as plain text, without the apostrophe that a spreadsheet puts before `=`."""
    return [to_keyboard_text(cell).lstrip("'") for cell in cells]


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    lines = _read_lines(text, start)
    first_data = next((k for k, line in enumerate(lines) if _holds_data(line.cells)), 0)
    data = lines[first_data:]
    found = _find_sense(lines)
    if found is None:
        raise InputError(say("fault.table-goal"), data[0].place if data else start)
    sense_line, sense = found
    heading = lines[first_data - 1] if first_data > 0 else None
    columns = _find_columns(heading, data)

    model = SolverModel()
    model.sense = sense
    with errors_placed_at((heading or data[0]).place):
        if len(set(columns.variables.values())) < len(columns.variables):
            raise InputError(say("fault.table-names"))
        for name in columns.variables.values():
            model.declare(name)
    # If "max" stands above the numbers, the first line of numbers is the objective.
    objective_line = sense_line if sense_line in data else data[0]
    for line in data:
        with errors_placed_at(line.place):
            if line is objective_line:
                costs = _coefficients(line.cells, columns)
                model.objective = Linear(costs, _number_in(line.cells[columns.rhs]))
            else:
                _read_row(line.cells, columns, model)
        if "<" in line.cells or ">" in line.cells:
            notices.append(InputError(say("notice.strict"), line.place))
    with errors_placed_at(start):
        return model.build()


def _read_lines(text: str, start: Place) -> list[_TableLine]:
    reader = csv.reader(io.StringIO(text), delimiter=find_delimiter(text) or ",")
    too_wide = say("limit.variables", limit=limits.VARIABLES)
    lines: list[_TableLine] = []
    try:
        for cells in reader:
            place = start.below(reader.line_num - 1)
            if len([cell for cell in cells if cell]) > limits.VARIABLES + _OTHER_COLUMNS:
                raise InputError(too_wide, place)
            with errors_placed_at(place):
                check_row_count(len(lines) - _OTHER_LINES)
            while cells and not cells[-1].strip():
                cells.pop()
            if len(cells) > 4 * limits.VARIABLES:
                raise InputError(too_wide, place)
            if cells:
                lines.append(_TableLine(place, cells))
    except csv.Error as error:
        place = start.below(reader.line_num - 1)
        raise InputError(say("fault.table", reason=str(error)), place) from None
    width = max((len(line.cells) for line in lines), default=0)
    return [
        _TableLine(place, _cleaned(cells) + [""] * (width - len(cells))) for place, cells in lines
    ]


def _holds_data(cells: list[str]) -> bool:
    """Return whether a line has a relation, or a number after its first cell."""
    return bool(_numbers_among(cells[1:])) or any(cell in RELATION_SIGNS for cell in cells)


def _find_sense(lines: list[_TableLine]) -> tuple[_TableLine, Sense] | None:
    """Return the first line that has a cell such as "max", and the sense that the cell gives."""
    for line in lines:
        for cell in line.cells:
            if found := _SENSE_CELL.fullmatch(cell):
                return line, Sense.MAX if found["max"] else Sense.MIN
    return None


def _find_columns(heading: _TableLine | None, data: list[_TableLine]) -> _TableColumns:
    """Find the columns of numbers. A variable that the heading does not name is x1, x2, …."""
    width = len(data[0].cells)
    indices = [j for j in range(width) if _is_mostly_numbers([line.cells[j] for line in data])]
    if len(indices) < 2:
        raise InputError(say("fault.table-columns"), data[0].place)
    names = [""] * width
    # A line with a single cell is a title.
    if heading and len([cell for cell in heading.cells if cell]) > 1:
        names = heading.cells
    variables = {j: names[j] or f"x{k}" for k, j in enumerate(indices[:-1], start=1)}
    return _TableColumns(variables, rhs=indices[-1])


def _is_mostly_numbers(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell and not _SENSE_CELL.fullmatch(cell)]
    return bool(filled) and 2 * len(_numbers_among(filled)) >= len(filled)


def _number_in(cell: str) -> Number:
    """Read a cell of a column of numbers. It counts as 0 if it is empty, or says max or min."""
    return read_number(cell) if cell and not _SENSE_CELL.fullmatch(cell) else ZERO


def _coefficients(cells: list[str], columns: _TableColumns) -> dict[str, Number]:
    return {name: _number_in(cells[j]) for j, name in columns.variables.items() if cells[j]}


def _read_row(cells: list[str], columns: _TableColumns, model: SolverModel) -> None:
    """Read a line other than the objective: a constraint, bounds, or the kinds of the variables."""
    before_numbers = cells[: min(columns.variables)]
    label = next((cell for cell in before_numbers if cell and cell not in RELATION_SIGNS), "")
    coefficients = _coefficients(cells, columns)
    rhs = cells[columns.rhs]
    if rhs:
        if not any(cell in RELATION_SIGNS for cell in cells[max(columns.variables) : columns.rhs]):
            raise InputError(say("fault.table-row"))
        relation = next(RELATION_SIGNS[cell] for cell in cells if cell in RELATION_SIGNS)
        model.add_row(Row(coefficients, relation, _number_in(rhs), label or None))
    elif label.lower() in _BOUND_LABELS:
        for name, value in coefficients.items():
            model.set_bound(name, _BOUND_LABELS[label.lower()], value)
    elif label.lower() in _DOMAIN_LABELS:
        for name, value in coefficients.items():
            if value:
                model.set_domain(name, _DOMAIN_LABELS[label.lower()])
    elif coefficients:
        raise InputError(say("fault.table-row"))
