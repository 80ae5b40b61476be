"""The method `gomory`: solve the relaxation, and cut off its optimum until that is an integer."""
