"""The same problem under each entering rule."""

from tutor.lessons.dialogue import Ending, tutors_ending
from tutor.lessons.methods import begin
from tutor.model.exercise import Exercise
from tutor.model.options import Level, Rule, Task


def paths_by_rule(exercise: Exercise) -> dict[Rule, Ending]:
    plain = exercise.with_options(level=Level.CHOOSE, task=Task.SOLVE)
    rules = (rule for rule in Rule if rule is not Rule.ANY)
    return {rule: tutors_ending(begin(plain.with_options(rule=rule))) for rule in rules}
