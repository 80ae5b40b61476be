"""This module describes a student's record: how much they did, their weak spots, their success.

The progress screen and `simplex-tutor progress` show it.
"""

from tutor.model.blocks import BLANK, Block, Cell, Grid, Paragraph, Tone
from tutor.model.spans import math, prose
from tutor.session.progress import Progress
from tutor.typesetting.formatter import MessageFormatter

_BAR_WIDTH = 20
_MAX_WEAK_SPOTS = 8


def progress_blocks(progress: Progress, formatter: MessageFormatter) -> list[Block]:
    """Return the totals, the weak spots, and the share of right answers by kind of question."""
    totals = formatter.paragraph(
        "record.tally",
        attempts=progress.attempts,
        solved=len(progress.solved),
        drills=progress.drills,
        hints=progress.hints,
    )
    return [totals, BLANK, *_weak_spots(progress, formatter), *_success_rates(progress, formatter)]


def _weak_spots(progress: Progress, formatter: MessageFormatter) -> list[Block]:
    """Return the mistakes that most need practice, each with how often it was made."""
    # A record saved by another version may hold mistakes that this one cannot name.
    spots = [spot for spot in progress.weakest_first if formatter.knows(f"mistakes.{spot.mistake}")]
    blocks: list[Block] = [formatter.heading("record.weak-spots")]
    for spot in spots[:_MAX_WEAK_SPOTS]:
        line = formatter.say(f"mistakes.{spot.mistake}")
        if spot.right_since:
            line += formatter.say("record.since", count=spot.right_since)
        blocks.append(Paragraph(line, lead=prose(f"{spot.count:3}×")))
    if not spots:
        blocks.append(formatter.paragraph("record.no-spots", Tone.QUIET))
    return blocks


def _success_rates(progress: Progress, formatter: MessageFormatter) -> list[Block]:
    """Return a bar chart of right answers by kind of question, or nothing if none was answered."""
    rows = []
    for kind, answered in progress.answered.most_common():
        if not formatter.knows(f"{kind}.name"):
            continue
        right = answered - progress.wrong[kind]
        filled = _BAR_WIDTH * right // answered
        label = Cell(formatter.say(f"{kind}.name"))
        bar = Cell(math("█" * filled + "·" * (_BAR_WIDTH - filled)), Tone.GOOD)
        score = Cell(formatter.say("record.right", right=right, of=answered))
        rows.append((label, bar, score))
    if not rows:
        return []
    chart = Grid(tuple(rows), is_ruled=False, left_aligned=frozenset([0]))
    return [BLANK, formatter.heading("record.by-question"), chart]
