"""Reading and writing numbers, units and sizes as people type them."""
