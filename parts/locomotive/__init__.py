"""Locomotives."""
