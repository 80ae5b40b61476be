"""A problem as it is being typed."""

from tutor.model.exercise import Exercise
from tutor.model.message import Series, say
from tutor.model.options import Method
from tutor.practice.drafting import Draft
from tutor.views import documents, problem
from tutor.views.blocks import BLANK, Block, Paragraph, Tone
from tutor.views.feedback import notice
from tutor.views.spans import prose
from tutor.views.voice import Voice


def preview(draft: Draft, method: Method | None, voice: Voice) -> list[Block]:
    if draft.faults:
        return [
            Paragraph(
                voice.say("editor.fault", line=(f.place and f.place.line) or 1, cause=f.message),
                Tone.BAD,
                prose("✗"),
            )
            for f in draft.faults[:3]
        ]
    if (exercise := draft.exercise) is None:
        return [voice.paragraph("editor.example", Tone.QUIET)]
    chosen, problem_shown = method or exercise.options.method, _typeset(exercise, voice)
    blocks: list[Block] = [notice(found.message, voice) for found in exercise.notices[:1]]
    blocks.append(voice.paragraph("editor.method", Tone.STRONG, method=say(f"methods.{chosen}")))
    others = [say(f"methods.{other}") for other in draft.methods if other is not chosen]
    also = voice.paragraph("editor.others", Tone.QUIET, methods=Series(tuple(others)))
    return [*blocks, BLANK, *problem_shown, *[BLANK, also] * bool(others)]


def _typeset(exercise: Exercise, voice: Voice) -> list[Block]:
    if not documents.is_large(exercise):
        return problem.as_set(exercise, voice)
    sizes = {"rows": len(exercise.problem.rows), "variables": len(exercise.problem.variables)}
    return [voice.paragraph("editor.large", **sizes)]
