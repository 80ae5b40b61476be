"""The steps by which text that is written as on paper becomes the statements of a problem.

They keep one rule: each token is understood, or the user is told, by a notice or by an error.

1. `layout.py` turns the text into plain lines, with `latex.py`, `long_lines.py`, `phrases.py`
   and `digit_groups.py`.
2. `splitting.py` cuts the lines into statements, with `separators.py`, `adjacent_rows.py` and
   `indices.py`.
3. `numbering.py`, `solution.py`, `prose.py` and `remarks.py` set aside what is not mathematics.
4. `statements.py` reads what is left, with `objectives.py` and `declarations.py`.

`reading.py` takes steps 3 and 4 for a whole problem, on paper or in an exercise file.
"""
