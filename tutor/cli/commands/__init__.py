"""One module for each command of `simplex-tutor`; `tutor.cli.dispatch` chooses among them.

`--help` imports all of these modules, so each imports the slow parts of its work only when it runs.
"""
