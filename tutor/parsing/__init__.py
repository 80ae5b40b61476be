"""The readers, which turn what users write into the values of `tutor.model`.

`problems/` reads files and pasted problems, and `answers/` reads what a student types. Both use
the modules here. Nothing in this package evaluates a user's text as code.
"""
