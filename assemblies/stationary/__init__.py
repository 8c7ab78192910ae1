"""Stationary engines."""
