"""Valves and components by name: their fields, and the words for their settings."""
