"""MPS, free or in fixed columns."""

from collections.abc import Callable

from tutor.model.errors import InputError, Place, errors_placed_at
from tutor.model.message import say
from tutor.model.numbers import ZERO, Number
from tutor.model.problem import Linear, Problem, Relation, Row, Sense
from tutor.parsing.problems.formats.solver_model import (
    INFINITY,
    Model,
    check_rows,
    signed_number,
    unsupported,
)
from tutor.parsing.spelling import excerpt

_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_RELATIONS = {"L": Relation.AT_MOST, "G": Relation.AT_LEAST, "E": Relation.EQUAL}
_SIDES = {"UP": "L", "UI": "L", "LO": "G", "LI": "G", "FX": "E", "MI": "G", "PL": "L"}
_UNSUPPORTED = {"SOS": "sos", "SETS": "sos", "INDICATORS": "indicator"}
_UNSUPPORTED |= dict.fromkeys(["QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"], "quadratic")


def read(text: str, start: Place, notices: list[InputError]) -> Problem:
    """Only a name with a space in it needs the fixed columns."""
    errors: list[InputError] = []
    for split in (str.split, _fixed_fields):
        try:
            reader = _Reader(split)
            problem = reader.read(text, start)
        except InputError as error:
            errors.append(error)
            if error.message.key.startswith(("limit.", "fault.unsupported")):
                break
        else:
            notices += reader.notices
            return problem
    raise max(errors, key=lambda error: (error.place and error.place.line) or 0)


def _fixed_fields(line: str) -> list[str]:
    return [field for low, high in _FIELDS if (field := line[low:high].strip())]


