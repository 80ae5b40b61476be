"""This module compares the pivots that the entering rules take on one problem.

`simplex-tutor compare` prints the comparison, and the screen shows it in a panel.
"""

from math import ceil

from tutor.model.blocks import Block, Paragraph, Tone
from tutor.model.exercise import Exercise
from tutor.model.spans import join, math, prose
from tutor.session.rule_comparison import paths_by_rule
from tutor.typesetting.formatter import MessageFormatter

_MAX_BAR_WIDTH = 20
_MAX_QUICK_ENTRIES = 400


def is_quick_to_compare(exercise: Exercise) -> bool:
    """Return True if solving the problem once for each rule will not keep the student waiting."""
    problem = exercise.problem
    return not problem.integer and len(problem.rows) * len(problem.variables) <= _MAX_QUICK_ENTRIES


def comparison_blocks(exercise: Exercise, formatter: MessageFormatter) -> list[Block]:
    """Return, for each rule, a bar as long as its path and its pivots as entering/leaving."""
    endings = paths_by_rule(exercise)
    # A bar has one character for each pivot, unless the longest would then be too wide.
    pivots_in_full_bar = max(_MAX_BAR_WIDTH, *(len(ending.pivots) for ending in endings.values()))
    blocks: list[Block] = [formatter.paragraph("comparison.key", Tone.QUIET)]
    for rule, ending in endings.items():
        count = len(ending.pivots)
        bar_width = ceil(count * _MAX_BAR_WIDTH / pivots_in_full_bar)
        summary = math("█" * bar_width + " ") + formatter.say("progress.pivots", count=count)
        if ending.cycle:
            summary += formatter.say("comparison.cycle", length=ending.cycle)
        pivots = [
            formatter.write(entering) + math("/") + formatter.write(leaving)
            for entering, leaving in ending.pivots
        ]
        blocks += [
            formatter.heading(f"comparison.{rule}"),
            Paragraph(summary),
            Paragraph(join(pivots, prose("  ")), Tone.QUIET),
        ]
    return blocks
