"""The heat that a pipe loses, and what keeps it in."""
