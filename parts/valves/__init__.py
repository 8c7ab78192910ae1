"""Valves, chests and valve gear."""
