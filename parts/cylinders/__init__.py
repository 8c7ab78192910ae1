"""Cylinders, covers, stuffing boxes and pipes."""
