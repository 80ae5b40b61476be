"""The reduction of a controlled system to a max-min problem, which is played before any method."""
