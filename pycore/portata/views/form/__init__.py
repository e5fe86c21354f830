"""A tool's form."""
