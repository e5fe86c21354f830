"""The fields, notes and working for a liquid in a pipe."""
