"""Simplex Tutor: the simplex method step by step, with every choice checked exactly."""

__version__ = "0.1.0"
