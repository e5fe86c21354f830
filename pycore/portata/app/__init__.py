"""Events in, state changed. The views draw the outcome."""
