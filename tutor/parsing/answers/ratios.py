"""Cutting a typed ratio test into its items: `500; -; 875`, or `s2: 500, R4 = 1125`.

The answer type in `tutor.lessons.core.answers.ratios` says which row each item belongs to.
"""

import re
from collections.abc import Sequence

from tutor.messages import is_spelling
from tutor.parsing.answers.values import possible_splits


def split_named(text: str) -> tuple[str, list[tuple[str, str]]]:
    """Return what stands before the first name, and each name with its item."""
    lead, *parts = re.split(r"([^\W\d]\w*'*)\s*[:=]", text)
    items = [item.strip(" ,;") for item in parts[1::2]]
    return lead.strip(), list(zip(parts[::2], items, strict=True))


def split_in_order(text: str, counts: Sequence[int]) -> list[str] | None:
    """Return the items, if there are as many as one of the counts. The first count is preferred."""
    for items in possible_splits(re.sub(r" ?= ?", "=", text)):
        has_spaces = any(re.search(r"\S\s+\S", item) for item in items)
        if items and len(items) in counts and not has_spaces:
            return items
    items = next(possible_splits(text))
    return items if len(items) == counts[0] else None


def says_no_ratio(item: str) -> bool:
    """Tell whether an item is empty, a dash, or a word such as "none"."""
    return not item.strip(" -") or is_spelling(item, "words.no-ratio")


def is_division_by_zero(item: str) -> bool:
    return item.replace(" ", "").endswith("/0")
