"""The self-dual method: μ makes any basis optimal, and the student brings it down to zero."""
