"""The method `bounded`: a simplex method whose variables rest at either of their bounds."""
