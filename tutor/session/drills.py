"""Short, fresh questions, aimed at a student's weak spots.

A drill is a small random exercise that the tutor plays up to one question. Whether a mistake can
be made there is found by trying the tempting answers, so no lesson needs to know about drills.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from tutor.lessons.core.question import Question
from tutor.model.numbers import Number
from tutor.model.plain_text import spell_sum
from tutor.model.source import Source
from tutor.parsing.problems.exercise import read_exercise
from tutor.session.attempt import Attempt
from tutor.session.progress import DRILL, Progress
from tutor.session.saving import Saver
from tutor.session.session import Session

_MOST_PROBLEMS = 150
_MOST_STEPS = 14


@dataclass(frozen=True)
class DrillPattern:
    keys: str = ""  # of the exercise
    relations: tuple[str, ...] = ("<=",)
    variables: int = 3
    is_covering: bool = False  # a minimum of costs ≥ 0, whose slack basis is dual feasible


_MIXED = ("<=", ">=", ">=", "=")
_TWO_PHASES, _BIG_M = (
    DrillPattern("method: two-phase", _MIXED, 2),
    DrillPattern("method: big-m", _MIXED, 2),
)
_DUAL = DrillPattern("", (">=",), is_covering=True)
_PATTERNS = {
    ("multipliers", "priced", "update"): (
        DrillPattern("method: revised\nlevel: operate", variables=2),
    ),
    ("threshold", "critical", "partner"): (DrillPattern("method: self-dual", ("<=", ">="), 2),),
    ("dual", "duality-case"): (DrillPattern("task: dual", _MIXED, 2),),
    ("slackness-feasible", "slack-rows", "tight-rows", "deduce", "slackness"): (
        DrillPattern("task: slackness", variables=2),
    ),
    ("prices", "reduced-costs", "range", "use-price"): (
        DrillPattern("task: sensitivity", variables=2),
    ),
    ("is-integer", "source-row", "fractional-parts", "cut"): (
        DrillPattern("method: gomory\ninteger: all", variables=2),
    ),
    ("node", "node-fate", "branches"): (DrillPattern("integer: all", variables=2),),
    ("bounded-entering", "bounded-leaving"): (
        DrillPattern("method: bounded\nvariables: {x1: [0, 2], x2: [0, 3]}", variables=2),
    ),
    (
        "potentials",
        "estimates",
        "suboptimality",
        "stopping",
        "direction",
        "blocking",
        "new-support",
    ): (
        DrillPattern(
            "method: adaptive\nlevel: operate\nvariables: {x1: [0, 2], x2: [0, 3]}", variables=2
        ),
    ),
    ("survives", "which-method"): (
        DrillPattern("change: {rhs: {R1: 20}}"),
        DrillPattern("task: what-if"),
    ),
    ("entering", "leaving"): (
        DrillPattern(),
        DrillPattern(),
        DrillPattern(),
        _TWO_PHASES,
        _BIG_M,
        _DUAL,
    ),
    ("artificials", "price-out", "phase-one", "drive-out"): (_TWO_PHASES,),
    ("penalty",): (_BIG_M,),
    ("ratios", "row-operations"): (DrillPattern("level: operate"),),
    ("tableau",): (DrillPattern("level: compute", variables=2),),
    ("form",): tuple(DrillPattern(f"task: {t}-form", _MIXED, 2) for t in ("standard", "canonical")),
    ("basis-count", "basis-kind", "basis-quality"): (DrillPattern("task: bases", variables=2),),
    ("basis-matrix", "determinant", "basis-inverse", "basic-solution"): (
        DrillPattern("task: bases\nlevel: compute", variables=2),
    ),
    ("point-feasible", "active", "rank", "vertex", "vertex-degenerate"): (
        DrillPattern("task: vertex"),
    ),
    ("read-values", "read-objective", "read-case", "read-degeneracy"): (
        DrillPattern("task: read-tableau"),
    ),
    ("side", "level", "optimal-vertex"): (DrillPattern("task: graphical", ("<=", "<=", ">="), 2),),
}
PATTERNS = {kind: patterns for kinds, patterns in _PATTERNS.items() for kind in kinds}


@dataclass(frozen=True)
class Drill:
    session: Session
    mistake: str | None  # that it is aimed at
    lead_in: int  # how many steps the tutor played

    def is_over(self) -> bool:
        return len(self.session.attempt.accepted) > self.lead_in


def choose_drill(progress: Progress, random: Random) -> Drill:
    """With no weak spot yet, a question on pivoting."""
    spots = [spot for spot in progress.weakest_first if spot.kind in PATTERNS]
    if not spots:
        return drill_on(random.choice(["entering", "leaving"]), None, random)
    (spot,) = random.choices(spots, [spot.weight for spot in spots])
    return drill_on(spot.kind, spot.mistake, random)


def drill_on(kind: str, mistake: str | None, random: Random) -> Drill:
    chosen = None
    for attempt, steps in _questions(kind, random):
        question = attempt.question
        assert question
        chosen = chosen or (attempt, steps)
        if _invites(question, mistake):
            chosen = attempt, steps
            break
    if chosen is None:
        return drill_on("entering", None, random)
    attempt = Attempt(chosen[0].exercise)
    for _ in range(chosen[1]):
        attempt.show()
    return Drill(Session(attempt, Saver(attempt)), mistake, chosen[1])


def _invites(question: Question[object], mistake: str | None) -> bool:
    mistakes = {question.judge(answer).mistake for answer in question.likely_answers()}
    return mistake is None or not mistakes or mistake in mistakes


def _questions(kind: str, random: Random) -> Iterator[tuple[Attempt, int]]:
    for _ in range(_MOST_PROBLEMS):
        text = _exercise_text(random.choice(PATTERNS[kind]), random)
        attempt = Attempt(read_exercise(Source("drill", DRILL, DRILL, text)))
        skipped = random.randint(0, 1)  # so that it is not always the first tableau
        for steps in range(_MOST_STEPS):
            if attempt.question and attempt.question.kind == kind:
                if skipped <= 0:
                    yield attempt, steps
                skipped -= 1
            attempt.show()


def _exercise_text(pattern: DrillPattern, random: Random) -> str:
    def expression(choices: list[int]) -> str:
        coefficients = [random.choice(choices) for _ in range(pattern.variables)]
        coefficients[random.randrange(pattern.variables)] = random.randint(1, 3)
        return spell_sum((Number(a), f"x{j}") for j, a in enumerate(coefficients, start=1))

    rows = [
        f"{expression([-2, -1, 0, 1, 1, 2, 3])} {random.choice(pattern.relations)} {rhs}"
        for rhs in random.choices([2, 4, 6, 8, 12], k=random.randint(1, pattern.variables - 1))
        + random.choices([0, 3, 4, 6])
    ]
    names = ", ".join(f"x{j + 1}" for j in range(pattern.variables))
    goal = random.choice(["maximize", "maximize", "minimize"])
    costs = expression([-1, 0, 2, 3, 4] if goal == "maximize" else [-4, -3, -2, 0, 1])
    goal, costs = ("minimize", expression([1, 2, 3, 4])) if pattern.is_covering else (goal, costs)
    lines = [f"{goal}: {costs}", "subject_to:", *(f"  - {row}" for row in [*rows, f"{names} >= 0"])]
    return "\n".join([*lines, pattern.keys, ""])
