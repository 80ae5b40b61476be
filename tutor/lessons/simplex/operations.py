"""The row operations of a pivot, given by the student: together, or a few at a time."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from tutor.lessons.choice import Word, find_variable, find_word, row_number
from tutor.lessons.dialogue import Question, UnreadableAnswer, Verdict, accept, refuse
from tutor.lessons.numeric import is_rounding_of, reading
from tutor.lessons.simplex.pivoting import Arithmetic
from tutor.model.message import Message, and_list
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ONE, ZERO, BigM, Number, Value
from tutor.model.plain_text import as_operand, spell_number, spell_sum
from tutor.model.problem import Linear
from tutor.model.variable import Variable
from tutor.parsing.algebra import read_expression
from tutor.parsing.answers.values import possible_splits, read_terms, read_value
from tutor.parsing.spelling import to_keyboard_text, without_exponents
from tutor.typesetting.arrangement import Head, TableauArrangement, cost_signs, number_at
from tutor.typesetting.terms import ReducedCost, TableauRow, solved_row

# The divisor of the pivot row, and for another row the multiple of the pivot row that it loses.
Factors: TypeAlias = Mapping[Head, Value]
_COST_ROW = ("δ", "δj", "d", "delta", "r0", "l0", "c")
_PRIMED = re.compile(r"([RLrl][0-9]+)'")
_OVER_A_FRACTION = re.compile(r"^([RLrl][0-9]+)\s*/\s*(-?[0-9]+/[0-9]+)$")  # R1 ÷ 1/2


@dataclass(frozen=True)
class Solved:
    """The pivot row as a dictionary rewrites it: what the entering variable equals."""

    value: Linear


def row_key(row: Head) -> str:
    return row.name if row else ""


@dataclass(frozen=True)
class Operations(Arithmetic, Question[Factors | Solved]):
    finished: frozenset[Head] = frozenset()

    kind = "row-operations"

    @property
    def pivot(self) -> tuple[Variable, Variable]:
        assert self.change.pivot
        return self.change.pivot

    @property
    def message_args(self) -> Mapping[str, object]:
        x, y = self.pivot
        return {
            "x": x,
            "y": y,
            "row": TableauRow(self.tableau, y),
            "pivot": self.tableau.entry(y, x),
        }

    def rows(self, notation: Notation) -> list[Head]:
        return [
            r for r in TableauArrangement(self.tableau, notation).rows if r not in self.finished
        ]

    def sign(self, row: Head, notation: Notation) -> int:
        return 1 if row else cost_signs(self.tableau.objective, notation)[0]

    def read(self, text: str, notation: Notation) -> Factors | Solved:
        text, rows = to_keyboard_text(text), self.rows(notation)
        with reading():
            if find_word(text, [Word.NONE]):
                return {row: self._idle(row) for row in rows}
            if solved := self._read_solved(text):
                return solved
            if re.search(r"[RLrl]\s*[0-9]", text):
                items = [item for item in re.split(r";|,\s", text) if item.strip()]
            else:
                items = next((cut for cut in possible_splits(text) if len(cut) == len(rows)), [])
            if not items:
                raise UnreadableAnswer(self.says("expected"))
            is_placed = len(items) == len(rows)
            pairs = zip(items, rows if is_placed else [None] * len(items), strict=True)
            found = [self._read_item(item, row, is_placed, notation) for item, row in pairs]
        changed = [row for row, factor in found if factor != self._idle(row)]
        if twice := [r for r, f in found if dict(found)[r] != f or changed.count(r) > 1]:
            raise UnreadableAnswer(self.says("twice", other=TableauRow(self.tableau, twice[0])))
        return dict(found)

    def spell(self, answer: Factors | Solved, notation: Notation = DEFAULT_NOTATION) -> str:
        x, y = self.pivot
        if notation.is_dictionary and answer == self.preferred_answer():
            answer = self._solved
        if isinstance(answer, Solved):
            names = {v.name: notation.name_of(v) for v in self.variables}
            terms = [(a, names[name]) for name, a in answer.value.terms.items()]
            return f"{notation.name_of(x)} = {spell_sum([(answer.value.constant, ''), *terms])}"
        pivot_row, items = f"R{self.tableau.row_number(y)}", []
        for row, factor in answer.items():
            own = f"R{self.tableau.row_number(row)}" if row else "R0"
            if row == y:
                items.append(f"{own} <- {own} / {as_operand(spell_number(factor))}")
            else:
                multiple = -factor * self.sign(row, notation)
                items.append(f"{own} <- {spell_sum([(ONE, own), (multiple, pivot_row)])}")
        return "; ".join(items)

    def preferred_answer(self) -> Factors:
        y = self.pivot[1]
        return {row: self._factor(row) for row in sorted(self._to_do or [y], key=lambda r: r != y)}

    def judge(self, answer: Factors | Solved) -> Verdict:
        if isinstance(answer, Solved):
            return self._judge_solved(answer)
        slips = {row: slip for row, factor in answer.items() if (slip := self._slip(row, factor))}
        if slips:
            return refuse(*next(iter(slips.values())), marks=map(row_key, slips))
        sentences = [self.says("accepted")]
        if undivided := [row for row, factor in answer.items() if factor != self._factor(row)]:
            sentences.append(
                self.says(
                    "undivided", rows=and_list(TableauRow(self.tableau, r) for r in undivided)
                )
            )
        if left := [row for row in self._to_do if row not in answer]:
            after = replace(self, finished=self.finished | set(answer))
            return accept(after, *sentences, self.says("more", count=len(left)))
        return self.done(*sentences)

    @property
    def _to_do(self) -> list[Head]:
        return [r for r in self.rows(DEFAULT_NOTATION) if self._factor(r) != self._idle(r)]

    def _factor(self, row: Head) -> Value:
        return number_at(self.tableau, row, self.pivot[0])

    def _idle(self, row: Head) -> Number:
        """The factor that leaves a row as it is."""
        return ONE if row == self.pivot[1] else ZERO

    def _slip(self, row: Head, given: Value) -> tuple[str, Message] | None:
        x, y = self.pivot
        right, pivot = self._factor(row), self.tableau.entry(y, x)
        # Subtracting right/pivot times the undivided row is the same operation.
        if given == right or (row != y and given * pivot == right):
            return None
        if is_rounding_of(given, right):
            return "rounded", self.says("rounded", other=TableauRow(self.tableau, row))
        if row == y:
            if isinstance(given, BigM) or not given:
                return "arithmetic", self.says("no-divisor")
            mistake = "pivot-row-not-scaled" if given == 1 else "wrong-divisor"
            return mistake, self.says("divisor", given=given, result=pivot / given)
        left = right - given if row else ReducedCost(self.tableau.objective, right - given)
        sentence = self.says("not-zero", other=TableauRow(self.tableau, row), result=left)
        if right in (-given, -given * pivot):
            return "row-sign", self.says("sign", effect=sentence)
        return "column-forgotten" if row is None and not given else "wrong-multiplier", sentence

    @property
    def _solved(self) -> Solved:
        after, x = self.change.after.tableau, self.pivot[0]
        terms = {v.name: -a for v in after.nonbasic if (a := after.entry(x, v))}
        return Solved(Linear(terms, after.values[x]))

    def _judge_solved(self, answer: Solved) -> Verdict:
        (x, y), right = self.pivot, self._solved.value
        # An artificial that is out of the basis is 0 for good, and may be left out.
        spare = {v.name for v in self.change.after.tableau.nonbasic if v.is_artificial}
        spare -= set(answer.value.terms)

        def matches(value: Linear) -> bool:
            gap = answer.value.minus(value)
            return not gap.constant and not any(a for n, a in gap.terms.items() if n not in spare)

        if matches(right):
            return self.done(self.says("solved", solved=solved_row(self.change.after.tableau, x)))
        old, marks = solved_row(self.tableau, y), [row_key(y)]
        if matches(right.times(self.tableau.entry(y, x))):
            return refuse("pivot-row-not-scaled", self.says("not-divided", old=old), marks=marks)
        sizes = ({n: abs(a) for n, a in e.terms.items() if a} for e in (answer.value, right))
        is_sign = next(sizes) == next(sizes) and abs(answer.value.constant) == abs(right.constant)
        return refuse(
            "row-sign" if is_sign else "arithmetic", self.says("not-solved", old=old), marks=marks
        )

    def _read_solved(self, text: str) -> Solved | None:
        left, is_equation, right = text.partition("=")
        if not is_equation or find_variable(left, self.variables) != self.pivot[0]:
            return None
        expression = read_expression(without_exponents(right))
        found = {name: find_variable(name, self.variables) for name in expression.terms}
        parts = [Linear({v.name: expression.terms[name]}) for name, v in found.items() if v]
        if len(parts) < len(found):
            raise UnreadableAnswer(self.says("expected"))
        return Solved(Linear.sum([*parts, Linear({}, expression.constant)]))

    def _read_item(
        self, item: str, place: Head, is_placed: bool, notation: Notation
    ) -> tuple[Head, Value]:
        """A number in its row's place, or an operation, which names its own row."""
        y = self.pivot[1]
        if is_placed and not re.search(r"[^\W\dMm]", item):
            is_blank = not item.strip(" -")
            return place, self._idle(place) if is_blank else read_value(item) * self.sign(
                place, notation
            )
        target, formula = _target_and_formula(re.sub(r"(?<=[RLrl])\s+(?=[0-9])", "", item))
        row, factor = self._read_formula(formula, notation)
        if target and self._row_called(target) != row:
            raise UnreadableAnswer(self.says("own-place", other=TableauRow(self.tableau, row)))
        is_primed = any(self._row_called(name) == y for name in re.findall(_PRIMED, formula))
        if is_primed and row != y and factor != self._factor(row) and not self._slip(row, factor):
            raise UnreadableAnswer(self.says("primed", other=TableauRow(self.tableau, row)))
        return row, factor

    def _read_formula(self, formula: str, notation: Notation) -> tuple[Head, Value]:
        y = self.pivot[1]
        terms = read_terms(_OVER_A_FRACTION.sub(r"\1/(\2)", formula.replace("'", "")))
        rows = {self._row_called(name): a for name, a in terms.items() if name}
        others = [row for row in rows if row != y]
        if terms[""] or len(others) > 1 or not rows:
            raise UnreadableAnswer(self.says("expected"))
        if others and rows[others[0]] == 1:
            return others[0], -rows.get(y, ZERO) * self.sign(others[0], notation)
        scale = rows.get(y)
        if others or not scale or isinstance(scale, BigM):
            raise UnreadableAnswer(self.says("keep-row"))
        return y, 1 / scale

    def _row_called(self, name: str) -> Head:
        numbers = self.tableau.row_numbers
        number = row_number(name)
        if number in numbers:
            return self.tableau.basis[numbers.index(number)]
        if (
            name.casefold() in (*_COST_ROW, self.tableau.objective.name)
            or number == numbers[-1] + 1
        ):
            return None
        raise UnreadableAnswer(self.says("expected"))


def _target_and_formula(item: str) -> tuple[str | None, str]:
    """Of `R1 <- R1/2`, `R1 -> R1/2` or `R1/2 -> R1`. The target is a row's number, if any."""
    sides = [side.strip() for side in re.split(r"<-|←|->|→|:?=", item)]
    numbered = [side for side in sides if re.fullmatch(r"[RLrl]'?[0-9]+'?", side)]
    is_turned = re.search("->|→", item) and not re.fullmatch(r"[^\W\d][\w']*", sides[0])
    formula = sides.pop(0 if is_turned else -1)
    target = next((side.replace("'", "") for side in sides if side in numbered), None)
    return target, formula
