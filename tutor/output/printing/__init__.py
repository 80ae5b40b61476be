"""Blocks as documents: Markdown, LaTeX, HTML and PDF."""
