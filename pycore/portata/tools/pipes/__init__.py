"""One pipe or valve, and the liquid in it."""
