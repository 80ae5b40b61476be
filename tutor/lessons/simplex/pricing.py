"""Which rows must be taken from a raw cost row before it can be read?"""

from dataclasses import dataclass

from tutor.lessons.choice import Word, find_variable, find_word
from tutor.lessons.dialogue import Question, Verdict, refuse
from tutor.lessons.rows import Rows, read_rows, spell_rows
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.pivoting import Change, carry_out
from tutor.lessons.simplex.run import ClickTarget, TableauState
from tutor.model.message import Message, and_list, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.typesetting.terms import cost_of, row_name


@dataclass(frozen=True)
class PriceOut(TableauState, Question[Rows]):
    kind = "price-out"
    picks = ClickTarget.ROWS

    @property
    def prompt(self) -> Message:
        return say("price-out.prompt", z=self.tableau.objective)

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.NONE,)

    def read(self, text: str, notation: Notation) -> Rows:
        if find_word(text, [Word.OPTIMAL]):
            return frozenset()  # the raw costs were read as they stand
        names = {name: self.tableau.row_number(v) for v in self.tableau.basis for name in v.names}
        return read_rows(text, self.tableau.row_numbers, names)

    def spell(self, answer: Rows, notation: Notation = DEFAULT_NOTATION) -> str:
        return spell_rows(answer)

    def is_name(self, text: str, notation: Notation) -> bool:
        return find_variable(text, self.tableau.basis) is not None

    def judge(self, answer: Rows) -> Verdict:
        tableau, z = self.tableau, self.tableau.objective
        if missed := [v for v in tableau.basics_with_cost if tableau.row_number(v) not in answer]:
            y = missed[0]
            sentence = say("price-out.missed", y=y, z=z, cost=cost_of(tableau, y))
            return refuse("not-priced-out", sentence)
        run = self.run.started()
        outcome = say("price-out.accepted", z=z, value=run.tableau.objective_value)
        sentences = []
        # Taking zero times a row does no harm: c − c_B·A is often computed over all the rows.
        chosen = [basic for basic in tableau.basis if tableau.row_number(basic) in answer]
        if spare := [row_name(tableau, basic) for basic in chosen if not tableau.gain(basic)]:
            sentences.append(say("price-out.spare", rows=and_list(spare), count=len(spare)))
        return carry_out(self.run, Change(run, None, flow.ask_entering, (outcome,)), sentences)

    def preferred_answer(self) -> Rows:
        return frozenset(map(self.tableau.row_number, self.tableau.basics_with_cost))

    def hints(self) -> tuple[Message, Message]:
        return say("price-out.think"), say("price-out.look", basis=and_list(self.tableau.basis))
