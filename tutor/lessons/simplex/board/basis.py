"""The Basis panel, and the path."""

from tutor.engine.simplex_run import Phase, SimplexRun, VisitedBasis
from tutor.lessons.simplex.board.tableau import arrangement
from tutor.lessons.simplex.state import TableauState
from tutor.model.blocks import BLANK, Block, Paragraph, Tone
from tutor.model.message import ItemList, and_list
from tutor.model.spans import Line, math, prose
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Equals, assignments


def basis_blocks(state: TableauState, formatter: MessageFormatter) -> list[Block]:
    run, tableau = state.run, state.tableau
    nonbasic = [x for x in tableau.nonbasic if arrangement(run, formatter).shows(x)]
    blocks: list[Block] = [
        formatter.paragraph("basis.basic", variables=ItemList(tableau.basis or ("–",))),
        formatter.paragraph("basis.nonbasic", variables=ItemList(tuple(nonbasic) or ("–",))),
        formatter.paragraph("basis.point", point=assignments(run.form.point(tableau.values))),
        Paragraph(_feasibility(run, formatter) + prose(", ") + _degeneracy(run, formatter)),
    ]
    # Under raw costs the value is still to be worked out.
    if not tableau.basics_with_cost:
        value = Equals(tableau.objective, tableau.objective_value)
        blocks.insert(3, Paragraph(formatter.write(value), Tone.STRONG))
    return [*blocks, BLANK, *path(run, formatter)] if run.pivot_count else blocks


def path(run: SimplexRun, formatter: MessageFormatter) -> list[Block]:
    """The stops of a cycle are bracketed together."""
    width = len(str(run.pivot_count))
    brackets: dict[int, str] = {}
    for stop in run.path:
        if stop.repeats is not None:
            brackets |= dict.fromkeys(range(stop.repeats, stop.number), "│")
            brackets |= {stop.repeats: "╭", stop.number: "╰"}
    return [
        Paragraph(
            _stop(stop, formatter),
            lead=math(brackets.get(stop.number, " " * bool(brackets)) + f"{stop.number:{width}}"),
        )
        for stop in run.path
    ]


def _stop(stop: VisitedBasis, formatter: MessageFormatter) -> Line:
    if stop.pivot:
        move = formatter.say("path.pivot", x=stop.pivot[0], y=stop.pivot[1])
    else:
        move = formatter.say(f"path.start-{stop.phase.value}")
    line = move + prose("  ") + formatter.write(Equals(stop.objective, stop.value))
    return line + (
        () if stop.repeats is None else formatter.say("path.repeats", number=stop.repeats)
    )


def _feasibility(run: SimplexRun, formatter: MessageFormatter) -> Line:
    if not run.tableau.is_feasible:
        return formatter.say("basis.infeasible", negatives=assignments(run.tableau.negative_values))
    # Whether the point is feasible without its artificials is for the student to say.
    has_artificials = any(basic.is_artificial for basic in run.tableau.basis)
    is_open = run.phase is Phase.ONE or has_artificials
    return formatter.say("basis.feasible-with-artificials" if is_open else "basis.feasible")


def _degeneracy(run: SimplexRun, formatter: MessageFormatter) -> Line:
    zeros = [basic for basic, value in run.tableau.values.items() if value == 0]
    return (
        formatter.say("basis.degenerate", zeros=and_list(zeros))
        if zeros
        else formatter.say("basis.regular")
    )
