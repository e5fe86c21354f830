"""Manifolds, vessels and the growth of hot pipes."""
