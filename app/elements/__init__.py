"""The kinds that are single machine elements."""
