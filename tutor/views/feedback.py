"""What the tutor says back."""

from typing import Any

from tutor.lessons.dialogue import Grade, Question, Said, Spelt, Step, Verdict
from tutor.model.blocks import Block, Paragraph, Tone
from tutor.model.message import Message, either
from tutor.model.spans import prose
from tutor.session.attempt import HINTS
from tutor.session.session import Reply
from tutor.typesetting.formatter import Voice

# Each has a sign as well as a colour.
_LOOKS = {
    Grade.CORRECT: (Tone.GOOD, "✓"),
    Grade.ALLOWED: (Tone.REMARK, "≈"),
    Grade.WRONG: (Tone.BAD, "✗"),
    Grade.UNREADABLE: (Tone.REMARK, "?"),
    Grade.RECORDED: (Tone.PLAIN, "·"),
}


def reply_blocks(reply: Reply, voice: Voice) -> list[Block]:
    blocks: list[Block] = [notice(message, voice) for message in reply.notices]
    text = voice.sentences(reply.sentences)
    if reply.verdict:
        tone, sign = _LOOKS[reply.verdict.grade]
        blocks += [Paragraph(text, tone, prose(sign)), *working(reply.verdict, voice)]
    elif reply.hint:
        blocks.append(
            Paragraph(text, Tone.HINT, voice.say("hint.lead", number=reply.hint, of=HINTS))
        )
    elif reply.preview:
        blocks.append(Paragraph(text, Tone.REMARK, voice.say("attempt.what-if")))
    elif text:
        blocks.append(Paragraph(text))
    return blocks


def step_blocks(step: Step, voice: Voice) -> list[Block]:
    """A past step, with the answer quoted where the verdict does not narrate it."""
    reply = reply_blocks(Reply(step.verdict.sentences, step.verdict), voice)
    if step.verdict.after and not voice.is_exam:
        return reply
    given = voice.paragraph("replay.answered", Tone.QUIET, answer=Spelt(step.question, step.answer))
    return [given] if voice.is_exam else [given, *reply]


def working(verdict: Verdict, voice: Voice) -> list[Block]:
    return [Paragraph(voice.write(line), Tone.QUIET, prose(" ")) for line in verdict.working]


def notice(message: Message, voice: Voice) -> Paragraph:
    return Paragraph(voice.write(message), Tone.NOTICE, prose("!"))


def plain_prompt(question: Question[Any], voice: Voice) -> Paragraph:
    """The question, with the words that a screen would offer as buttons."""
    words = (
        voice.say("plain.words", words=either(map(Said, question.words))) if question.words else ()
    )
    return Paragraph(voice.write(question.prompt) + words, Tone.STRONG)
