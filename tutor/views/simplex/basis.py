"""The Basis panel, and the path."""

from tutor.lessons.simplex.pricing import PriceOut
from tutor.lessons.simplex.run import OnTableau, Phase, Run, Stop
from tutor.lessons.terms import Equals, assignments
from tutor.model.message import Series, both
from tutor.views.blocks import BLANK, Block, Line, Panel, Paragraph, Tone, math, prose
from tutor.views.simplex.tableau import shown_columns
from tutor.views.voice import Voice


def basis_panel(state: OnTableau, voice: Voice) -> Panel:
    run, tableau = state.run, state.tableau
    nonbasic = [x for x in shown_columns(run) if x not in tableau.row_of]
    # A raw cost row's corner is not yet the objective's value.
    value = (tableau.priced_out() if isinstance(state, PriceOut) else tableau).objective_value
    blocks: list[Block] = [
        voice.paragraph("basis.basic", variables=Series(tableau.basis or ("–",))),
        voice.paragraph("basis.nonbasic", variables=Series(tuple(nonbasic) or ("–",))),
        voice.paragraph("basis.point", point=assignments(run.form.point(tableau.values))),
        Paragraph(voice.write(Equals(tableau.objective, value)), Tone.STRONG),
        Paragraph(_feasibility(run, voice) + prose(", ") + _degeneracy(run, voice)),
    ]
    if run.pivot_count:
        blocks += [BLANK, *path(run, voice)]
    return Panel(voice.say("panels.basis"), tuple(blocks))


def path(run: Run, voice: Voice) -> list[Block]:
    width = len(str(run.pivot_count))
    return [Paragraph(_stop(s, voice), lead=math(str(s.number).rjust(width))) for s in run.path]


def _stop(stop: Stop, voice: Voice) -> Line:
    if stop.pivot:
        move = voice.say("path.pivot", x=stop.pivot[0], y=stop.pivot[1])
    else:
        move = voice.say(f"path.start-{stop.phase.value}")
    line = move + prose("  ") + voice.write(Equals(stop.objective, stop.value))
    return line + (() if stop.repeats is None else voice.say("path.repeats", number=stop.repeats))


def _feasibility(run: Run, voice: Voice) -> Line:
    if not run.tableau.is_feasible:
        return voice.say("basis.infeasible")
    # Whether the point is feasible without its artificials is for the student to say.
    has_artificials = any(basic.is_artificial for basic in run.tableau.basis)
    is_open = run.phase is Phase.ONE or has_artificials
    return voice.say("basis.feasible-with-artificials" if is_open else "basis.feasible")


def _degeneracy(run: Run, voice: Voice) -> Line:
    zeros = [basic for basic, value in run.tableau.values.items() if value == 0]
    return voice.say("basis.degenerate", zeros=both(zeros)) if zeros else voice.say("basis.regular")
