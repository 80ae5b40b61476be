"""The small random exercises that drills are taken from, written from a lesson's pattern."""

from collections.abc import Sequence
from random import Random

from tutor.lessons.core.spec import DrillPattern
from tutor.model.numbers import Number
from tutor.model.plain_text import spell_sum

# A number that is listed twice is twice as likely to be drawn.
_ENTRIES = (-2, -1, 0, 1, 1, 2, 3)
_RIGHT_HAND_SIDES = (2, 4, 6, 8, 12)
_LAST_RIGHT_HAND_SIDES = (0, 3, 4, 6)  # The zero makes some drills degenerate.
_COSTS = {"maximize": (-1, 0, 2, 3, 4), "minimize": (-4, -3, -2, 0, 1)}
_COVERING_COSTS = (1, 2, 3, 4)


def drill_exercise_text(pattern: DrillPattern, random: Random) -> str:
    """Return a random exercise that has the pattern's shape."""

    def random_sum(coefficients: Sequence[int]) -> str:
        drawn = [random.choice(coefficients) for _ in range(pattern.variables)]
        # One coefficient is made positive, so that the sum is never empty.
        drawn[random.randrange(pattern.variables)] = random.randint(1, 3)
        return spell_sum((Number(a), f"x{j}") for j, a in enumerate(drawn, start=1))

    right_sides = random.choices(_RIGHT_HAND_SIDES, k=random.randint(1, pattern.variables - 1))
    right_sides += random.choices(_LAST_RIGHT_HAND_SIDES)
    rows = [f"{random_sum(_ENTRIES)} {random.choice(pattern.relations)} {b}" for b in right_sides]
    rows.append(", ".join(f"x{j + 1}" for j in range(pattern.variables)) + " >= 0")

    goal = random.choice(["maximize", "maximize", "minimize"])
    objective = random_sum(_COSTS[goal])
    if pattern.is_covering:
        goal, objective = "minimize", random_sum(_COVERING_COSTS)
    lines = [f"{goal}: {objective}", "subject_to:", *(f"  - {row}" for row in rows)]
    return "\n".join([*lines, pattern.keys, ""])
