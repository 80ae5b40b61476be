"""The key `game` of an exercise file: the payoff matrix of a zero-sum game for two players."""

from tutor.model import limits
from tutor.model.message import say
from tutor.model.numbers import ONE, ZERO
from tutor.model.problem import FREE, Bounds, Linear, Problem, Relation, Row, Sense
from tutor.parsing.problems.yaml_numbers import number_at
from tutor.parsing.problems.yaml_tree import YamlNode


def read_game(node: YamlNode) -> Problem:
    """Read a payoff matrix A, and return the linear program of the row player.

    That player picks row i with probability pᵢ, and is sure of v against every column j:
    maximise v, subject to v − Σᵢ aᵢⱼ pᵢ ≤ 0 for each j, Σᵢ pᵢ = 1, p ≥ 0 and v free.
    """
    expected = say("expected.game")
    payoffs = tuple(tuple(map(number_at, row.items(expected))) for row in node.items(expected))
    if len({len(row) for row in payoffs}) != 1 or not payoffs[0]:
        raise node.mismatch(expected)
    if len(payoffs[0]) >= limits.ROWS:
        raise node.error(say("limit.rows", limit=limits.ROWS))
    if len(payoffs) >= limits.VARIABLES:
        raise node.error(say("limit.variables", limit=limits.VARIABLES))

    probabilities = [f"p{i + 1}" for i in range(len(payoffs))]
    rows = []
    for column in zip(*payoffs, strict=True):
        terms = {p: -a for p, a in zip(probabilities, column, strict=True)}
        rows.append(Row({**terms, "v": ONE}, Relation.AT_MOST, ZERO))
    rows.append(Row(dict.fromkeys(probabilities, ONE), Relation.EQUAL, ONE))
    variables = dict.fromkeys(probabilities, Bounds()) | {"v": FREE}
    return Problem(Sense.MAX, Linear({"v": ONE}), tuple(rows), variables, game=payoffs)
