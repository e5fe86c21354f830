"""A tool's answer, and all that follows it."""
