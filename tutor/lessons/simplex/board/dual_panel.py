"""The dual beside the tableau: its problem, the y that the cost row holds, and its tableau."""

from tutor.engine.duality import DualPair, dual_pair, dual_solution
from tutor.engine.simplex_run import Phase, SimplexRun
from tutor.lessons.core.state import Ending
from tutor.lessons.simplex.state import TableauState
from tutor.model.blocks import BLANK, Block, Cell, Grid, HeaderCounts, Paragraph, Tone
from tutor.model.message import spaced_list
from tutor.model.numbers import BigM
from tutor.model.problem import Point
from tutor.model.solution import Status
from tutor.model.spans import Line, math, name, prose
from tutor.model.variable import Variable
from tutor.typesetting import problem
from tutor.typesetting.arrangement import cost_signs
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.solution import result
from tutor.typesetting.terms import Equals, RowName


def dual_blocks(state: TableauState, formatter: MessageFormatter) -> list[Block]:
    run, tableau = state.run, state.tableau
    pair = dual_pair(run.form.problem)
    blocks: list[Block] = []
    if isinstance(state, Ending):
        is_optimal = state.solution.status is Status.OPTIMAL
        equal = formatter.paragraph("dual-panel.equal", Tone.STRONG, value=state.solution.objective)
        blocks += [equal] if is_optimal else result(run.form.problem, state.solution, formatter)
    has_m = any(isinstance(tableau.gain(x), BigM) for x in run.form.columns)
    is_waiting = (
        run.phase is Phase.ONE
        or tableau.basics_with_cost
        or any(y.is_artificial for y in tableau.basis)
    )
    if is_waiting or has_m or run.rates:
        return [
            *blocks,
            *problem.program(pair.dual, formatter),
            BLANK,
            formatter.paragraph("dual-panel.waiting", Tone.QUIET),
        ]
    y = dual_solution(run.form, tableau, pair)
    broken = pair.dual.violated_at(y)
    return [
        *blocks,
        *_values(run, y, formatter),
        formatter.paragraph("dual-panel.objective", value=pair.dual.objective.at(y)),
        formatter.paragraph(
            "dual-panel.broken" if broken else "dual-panel.feasible", rows=spaced_list(broken)
        ),
        *(BLANK, formatter.heading("dual-panel.problem"), *problem.program(pair.dual, formatter)),
        *(
            BLANK,
            formatter.heading("dual-panel.pairs"),
            *_pairs(pair, run.form.point(tableau.values), y, formatter),
        ),
        *(BLANK, formatter.heading("dual-panel.tableau"), _transposed(run, pair, formatter)),
        formatter.paragraph("dual-panel.surplus", Tone.QUIET),
    ]


def _values(run: SimplexRun, y: Point, formatter: MessageFormatter) -> list[Block]:
    """Each with where the cost row has it."""
    z, blocks = run.form.objective, []
    for i, (variable, value) in enumerate(y.items()):
        equation = run.form.equations[i] if i < len(run.form.problem.rows) else None
        source = formatter.say("dual-panel.solved" if equation else "dual-panel.bound")
        if equation and (slack := equation.slack):
            sign = -z.sense.sign * equation.sign * equation.coefficients[slack.column]
            key = "same" if sign * cost_signs(z, formatter.notation)[0] > 0 else "opposite"
            source = formatter.say(f"dual-panel.{key}", slack=slack)
        blocks.append(Paragraph(formatter.write(Equals(variable, value)) + prose("  ") + source))
    return list(blocks)


def _pairs(pair: DualPair, x: Point, y: Point, formatter: MessageFormatter) -> list[Block]:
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
            blocks.append(formatter.paragraph(f"dual-panel.{key}", **facts))
    return blocks


def _transposed(run: SimplexRun, pair: DualPair, formatter: MessageFormatter) -> Grid:
    """The negative transpose: a basic variable's partner is non-basic, and the reverse."""
    tableau, signs = run.tableau, list(pair.dual.variables.items())
    written = zip(run.form.equations, signs[: len(run.form.problem.rows)], strict=False)
    partners = {e.slack: math("-" * (bounds.upper == 0)) + name(y) for e, (y, bounds) in written}

    def partner(x: Variable) -> Line:
        return partners.get(x) or math("t(") + formatter.write(x) + math(")")

    rows = [(Cell(), *(Cell(partner(y), Tone.STRONG) for y in tableau.basis), Cell(math("b")))]
    for x in tableau.nonbasic:
        if not x.is_artificial:
            entries = [-tableau.entry(y, x) for y in tableau.basis] + [-tableau.gain(x)]
            rows.append(
                (Cell(partner(x), Tone.STRONG), *(Cell(formatter.write(a)) for a in entries))
            )
    rows.append(
        (
            Cell(math("Δ")),
            *(Cell(formatter.write(-b)) for b in tableau.rhs),
            Cell(formatter.write(tableau.score)),
        )
    )
    return Grid(tuple(rows), HeaderCounts(1, 1), HeaderCounts(1, 1))
