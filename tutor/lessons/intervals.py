"""Questions that are answered with an interval: `[0, 9/2]`, `8; inf`."""

import re
from abc import abstractmethod

from tutor.lessons.core.verdict import Verdict, refuse
from tutor.lessons.dialogue import Question
from tutor.lessons.numeric import reading
from tutor.messages import is_spelling
from tutor.model.message import Message, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import Number
from tutor.model.problem import Bounds
from tutor.parsing.algebra import read_number
from tutor.parsing.answers.errors import cannot_read
from tutor.parsing.answers.numbers import is_rounding_of
from tutor.parsing.answers.values import is_balanced, possible_splits
from tutor.parsing.spelling import to_keyboard_text


class IntervalQuestion(Question[Bounds]):
    def read(self, text: str, notation: Notation) -> Bounds:
        ends = _ends(to_keyboard_text(text))
        if (
            ends is None
            or re.match(r"\s*\+\s*(inf|∞)", ends[0])
            or re.match(r"\s*-\s*(inf|∞)", ends[1])
        ):
            raise cannot_read(text, say("interval.expected"))
        with reading():
            return Bounds(*map(_end, ends))

    def spell(self, answer: Bounds, notation: Notation = DEFAULT_NOTATION) -> str:
        low, high = answer.lower, answer.upper
        return f"[{'-inf' if low is None else low}, {'inf' if high is None else high}]"

    @abstractmethod
    def cause(self, direction: int) -> Message:
        """What stops the basis being optimal that way."""

    def refusal(self, answer: Bounds) -> Verdict:
        right = self.preferred_answer()
        pairs = {"low": (answer.lower, right.lower), "high": (answer.upper, right.upper)}
        wrong = [key for key, (given, true) in pairs.items() if given != true]
        given, true = pairs[wrong[0]]
        if given is not None and true is not None and is_rounding_of(given, true):
            return refuse("rounded", say("rounding.refused"), wrong_parts=wrong)
        cause = (
            say("interval.no-end") if true is None else self.cause(1 if wrong[0] == "high" else -1)
        )
        return refuse("range-end", say(f"interval.{wrong[0]}"), cause, wrong_parts=wrong)


def _ends(text: str) -> list[str] | None:
    """Of `[0, 4]`, `t ∈ [0; 4]`, `between 0 and 4`, `0 <= t <= 4` or `t >= 0`."""
    parts = [part.strip() for part in re.split(r"([<>])=?", text)]
    sides, signs = parts[::2], set(parts[1::2])
    if not signs:
        words = [";" if is_spelling(word, "words.between") else word for word in text.split()]
        bare = re.sub(r"^[^\W\d]\w*\s*(?:∈|;(?=\s*[\[\](]))", "", " ".join(words)).strip("; ")
        is_closed = re.fullmatch(r"[\[\](].*[\[\])]", bare) and is_balanced(bare[1:-1])
        bare = bare[1:-1] if is_closed else bare.strip("[]() ")
        return next((cut for cut in possible_splits(bare) if len(cut) == 2), None)
    if len(halves := [w for w in re.split(r"\s(?:and|et)\s|;", text) if w.strip()]) == 2:
        return _joined(*map(_ends, halves))
    sides[0] = sides[0] or "t"
    sides = sides[::-1] if signs == {">"} else sides
    unknowns = [k for k, side in enumerate(sides) if _is_unknown(side)]
    if len(signs) > 1 or len(unknowns) != 1 or max(unknowns[0], len(sides) - unknowns[0] - 1) > 1:
        return None
    return ["".join(sides[: unknowns[0]]), "".join(sides[unknowns[0] + 1 :])]


def _joined(first: list[str] | None, second: list[str] | None) -> list[str] | None:
    """Of `t >= 0 and t <= 4`, unless an end is given twice."""
    if first is None or second is None or any(map(all, zip(first, second, strict=True))):
        return None
    return [own or other for own, other in zip(first, second, strict=True)]


def _is_unknown(text: str) -> bool:
    is_infinity = len(text) > 1 and is_spelling(text, "words.no-ratio")
    return re.fullmatch(r"[^\W\d]\w*", text) is not None and not is_infinity


def _end(text: str) -> Number | None:
    word = text.strip("+- ")
    return None if not word or is_spelling(word, "words.no-ratio") else read_number(text)
