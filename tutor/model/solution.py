"""How a problem ends, with the proof. Everything speaks of the problem as it was written."""

from dataclasses import dataclass
from enum import StrEnum

from tutor.model.numbers import Number
from tutor.model.problem import Point


class Status(StrEnum):
    OPTIMAL = "optimal"
    UNBOUNDED = "unbounded"
    INFEASIBLE = "infeasible"
    LIMIT = "limit"


@dataclass(frozen=True)
class Solution:
    status: Status
    objective: Number | None = None
    values: Point | None = None
    duals: tuple[Number, ...] | None = None
    ray: Point | None = None
    farkas: tuple[Number, ...] | None = None
