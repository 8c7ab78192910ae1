"""Fasteners and the holes that they need."""
