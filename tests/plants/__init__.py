"""Random plants, a solver that owes nothing to Portata, and the trial of one against the other."""
