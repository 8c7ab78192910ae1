"""How the book is cited."""

TITLE = "Redtenbacher, Die Gesetze des Lokomotiv-Baues, 1855"
NO_CODE = "By rules of 1855. This is not a pressure-vessel calculation"


def book(place: str) -> str:
    """`place` is a heading of the book's closing results, with the number of the equation if it has one."""
    return f"Redtenbacher, {place}"
