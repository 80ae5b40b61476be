"""The same problem under each entering rule."""

from tutor.lessons.core.state import Ending
from tutor.lessons.selection import lesson_for
from tutor.model.errors import InputError
from tutor.model.exercise import Exercise
from tutor.model.message import say
from tutor.model.options import Level, Rule, Task


def paths_by_rule(exercise: Exercise) -> dict[Rule, Ending]:
    plain = exercise.with_options(level=Level.CHOOSE, task=Task.SOLVE)
    rules: list[Rule] = [rule for rule in Rule if rule is not Rule.ANY]
    paths = {rule: lesson_for(plain.with_options(rule=rule)).tutors_ending() for rule in rules}
    if not all(ending.compares_rules for ending in paths.values()):
        raise InputError(say("comparison.no-rules"), exercise.place_of("method"))
    return paths
