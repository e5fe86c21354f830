"""The heat that a plant carries and gives."""
