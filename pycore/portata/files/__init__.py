"""Inputs as they travel: links and files."""
