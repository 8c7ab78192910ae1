"""How the book is cited."""

from steamwright.sizing.gears.source import KEYS, SCREWS, TITLE

__all__ = ["KEYS", "RIVETS", "SCREWS", "SHRINKING", "TITLE"]

RIVETS = "Krause, I.A.1"
SHRINKING = "Krause, I.A.2"
