"""The task `parametric`: the student follows the optimum as the costs or right-hand sides move."""
