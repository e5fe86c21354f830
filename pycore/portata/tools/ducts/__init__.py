"""What the air tools share: their fields, their notes and their working."""
