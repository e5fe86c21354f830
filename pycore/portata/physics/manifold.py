"""A main manifold's section. Networks."""

FACTORS = {"simple": 1.6, "compensated": 1.4}
"""By layout: its least section over the sum of its branches' sections."""
