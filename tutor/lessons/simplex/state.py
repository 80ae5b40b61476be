"""The states that have a simplex tableau on the board, and the ending of a run."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import Any

from tutor.engine.simplex_run import Phase, SimplexRun
from tutor.engine.tableau import Tableau
from tutor.lessons.core.answers.choice import ChoiceAnswer
from tutor.lessons.core.facts import Facts
from tutor.lessons.core.names import AnswerWord, Role, Word
from tutor.lessons.core.state import Ending, State
from tutor.lessons.simplex.facts import entering_facts, leaving_facts, objective_topics, run_facts
from tutor.lessons.simplex.names import SimplexRole, SimplexWord
from tutor.model.frozen import frozen
from tutor.model.message import Message, say
from tutor.model.notation import Notation
from tutor.model.numbers import Number
from tutor.model.problem import Problem
from tutor.model.solution import Solution
from tutor.model.variable import Variable
from tutor.typesetting.arrangement import TableauArrangement

# Each of these verbs says that a variable enters, and says more, which is checked.
_ROLES_OF_ENTERING = (
    Role.INCREASES,
    SimplexRole.IMPROVES,
    SimplexRole.IMPROVES_MOST,
    SimplexRole.RAISES_OBJECTIVE,
    SimplexRole.LOWERS_OBJECTIVE,
)


class ClickTarget(Enum):
    """The part of the tableau that a click or the cursor answers a question with."""

    NOTHING = auto()
    COLUMN = auto()
    ROW = auto()
    ROWS = auto()
    VARIABLE = auto()  # It is picked by its row if it is basic, and else by its column.


@frozen
class TableauState(State):
    """A state whose board is the present tableau of a run."""

    run: SimplexRun

    # A pivot is two answers, which one click on its cell gives together.
    starts_pivot = False
    completes_pivot = False

    @property
    def click_target(self) -> ClickTarget:
        return ClickTarget.NOTHING

    @property
    def tableau(self) -> Tableau:
        return self.run.tableau

    @property
    def subject(self) -> Tableau:
        return self.tableau

    @property
    def problem(self) -> Problem:
        return self.run.form.problem

    @property
    def progress(self) -> Message:
        return say("progress.pivots", count=self.run.pivot_count)

    @property
    def pivot_so_far(self) -> tuple[Variable | None, Variable | None]:
        """The entering and the leaving variable, as far as they have been chosen."""
        return None, None

    def variable_or_word(
        self, words: tuple[AnswerWord, ...] = (), other_words: tuple[AnswerWord, ...] = ()
    ) -> ChoiceAnswer:
        """Return the type of an answer that is a variable of the tableau, or one of the words."""
        takes_row = self.click_target in (ClickTarget.ROW, ClickTarget.VARIABLE)
        takes_column = self.click_target in (ClickTarget.COLUMN, ClickTarget.VARIABLE)
        roles: list[Role] = [Role.PIVOT]
        if takes_row:
            roles += [Role.LEAVES, Role.BLOCKS]
        if takes_column:
            roles.append(Role.ENTERS)
        return ChoiceAnswer(
            self.tableau.columns,
            words,
            other_words,
            suggested=self.tableau.basis if self.click_target is ClickTarget.ROW else (),
            rows=self.tableau.numbered if takes_row else {},
            aliases=self.basics_by_row_label if takes_row else {},
            columns=lambda notation: self._shown_columns(notation) if takes_column else (),
            roles=roles,
            checked_roles=_ROLES_OF_ENTERING if takes_column else [Role.REACHES_LOWER],
            takes_value=takes_row,
            side_words=[SimplexWord.TIED],
            topics=objective_topics(self.run),
        )

    @property
    def basics_by_row_label(self) -> dict[str, Variable]:
        """The basic variable of each row that the exercise has given a label."""
        labels = dict(enumerate((equation.row.label for equation in self.run.form.equations), 1))
        numbered = self.tableau.numbered.items()
        return {label: basic for number, basic in numbered if (label := labels.get(number))}

    def _shown_columns(self, notation: Notation) -> list[Variable]:
        return TableauArrangement(self.tableau, notation, self.run.phase is Phase.TWO).variables

    def facts(self, answer: Any, notation: Notation) -> Facts:
        """Return what a student may truly say of this tableau, beside an answer."""
        facts = run_facts(self.run, notation)
        entering, leaving = self.pivot_so_far
        if isinstance(answer, Variable):
            facts |= Facts(words={Word.STOP: False, Word.NONE: False})
            if self.starts_pivot and answer in self.tableau.basis:
                leaving = answer
            elif self.starts_pivot:
                entering = answer
        if entering and not leaving:
            facts |= entering_facts(self.tableau, entering, notation)
        if leaving and not entering:
            facts |= leaving_facts(self.tableau, leaving, notation)
        return facts


@frozen
class SimplexEnding(TableauState, Ending):
    """The last tableau of a run, with the result that it proves."""

    result: Solution

    @property
    def solution(self) -> Solution:
        return self.result

    @property
    def pivots(self) -> list[tuple[Variable, Variable]]:
        return self.run.pivots

    @property
    def cycle(self) -> int | None:
        return self.run.cycle

    @property
    def strategies(self) -> dict[str, list[Number]]:
        """The players' strategies in a game: the values without v, the duals without the last."""
        values = list((self.result.values or {}).values())
        duals = list(self.result.duals or ())
        return {"row": values[:-1], "column": duals[:-1]}

    def findings(self) -> Mapping[str, object]:
        return {"strategies": self.strategies} if self.problem.game and self.result.duals else {}
