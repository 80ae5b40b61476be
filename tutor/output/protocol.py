"""The JSON that programs read. Every number is an exact string."""

import json
from collections.abc import Mapping
from typing import Any

from tutor.lessons.dialogue import Ending, Question
from tutor.model.numbers import Number, spell_sum
from tutor.model.problem import Linear
from tutor.model.variable import Variable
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
        "objective": _plain(solution.objective, voice),
        "values": _plain(solution.values, voice),
        "duals": _plain(solution.duals, voice),
        "ray": _plain(solution.ray, voice),
        "farkas": _plain(solution.farkas, voice),
        "pivots": _plain(state.pivots, voice),
        "cycle": state.cycle,
        "cuts": [],
        "moves": moves,
    }
    return json.dumps(result | _plain(state.findings(), voice), indent=2)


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


def _plain(value: object, voice: Voice) -> Any:
    """Numbers as exact strings, and variables by their names."""
    if isinstance(value, Variable):
        return voice.notation.name_of(value)
    if isinstance(value, Linear):
        terms = [(a, f"* {name}" if abs(a) != 1 else name) for name, a in value.terms.items()]
        return spell_sum([(value.constant, ""), *terms]).replace(" * ", "*")
    if isinstance(value, Mapping):
        return {key: _plain(item, voice) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item, voice) for item in value]
    return str(value) if isinstance(value, Number) else value
