"""Quadratic objectives under linear constraints."""
