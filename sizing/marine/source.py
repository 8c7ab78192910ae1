"""How the book is cited."""


def book(place: str) -> str:
    """`place` is a chapter, with its section or table."""
    return f"Bodenmüller, {place}"
