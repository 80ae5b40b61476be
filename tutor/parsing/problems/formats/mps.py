"""Reading MPS files, whether their fields are separated by spaces or stand in fixed columns.

ROWS names each row and gives its type: N for an objective, L for ≤, G for ≥ and E for =. COLUMNS
gives the coefficients, variable by variable. RHS, RANGES and BOUNDS follow, and ENDATA ends it.
"""

from collections.abc import Callable
from functools import partial

from tutor.model.errors import InputError, Place, errors_placed_at, furthest_error
from tutor.model.message import Message, say
from tutor.model.numbers import ZERO, Number
from tutor.model.problem import Linear, Problem, Relation, Row, Sense
from tutor.parsing.problems.builder import check_row_count
from tutor.parsing.problems.formats.solver_model import (
    INFINITY,
    SolverModel,
    UnsupportedFeature,
    VariableDomain,
    is_unsupported,
    read_signed_number,
    unsupported_error,
)
from tutor.parsing.spelling import excerpt

_FIXED_COLUMNS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_ROW_TYPES = {"N": None, "L": Relation.AT_MOST, "G": Relation.AT_LEAST, "E": Relation.EQUAL}
# UI and LI also make their variable an integer. PL and MI have no value: they remove a bound.
_BOUND_SIDES = {
    **dict.fromkeys(["UP", "UI", "PL"], Relation.AT_MOST),
    **dict.fromkeys(["LO", "LI", "MI"], Relation.AT_LEAST),
    "FX": Relation.EQUAL,
}
_BOUND_DOMAINS = {"FR": VariableDomain.FREE, "BV": VariableDomain.BINARY}
_UNSUPPORTED_SECTIONS = {
    **dict.fromkeys(["SOS", "SETS"], UnsupportedFeature.SOS),
    **dict.fromkeys(["QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"], UnsupportedFeature.QUADRATIC),
    "INDICATORS": UnsupportedFeature.INDICATOR,
}


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    """Try fields between spaces first: only a name with a space in it needs the fixed columns."""
    errors: list[InputError] = []
    for split_fields in (str.split, _split_fixed_columns):
        reader = _MpsReader(split_fields)
        try:
            problem = reader.read(text, start)
        except InputError as error:
            errors.append(error)
            if error.is_limit or is_unsupported(error):
                break
        else:
            notices += reader.notices
            return problem
    raise furthest_error(errors)


def _split_fixed_columns(line: str) -> list[str]:
    return [field for start, end in _FIXED_COLUMNS if (field := line[start:end].strip())]


