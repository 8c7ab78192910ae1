"""Builders: one record in, one solid out, with the sizes that its drawing shows."""
