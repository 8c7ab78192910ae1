"""How the books on stationary engines are cited."""

TITLE = "A. Pohlhausen, Transmissions-Dampfmaschinen, section IV"


def book(place: str) -> str:
    return f"Pohlhausen, {place}"


def equation(section: int, number: int | str) -> str:
    return book(f"§ {section}, ({number})")
