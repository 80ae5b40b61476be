"""Which variable leaves, or does none?"""

from dataclasses import dataclass, replace

from tutor.engine import rules
from tutor.lessons.choice import Choice, ChoiceQuestion, Word
from tutor.lessons.dialogue import Verdict, accept, refuse
from tutor.lessons.rows import row_number
from tutor.lessons.simplex import ending, flow
from tutor.lessons.simplex.claims import judge_claim, unbounded_too_soon
from tutor.lessons.simplex.run import OnTableau, Phase, Run
from tutor.lessons.terms import Entry, Labelled, follows, operations_done, ratio_of
from tutor.model.message import Message, Series, both, either, say, spaced
from tutor.model.notation import Notation
from tutor.model.options import Rule
from tutor.model.variable import Variable


@dataclass(frozen=True)
class Leaving(OnTableau, ChoiceQuestion):
    entering: Variable

    kind = "leaving"
    understood = (Word.UNBOUNDED, Word.NONE, Word.OPTIMAL, Word.INFEASIBLE)

    @property
    def prompt(self) -> Message:
        return say("leaving.prompt", x=self.entering)

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.UNBOUNDED, Word.NONE) if self._is_unsettled else (Word.UNBOUNDED,)

    def read(self, text: str, notation: Notation) -> Choice:
        rows = dict(zip(self.tableau.row_numbers, self.tableau.basis, strict=True))
        if not self.is_name(text, notation) and (number := row_number(text)) in rows:
            return rows[number]
        return super().read(text, notation)

    def judge(self, answer: Choice) -> Verdict:
        if isinstance(answer, Variable):
            return self._refusal(answer) or self._acceptance(answer)
        if answer in (Word.OPTIMAL, Word.INFEASIBLE):
            return judge_claim(self.run, answer)
        return self._no_row(answer)

    def preferred(self) -> Choice:
        if leaving := self.run.leaving_by_rule(self.entering):
            return leaving[0]
        return Word.NONE if self._is_unsettled else Word.UNBOUNDED

    def hints(self) -> tuple[Message, Message]:
        return say("leaving.think", x=self.entering), say("leaving.look", x=self.entering)

    @property
    def _is_unsettled(self) -> bool:
        """Big M can meet an unlimited column before it knows whether there is a feasible point."""
        return self.run.phase is Phase.BIG_M and bool(self.run.violations)

    def _no_row(self, word: Word) -> Verdict:
        run, tableau, x = self.run, self.tableau, self.entering
        if limiting := list(tableau.ratios(x)):
            # Any limiting row refutes the claim; naming the tightest would answer the question.
            row, limit = follows(tableau, limiting[0], x), tableau.ratios(x)[limiting[0]]
            return refuse("false-unbounded", say("leaving.limited", x=x, row=row, limit=limit))
        if not self._is_unsettled:
            return ending.unbounded(run, x)
        if word is Word.UNBOUNDED:
            refusal = unbounded_too_soon(run, x)
            return replace(refusal, sentences=(*refusal.sentences, say("leaving.say-none")))
        after = flow.ask_entering(replace(run, set_aside=run.set_aside | {x}))
        return accept(after, say("leaving.set-aside", x=x))

    def _refusal(self, y: Variable) -> Verdict | None:
        tableau, x = self.tableau, self.entering
        if y not in tableau.basis:
            basis = Series(tableau.basis, most=12)
            key = "leaving.nonbasic" if tableau.basis else "leaving.no-rows"
            return refuse("leaving-nonbasic", say(key, y=y, basis=basis))
        entry, value = tableau.entry(y, x), tableau.values[y]
        if entry == 0:
            return refuse("pivot-zero", say("leaving.zero", x=x, y=y, value=value))
        if entry < 0:
            rises = say(
                "leaving.negative", x=x, y=y, entry=Entry(entry), row=follows(tableau, y, x)
            )
            if value == 0:
                return refuse("pivot-negative", rises, say("leaving.negative-under-zero"))
            return refuse(
                "pivot-negative", rises, say("leaving.negative-value", x=x, to=value / entry)
            )
        return None if y in rules.leaving_candidates(tableau, x) else self._overshoot(y)

    def _overshoot(self, y: Variable) -> Verdict:
        tableau, x = self.tableau, self.entering
        ratios, first = tableau.ratios(x), rules.leaving_candidates(tableau, x)[0]
        falls_to = tableau.values[first] - tableau.entry(first, x) * ratios[y]
        row, ratio = follows(tableau, first, x), ratio_of(tableau, x, y)
        effect = say("leaving.overshoots", x=x, y=y, ratio=ratio, row=row, to=falls_to)
        if ratios[first] == 0 and ratios[y] == min(ratio for ratio in ratios.values() if ratio):
            return refuse("skipped-zero-ratio", effect, say("leaving.zero-counts"))
        return refuse("ratio-not-minimum", effect, say("leaving.first-to-zero"))

    def _acceptance(self, y: Variable) -> Verdict:
        run, tableau, x = self.run, self.tableau, self.entering
        after, tied = run.pivoted(x, y), rules.leaving_candidates(tableau, x)
        z, step, value = tableau.objective, tableau.step(x), after.tableau.objective_value
        key = "leaving.accepted" if step else "leaving.zero-step"
        sentences = [
            say(key, x=x, y=y, z=z, step=step, before=tableau.objective_value, after=value)
        ]
        if others := [basic for basic in tied if basic != y]:
            sentences.append(say("leaving.tie", others=both(others), count=len(others)))
        by_rule = run.leaving_by_rule(x)
        if y not in by_rule:
            rule = say("rules.bland" if run.rule is Rule.BLAND else f"ties.{run.ties}")
            sentences += [rule, say("leaving.off-rule", others=either(by_rule))]
        sentences += _cycle_remark(after)
        ratios = spaced(Labelled(v, ratio_of(tableau, x, v)) for v in tableau.ratios(x))
        working = (say("working.ratios", ratios=ratios), *operations_done(tableau, x, y))
        return accept(flow.ask_entering(after), *sentences, by_rule=y in by_rule, working=working)


def _cycle_remark(run: Run) -> list[Message]:
    stop = run.path[-1]
    if stop.repeats is None:
        return []
    return [say("leaving.cycle", earlier=stop.repeats, length=stop.number - stop.repeats)]
