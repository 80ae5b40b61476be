"""What the tutor says back."""

from typing import Any

from tutor.lessons.core.question import Question
from tutor.lessons.core.step import QuotedAnswer, QuotedWord, Step
from tutor.lessons.core.verdict import Grade, Verdict
from tutor.model.blocks import Block, Paragraph, Tone
from tutor.model.message import Message, or_list
from tutor.model.spans import prose
from tutor.session.attempt import HINTS
from tutor.session.reply import Reply
from tutor.typesetting.formatter import MessageFormatter

# Each has a sign as well as a colour.
_LOOKS = {
    Grade.CORRECT: (Tone.GOOD, "✓"),
    Grade.ALLOWED: (Tone.REMARK, "≈"),
    Grade.WRONG: (Tone.BAD, "✗"),
    Grade.UNREADABLE: (Tone.REMARK, "?"),
    Grade.RECORDED: (Tone.PLAIN, "·"),
}


def reply_blocks(reply: Reply, formatter: MessageFormatter) -> list[Block]:
    blocks: list[Block] = [notice(message, formatter) for message in reply.notices]
    text = formatter.sentences(reply.sentences)
    if reply.verdict:
        tone, sign = _LOOKS[reply.verdict.grade]
        blocks += [Paragraph(text, tone, prose(sign)), *working(reply.verdict, formatter)]
    elif reply.hint:
        blocks.append(
            Paragraph(text, Tone.HINT, formatter.say("hint.lead", number=reply.hint, of=HINTS))
        )
    elif reply.preview:
        blocks.append(Paragraph(text, Tone.REMARK, formatter.say("attempt.what-if")))
    elif text:
        blocks.append(Paragraph(text))
    return blocks


def step_blocks(step: Step, formatter: MessageFormatter) -> list[Block]:
    """A past step, with the answer quoted where the verdict does not narrate it."""
    reply = reply_blocks(Reply(step.verdict.sentences, step.verdict), formatter)
    if step.verdict.is_accepted and not formatter.hides_feedback:
        return reply
    given = formatter.paragraph(
        "replay.answered", Tone.QUIET, answer=QuotedAnswer(step.question, step.answer)
    )
    return [given] if formatter.hides_feedback else [given, *reply]


def working(verdict: Verdict, formatter: MessageFormatter) -> list[Block]:
    return [Paragraph(formatter.write(line), Tone.QUIET, prose(" ")) for line in verdict.working]


def notice(message: Message, formatter: MessageFormatter) -> Paragraph:
    return Paragraph(formatter.write(message), Tone.NOTICE, prose("!"))


def plain_prompt(question: Question[Any], formatter: MessageFormatter) -> Paragraph:
    """The question, with the words that a screen would offer as buttons."""
    words = (
        formatter.say(
            "plain.words", words=or_list(map(QuotedWord, question.answer_type.offered_words))
        )
        if question.answer_type.offered_words
        else ()
    )
    return Paragraph(formatter.write(question.prompt) + words, Tone.STRONG)
