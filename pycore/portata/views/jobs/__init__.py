"""The screens of the jobs, and what a tap on them does."""
