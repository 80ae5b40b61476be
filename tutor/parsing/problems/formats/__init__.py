"""The readers of a problem that is not in YAML. `recognising.py` chooses among them.

Each format has a module with a function `read(text, start, notices)`. `start` is the place of the
text's first line. A reader raises an `InputError` for what it cannot read, and adds one to
`notices` for what it has read in one of two possible ways.
"""
