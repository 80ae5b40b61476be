"""The tasks `standard-form` and `canonical-form`: the student rewrites the problem."""
