"""Which parts a machine has, how they join and move, and the proof that they do not foul."""
