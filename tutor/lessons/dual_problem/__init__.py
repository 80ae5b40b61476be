"""The task `dual`: the student writes the dual, and names the case of the duality theorem."""
