"""Condensing plant and its pumps."""
