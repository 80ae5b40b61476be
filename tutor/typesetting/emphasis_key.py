"""The key in a tableau's heading, which explains the signs that are drawn on the tableau."""

from dataclasses import replace

from tutor.model.blocks import Emphasis
from tutor.model.spans import Line
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.working import Written


def cost_row_legend(costs: Line, corner: Line, formatter: MessageFormatter) -> Line:
    """Return the words that give the signs of the cost row and of its corner."""
    if formatter.spells_out_legends:
        return formatter.say("board.cost-row-in-full", costs=Written(costs), corner=Written(corner))
    return costs + formatter.say("board.corner") + corner


def with_key(emphasis: Emphasis, formatter: MessageFormatter) -> Emphasis:
    """Return the emphasis with a key to the signs that it uses, the least familiar first."""
    key: list[Line] = []
    if emphasis.degenerate:
        key.append(formatter.say("board.key-degenerate"))
    if emphasis.basic_columns:
        key.append(formatter.say("board.key-basic"))
    if emphasis.changed_rows:
        key.append(formatter.say("board.key-changed"))
    return replace(emphasis, key=tuple(key))