class _Reader:
    def __init__(self, split: Callable[[str], list[str]]) -> None:
        self.notices: list[InputError] = []
        self._split, self._model, self._place = split, Model(), Place("")
        self._kinds: dict[str, str] = {}
        self._terms: dict[str, dict[str, Number]] = {}
        self._values: dict[str, dict[str, Number]] = {"RHS": {}, "RANGES": {}}
        self._sets: dict[str, str] = {}  # of several in a section, the first is the one meant
        self._objective: str | None = None
        self._is_marked = False
        self._bounded: set[tuple[str, str]] = set()

    def read(self, text: str, start: Place) -> Problem:
        readers: dict[str, Callable[[list[str]], None]] = {
            **dict.fromkeys(["OBJSENSE", "OBJSENS"], self._sense),
            "OBJNAME": self._name_objective,
            "NAME": lambda fields: None,
            "ROWS": self._row,
            "COLUMNS": self._column,
            "RHS": lambda fields: self._numbers("RHS", fields),
            "RANGES": lambda fields: self._numbers("RANGES", fields),
            "BOUNDS": self._bound,
        }
        section = "NAME"
        for number, line in enumerate(text.split("\n")):
            if not (words := line.split()) or words[0].startswith("*"):
                continue
            self._place, head = start.below(number), words[0].upper()
            is_head = len(words) == 1 or (
                not line[0].isspace() and head.startswith(("NAME", "OBJ", "Q"))
            )
            with errors_placed_at(self._place):
                if is_head and head == "ENDATA":
                    return self._problem()
                if is_head and head in _UNSUPPORTED:
                    raise unsupported(_UNSUPPORTED[head])
                if is_head and head in readers:
                    section = head
                    readers[section](words[1:]) if words[1:] else None
                else:
                    readers[section](self._split(line) or words)
        raise InputError(say("fault.cut-short", wanted="ENDATA"), self._place)

    def _sense(self, fields: list[str]) -> None:
        if fields[0][:3].lower() not in ("max", "min"):
            raise _misshapen(fields, "MAX, MIN")
        self._model.sense = Sense(fields[0][:3].lower())

    def _name_objective(self, fields: list[str]) -> None:
        self._objective = fields[0]

    def _row(self, fields: list[str]) -> None:
        if (
            len(fields) != 2
            or fields[0].upper() not in ("N", *_RELATIONS)
            or fields[1] in self._kinds
        ):
            raise _misshapen(fields, say("tokens.mps-row"))
        kind, name = fields[0].upper(), fields[1]
        self._kinds[name], self._terms[name] = kind, {}
        self._objective = self._objective or (name if kind == "N" else None)
        check_rows(len(self._kinds) - bool(self._objective))

    def _column(self, fields: list[str]) -> None:
        if len(fields) > 2 and "MARKER" in fields[-2].upper():
            if "SOS" in fields[-1].upper():
                raise unsupported("sos")
            self._is_marked = "INTORG" in fields[-1].upper()
            return
        self._model.declare(name := fields[0])
        self._model.integer |= {name} if self._is_marked else set()
        for row, value in self._pairs(fields[1:], fields):
            self._terms[row][name] = self._terms[row].get(name, ZERO) + value

    def _numbers(self, section: str, fields: list[str]) -> None:
        name = fields[0] if len(fields) % 2 else ""
        pairs = self._pairs(fields[len(fields) % 2 :], fields)
        if self._sets.setdefault(section, name) == name:
            self._values[section] |= dict(pairs)

    def _pairs(self, items: list[str], fields: list[str]) -> list[tuple[str, Number]]:
        if len(items) not in (2, 4):
            raise _misshapen(fields, say("tokens.mps-pairs"))
        if unknown := [row for row in items[::2] if row not in self._kinds]:
            raise InputError(say("fault.unknown-row", name=excerpt(unknown[0])))
        return list(zip(items[::2], map(signed_number, items[1::2]), strict=True))

    def _bound(self, fields: list[str]) -> None:
        model, kind = self._model, fields[0].upper()
        if kind == "SC":
            raise unsupported("semi-continuous")
        has_value = kind not in ("FR", "MI", "PL", "BV")
        # The set's name may be left out.
        has_set = len(fields) == 4 or (
            not has_value and len(fields) == 3 and fields[2] in model.bounds
        )
        name, *value = fields[1 + has_set :] or [""]
        if kind not in (*_SIDES, "FR", "BV") or name not in model.bounds or len(value) < has_value:
            raise _misshapen(fields, say("tokens.mps-bound"))
        if self._sets.setdefault("BOUNDS", fields[1] * has_set) != fields[1] * has_set:
            return
        if kind in ("FR", "BV"):
            model.make("free" if kind == "FR" else "binary", name)
        else:
            limit = signed_number(value[0]) if has_value else INFINITY
            model.bound(name, _RELATIONS[_SIDES[kind]], limit)
            model.integer |= {name} if kind in ("LI", "UI") else set()
            if _SIDES[kind] == "L" and limit < 0 and (name, "G") not in self._bounded:
                model.bound(name, Relation.AT_LEAST, INFINITY)
                self.notices.append(
                    InputError(say("notice.negative-upper", name=name), self._place)
                )
        self._bounded |= {(name, _SIDES.get(kind, "G")), (name, "")}

    def _problem(self) -> Problem:
        model, rhs, ranges = self._model, self._values["RHS"], self._values["RANGES"]
        objective = self._objective or ""
        model.objective = Linear(self._terms.get(objective, {}), -rhs.get(objective, ZERO))
        for name, kind in self._kinds.items():
            terms, b, reach = self._terms[name], rhs.get(name, ZERO), ranges.get(name)
            if kind != "N" and reach is None:
                model.add_row(Row(terms, _RELATIONS[kind], b, name))
            elif kind != "N" and reach is not None:
                other = b + {"L": -abs(reach), "G": abs(reach), "E": reach}[kind]
                model.add_row(Row(terms, Relation.AT_LEAST, min(b, other), name))
                model.add_row(Row(terms, Relation.AT_MOST, max(b, other), name))
        if open_ended := [
            x for x in model.bounds if x in model.integer and (x, "") not in self._bounded
        ]:
            self.notices.append(
                InputError(say("notice.marked", name=open_ended[0]), Place(self._place.file))
            )
        return model.problem()


def _misshapen(fields: list[str], wanted: object) -> InputError:
    return InputError(say("fault.token", wanted=wanted, found=excerpt(" ".join(fields))))
