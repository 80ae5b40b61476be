"""The dual beside the tableau: its problem, the y that the cost row holds, and its tableau."""

from tutor.engine.duality import DualPair, dual_pair, dual_solution
from tutor.lessons.dialogue import Ending
from tutor.lessons.simplex.run import OnTableau, Phase, Run
from tutor.model.blocks import BLANK, Block, Cell, Edges, Grid, Paragraph, Tone
from tutor.model.message import spaced
from tutor.model.numbers import BigM
from tutor.model.problem import Point
from tutor.model.solution import Status
from tutor.model.spans import Line, math, name, prose
from tutor.model.variable import Variable
from tutor.typesetting import problem
from tutor.typesetting.arrangement import cost_signs
from tutor.typesetting.formatter import Voice
from tutor.typesetting.solution import result
from tutor.typesetting.terms import Equals, RowName


def dual_blocks(state: OnTableau, voice: Voice) -> list[Block]:
    run, tableau = state.run, state.tableau
    pair = dual_pair(run.form.problem)
    blocks: list[Block] = []
    if isinstance(state, Ending):
        is_optimal = state.solution.status is Status.OPTIMAL
        equal = voice.paragraph("dual-panel.equal", Tone.STRONG, value=state.solution.objective)
        blocks += [equal] if is_optimal else result(run.form.problem, state.solution, voice)
    has_m = any(isinstance(tableau.gain(x), BigM) for x in run.form.columns)
    is_waiting = (
        run.phase is Phase.ONE or tableau.unpriced or any(y.is_artificial for y in tableau.basis)
    )
    if is_waiting or has_m or run.drift:
        return [
            *blocks,
            *problem.program(pair.dual, voice),
            BLANK,
            voice.paragraph("dual-panel.waiting", Tone.QUIET),
        ]
    y = dual_solution(run.form, tableau, pair)
    broken = pair.dual.broken_at(y)
    return [
        *blocks,
        *_values(run, y, voice),
        voice.paragraph("dual-panel.objective", value=pair.dual.objective.at(y)),
        voice.paragraph(
            "dual-panel.broken" if broken else "dual-panel.feasible", rows=spaced(broken)
        ),
        *(BLANK, voice.heading("dual-panel.problem"), *problem.program(pair.dual, voice)),
        *(
            BLANK,
            voice.heading("dual-panel.pairs"),
            *_pairs(pair, run.form.point(tableau.values), y, voice),
        ),
        *(BLANK, voice.heading("dual-panel.tableau"), _transposed(run, pair, voice)),
        voice.paragraph("dual-panel.surplus", Tone.QUIET),
    ]


def _values(run: Run, y: Point, voice: Voice) -> list[Block]:
    """Each with where the cost row has it."""
    z, blocks = run.form.objective, []
    for i, (variable, value) in enumerate(y.items()):
        equation = run.form.equations[i] if i < len(run.form.problem.rows) else None
        source = voice.say("dual-panel.solved" if equation else "dual-panel.bound")
        if equation and (slack := equation.slack):
            sign = -z.sense.sign * equation.sign * equation.coefficients[slack.column]
            key = "same" if sign * cost_signs(z, voice.notation)[0] > 0 else "opposite"
            source = voice.say(f"dual-panel.{key}", slack=slack)
        blocks.append(Paragraph(voice.write(Equals(variable, value)) + prose("  ") + source))
    return list(blocks)


def _pairs(pair: DualPair, x: Point, y: Point, voice: Voice) -> list[Block]:
    blocks: list[Block] = []
    for rows, own, other, key in (
        (pair.primal.rows, x, y, "row"),
        (pair.dual.rows, y, x, "dual-row"),
    ):
        for n, (row, partner) in enumerate(zip(rows, other.items(), strict=True), start=1):
            facts = {
                "row": RowName(n),
                "gap": abs(row.left_at(own) - row.rhs),
                "partner": Equals(*partner),
            }
            blocks.append(voice.paragraph(f"dual-panel.{key}", **facts))
    return blocks


def _transposed(run: Run, pair: DualPair, voice: Voice) -> Grid:
    """The negative transpose: a basic variable's partner is non-basic, and the reverse."""
    tableau, signs = run.tableau, list(pair.dual.variables.items())
    written = zip(run.form.equations, signs[: len(run.form.problem.rows)], strict=False)
    partners = {e.slack: math("-" * (bounds.upper == 0)) + name(y) for e, (y, bounds) in written}

    def partner(x: Variable) -> Line:
        return partners.get(x) or math("t(") + voice.write(x) + math(")")

    rows = [(Cell(), *(Cell(partner(y), Tone.STRONG) for y in tableau.basis), Cell(math("b")))]
    for x in tableau.nonbasic:
        if not x.is_artificial:
            entries = [-tableau.entry(y, x) for y in tableau.basis] + [-tableau.gain(x)]
            rows.append((Cell(partner(x), Tone.STRONG), *(Cell(voice.write(a)) for a in entries)))
    rows.append(
        (
            Cell(math("Δ")),
            *(Cell(voice.write(-b)) for b in tableau.rhs),
            Cell(voice.write(tableau.score)),
        )
    )
    return Grid(tuple(rows), Edges(1, 1), Edges(1, 1))
