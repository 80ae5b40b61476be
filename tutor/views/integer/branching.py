"""The questions of branch and bound."""

from dataclasses import replace

from tutor.lessons.core.step import Step
from tutor.lessons.core.view import View
from tutor.lessons.integer.branching import Branch, NodeFate, OnNode, OnTree, PickNode, Solving
from tutor.lessons.integer.tree import Node, Tree
from tutor.model.blocks import Block, Board, Cell, Field, Grid, Panel, Paragraph, Tone, field_cell
from tutor.model.message import spaced_list
from tutor.model.problem import Problem
from tutor.model.spans import math, name
from tutor.typesetting import region
from tutor.typesetting.formatter import MessageFormatter
from tutor.typesetting.terms import Equals
from tutor.views.integer.tree import standing, tree_grid


def _tree_board(state: OnTree, formatter: MessageFormatter, step: Step | None) -> Board:
    tree, picks = state.tree, isinstance(state, PickNode) and step is None
    grid = tree_grid(tree, formatter, picks=picks)
    return Board(formatter.say("panels.tree"), grid, tuple(standing(tree, formatter)))


def _node_board(state: OnNode, formatter: MessageFormatter, step: Step | None) -> Board:
    tree, node = state.tree, state.node
    rows = [n.row for n in node.lineage if n.row][::-1]
    context: list[Block] = [formatter.paragraph("node-fate.rows", rows=spaced_list(rows))] * bool(
        rows
    )
    title = formatter.say("stage.node", node=node.name)
    if node.point is None:
        grid = Grid(((Cell(formatter.say("node-fate.no-point")),),), is_ruled=False)
        return Board(title, grid, tuple(standing(tree, formatter)), tuple(context))
    context.append(Paragraph(formatter.write(Equals("z", tree.value(node))), Tone.STRONG))
    picks, cells = isinstance(state, NodeFate) and step is None, []
    for x, value in node.point.items():
        target, click = (x, (x,)) if picks else (None, ())
        note = () if x in tree.problem.integer else formatter.say("node-fate.real")
        rest = (
            Cell(line, target=target, click=click)
            for line in (math("= ") + formatter.write(value), note)
        )
        cells.append((Cell(name(x), Tone.STRONG, None, target, True, click), *rest))
    grid = Grid(tuple(cells), is_ruled=False, left_aligned=frozenset([1, 2]))
    if isinstance(state, Branch) and step is None:
        context.append(grid)
        sides = (
            (Cell(name(state.name) + math(f" {sign}"), Tone.STRONG), field_cell(Field(key)))
            for key, sign in (("low", "≤"), ("high", "≥"))
        )
        grid = Grid(tuple(sides), is_ruled=False)
    return Board(title, grid, tuple(standing(tree, formatter)), tuple(context))


def _tree_panel(tree: Tree, node: Node, formatter: MessageFormatter) -> Panel:
    return Panel(
        formatter.say("panels.tree"), lambda: [tree_grid(tree, formatter, node, brief=True)], True
    )


def _region_of(tree: Tree, node: Node) -> Problem:
    return tree.problem.with_rows(*(n.row for n in node.lineage if n.row))


def _node_panels(state: OnNode, formatter: MessageFormatter) -> list[Panel]:
    tree, node = state.tree, state.node
    path = [tuple(node.point.values())] if node.point else []
    picture = region.picture_panel(
        formatter, lambda: region.region_blocks(_region_of(tree, node), path, formatter)
    )
    return [_tree_panel(tree, node, formatter), *[picture] * region.can_be_drawn(tree.problem)]


def _tree_panels(state: OnTree, formatter: MessageFormatter) -> list[Panel]:
    tree = state.tree

    def picture() -> list[Block]:
        """What is left to search: the region of each open node."""
        path = [tuple(tree.best.point.values())] if tree.best and tree.best.point else []
        whole = region.plane(tree.problem, path, formatter)
        parts = (
            region.labelled_subregion(_region_of(tree, node), whole.box, math(node.name))
            for node in tree.open[:12]
        )
        shapes = (*whole.shapes, *(shape for part in parts for shape in part))
        return [replace(whole, shapes=shapes), formatter.paragraph("node.picture", Tone.QUIET)]

    is_plane = len(tree.problem.variables) == 2 and region.can_be_drawn(tree.problem)
    return [region.picture_panel(formatter, picture)] * is_plane


VIEWS: dict[type, View] = {
    OnTree: View(_tree_board, panels=_tree_panels),
    OnNode: View(_node_board, panels=_node_panels),
    Solving: View(
        _tree_board, panels=lambda host, formatter: [_tree_panel(host.tree, host.node, formatter)]
    ),
}
