"""Messages put into words, in one language and one notation."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from string import Formatter
from types import ModuleType

from tutor.messages import DEFAULT_LANGUAGE, catalogue, is_singular, spellings
from tutor.model.blocks import Heading, Paragraph, Tone
from tutor.model.message import ItemList, Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.spans import Line, join, math, prose
from tutor.model.text import LocalizedText


@dataclass(frozen=True)
class MessageFormatter:
    language: str = DEFAULT_LANGUAGE
    notation: Notation = DEFAULT_NOTATION
    may_round: bool = True  # not where the student must compute with what is shown
    is_exam: bool = False  # nothing may be shown that tells right from wrong

    def say(self, key: str, /, **args: object) -> Line:
        return self.write(say(key, **args))

    def text(self, key: str, /, **args: object) -> str:
        """For a label that holds no mathematics."""
        return "".join(span.text for span in self.say(key, **args))

    def heading(self, key: str, /, **args: object) -> Heading:
        return Heading(self.say(key, **args))

    def paragraph(self, key: str, tone: Tone = Tone.PLAIN, /, **args: object) -> Paragraph:
        return Paragraph(self.say(key, **args), tone)

    def sentences(self, messages: Iterable[Message]) -> Line:
        return join([self.write(message) for message in messages], prose(" "))

    def word(self, word: str) -> Line:
        """A word that answers a question, as it is said in this language."""
        key = f"words.{word}"
        return prose(spellings(key, self.language)[0]) if self.knows(key) else self.typed(word)

    def typed(self, answer: str) -> Line:
        """Any other answer, with its rows called as they are on the board."""
        answer = re.sub(r"\bR0\b", self.cost_row("z"), answer).replace("<-", "←")
        return math(re.sub(r"\bR([0-9]+)\b", lambda m: self.text("board.row", number=m[1]), answer))

    def cost_row(self, objective: str) -> str:
        is_equation = self.notation.is_dictionary or self.notation.costs == "zj-cj"
        return objective if is_equation else "Δ"

    def knows(self, key: str) -> bool:
        return key in catalogue(self.language)

    def write(self, value: object, facet: str = "") -> Line:
        """Anything that can fill a placeholder; `{z.better}` asks for a facet of it."""
        if isinstance(value, Message):
            return self._fill(value)
        if isinstance(value, ItemList):
            return self._series(value)
        if isinstance(value, LocalizedText):
            return prose(value.in_language(self.language))
        if type(value) in (str, int):
            return prose(str(value))
        terms = _terms()
        line: Line = terms.facet(value, facet, self) if facet else terms.write(value, self)
        return line

    def _fill(self, message: Message) -> Line:
        template = catalogue(self.language)[message.key]
        if not isinstance(template, str):
            template = template[self._variant(template, message)]
        line: Line = ()
        for literal, field, _, _ in Formatter().parse(template):
            line += prose(literal) if literal else ()
            if field:
                argument, _, facet = field.partition(".")
                line += self.write(message.args[argument], facet)
        return line

    def _variant(self, template: Mapping[str, str], message: Message) -> str:
        if "one" in template:
            return "one" if is_singular(message.args["count"], self.language) else "other"
        return "dictionary" if self.notation.is_dictionary else "tableau"

    def _series(self, series: ItemList) -> Line:
        items = series.items
        if series.most and len(items) > series.most:
            items = (*items[: series.most - 2], "…", items[-1])
        lines = [self.write(item) for item in items]
        if series.conjunction and len(lines) > 1:
            return (
                join(lines[:-1], prose(series.separator))
                + self.write(series.conjunction)
                + lines[-1]
            )
        return join(lines, prose(series.separator))


@cache
def _terms() -> ModuleType:
    """Mathematics needs the lessons, which the first screen does not wait for."""
    return import_module("tutor.views.terms")
