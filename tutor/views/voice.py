"""Messages put into words, in one language and one notation."""

from collections.abc import Iterable
from dataclasses import dataclass
from string import Formatter

from tutor.messages import DEFAULT_LANGUAGE, catalogue, spellings
from tutor.model.message import Message, Series, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.text import Text
from tutor.views.blocks import Heading, Line, Paragraph, Tone, join, math, prose


@dataclass(frozen=True)
class Voice:
    language: str = DEFAULT_LANGUAGE
    notation: Notation = DEFAULT_NOTATION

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
        return prose(spellings(key, self.language)[0]) if self.knows(key) else math(word)

    def knows(self, key: str) -> bool:
        return key in catalogue(self.language)

    def write(self, value: object, facet: str = "") -> Line:
        """Anything that can fill a placeholder; `{z.better}` asks for a facet of it."""
        if isinstance(value, Message):
            return self._fill(value)
        if isinstance(value, Series):
            return self._series(value)
        if isinstance(value, Text):
            return prose(value.in_language(self.language))
        if type(value) in (str, int):
            return prose(str(value))
        # Mathematics needs SymPy, which the first screen does not wait for.
        from tutor.views import terms

        return terms.facet(value, facet, self) if facet else terms.write(value, self)

    def _fill(self, message: Message) -> Line:
        template = catalogue(self.language)[message.key]
        if not isinstance(template, str):
            template = template["one" if message.args["count"] == 1 else "other"]
        line: Line = ()
        for literal, field, _, _ in Formatter().parse(template):
            line += prose(literal) if literal else ()
            if field:
                argument, _, facet = field.partition(".")
                line += self.write(message.args[argument], facet)
        return line

    def _series(self, series: Series) -> Line:
        items = series.items
        if series.most and len(items) > series.most:
            items = (*items[: series.most - 2], "…", items[-1])
        lines = [self.write(item) for item in items]
        if series.last and len(lines) > 1:
            return join(lines[:-1], prose(series.separator)) + self.say(series.last) + lines[-1]
        return join(lines, prose(series.separator))
