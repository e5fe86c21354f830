"""What the plant-room tools share."""
