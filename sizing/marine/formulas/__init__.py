"""Bodenmüller's formulas, each in the units in which he gives it."""
