"""A pump's duty point, power and suction."""
