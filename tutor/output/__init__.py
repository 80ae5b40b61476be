"""Blocks drawn for a terminal, and results written for programs."""
