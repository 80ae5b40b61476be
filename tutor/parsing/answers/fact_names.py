"""The names under which a lesson lists some of its facts, and by which a reader claims them."""

from tutor.parsing.answers.labels import plain_name

# This is the name of the fact that says how many constraints there are.
COUNT_OF_ROWS = "count of rows"
# Each of these plain names stands for all the reduced costs.
REDUCED_COST_SYMBOLS = ("δj", "δ", "cj-zj", "zj-cj")
# This fact is 0. A chain of equations claims it of the number of its steps that do not hold.
FALSE_STEPS = "count of false steps"


def count_name(role: str) -> str:
    """Return the name of the fact that says how many constraints have a role."""
    return f"{COUNT_OF_ROWS} {role}"


def epsilon_label(key: str) -> str:
    """Return the name of the claim on a ratio's multiples of ε, which the facts must list."""
    return plain_name(f"ε {key}")
