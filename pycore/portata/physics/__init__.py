"""Formulas: SI floats in (temperatures in °C), SI floats out. No text, no I/O.

Sources are cited by the short names that docs/methods.md lists. "Ours" marks a choice that no
handbook makes.
"""
