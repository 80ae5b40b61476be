"""The questions of the simplex lessons. Each judges an answer, and none knows what comes next."""
