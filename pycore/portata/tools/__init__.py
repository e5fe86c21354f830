"""The calculators, by trade subject. Subjects share only what is in `conduits`."""
