"""The fields, notes and working for air in a duct."""
