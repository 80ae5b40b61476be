"""The reduction of a controlled system, on a trolley that is pushed for three seconds."""

import pytest

from tests.support import check_mistake, played

# Here b = (0, 1) and Ab = (1, 0), so the rank is 2, and d = b + Ab/2 = (1/2, 1).
TROLLEY = """
control:
  A: [[0, 1], [0, 0]]
  b: [0, 1]
  H: [[0, 1]]
  g: [0]
  criteria: [[1, 0]]
  bounds: [-1, 1]
  horizon: 3
"""


@pytest.mark.parametrize(
    ("answers", "mistake", "said"),
    [
        (["1"], "arithmetic", "independent"),
        (["2", "no"], "rank-misjudged", "The rank is 2"),
        (["2", "yes", "0, 1"], "step-forgotten", "h b alone"),
    ],
)
def test_mistakes(answers, mistake, said):
    check_mistake(TROLLEY, answers, mistake, said, level="operate")


@pytest.mark.parametrize(
    ("method", "kind"), [("adaptive", "stopping"), ("bounded", "bounded-entering")]
)
def test_the_method_goes_on_from_the_reduction(method, kind):
    attempt = played(TROLLEY, "2", "yes", "1, 1/2", method=method)
    assert attempt.question.kind == kind
