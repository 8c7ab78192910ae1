"""Hoisting ropes, chains, hooks and drums."""
