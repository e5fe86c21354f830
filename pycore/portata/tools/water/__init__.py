"""What the water tools share: their fields, their notes and their working."""
