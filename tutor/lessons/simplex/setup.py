"""Before the first tableau: which rows need an artificial, and what it costs under big M."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.engine import artificials
from tutor.engine.start import StartingSystem
from tutor.lessons.choice import Choice, Word, cannot_read, find_variable, find_word
from tutor.lessons.dialogue import (
    Question,
    QuotedAnswer,
    State,
    UnreadableAnswer,
    Verdict,
    accept,
    refuse,
)
from tutor.lessons.rows import Rows, read_rows, spell_rows
from tutor.lessons.simplex import flow
from tutor.lessons.simplex.run import Phase, SimplexRun
from tutor.model.message import Message, and_list, say
from tutor.model.notation import DEFAULT_NOTATION, Notation
from tutor.model.numbers import ONE, ZERO, BigM, M
from tutor.model.options import Level, Method, Options
from tutor.model.variable import VariableKind
from tutor.parsing.spelling import to_keyboard_text
from tutor.typesetting.terms import Equals, RowName, Sum


def why_unready(start: StartingSystem, i: int) -> Message:
    """Why row `i` has nothing to start the basis with."""
    row, natural = RowName(i + 1), start.natural_basis[i]
    if natural is None:
        return say("artificials.no-slack", row=row)
    return say("artificials.negative-start", row=row, y=natural, value=-start.rhs[i])


@dataclass(frozen=True)
class Artificials(Question[Rows | Choice]):
    start: StartingSystem
    options: Options

    kind = "artificials"

    @property
    def subject(self) -> StartingSystem:
        return self.start

    def at_level(self, level: Level) -> State:
        return replace(self, options=replace(self.options, level=level))

    def likely_answers(self) -> list[Rows]:
        return [self.preferred_answer() ^ {i + 1} for i in range(len(self.start.rows))]

    @property
    def words(self) -> tuple[Word, ...]:
        return (Word.NONE,)

    def read(self, text: str, notation: Notation) -> Rows | Choice:
        start = self.start
        numbers = range(1, len(start.rows) + 1)
        aliases = dict(zip(start.artificials, numbers, strict=True))
        aliases |= {e.row.label: n for n, e in enumerate(start.form.equations, 1) if e.row.label}
        try:
            return read_rows(text, numbers, aliases)
        except UnreadableAnswer:
            # The student has begun to pivot, with no feasible basis to pivot from.
            move = find_variable(text, start.form.columns)
            if move and move.kind is VariableKind.SLACK:
                raise
            if start.rows_without_start and (hasty := move or find_word(text, [Word.OPTIMAL])):
                return hasty
            raise

    def spell(self, answer: Rows | Choice, notation: Notation = DEFAULT_NOTATION) -> str:
        if isinstance(answer, frozenset):
            return spell_rows(answer)
        return str(answer) if isinstance(answer, Word) else notation.name_of(answer)

    def is_name(self, text: str, notation: Notation) -> bool:
        labels = (equation.row.label or "" for equation in self.start.form.equations)
        return text.casefold() in {label.casefold() for label in labels}

    def judge(self, answer: Rows | Choice) -> Verdict:
        start = self.start
        if not isinstance(answer, frozenset):
            reason = why_unready(start, start.rows_without_start[0])
            return refuse("infeasible-start", reason, say("artificials.feasible-first"))
        chosen = sorted(number - 1 for number in answer)
        for i in start.rows_without_start:
            if i not in chosen and not start.possible_variable(i):
                return refuse(
                    "artificial-missing", why_unready(start, i), say("artificials.missing")
                )
        for i in chosen:
            if self._is_needless(i):
                y, value = start.natural_basis[i], start.rhs[i]
                sentence = say("artificials.needless", row=RowName(i + 1), y=y, value=value)
                return refuse("artificial-needless", sentence)
        return self._acceptance(chosen)

    def preferred_answer(self) -> Rows:
        return frozenset(i + 1 for i in self.start.rows_without_start)

    def hints(self) -> tuple[Message, Message]:
        return self.says("think"), self.says("look-given" if self.start.is_given else "look")

    def _is_needless(self, i: int) -> bool:
        """Many courses give every `>=` and `=` row an artificial, so a `>= 0` row may have one."""
        start, equation = self.start, self.start.form.equations[i]
        is_turned_zero = equation.sign < 0 and equation.rhs == 0 and not start.is_given
        return bool(start.natural_basis[i] and start.ready_variable(i)) and not is_turned_zero

    def _acceptance(self, chosen: list[int]) -> Verdict:
        start = self.start
        tableau = start.tableau(chosen)
        run = SimplexRun.beginning(start, self.options, tableau)
        added = artificials.basic_artificials(tableau)
        rows = and_list(RowName(i + 1) for i in chosen)
        sentences = [
            say("artificials.added", rows=rows, artificials=and_list(added), count=len(added))
        ]
        if not added:
            sentences = [say("artificials.none-needed")]
        for i, basic in enumerate(tableau.basis):
            if i in start.rows_without_start and i not in chosen:
                sentences.append(say("artificials.evident", row=RowName(i + 1), y=basic))
            elif i in chosen and (spare := start.possible_variable(i)):
                sentences.append(say("artificials.avoidable", row=RowName(i + 1), y=spare))
        if not added:
            return accept(flow.start_phase(run), *sentences)
        if self.options.method is Method.BIG_M:
            return accept(Penalty(start, run), *sentences)
        w = artificials.phase_one_objective(start.form, tableau)
        total = Equals(w, Sum(ZERO, dict.fromkeys(added, ONE)))
        run = replace(run, tableau=tableau.with_objective(w), phase=Phase.ONE)
        return accept(flow.start_phase(run), *sentences, say("artificials.phase-one", total=total))


@dataclass(frozen=True)
class Penalty(Question[BigM]):
    start: StartingSystem
    run: SimplexRun

    kind = "penalty"

    @property
    def subject(self) -> StartingSystem:
        return self.start

    @property
    def message_args(self) -> Mapping[str, object]:
        return {"z": self.start.form.objective}

    def at_level(self, level: Level) -> State:
        return replace(self, run=self.run.at_level(level))

    @property
    def words(self) -> tuple[str, ...]:
        return ("+M", "-M")

    def read(self, text: str, notation: Notation) -> BigM:
        typed = to_keyboard_text(text).upper().replace(" ", "")
        if typed not in ("M", *self.words):
            raise cannot_read(text, say("penalty.expected"))
        return -M if typed == "-M" else M

    def spell(self, answer: BigM, notation: Notation = DEFAULT_NOTATION) -> str:
        return "+M" if answer == M else "-M"

    def judge(self, answer: BigM) -> Verdict:
        form, tableau = self.start.form, self.run.tableau
        z, a = form.objective, artificials.basic_artificials(tableau)[0]
        if answer != self.preferred_answer():
            return refuse(
                "penalty-sign", say("penalty.rewards", z=z, a=a, cost=QuotedAnswer(self, answer))
            )
        tableau = tableau.with_objective(artificials.big_m_objective(form, tableau))
        after: State = flow.start_phase(replace(self.run, tableau=tableau, phase=Phase.BIG_M))
        return accept(after, say("penalty.accepted", z=z, a=a, cost=QuotedAnswer(self, answer)))

    def preferred_answer(self) -> BigM:
        return artificials.penalty(self.start.form.objective.sense)
