"""Comparing several figures with a book's."""

from pytest import approx


def near(*figures, rel=2e-3):
    return approx(figures, rel=rel)
