"""Pipes, their fittings and their valves."""
