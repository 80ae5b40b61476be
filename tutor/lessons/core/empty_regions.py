"""What the tutor says of a typed problem when the true one has no feasible point.

The tasks that ask for a model or a rewriting usually show a point that only one of the two problems
allows. They use this where there is no such point to show.
"""

from tutor.engine.geometry import unmatched_row
from tutor.engine.region import Region
from tutor.model.message import Message, say
from tutor.model.problem import Problem


def difference_if_empty(true: Problem, given: Problem) -> Message | None:
    """Say how the constraints differ, if the true region is empty and they do differ."""
    if Region(true).any_point is not None:
        return None
    if extra := unmatched_row(given, true):
        return say("form.row-extra", row=extra)
    return say("form.row-missing") if unmatched_row(true, given) else None
