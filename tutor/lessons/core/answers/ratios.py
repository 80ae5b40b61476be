"""The answer to a ratio test: a vector in which some places have no number."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tutor.lessons.core.answers.base import AnswerType
from tutor.model.message import Message
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import Value
from tutor.model.plain_text import spell_number
from tutor.model.variable import Variable
from tutor.parsing.answers import ratios
from tutor.parsing.answers.errors import UnreadableAnswer, errors_as_unreadable
from tutor.parsing.answers.names import find_variable, row_number
from tutor.parsing.answers.numbers import read_entry
from tutor.parsing.answers.values import last_side
from tutor.parsing.spelling import to_keyboard_text

# A variable that has no ratio is left out.
Ratios: TypeAlias = Mapping[Variable, Value]

NO_RATIO = "-"


@dataclass(frozen=True)
class RatiosAnswer(AnswerType[Ratios]):
    """A ratio, or a dash, for each of some variables."""

    variables: Sequence[Variable]
    # A shorter list may give the ratios of these variables alone.
    limiting: Sequence[Variable]
    # Some courses write `1000/0` for these, to say that they set no limit.
    with_zero_divisor: Collection[Variable]
    rows: Mapping[int, Variable]  # Each row's number stands for its basic variable.
    expected: Message  # This is said of a text that does not fit.

    def read(self, text: str, notation: Notation) -> Ratios:
        text = to_keyboard_text(text)
        items = self._items_by_name(text) or self._items_in_order(text)
        with errors_as_unreadable():
            return {x: read_entry(item) for x, item in items.items() if self._has_ratio(x, item)}

    def spell(self, answer: Ratios, notation: Notation = DEFAULT_NOTATION) -> str:
        items = (spell_number(answer[x]) if x in answer else NO_RATIO for x in self.variables)
        return "; ".join(items)

    def parts(self, answer: Ratios) -> Mapping[str, object]:
        return {x.name: answer.get(x) for x in self.variables}

    def _has_ratio(self, variable: Variable, item: str) -> bool:
        result = last_side(item)
        if variable in self.with_zero_divisor and ratios.is_division_by_zero(result):
            return False
        return not ratios.says_no_ratio(result)

    def _items_by_name(self, text: str) -> dict[Variable, str]:
        lead, named = ratios.split_named(text)
        items: dict[Variable, str] = {}
        for name, item in named:
            variable = find_variable(name, self.variables) or self.rows.get(row_number(name) or 0)
            if lead or variable is None or variable not in self.variables or variable in items:
                raise UnreadableAnswer(self.expected)
            items[variable] = item
        return items

    def _items_in_order(self, text: str) -> dict[Variable, str]:
        items = ratios.split_in_order(text, [len(self.variables), len(self.limiting)])
        if items is None:
            raise UnreadableAnswer(self.expected)
        variables = self.variables if len(items) == len(self.variables) else self.limiting
        return dict(zip(variables, items, strict=True))
