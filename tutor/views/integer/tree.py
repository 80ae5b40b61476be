"""The tree of branch and bound, a line for each node."""

from collections import defaultdict
from collections.abc import Iterator

from tutor.lessons.integer.tree import Fate, Node, Tree
from tutor.model.blocks import Block, Cell, Grid, HeaderCounts, Paragraph, Tone
from tutor.model.spans import Line, math, prose
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Coordinates, Equals, assignments

_UNFOLDED = 21  # in a larger tree, a finished subtree takes one line
_DEEPEST, _MOST_LINES, _MOST_COORDINATES = 8, 200, 4


def tree_grid(
    tree: Tree,
    formatter: MessageFormatter,
    current: Node | None = None,
    picks: bool = False,
    brief: bool = False,
) -> Grid:
    rows: list[tuple[Cell, ...]] = []
    for count, (node, stem, hidden) in enumerate(_lines(tree, current)):
        if count == _MOST_LINES:
            rows.append((Cell(math("…")), *[Cell()] * (len(rows[0]) - 1)))
            break
        target = node.name if picks and node.fate is Fate.OPEN else None
        click = (node.name,) if picks else ()
        is_current = current is not None and node.number == current.number
        is_best = tree.best is not None and node.number == tree.best.number
        tone = Tone.STRONG if is_current or is_best or target else Tone.PLAIN
        head = (
            math(stem)
            + prose(node.name)
            + (prose(" ") + formatter.write(node.row) if node.row else ())
        )
        note = _note(node, hidden, is_current, is_best, formatter)
        lines = [_value(tree, node, formatter), *([] if brief else [_point(node, formatter)]), note]
        cells = (Cell(line, tone, target=target, click=click) for line in lines)
        rows.append((Cell(head, tone, None, target, True, click), *cells))
    every = frozenset(range(len(rows[0])))
    return Grid(tuple(rows), columns=HeaderCounts(1), is_ruled=False, left_aligned=every)


def standing(tree: Tree, formatter: MessageFormatter) -> list[Block]:
    if not tree.best:
        return [formatter.paragraph("node.no-best", Tone.QUIET)]
    facts = {"value": tree.value(tree.best), "point": assignments(tree.best.point or {})}
    return [Paragraph(formatter.say("node.best", **facts), Tone.GOOD)]


def _lines(tree: Tree, current: Node | None) -> Iterator[tuple[Node, str, int]]:
    """Each node that is shown, its stem, and how many below it are folded away."""
    nodes, children = tree.nodes(), defaultdict(list)
    below = dict.fromkeys(range(tree.size), 0)
    kept = {node.number for node in (*tree.open, current, tree.best) if node}
    for node in reversed(nodes):
        if node.parent:
            children[node.parent.number].append(node)
            below[node.parent.number] += below[node.number] + 1
            kept |= {node.parent.number} if node.number in kept else set()
    stack = [(nodes[0], "", "")]
    while stack:
        node, stem, indent = stack.pop()
        is_folded = tree.size > _UNFOLDED and node.number not in kept and node.depth > 0
        stem = stem if node.depth <= _DEEPEST else f"{node.depth:>3}…{stem[4 - 2 * _DEEPEST :]}"
        yield node, stem, below[node.number] * is_folded
        if not is_folded and (pair := children[node.number]):
            stack += [
                (pair[0], indent + "└ ", indent + "  "),
                (pair[1], indent + "├ ", indent + "│ "),
            ]


def _value(tree: Tree, node: Node, formatter: MessageFormatter) -> Line:
    return formatter.write(Equals("z", tree.value(node))) if node.point else ()


def _point(node: Node, formatter: MessageFormatter) -> Line:
    values = tuple((node.point or {}).values())
    return formatter.write(Coordinates(values)) if 0 < len(values) <= _MOST_COORDINATES else ()


def _note(
    node: Node, hidden: int, is_current: bool, is_best: bool, formatter: MessageFormatter
) -> Line:
    if is_current or hidden:
        return formatter.say("fate.here" if is_current else "fate.folded", count=hidden)
    return formatter.say("fate.best" if is_best else f"fate.{node.fate}")
