"""Whole networks: their graph, their design, and the flows that really arise in them."""
