"""The rows of the settings screen: what each is called, and the values that it offers.

After the language, the theme and the named notation comes one row for each part of a `Notation`,
under the name of its attribute. The last row says how many decimals an answer needs.
"""

from typing import NamedTuple

from tutor.model.message import Message, say
from tutor.model.options import DECIMAL_COUNTS

NO_ROUNDING = "exact"  # the value of the row `decimals` under which every number must be exact


class Setting(NamedTuple):
    """One row of the settings screen."""

    title: Message
    labels: dict[str, Message]  # by value, in the order in which the arrows go through them


SETTINGS = {
    "language": Setting(
        say("settings.language.name"),
        {"en": say("settings.language.en"), "fr": say("settings.language.fr")},
    ),
    "theme": Setting(
        say("settings.theme.name"),
        {"dark": say("settings.theme.dark"), "light": say("settings.theme.light")},
    ),
    "notation": Setting(
        say("settings.notation.name"),
        {
            "cj-zj": say("settings.notation.cj-zj"),
            "zj-cj": say("settings.notation.zj-cj"),
            "costs-on-top": say("settings.notation.costs-on-top"),
            "dictionary": say("settings.notation.dictionary"),
            "condensed": say("settings.notation.condensed"),
            "matrix": say("settings.notation.matrix"),
        },
    ),
    "costs": Setting(
        say("settings.costs.name"),
        {"cj-zj": say("settings.costs.cj-zj"), "zj-cj": say("settings.costs.zj-cj")},
    ),
    "cost_row": Setting(
        say("settings.cost_row.name"),
        {"below": say("settings.cost_row.below"), "above": say("settings.cost_row.above")},
    ),
    "corner": Setting(
        say("settings.corner.name"),
        {"-z": say("settings.corner.-z"), "z": say("settings.corner.z")},
    ),
    "cb_column": Setting(
        say("settings.cb_column.name"),
        {"no": say("settings.cb_column.no"), "yes": say("settings.cb_column.yes")},
    ),
    "slacks": Setting(
        say("settings.slacks.name"),
        {
            "s": say("settings.slacks.s"),
            "x": say("settings.slacks.x"),
            "e": say("settings.slacks.e"),
        },
    ),
    "sense": Setting(
        say("settings.sense.name"),
        {
            "keep": say("settings.sense.keep"),
            "max": say("settings.sense.max"),
            "min": say("settings.sense.min"),
        },
    ),
    "artificials": Setting(
        say("settings.artificials.name"),
        {
            "phase-one": say("settings.artificials.phase-one"),
            "kept": say("settings.artificials.kept"),
            "dropped": say("settings.artificials.dropped"),
        },
    ),
    "numbers": Setting(
        say("settings.numbers.name"),
        {
            "fractions": say("settings.numbers.fractions"),
            "decimals": say("settings.numbers.decimals"),
        },
    ),
    "update": Setting(
        say("settings.update.name"),
        {
            "inverse": say("settings.update.inverse"),
            "eta": say("settings.update.eta"),
            "lu": say("settings.update.lu"),
        },
    ),
    "decimals": Setting(
        say("settings.decimals.name"),
        {
            NO_ROUNDING: say("settings.decimals.exact"),
            **{
                str(count): say("settings.decimals.places", count=count) for count in DECIMAL_COUNTS
            },
        },
    ),
}
