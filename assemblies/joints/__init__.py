"""Riveted, screwed, keyed and shrunk joints."""
