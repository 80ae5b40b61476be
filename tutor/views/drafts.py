"""A problem as it is being typed."""

from tutor.model.blocks import BLANK, Block, Paragraph, Tone
from tutor.model.message import Series, say
from tutor.model.options import Method
from tutor.model.spans import prose
from tutor.session.problem_draft import Draft
from tutor.typesetting import problem
from tutor.typesetting.formatter import Voice
from tutor.views import documents
from tutor.views.feedback import notice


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
    chosen, is_large = method or exercise.options.method, documents.is_large(exercise)
    shown = problem.size(exercise.problem, voice) if is_large else problem.as_set(exercise, voice)
    blocks: list[Block] = [notice(found.message, voice) for found in exercise.notices[:1]]
    blocks.append(voice.paragraph("editor.method", Tone.STRONG, method=say(f"methods.{chosen}")))
    others = [say(f"methods.{other}") for other in draft.methods if other is not chosen]
    also = voice.paragraph("editor.others", Tone.QUIET, methods=Series(tuple(others)))
    return [*blocks, BLANK, *shown, *[BLANK, also] * bool(others)]
