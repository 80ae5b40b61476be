"""Which variable enters, or is the work done?"""

from dataclasses import dataclass

from tutor.engine import rules
from tutor.lessons.choice import Choice, ChoiceQuestion, Word
from tutor.lessons.dialogue import Unreadable, Verdict, accept, refuse
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.claims import judge_claim
from tutor.lessons.simplex.run import OnTableau, Phase
from tutor.lessons.terms import assignments, cost_of
from tutor.model.message import Message, either, say
from tutor.model.notation import Notation
from tutor.model.numbers import ZERO
from tutor.model.options import Rule
from tutor.model.variable import Variable


@dataclass(frozen=True)
class Entering(OnTableau, ChoiceQuestion):
    kind = "entering"
    understood = (Word.OPTIMAL, Word.UNBOUNDED, Word.INFEASIBLE, Word.FEASIBLE, Word.NONE)

    @property
    def prompt(self) -> Message:
        key = "entering.prompt-phase-one" if self.run.phase is Phase.ONE else "entering.prompt"
        return say(key, z=self.tableau.objective)

    @property
    def words(self) -> tuple[Word, ...]:
        is_big_m = self.run.phase is Phase.BIG_M
        return (Word.OPTIMAL, Word.INFEASIBLE) if is_big_m else (Word.OPTIMAL,)

    def read(self, text: str, notation: Notation) -> Choice:
        answer, run = super().read(text, notation), self.run
        if answer is Word.FEASIBLE and run.phase is not Phase.ONE:
            raise Unreadable(say("entering.feasible-is-not-asked", words=either(self.words)))
        if answer in run.waiting:
            raise Unreadable(say("entering.set-aside", x=answer))
        if answer is Word.NONE:
            # "No variable enters" is true in either ending, so the student must say which.
            if run.phase is Phase.BIG_M and run.violations and not run.improving:
                raise Unreadable(say("entering.none-means-what", words=either(self.words)))
            return Word.OPTIMAL
        return answer

    def judge(self, answer: Choice) -> Verdict:
        if isinstance(answer, Variable):
            return self._refusal(answer) or self._acceptance(answer)
        return judge_claim(self.run, answer)

    def preferred(self) -> Choice:
        run = self.run
        if run.ends_phase_one:
            return Word.OPTIMAL
        if run.proves_infeasible:
            return Word.INFEASIBLE
        if run.is_at_limit and not run.violations and rules.unlimited_columns(self.tableau):
            return Word.UNBOUNDED
        return run.entering_by_rule[0] if run.improving else Word.OPTIMAL

    def hints(self) -> tuple[Message, Message]:
        run, z = self.run, self.tableau.objective
        if run.phase is Phase.BIG_M and run.violations:
            look = say("entering.look-big-m", z=z, artificials=assignments(run.violations))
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
        if x.is_artificial and self.run.phase is Phase.TWO:
            return refuse("artificial-returns", say("entering.artificial", x=x))
        if gain < ZERO:
            sentence = say("entering.worsens", x=x, z=z, cost=cost, rate=-gain)
            return refuse("entering-worsens", sentence)
        if gain == 0:
            sentence = say("entering.no-gain", x=x, z=z, value=tableau.objective_value)
            return refuse("entering-no-gain", sentence)
        return None

    def _acceptance(self, x: Variable) -> Verdict:
        run, tableau = self.run, self.tableau
        after = flow.ask_leaving(run, x)
        cost, rate = cost_of(tableau, x), tableau.gain(x)
        enters = say("entering.accepted", x=x, z=tableau.objective, cost=cost, rate=rate)
        if x.is_artificial:
            return accept(after, enters, say("entering.artificial-again", x=x), by_rule=False)
        if x in run.entering_by_rule or not run.entering_by_rule:
            return accept(after, enters)
        instead = say("entering.off-rule", others=either(run.entering_by_rule))
        return accept(after, enters, say(f"rules.{run.rule}"), instead, by_rule=False)
