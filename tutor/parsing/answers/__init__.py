"""The readers of typed answers. Each turns one line of text into a value, and judges nothing."""
