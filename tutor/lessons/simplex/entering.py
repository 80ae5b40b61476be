"""Which variable enters, or is the work done?"""

from dataclasses import dataclass

from tutor.engine import optima, rules
from tutor.lessons.choice import Choice, ChoiceQuestion, Word
from tutor.lessons.dialogue import State, StoppedEarly, UnreadableAnswer, Verdict, accept, refuse
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.claims import judge_claim
from tutor.lessons.simplex.pivoting import with_preview
from tutor.lessons.simplex.run import ClickTarget, Phase, TableauState
from tutor.model.message import Message, or_list, say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO
from tutor.model.options import Level, Rule
from tutor.model.variable import Variable
from tutor.typesetting.terms import assignments, cost_of


@dataclass(frozen=True)
class Entering(TableauState, ChoiceQuestion):
    kind = "entering"
    continues_from_wrong_answer = True
    picks, opens_pair = ClickTarget.COLUMN, True
    understood = (Word.OPTIMAL, Word.UNBOUNDED, Word.INFEASIBLE, Word.FEASIBLE, Word.NONE)

    @property
    def prompt(self) -> Message:
        options = self.run.options
        if options.level is Level.EXPLORE or (self.run.allows_any_pivot and not options.exam):
            return say("entering.prompt-explore")
        key = "entering.prompt-phase-one" if self.run.phase is Phase.ONE else "entering.prompt"
        return say(key, z=self.tableau.objective)

    @property
    def words(self) -> tuple[Word, ...]:
        may_be_empty = self.run.phase is Phase.BIG_M or not self.tableau.is_feasible
        return (Word.OPTIMAL, Word.INFEASIBLE) if may_be_empty else (Word.OPTIMAL,)

    def read(self, text: str, notation: Notation) -> Choice:
        answer, run = super().read(text, notation), self.run
        if answer is Word.FEASIBLE and run.phase is not Phase.ONE:
            raise UnreadableAnswer(say("entering.feasible-is-not-asked", words=or_list(self.words)))
        if answer in run.postponed_columns and not run.allows_any_pivot:
            raise UnreadableAnswer(say("entering.set-aside", x=answer))
        if answer is Word.NONE:
            # "No variable enters" is true in either ending, so the student must say which.
            if run.phase is Phase.BIG_M and run.positive_artificials and not run.improving_columns:
                raise UnreadableAnswer(say("entering.none-means-what", words=or_list(self.words)))
            return Word.OPTIMAL
        return answer

    def judge(self, answer: Choice) -> Verdict:
        if isinstance(answer, Variable):
            refusal = self._refusal(answer)
            return self._acceptance(answer) if refusal is None else self._despite(answer) or refusal
        return judge_claim(self.run, answer)

    def state_after_wrong_answer(self, answer: Choice) -> State | None:
        run, tableau = self.run, self.tableau
        if isinstance(answer, Variable):
            is_able = answer not in tableau.basis and not answer.is_artificial
            return flow.ask_leaving(run, answer) if is_able and tableau.column(answer) else None
        if run.phase is Phase.ONE and answer is Word.OPTIMAL:
            return flow.ask_meaning(run)
        return StoppedEarly(self, is_last=not (tableau.is_feasible or run.improving_columns))

    def preferred_answer(self) -> Choice:
        run = self.run
        if run.ends_phase_one:
            return Word.OPTIMAL
        if run.proves_infeasible:
            return Word.INFEASIBLE
        if not self.tableau.is_feasible:
            return rules.feasibility_pivot(self.tableau)[0] or Word.INFEASIBLE
        if (
            run.is_at_limit
            and not run.positive_artificials
            and rules.unbounded_columns(self.tableau)
        ):
            return Word.UNBOUNDED
        return run.entering_by_rule[0] if run.improving_columns else Word.OPTIMAL

    def hints(self) -> tuple[Message, Message]:
        run, z = self.run, self.tableau.objective
        if negatives := self.tableau.negative_values:
            return say("entering.think-repair"), say("entering.look-repair", y=min(negatives))
        if run.phase is Phase.BIG_M and run.positive_artificials:
            look = say(
                "entering.look-big-m", z=z, artificials=assignments(run.positive_artificials)
            )
        elif run.phase is Phase.ONE:
            look = say("entering.look-phase-one", z=z, value=self.tableau.objective_value)
        else:
            look = say("entering.look", z=z)
        if run.rule is not Rule.ANY:
            look = say("two-sentences", first=look, second=say(f"rules.{run.rule}"))
        return say("entering.think", z=z), look

    def _refusal(self, x: Variable) -> Verdict | None:
        tableau, z = self.tableau, self.tableau.objective
        gain, cost = tableau.gain(x), cost_of(tableau, x)
        if x in tableau.basis:
            return refuse("entering-basic", say("entering.basic", x=x, value=tableau.values[x]))
        if x.is_artificial and not self.run.uses_artificials:
            return refuse("artificial-returns", say("entering.artificial", x=x))
        if gain < ZERO:
            sentence = say("entering.worsens", x=x, z=z, cost=cost, rate=-gain)
            refusal = refuse("entering-worsens", sentence)
            leaving = rules.leaving_candidates(tableau, x)
            return with_preview(refusal, self.run, x, leaving[0]) if leaving else refusal
        if gain == 0:
            sentence = say("entering.no-gain", x=x, z=z, value=tableau.objective_value)
            return refuse("entering-no-gain", sentence)
        return None

    def _despite(self, x: Variable) -> Verdict | None:
        """A column that does not improve is still played to explore, or to see another optimum."""
        run, tableau = self.run, self.tableau
        if x in tableau.basis or (x.is_artificial and not run.uses_artificials):
            return None
        if run.allows_any_pivot and tableau.column(x):
            return self._explored(x)
        if run.improving_columns or run.positive_artificials or run.phase is Phase.ONE:
            return None
        edges = [edge for edge in optima.optimal_edges(run.form, tableau) if edge.entering == x]
        bases = ({*tableau.basis, x} - {y} for y in rules.leaving_candidates(tableau, x))
        if not edges or not edges[0].end or any(map(run.has_visited, bases)):
            return None
        sentence = say("entering.other-optimum", x=x, z=tableau.objective)
        return accept(flow.ask_leaving(run, x), sentence, follows_rule=False)

    def _explored(self, x: Variable) -> Verdict:
        run, tableau = self.run, self.tableau
        after, z = flow.ask_leaving(run, x), tableau.objective
        if raised := [y for y in tableau.negative_values if tableau.entry(y, x) < 0]:
            return accept(after, say("entering.raises", x=x, y=raised[0]))
        sentence = say("entering.explored", x=x, z=z, cost=cost_of(tableau, x))
        return accept(after, sentence, follows_rule=False)

    def _acceptance(self, x: Variable) -> Verdict:
        run, tableau = self.run, self.tableau
        if not tableau.is_feasible:
            return self._explored(x) if tableau.column(x) else judge_claim(run, Word.UNBOUNDED)
        after = flow.ask_leaving(run, x)
        cost, rate = cost_of(tableau, x), tableau.gain(x)
        enters = say("entering.accepted", x=x, z=tableau.objective, cost=cost, rate=rate)
        if x.is_artificial:
            return accept(after, enters, say("entering.artificial-again", x=x), follows_rule=False)
        if x in run.entering_by_rule or not run.entering_by_rule:
            return accept(after, enters)
        instead = say("entering.off-rule", others=or_list(run.entering_by_rule))
        return accept(after, enters, say(f"rules.{run.rule}"), instead, follows_rule=False)
