"""What a student has typed into forms, which is saved with the attempt.

The screen's forms read and write these drafts, each under the id of the question that it answers.
"""

# A draft is a text, and the sign (1 or -1) that the notation gave its field when it was typed.
Drafts = dict[str, tuple[str, int]]


def draft_key(question_id: str, field_key: str) -> str:
    """Return the key of the draft in one field of one question's form."""
    return f"{question_id}|{field_key}"
