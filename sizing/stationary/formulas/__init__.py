"""Pohlhausen's rules."""
