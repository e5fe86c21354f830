"""Segments in series, for water or for air."""
