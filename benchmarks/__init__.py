"""Measurements of speed and memory, most of them beside a peer. Run `python -m benchmarks`."""
