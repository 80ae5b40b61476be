"""The formatter, which turns messages and values into lines in one language and one notation.

Boards, views and outputs all write through it. It knows messages and plain text by itself. Each
module that defines mathematics registers its own types with `typeset`, so that the first screen
can use the formatter without importing any of them.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import field, replace
from functools import cache, singledispatch
from string import Formatter
from typing import TYPE_CHECKING

from tutor.messages import DEFAULT_LANGUAGE, catalogue, is_singular, spellings
from tutor.model.blocks import Heading, Paragraph, Tone
from tutor.model.frozen import frozen
from tutor.model.message import ItemList, Message, say
from tutor.model.notation import DEFAULT_NOTATION, CostSign, Notation
from tutor.model.spans import Line, join, math, prose, text_of
from tutor.model.text import LocalizedText

if TYPE_CHECKING:
    from tutor.model.exercise import Exercise

_PATH_PLACEHOLDERS = ("file", "folder")
# This matches a line such as `y2 free` or `x1, x2 integer` in a program typed on one line.
_DECLARATION = re.compile(r"(?<=; )(?P<names>[^;<>=]+) (?P<word>free|integer)(?=;|$)")
# This matches a letter that stands for mathematics in a message. Since y and A are words too,
# they count only before a sign or at the end of a clause.
_LETTER = re.compile(
    r"""(?<![\w'’:-])
    ([bcdfghknprtuwxzBDEHJKMZα-ω] | [cz]j | [txcAJ]B | [JK]f | [cαωB]k | [xθσ]0 | ε[0-9]
    | [ADH][xhp] | [λδσθ][Aydt] | bu | θmax | [yA](?=[·,.(]|\ [=≥≤−]) | A(?=\ [xℓ]\ ))
    (?![\w'’-])""",
    re.VERBOSE,
)


def _with_infinity_signs(answer: str) -> str:
    """Return a typed answer with ∞ for each entry `inf`. An interval is open at such an end."""
    answer = answer.replace("[-inf,", "(-inf,").replace(", inf]", ", inf)")
    return re.sub(r"(^|\(|, )([-+]?)inf(?=$|[,)])", r"\1\2∞", answer)


@frozen
class MessageFormatter:
    """A language and a notation, with the methods that write in them."""

    language: str = DEFAULT_LANGUAGE
    notation: Notation = DEFAULT_NOTATION
    may_round: bool = True  # It is false where the student must compute with what is shown.
    hides_feedback: bool = False  # Nothing may then be shown that tells right from wrong.
    decimals: int | None = None  # Answers need this many places, and no long fraction is shown.
    spells_out_legends: bool = False  # The reader of a handout may never have seen the screen.
    # This is for a task that has no notation. It is None if the formatter is for no exercise.
    usual_notation: Notation | None = field(default=None, compare=False)
    # Every path in a message goes through this, which hides the host's folders from a guest.
    shown_path: Callable[[str], str] = field(default=str, compare=False)
    asked_notation: Notation | None = field(default=None, compare=False)  # It wins over a task's.

    def for_task(self, task: "Exercise") -> "MessageFormatter":
        """Return the formatter for one task of a paper, whose problem may have its own notation."""
        if self.usual_notation is None:
            return self
        return replace(self, notation=task.notation_or(self.usual_notation, self.asked_notation))

    def write(self, value: object) -> Line:
        """Return the line for a message, or for anything that can fill a placeholder."""
        return typeset.dispatch(type(value))(value, self)  # This is quicker than `typeset(...)`.

    def say(self, key: str, /, **args: object) -> Line:
        """Return the line for the message that has this key."""
        return self.write(say(key, **args))

    def text(self, key: str, /, **args: object) -> str:
        """Return a message as a string, for a label that holds no mathematics."""
        return text_of(self.say(key, **args))

    def heading(self, key: str, /, **args: object) -> Heading:
        return Heading(self.say(key, **args))

    def paragraph(self, key: str, tone: Tone = Tone.PLAIN, /, **args: object) -> Paragraph:
        return Paragraph(self.say(key, **args), tone)

    def sentences(self, messages: Iterable[Message]) -> Line:
        """Return the messages on one line, with a space between them."""
        return join([self.write(message) for message in messages], prose(" "))

    def word(self, word: str, objective_name: str = "z") -> Line:
        """Return a word that answers a question, as it is said in this language."""
        key = f"words.{word}"
        if self.knows(key):
            return prose(spellings(key, self.language)[0])
        return self.typed(word, objective_name)

    def typed(self, answer: str, objective_name: str = "z") -> Line:
        """Return a typed answer, with its rows called as on the board and its words translated."""
        answer = _DECLARATION.sub(self._translated_declaration, answer)
        answer = _with_infinity_signs(answer)
        cost_row = self.cost_row(objective_name)
        answer = re.sub(r"\bR0\b", lambda _: cost_row, answer).replace("<-", "←")
        return math(re.sub(r"\bR([0-9]+)\b", lambda m: self.text("board.row", number=m[1]), answer))

    def _translated_declaration(self, declaration: re.Match[str]) -> str:
        """Return a line that declares variables free or integer, as it is typed in the language."""
        names = declaration["names"]
        key = "problem.free" if declaration["word"] == "free" else "problem.integer"
        word = self.text(key, count=len(names.split(",")))
        return f"{names} {word.strip()}"

    def cost_row(self, objective_name: str) -> str:
        """Return the label of the cost row, which is the objective's name if it is an equation."""
        is_equation = self.notation.is_dictionary or self.notation.costs is CostSign.ZJ_MINUS_CJ
        return objective_name if is_equation else "Δ"

    def knows(self, key: str) -> bool:
        """Tell whether the language has a message with this key."""
        return key in catalogue(self.language)


@singledispatch
def typeset(value: object, formatter: MessageFormatter) -> Line:
    """Return the line for a value. A value of a type that is not registered is plain text."""
    return prose(str(value))


@singledispatch
def typeset_attribute(value: object, attribute: str, formatter: MessageFormatter) -> Line:
    """Return the line for a placeholder with a dot in it, such as `{z.better}`."""
    raise TypeError(f"A message asks for the {attribute!r} of a {type(value).__name__}.")


@typeset.register
def _typeset_text(text: LocalizedText, formatter: MessageFormatter) -> Line:
    return prose(text.in_language(formatter.language))


@typeset.register
def _typeset_message(message: Message, formatter: MessageFormatter) -> Line:
    template = catalogue(formatter.language)[message.key]
    if not isinstance(template, str):
        template = _choose_variant(template, message, formatter)
    line: Line = ()
    for words, argument, attribute in _template_pieces(template):
        line += words
        if attribute:
            line += typeset_attribute(message.args[argument], attribute, formatter)
        elif argument in _PATH_PLACEHOLDERS:
            line += formatter.write(formatter.shown_path(str(message.args[argument])))
        elif argument:
            line += formatter.write(message.args[argument])
    return line


@cache
def _template_pieces(template: str) -> list[tuple[Line, str, str]]:
    """Return each run of words, with the argument and the attribute of the placeholder after it."""
    pieces = []
    for literal, placeholder, _, _ in Formatter().parse(template):
        argument, _, attribute = (placeholder or "").partition(".")
        pieces.append((_with_letters_apart(literal), argument, attribute))
    return pieces


def _with_letters_apart(words: str) -> Line:
    """Return a message's own words, with each letter that is mathematics in a span of its own."""
    line: Line = ()
    for index, piece in enumerate(_LETTER.split(words)):
        if piece:
            line += math(piece) if index % 2 else prose(piece)
    return line


def _choose_variant(
    variants: Mapping[str, str], message: Message, formatter: MessageFormatter
) -> str:
    """Return the singular or the plural, or the wording for a tableau or for a dictionary."""
    if "one" in variants:
        is_one = is_singular(message.args["count"], formatter.language)
        return variants["one" if is_one else "other"]
    return variants["dictionary" if formatter.notation.is_dictionary else "tableau"]


@typeset.register
def _typeset_list(item_list: ItemList, formatter: MessageFormatter) -> Line:
    items, separator = item_list.items, prose(item_list.separator)
    if item_list.most and len(items) > item_list.most:
        items = (*items[: item_list.most - 2], "…", items[-1])
    lines = [formatter.write(item) for item in items]
    if item_list.conjunction and len(lines) > 1:
        return join(lines[:-1], separator) + formatter.write(item_list.conjunction) + lines[-1]
    return join(lines, separator)
