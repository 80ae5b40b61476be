"""A problem as it is being typed."""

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
    blocks: list[Block] = [notice(found.message, voice) for found in exercise.notices[:1]]
    sizes = {"rows": len(exercise.problem.rows), "variables": len(exercise.problem.variables)}
    is_large = documents.is_large(exercise)
    blocks += (
        [voice.paragraph("editor.large", **sizes)] if is_large else problem.as_set(exercise, voice)
    )
    blocks += [BLANK, voice.heading("editor.method")]
    for other in draft.methods:
        is_chosen = other is (method or exercise.options.method)
        tone, lead = (Tone.STRONG, "▸") if is_chosen else (Tone.QUIET, " ")
        blocks.append(Paragraph(voice.say(f"methods.{other}"), tone, prose(lead)))
    return blocks
