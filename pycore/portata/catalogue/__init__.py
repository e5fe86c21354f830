"""Pipes and fittings: rows of CSV, each with its source, and their loaders."""
