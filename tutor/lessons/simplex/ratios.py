"""The ratio test, worked out by the student."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from tutor.lessons.choice import ChoiceQuestion, Word, find_variable, find_word, row_number
from tutor.lessons.dialogue import Question, State, UnreadableAnswer, Verdict, accept, refuse
from tutor.lessons.numeric import is_rounding_of, read_result, reading
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.leaving import Leaving
from tutor.lessons.simplex.run import TableauState
from tutor.messages import is_spelling
from tutor.model.message import ItemList, Message, and_list
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import Number, Value
from tutor.model.options import Level
from tutor.model.plain_text import spell_number
from tutor.model.variable import Variable
from tutor.parsing.answers.values import last_side, possible_splits, read_value
from tutor.parsing.spelling import to_keyboard_text
from tutor.typesetting.terms import ExactNumber, TableauEntry

Quotients: TypeAlias = Mapping[Variable, Value]  # a row with no ratio is left out
NO_RATIO = "-"


@dataclass(frozen=True)
class Ratios(TableauState, Question[Quotients | Word]):
    entering: Variable

    kind = "ratios"
    answer_stays_hidden = True

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"x": self.entering, "rows": ItemList(tuple(self.heads), most=8)}

    @property
    def chosen(self) -> tuple[Variable | None, Variable | None]:
        return self.entering, None

    @property
    def heads(self) -> Sequence[Variable]:
        """What may have a ratio."""
        return self.tableau.basis

    @property
    def following(self) -> ChoiceQuestion:
        return Leaving(self.run, self.entering, has_ratios=True)

    def divisor(self, head: Variable) -> Number:
        return self.tableau.entry(head, self.entering)

    def at_level(self, level: Level) -> State:
        return flow.ask_leaving(self.run.at_level(level), self.entering)

    def read(self, text: str, notation: Notation) -> Quotients | Word:
        if word := find_word(text, [Word.UNBOUNDED, Word.INFEASIBLE, Word.NONE]):
            return {} if word is Word.NONE else word
        with reading():
            items = self._named(to_keyboard_text(text)) or self._in_order(to_keyboard_text(text))
            return {
                y: read_result(t, read_value)
                for y, t in items.items()
                if not self._is_blank(y, last_side(t))
            }

    def spell(self, answer: Quotients | Word, notation: Notation = DEFAULT_NOTATION) -> str:
        if isinstance(answer, Word):
            return str(answer)
        rows = self.heads
        return "; ".join(spell_number(answer[y]) if y in answer else NO_RATIO for y in rows)

    def preferred_answer(self) -> Quotients:
        return self.tableau.ratios(self.entering)

    def judge(self, answer: Quotients | Word) -> Verdict:
        leaving = self.following
        if isinstance(answer, Word):
            return leaving.judge(answer)
        slips = {y: slip for y in self.heads if (slip := self.slip(y, answer.get(y)))}
        if slips:
            mistake, sentence = next(iter(slips.values()))
            return refuse(mistake, sentence, marks=(y.name for y in slips))
        sentences = [self.says("accepted")]
        if idle := [y for y in answer if y not in self.preferred_answer()]:
            sentences.append(self.says("idle", idle=and_list(idle)))
        return accept(leaving, *sentences)

    def slip(self, y: Variable, given: Value | None) -> tuple[str, Message] | None:
        entry, rhs = self.divisor(y), self.tableau.values[y]
        facts = {
            "y": y,
            "entry": TableauEntry(entry),
            "size": abs(entry),
            "rhs": rhs,
            "given": given,
        }
        if given is None:
            mistake = "ratio-missing" if rhs else "skipped-zero-ratio"
            return (mistake, self.says("missing", **facts)) if entry > 0 else None
        if entry == 0:
            return "pivot-zero", self.says("zero", **facts)
        if given == rhs / entry:
            return None  # some courses write a negative quotient down, and then pass over it
        if entry < 0:
            return "pivot-negative", self.says("negative", **facts)
        if rhs and given == entry / rhs:
            return "ratio-inverted", self.says("inverted", **facts)
        if is_rounding_of(given, rhs / entry):
            return "rounded", self.says("rounded", y=y, exact=ExactNumber(rhs / entry))
        return "arithmetic", self.says("wrong", **facts)

    def _is_blank(self, y: Variable, item: str) -> bool:
        """`1000/0` is how some courses write that a row sets no limit."""
        is_over_zero = item.replace(" ", "").endswith("/0") and not self.divisor(y)
        return is_over_zero or not item.strip(" -") or is_spelling(item, "words.no-ratio")

    def _named(self, text: str) -> dict[Variable, str]:
        """`s2: 500, R4 = 1125`"""
        lead, *parts = re.split(r"([^\W\d]\w*'*)\s*[:=]", text)
        items = {}
        for name, item in zip(parts[::2], parts[1::2], strict=True):
            y = find_variable(name, self.heads) or self.tableau.numbered.get(row_number(name) or 0)
            if y is None or y not in self.heads or y in items or lead.strip():
                raise UnreadableAnswer(self.says("expected"))
            items[y] = item.strip(" ,;")
        return items

    def _in_order(self, text: str) -> dict[Variable, str]:
        """One for each row, or only for those that have one."""
        for items in possible_splits(re.sub(r" ?= ?", "=", text)):
            for rows in (self.heads, tuple(self.preferred_answer())):
                if (
                    items
                    and len(items) == len(rows)
                    and not any(re.search(r"\S\s+\S", i) for i in items)
                ):
                    return dict(zip(rows, items, strict=True))
        spaced = next(possible_splits(text))
        if len(spaced) == len(self.heads):
            return dict(zip(self.heads, spaced, strict=True))
        raise UnreadableAnswer(self.says("expected"))