class _MpsReader:
    """One pass over an MPS file, with one way of splitting a line into its fields."""

    def __init__(self, split_fields: Callable[[str], list[str]]) -> None:
        self.notices: list[InputError] = []
        self._split_fields = split_fields
        self._model = SolverModel()
        self._place = Place("")  # of the line that is being read
        self._objective_row: str | None = None
        # These four are by the name of the row. A row of type N has no relation.
        self._relations: dict[str, Relation | None] = {}
        self._terms: dict[str, dict[str, Number]] = {}
        self._rhs: dict[str, Number] = {}
        self._ranges: dict[str, Number] = {}
        self._first_sets: dict[str, str] = {}  # the name of each section's first set of values
        self._is_in_integer_block = False
        self._bounded: set[str] = set()  # the variables that have a line in BOUNDS
        self._lower_bound_given: set[str] = set()

    def read(self, text: str, start: Place) -> Problem:
        line_readers: dict[str, Callable[[list[str]], None]] = {
            "NAME": lambda fields: None,
            "OBJSENSE": self._read_sense,
            "OBJSENS": self._read_sense,
            "OBJNAME": self._read_objective_name,
            "ROWS": self._read_row,
            "COLUMNS": self._read_column,
            "RHS": partial(self._read_row_values, "RHS", self._rhs),
            "RANGES": partial(self._read_row_values, "RANGES", self._ranges),
            "BOUNDS": self._read_bound,
        }
        read_line = line_readers["NAME"]
        for offset, line in enumerate(text.split("\n")):
            words = line.split()
            if not words or words[0].startswith("*"):
                continue
            self._place = start.below(offset)
            heading = _possible_heading(line, words)
            with errors_placed_at(self._place):
                if heading == "ENDATA":
                    return self._build()
                if heading in _UNSUPPORTED_SECTIONS:
                    raise unsupported_error(_UNSUPPORTED_SECTIONS[heading])
                if heading in line_readers:
                    read_line = line_readers[heading]
                    if len(words) > 1:  # as in OBJSENSE MAX
                        read_line(words[1:])
                else:
                    read_line(self._split_fields(line) or words)
        raise InputError(say("fault.cut-short", wanted="ENDATA"), self._place)

    def _read_sense(self, fields: list[str]) -> None:
        word = fields[0][:3].lower()
        if word not in ("max", "min"):
            raise _malformed(fields, "MAX, MIN")
        self._model.sense = Sense(word)

    def _read_objective_name(self, fields: list[str]) -> None:
        self._objective_row = fields[0]

    def _read_row(self, fields: list[str]) -> None:
        """Read a row's type and name. The first row of type N is the objective."""
        if len(fields) != 2 or fields[0].upper() not in _ROW_TYPES or fields[1] in self._relations:
            raise _malformed(fields, say("tokens.mps-row"))
        row_type, name = fields
        self._relations[name] = _ROW_TYPES[row_type.upper()]
        self._terms[name] = {}
        if self._objective_row is None and self._relations[name] is None:
            self._objective_row = name
        objective_count = 0 if self._objective_row is None else 1
        check_row_count(len(self._relations) - objective_count)

    def _read_column(self, fields: list[str]) -> None:
        """Read a variable's coefficients, or a marker that opens or closes a block of integers."""
        if len(fields) > 2 and "MARKER" in fields[-2].upper():
            if "SOS" in fields[-1].upper():
                raise unsupported_error(UnsupportedFeature.SOS)
            self._is_in_integer_block = "INTORG" in fields[-1].upper()
            return
        name = fields[0]
        self._model.declare(name)
        if self._is_in_integer_block:
            self._model.set_domain(name, VariableDomain.INTEGER)
        for row, value in self._read_pairs(fields, first=1):
            self._terms[row][name] = self._terms[row].get(name, ZERO) + value

    def _read_row_values(self, section: str, values: dict[str, Number], fields: list[str]) -> None:
        """Read a line of RHS or RANGES into `values`. The name of its set may be left out."""
        has_set_name = len(fields) % 2 == 1
        pairs = self._read_pairs(fields, first=1 if has_set_name else 0)
        if self._is_first_set(section, fields[0] if has_set_name else ""):
            values.update(pairs)

    def _is_first_set(self, section: str, set_name: str) -> bool:
        """Return whether a line is in its section's first set of values, the only one used."""
        return self._first_sets.setdefault(section, set_name) == set_name

    def _read_pairs(self, fields: list[str], first: int) -> list[tuple[str, Number]]:
        """Read one or two pairs of a row's name and a number, from the field at index `first`."""
        if len(fields) - first not in (2, 4):
            raise _malformed(fields, say("tokens.mps-pairs"))
        rows = fields[first::2]
        for row in rows:
            if row not in self._relations:
                raise InputError(say("fault.unknown-row", name=excerpt(row)))
        return list(zip(rows, map(read_signed_number, fields[first + 1 :: 2]), strict=True))

    def _read_bound(self, fields: list[str]) -> None:
        """Read a bound's type, its set (which may be left out), its variable and any value."""
        bound_type = fields[0].upper()
        if bound_type == "SC":
            raise unsupported_error(UnsupportedFeature.SEMI_CONTINUOUS)
        needs_value = bound_type not in ("FR", "MI", "PL", "BV")
        has_set_name = len(fields) == 4 or (
            not needs_value and len(fields) == 3 and fields[2] in self._model.bounds
        )
        rest = fields[2:] if has_set_name else fields[1:]
        is_known_type = bound_type in _BOUND_SIDES or bound_type in _BOUND_DOMAINS
        has_enough_fields = len(rest) >= (2 if needs_value else 1)
        if not (is_known_type and has_enough_fields and rest[0] in self._model.bounds):
            raise _malformed(fields, say("tokens.mps-bound"))
        if self._is_first_set("BOUNDS", fields[1] if has_set_name else ""):
            value = read_signed_number(rest[1]) if needs_value else INFINITY
            self._apply_bound(bound_type, rest[0], value)

    def _apply_bound(self, bound_type: str, name: str, value: Number) -> None:
        self._bounded.add(name)
        if bound_type in _BOUND_DOMAINS:
            self._model.set_domain(name, _BOUND_DOMAINS[bound_type])
            self._lower_bound_given.add(name)
            return
        side = _BOUND_SIDES[bound_type]
        self._model.set_bound(name, side, value)
        if bound_type in ("LI", "UI"):
            self._model.set_domain(name, VariableDomain.INTEGER)
        if side is Relation.AT_LEAST:
            self._lower_bound_given.add(name)
        elif side is Relation.AT_MOST and value < 0 and name not in self._lower_bound_given:
            # A negative upper bound would cross the default x ≥ 0, which is therefore removed.
            self._model.set_bound(name, Relation.AT_LEAST, -INFINITY)
            self.notices.append(InputError(say("notice.negative-upper", name=name), self._place))

    def _build(self) -> Problem:
        model = self._model
        objective = self._objective_row or ""
        # The right-hand side of the objective's row is the opposite of its constant.
        model.objective = Linear(self._terms.get(objective, {}), -self._rhs.get(objective, ZERO))
        for name, relation in self._relations.items():
            if relation is not None:
                self._add_rows(name, relation)
        # Solvers disagree on an integer with no bounds: some take it for a binary.
        unbounded = [x for x in model.bounds if x in model.integer and x not in self._bounded]
        if unbounded:
            notice = say("notice.marked", name=unbounded[0])
            self.notices.append(InputError(notice, Place(self._place.file)))
        return model.build()

    def _add_rows(self, name: str, relation: Relation) -> None:
        """Add a row, or two if it has a range R: its other side is b − |R|, b + |R| or b + R."""
        terms = self._terms[name]
        b = self._rhs.get(name, ZERO)
        if name not in self._ranges:
            self._model.add_row(Row(terms, relation, b, name))
            return
        r = self._ranges[name]
        other = {Relation.AT_MOST: b - abs(r), Relation.AT_LEAST: b + abs(r), Relation.EQUAL: b + r}
        lower, upper = sorted([b, other[relation]])
        self._model.add_row(Row(terms, Relation.AT_LEAST, lower, name))
        self._model.add_row(Row(terms, Relation.AT_MOST, upper, name))


def _possible_heading(line: str, words: list[str]) -> str:
    """Return the line's first word in capitals if it could name a section, or else ""."""
    word = words[0].upper()
    # A heading stands alone, except for a few that begin in column 1 and take a value.
    may_take_value = not line[0].isspace() and word.startswith(("NAME", "OBJ", "Q"))
    return word if len(words) == 1 or may_take_value else ""


def _malformed(fields: list[str], wanted: Message | str) -> InputError:
    return InputError(say("fault.token", wanted=wanted, found=excerpt(" ".join(fields))))
