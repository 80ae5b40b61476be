"""The paths that the entering rules take through one problem."""

from tutor.model.blocks import Block, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.spans import join, math, prose
from tutor.session.rule_comparison import paths_by_rule
from tutor.typesetting.formatter import MessageFormatter

_LONGEST_BAR, _MOST_ENTRIES = 20, 400


def is_quick_to_compare(exercise: Exercise) -> bool:
    problem = exercise.problem
    return not problem.integer and len(problem.rows) * len(problem.variables) <= _MOST_ENTRIES


def comparison_blocks(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    endings = paths_by_rule(exercise)
    longest = max(_LONGEST_BAR, *(len(ending.pivots) for ending in endings.values()))
    blocks: list[Block] = [formatter.paragraph("comparison.key", Tone.QUIET)]
    for rule, ending in endings.items():
        count = len(ending.pivots)
        bar = math("█" * -(-count * _LONGEST_BAR // longest) + " ")
        cycle = formatter.say("comparison.cycle", length=ending.cycle) if ending.cycle else ()
        moves = [formatter.write(x) + math("/") + formatter.write(y) for x, y in ending.pivots]
        blocks += [
            formatter.heading(f"comparison.{rule}"),
            Paragraph(bar + formatter.say("progress.pivots", count=count) + cycle),
            Paragraph(join(moves, prose("  ")), Tone.QUIET),
        ]
    return blocks
