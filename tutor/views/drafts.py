"""A problem as it is being typed."""

from tutor.model.blocks import BLANK, Block, Paragraph, Tone
from tutor.model.message import ItemList, say
from tutor.model.options import Method
from tutor.model.spans import prose
from tutor.session.problem_draft import ProblemDraft
from tutor.typesetting import problem
from tutor.typesetting.formatter import MessageFormatter
from tutor.views import documents
from tutor.views.feedback import notice


def preview(draft: ProblemDraft, method: Method | None, formatter: MessageFormatter) -> list[Block]:
    if draft.errors:
        return [
            Paragraph(
                formatter.say(
                    "editor.fault", line=(f.place and f.place.line) or 1, cause=f.message
                ),
                Tone.BAD,
                prose("✗"),
            )
            for f in draft.errors[:3]
        ]
    if (exercise := draft.exercise) is None:
        return [formatter.paragraph("editor.example", Tone.QUIET)]
    chosen, is_large = method or exercise.options.method, documents.is_large(exercise)
    shown = (
        problem.size(exercise.problem, formatter)
        if is_large
        else problem.as_set(exercise, formatter)
    )
    blocks: list[Block] = [
        notice(found.message, formatter) for found in exercise.origin.notices[:1]
    ]
    blocks.append(
        formatter.paragraph("editor.method", Tone.STRONG, method=say(f"methods.{chosen}"))
    )
    others = [say(f"methods.{other}") for other in draft.methods if other is not chosen]
    also = formatter.paragraph("editor.others", Tone.QUIET, methods=ItemList(tuple(others)))
    return [*blocks, BLANK, *shown, *[BLANK, also] * bool(others)]
