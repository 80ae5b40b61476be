"""The task `graphical`: the student solves a problem in two variables on a picture."""
