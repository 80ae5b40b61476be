"""Attempts at exercises, and what is kept of them on disk."""
