"""This package is the command line.

`main` starts it, `dispatch` finds the command that the arguments name, and `commands` holds one
module for each. The other modules hold what several commands share.
"""
