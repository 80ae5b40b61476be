"""What Gomory's method and branch and bound share: the first relaxation, rounding, the ending."""
