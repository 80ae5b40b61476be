"""The JSON that programs read. Every number is an exact string."""

import json
from collections.abc import Iterable
from typing import Any

from tutor.lessons.dialogue import Ending, Question
from tutor.model.numbers import Number
from tutor.model.problem import Point
from tutor.output.glyphs import Glyphs
from tutor.practice.sitting import Reply
from tutor.practice.walkthrough import Walkthrough
from tutor.views.voice import Voice

FORMAT = 1


def solution_json(walkthrough: Walkthrough, voice: Voice) -> str:
    state, moves = walkthrough.reached, []
    for step in walkthrough.steps():
        state = step.after
        moves.append(step.question.spell(step.answer, voice.notation))
    result: dict[str, Any] = {"format": FORMAT, "method": walkthrough.exercise.options.method}
    if not isinstance(state, Ending):
        return json.dumps(result | {"status": None, "moves": moves}, indent=2)
    solution = state.solution
    result |= {
        "status": solution.status,
        "objective": None if solution.objective is None else str(solution.objective),
        "values": _point(solution.values),
        "duals": _numbers(solution.duals),
        "ray": _point(solution.ray),
        "farkas": _numbers(solution.farkas),
        "pivots": state.pivots,
        "cycle": state.cycle,
        "cuts": [],
        "moves": moves,
    }
    return json.dumps(result, indent=2)


def opening_json(question: Question[Any] | None, voice: Voice) -> str:
    return json.dumps({"question": _question(question, voice)})


def reply_json(reply: Reply, question: Question[Any] | None, voice: Voice) -> str:
    verdict = reply.verdict
    return json.dumps(
        {
            "verdict": verdict and verdict.grade,
            "mistake": verdict and verdict.mistake,
            "message": Glyphs.PLAIN.line(voice.sentences(reply.sentences)),
            "working": [Glyphs.PLAIN.line(voice.write(m)) for m in verdict.working]
            if verdict
            else [],
            "question": _question(question, voice),
        }
    )


def _question(question: Question[Any] | None, voice: Voice) -> dict[str, str] | None:
    if question is None:
        return None
    return {"kind": question.kind, "prompt": Glyphs.PLAIN.line(voice.write(question.prompt))}


def _point(point: Point | None) -> dict[str, str] | None:
    return None if point is None else {name: str(value) for name, value in point.items()}


def _numbers(numbers: Iterable[Number] | None) -> list[str] | None:
    return None if numbers is None else [str(number) for number in numbers]
