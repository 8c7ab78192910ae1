"""How the chapters on transmission are cited, beyond those that gears share."""

COUPLINGS = "Krause, II.C"
ROPES = "Krause, III.B"
FRICTION = "Krause, III.C"
HOISTING = "Krause, IV.A"
GEOMETRY = "geometry of the drive"
UNCONFIRMED = "the best reading of a damaged line, unconfirmed"
