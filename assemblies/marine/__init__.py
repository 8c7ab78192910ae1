"""The assembly of a marine engine."""
