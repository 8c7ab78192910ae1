"""The one error that users see."""

from collections.abc import Iterable
from difflib import get_close_matches


class DesignError(ValueError):
    """Bad input: says which key, what is wrong with it, and what to do."""

    def __init__(self, key: str, cause: str, remedy: str, file: str | None = None) -> None:
        super().__init__(key, cause, remedy, file)
        self.key, self.cause, self.remedy, self.file = key, cause, remedy, file

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.file, self.key, f"{self.cause}. {self.remedy}.")))

    def in_file(self, file: str | None) -> "DesignError":
        return DesignError(self.key, self.cause, self.remedy, self.file or file)


def suggest(word: str, known: Iterable[str], otherwise: str) -> str:
    """A remedy that offers the nearest known name, if one is near."""
    nearest = get_close_matches(word.lower(), list(known), n=1, cutoff=0.6)
    return f"Did you mean '{nearest[0]}'? {otherwise}" if nearest else otherwise
