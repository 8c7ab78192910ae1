"""Pistons, rods, crossheads and crankshafts."""
