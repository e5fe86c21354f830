"""Whole networks, for water or for air."""
