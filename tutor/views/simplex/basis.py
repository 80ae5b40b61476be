"""The Basis panel, and the path."""

from tutor.lessons.simplex.run import OnTableau, Phase, Run, Stop
from tutor.model.blocks import BLANK, Block, Paragraph, Tone
from tutor.model.message import Series, both
from tutor.model.spans import Line, math, prose
from tutor.typesetting.formatter import Voice
from tutor.typesetting.terms import Equals, assignments
from tutor.views.simplex.tableau import arrangement


def basis_blocks(state: OnTableau, voice: Voice) -> list[Block]:
    run, tableau = state.run, state.tableau
    nonbasic = [x for x in tableau.nonbasic if arrangement(run, voice).shows(x)]
    blocks: list[Block] = [
        voice.paragraph("basis.basic", variables=Series(tableau.basis or ("–",))),
        voice.paragraph("basis.nonbasic", variables=Series(tuple(nonbasic) or ("–",))),
        voice.paragraph("basis.point", point=assignments(run.form.point(tableau.values))),
        Paragraph(_feasibility(run, voice) + prose(", ") + _degeneracy(run, voice)),
    ]
    # Under raw costs the value is still to be worked out.
    if not tableau.unpriced:
        value = Equals(tableau.objective, tableau.objective_value)
        blocks.insert(3, Paragraph(voice.write(value), Tone.STRONG))
    return [*blocks, BLANK, *path(run, voice)] if run.pivot_count else blocks


def path(run: Run, voice: Voice) -> list[Block]:
    """The stops of a cycle are bracketed together."""
    width = len(str(run.pivot_count))
    brackets: dict[int, str] = {}
    for stop in run.path:
        if stop.repeats is not None:
            brackets |= dict.fromkeys(range(stop.repeats, stop.number), "│")
            brackets |= {stop.repeats: "╭", stop.number: "╰"}
    return [
        Paragraph(
            _stop(stop, voice),
            lead=math(brackets.get(stop.number, " " * bool(brackets)) + f"{stop.number:{width}}"),
        )
        for stop in run.path
    ]


def _stop(stop: Stop, voice: Voice) -> Line:
    if stop.pivot:
        move = voice.say("path.pivot", x=stop.pivot[0], y=stop.pivot[1])
    else:
        move = voice.say(f"path.start-{stop.phase.value}")
    line = move + prose("  ") + voice.write(Equals(stop.objective, stop.value))
    return line + (() if stop.repeats is None else voice.say("path.repeats", number=stop.repeats))


def _feasibility(run: Run, voice: Voice) -> Line:
    if not run.tableau.is_feasible:
        return voice.say("basis.infeasible", negatives=assignments(run.tableau.negatives))
    # Whether the point is feasible without its artificials is for the student to say.
    has_artificials = any(basic.is_artificial for basic in run.tableau.basis)
    is_open = run.phase is Phase.ONE or has_artificials
    return voice.say("basis.feasible-with-artificials" if is_open else "basis.feasible")


def _degeneracy(run: Run, voice: Voice) -> Line:
    zeros = [basic for basic, value in run.tableau.values.items() if value == 0]
    return voice.say("basis.degenerate", zeros=both(zeros)) if zeros else voice.say("basis.regular")
