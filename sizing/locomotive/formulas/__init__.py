"""Redtenbacher's rules."""
