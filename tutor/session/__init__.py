"""A student's work: playing an attempt, saving and resuming it, the library and progress.

Start with `session.py`, which every front end plays through, and `attempt.py`, which it plays.
"""
