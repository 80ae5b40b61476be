"""After a game's program is solved: its value, and each player's strategy."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

from tutor.engine.tableau import Tableau
from tutor.lessons.dialogue import State, Verdict, accept, refuse
from tutor.lessons.numeric import NumberQuestion, Sheet, SheetQuestion, is_rounding_of
from tutor.lessons.simplex.ending import SimplexEnding
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO, Number, Value, split_m
from tutor.model.vectors import dot
from tutor.parsing.answers.vector_parser import Blank


@dataclass(frozen=True)
class OnGame(State):
    finished: SimplexEnding

    answer_stays_hidden = True

    @property
    def subject(self) -> Tableau:
        return self.finished.tableau

    @property
    def value(self) -> Number:
        return self.finished.solution.objective or ZERO

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"value": self.value}


class GameValue(OnGame, NumberQuestion):
    kind = "game-value"

    def preferred_answer(self) -> Value:
        return self.value

    def judge(self, answer: Value) -> Verdict:
        if answer == self.value:
            return accept(RowStrategy(self.finished), self.says("accepted"))
        if is_rounding_of(answer, self.value):
            return refuse("rounded", say("rounding.refused"))
        return refuse(
            "objective-sign" if answer == -self.value else "misread-solution",
            self.says("wrong", given=answer),
        )


class Strategy(OnGame, SheetQuestion):
    """Any mix that guarantees the value is right, whichever tableau it came from."""

    player: ClassVar[str]

    def blanks(self, notation: Notation) -> list[list[Blank]]:
        return [[Blank(key) for key in self.preferred_answer()]]

    def preferred_answer(self) -> Sheet:
        letter = "p" if self.player == "row" else "q"
        return {
            f"{letter}{k}": p for k, p in enumerate(self.finished.strategies[self.player], start=1)
        }

    def judge(self, answer: Sheet) -> Verdict:
        mix, is_row = [split_m(p)[1] for p in answer.values()], self.player == "row"
        mistake = "misread-solution" if is_row else "dual-read-sign"
        if min(mix) < 0 or sum(mix) != 1:
            return self._refusal(answer, mistake, self.says("not-a-mix", total=sum(mix, ZERO)))
        wins = self.finished.run.form.problem.game
        replies: Sequence[Sequence[Number]] = list(zip(*wins, strict=True)) if is_row else wins
        for k, reply in enumerate(replies, start=1):
            if (dot(reply, mix) - self.value) * (1 if is_row else -1) < 0:
                sentence = self.says("beaten", number=k, wins=dot(reply, mix))
                return self._refusal(answer, mistake, sentence)
        return accept(
            ColumnStrategy(self.finished) if is_row else self.finished, self.says("accepted")
        )

    def _refusal(self, answer: Sheet, mistake: str, sentence: Message) -> Verdict:
        """No cell is marked for differing from the tutor's mix, which is only one of many."""
        is_rounded = self.is_rounded(answer)
        return self.refusal(answer, mistake, sentence) if is_rounded else refuse(mistake, sentence)


class RowStrategy(Strategy):
    kind = "row-strategy"
    player = "row"


class ColumnStrategy(Strategy):
    kind = "column-strategy"
    player = "column"
