"""The JSON that programs read. Every number is an exact string."""

import json
from collections.abc import Mapping
from typing import Any

from tutor.lessons.dialogue import Ending, Question, StoppedEarly
from tutor.model.numbers import Number
from tutor.model.options import Task
from tutor.model.plain_text import spell_sum
from tutor.model.problem import Linear
from tutor.model.variable import Variable
from tutor.output.glyphs import Glyphs
from tutor.session.session import Reply
from tutor.session.walkthrough import TaskWalkthrough, Walkthrough
from tutor.typesetting.control import solution_states
from tutor.typesetting.formatter import MessageFormatter

FORMAT = 1


def solution_json(walkthrough: Walkthrough, formatter: MessageFormatter) -> str:
    """Of several tasks, the keys that differ are those of the first to solve the problem itself."""
    results = [_result(section, formatter) for section in walkthrough.sections]
    if len(results) == 1:
        return json.dumps(results[0], indent=2)
    parts = walkthrough.exercise.parts
    ranks = [(part.subject.of != "problem", part.options.task is not Task.SOLVE) for part in parts]
    merged = {key: value for result in results[::-1] for key, value in result.items()}
    merged = {"format": FORMAT} | merged | results[ranks.index(min(ranks))]
    moves = [move for result in results for move in result["moves"]]
    tasks = [{"task": p.options.task} | result for p, result in zip(parts, results, strict=True)]
    return json.dumps(merged | {"moves": moves, "tasks": tasks}, indent=2)


def _result(section: TaskWalkthrough, formatter: MessageFormatter) -> dict[str, Any]:
    state, moves = section.reached, []
    for step in section.steps():
        state = step.after
        moves.append(step.question.spell(step.answer, formatter.notation))
    result: dict[str, Any] = {"format": FORMAT, "method": section.exercise.options.method}
    if not isinstance(state, Ending) or isinstance(state, StoppedEarly):
        return result | {"status": None, "moves": moves}
    written, control = section.exercise.subject.original, section.exercise.given.control
    solution = state.solution.restricted_to(written) if written else state.solution
    if control and solution.values:
        result["trajectory"] = _plain(solution_states(control, solution.values), formatter)
    proof = {
        key: getattr(solution, key) for key in ("objective", "values", "duals", "ray", "farkas")
    }
    path = {"pivots": state.pivots, "cycle": state.cycle, "cuts": [], "moves": moves}
    result |= {"status": solution.status} | _plain(proof | path | {**state.findings()}, formatter)
    return result


def opening_json(question: Question[Any] | None, formatter: MessageFormatter) -> str:
    return json.dumps({"question": question_data(question, formatter)})


def reply_json(reply: Reply, question: Question[Any] | None, formatter: MessageFormatter) -> str:
    verdict = reply.verdict
    return json.dumps(
        {
            "verdict": verdict and verdict.grade,
            "mistake": verdict and verdict.mistake,
            "message": Glyphs.PLAIN.line(formatter.sentences(reply.sentences)),
            "working": [Glyphs.PLAIN.line(formatter.write(m)) for m in verdict.working]
            if verdict
            else [],
            "question": question_data(question, formatter),
        }
    )


def question_data(
    question: Question[Any] | None, formatter: MessageFormatter
) -> dict[str, str] | None:
    if question is None:
        return None
    return {"kind": question.kind, "prompt": Glyphs.PLAIN.line(formatter.write(question.prompt))}


def _plain(value: object, formatter: MessageFormatter) -> Any:
    """Numbers as exact strings, and variables by their names."""
    if isinstance(value, Variable):
        return formatter.notation.name_of(value)
    if isinstance(value, Linear):
        return spell_sum([(value.constant, ""), *((a, x) for x, a in value.terms.items())], "*")
    if isinstance(value, Mapping):
        return {key: _plain(item, formatter) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item, formatter) for item in value]
    return str(value) if isinstance(value, Number) else value
