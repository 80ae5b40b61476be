"""The readers of exercises and problems. Start at `exercise.py`.

An exercise file is YAML: `exercise_keys.py` reads it, with a module for each group of keys. Any
other text is a bare problem, in one of the formats of `formats/`. Every reader of constraints
ends in the `ProblemBuilder` of `builder.py`, and `writing.py` turns a problem back into text.
"""
