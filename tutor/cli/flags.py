"""This module holds the flags that several commands share, once `options` has read them."""

from typing import NamedTuple

from tutor.views.preferences import Preferences


class Flags(NamedTuple):
    """The flags hold what the command line overrides."""

    options: dict[str, object]  # for `Exercise.with_options`
    preferences: Preferences
