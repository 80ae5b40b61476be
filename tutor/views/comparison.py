"""The paths that the entering rules take through one problem."""

from tutor.model.blocks import Block, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.spans import join, math, prose
from tutor.session.rule_comparison import paths_by_rule
from tutor.typesetting.formatter import Voice

_LONGEST_BAR, _MOST_ENTRIES = 20, 400


def is_quick(exercise: Exercise) -> bool:
    problem = exercise.problem
    return not problem.integer and len(problem.rows) * len(problem.variables) <= _MOST_ENTRIES


def paths(exercise: Exercise, voice: Voice) -> list[Block]:
    endings = paths_by_rule(exercise)
    longest = max(_LONGEST_BAR, *(len(ending.pivots) for ending in endings.values()))
    blocks: list[Block] = [voice.paragraph("comparison.key", Tone.QUIET)]
    for rule, ending in endings.items():
        count = len(ending.pivots)
        bar = math("█" * -(-count * _LONGEST_BAR // longest) + " ")
        cycle = voice.say("comparison.cycle", length=ending.cycle) if ending.cycle else ()
        moves = [voice.write(x) + math("/") + voice.write(y) for x, y in ending.pivots]
        blocks += [
            voice.heading(f"comparison.{rule}"),
            Paragraph(bar + voice.say("progress.pivots", count=count) + cycle),
            Paragraph(join(moves, prose("  ")), Tone.QUIET),
        ]
    return blocks
