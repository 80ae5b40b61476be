"""Frozen data that every other layer shares: problems, exercises, notations, messages."""
