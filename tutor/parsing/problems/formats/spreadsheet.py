"""A table of coefficients, as a spreadsheet saves it."""

import csv
import io
import re
from itertools import islice

from tutor.model import limits
from tutor.model.errors import InputError, Place, errors_placed_at
from tutor.model.message import say
from tutor.model.numbers import ZERO, Number
from tutor.model.problem import Linear, Problem, Relation, Row, Sense
from tutor.parsing.algebra import read_number
from tutor.parsing.problems.formats.solver_model import Model, check_rows
from tutor.parsing.spelling import to_keyboard_text

_RELATIONS = {
    "<=": "<=",
    "=<": "<=",
    "<": "<=",
    ">=": ">=",
    "=>": ">=",
    ">": ">=",
    "=": "=",
    "==": "=",
}
_GOAL = re.compile(
    r"(?:\w{1,12}[ _(]+)?(max|min)(?:imi[sz]er?|imum)?\)?(?:[ _]\w)?\W*", re.IGNORECASE
)
_NUMBER = re.compile(r"[-+]?[0-9.,(][-+0-9.,/()eE ]*")
_BOUNDS = {"lower": Relation.AT_LEAST, "upper": Relation.AT_MOST}
_SAMPLE = 40  # lines

Cells = list[str]


def delimiter(text: str) -> str | None:
    """The one that leaves the most numbers alone in their cells, if that is most of the cells."""
    lines = list(
        islice((line[:2000] for line in io.StringIO(text) if line.strip(",;\t \n")), _SAMPLE)
    )

    def numbers(sign: str) -> int:
        rows = [[cell for cell in _cells(row) if cell] for row in csv.reader(lines, delimiter=sign)]
        counts = [sum(bool(_NUMBER.fullmatch(cell)) for cell in row) for row in rows if row[1:]]
        is_table = sum(map(bool, counts)) >= 2 and not any(
            re.search(r"\w\s*[<>]=?\s*[-\w]", cell) for row in rows for cell in row
        )
        return sum(counts) * is_table

    try:
        best = max(";\t,", key=numbers)
        return best if numbers(best) else None
    except csv.Error:
        return None


def _cells(row: Cells) -> Cells:
    """A spreadsheet puts an apostrophe before a text that looks like a formula."""
    return [to_keyboard_text(cell).lstrip("'") for cell in row]


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    lines = _lines(text, start)
    is_data = [
        any(map(_NUMBER.fullmatch, row[1:])) or any(c in _RELATIONS for c in row)
        for _, row in lines
    ]
    first = is_data.index(True) if True in is_data else 0
    data = lines[first:]
    goals = [(at, found[1]) for at, row in lines for c in row if (found := _GOAL.fullmatch(c))]
    if not goals:
        raise InputError(say("fault.table-goal"), data[0][0] if data else start)
    width = max(len(row) for _, row in lines)
    columns = [j for j in range(width) if _holds_numbers([row[j] for _, row in data])]
    if len(columns) < 2:
        raise InputError(say("fault.table-columns"), data[0][0])
    head = (
        lines[first - 1][1] if first and sum(map(bool, lines[first - 1][1])) > 1 else [""] * width
    )
    names = {j: head[j] or f"x{k + 1}" for k, j in enumerate(columns[:-1])}
    model = Model()
    model.sense = Sense(goals[0][1].lower())
    with errors_placed_at(lines[max(first - 1, 0)][0]):
        if len(set(names.values())) < len(names):
            raise InputError(say("fault.table-names"))
        for name in names.values():
            model.declare(name)
    aim = next((at for at, _ in data if at == goals[0][0]), data[0][0])
    for at, row in data:
        with errors_placed_at(at):
            _read_row(row, names, columns[-1], model, is_objective=at == aim)
        notices += [InputError(say("notice.strict"), at)] * ("<" in row or ">" in row)
    with errors_placed_at(start):
        return model.problem()


def _lines(text: str, start: Place) -> list[tuple[Place, Cells]]:
    reader, lines = (
        csv.reader(io.StringIO(text), delimiter=delimiter(text) or ","),
        list[tuple[Place, Cells]](),
    )
    try:
        for row in reader:
            with errors_placed_at(at := start.below(reader.line_num - 1)):
                if len([cell for cell in row if cell]) > limits.VARIABLES + 3:
                    raise InputError(say("limit.variables", limit=limits.VARIABLES))
                check_rows(len(lines) - 8)  # a title, the names, the costs and the bounds
            while row and not row[-1].strip():
                row.pop()
            if len(row) > 4 * limits.VARIABLES:
                raise InputError(say("limit.variables", limit=limits.VARIABLES), at)
            lines += [(at, row)] * bool(row)
    except csv.Error as error:
        raise InputError(
            say("fault.table", reason=str(error)), start.below(reader.line_num - 1)
        ) from None
    width = max((len(row) for _, row in lines), default=0)
    return [(at, _cells(row) + [""] * (width - len(row))) for at, row in lines]


def _holds_numbers(cells: Cells) -> bool:
    filled = [cell for cell in cells if cell and not _GOAL.fullmatch(cell)]
    return bool(filled) and 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in filled) >= len(filled)


def _read_row(
    row: Cells, names: dict[int, str], last: int, model: Model, is_objective: bool
) -> None:
    def number(j: int) -> Number:
        return read_number(row[j]) if row[j] and not _GOAL.fullmatch(row[j]) else ZERO

    label = next((cell for cell in row[: min(names)] if cell and cell not in _RELATIONS), "")
    relations = [Relation(_RELATIONS[cell]) for cell in row if cell in _RELATIONS]
    given = {name: number(j) for j, name in names.items() if row[j]}
    if is_objective:
        model.objective = Linear(given, number(last))
    elif not row[last] and label.lower() in _BOUNDS:
        for name, value in given.items():
            model.bound(name, _BOUNDS[label.lower()], value)
    elif not row[last] and label.lower() in ("integer", "binary", "free"):
        for name in (name for name, value in given.items() if value):
            model.make(label.lower(), name)
    elif row[last] and any(cell in _RELATIONS for cell in row[max(names) : last]):
        model.add_row(Row(given, relations[0], number(last), label or None))
    elif given or row[last]:
        raise InputError(say("fault.table-row"))
