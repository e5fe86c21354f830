"""Pipes, circuits and variants put together from the formulas and the catalogue. SI, no text."""
