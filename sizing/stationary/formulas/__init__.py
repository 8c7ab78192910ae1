"""Pohlhausen's rules, and Krause's for the parts that he leaves out."""
