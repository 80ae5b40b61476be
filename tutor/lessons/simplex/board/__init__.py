"""The boards and panels of the simplex lessons. `views.py` says which state uses which."""
