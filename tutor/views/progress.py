"""A student's record: how much, how well, and the weak spots."""

from tutor.model.blocks import BLANK, Block, Cell, Grid, Paragraph, Tone
from tutor.model.spans import math, prose
from tutor.session.progress import Progress
from tutor.typesetting.formatter import MessageFormatter

_BAR, _MOST_SPOTS = 20, 8


def progress_blocks(progress: Progress, formatter: MessageFormatter) -> list[Block]:
    counts = {
        "attempts": progress.attempts,
        "solved": len(progress.solved),
        "drills": progress.drills,
    }
    blocks: list[Block] = [
        formatter.paragraph("record.tally", **counts, hints=progress.hints),
        BLANK,
    ]
    blocks.append(formatter.heading("record.weak-spots"))
    spots = [spot for spot in progress.weakest_first if formatter.knows(f"mistakes.{spot.mistake}")]
    for spot in spots[:_MOST_SPOTS]:
        since = formatter.say("record.since", count=spot.right_since) if spot.right_since else ()
        blocks.append(
            Paragraph(
                formatter.say(f"mistakes.{spot.mistake}") + since, lead=prose(f"{spot.count:3}×")
            )
        )
    if not spots:
        blocks.append(formatter.paragraph("record.no-spots", Tone.QUIET))
    rows = []
    for kind, count in progress.answered.most_common():
        right = count - progress.wrong[kind]
        filled = _BAR * right // count
        bar = Cell(math("█" * filled + "·" * (_BAR - filled)), Tone.GOOD)
        if formatter.knows(f"{kind}.name"):
            rows.append(
                (
                    Cell(formatter.say(f"{kind}.name")),
                    bar,
                    Cell(formatter.say("record.right", right=right, of=count)),
                )
            )
    if rows:
        grid = Grid(tuple(rows), is_ruled=False, left_aligned=frozenset([0]))
        blocks += [BLANK, formatter.heading("record.by-question"), grid]
    return blocks
