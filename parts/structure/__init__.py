"""Bedplates, main bearings, columns and guides."""
