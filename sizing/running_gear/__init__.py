"""Records of pistons, rods, crossheads and crankshafts."""
