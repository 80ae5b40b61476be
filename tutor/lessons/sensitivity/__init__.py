"""The task `sensitivity`: the student reads prices and ranges from an optimal tableau."""
