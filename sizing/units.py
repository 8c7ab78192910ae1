"""The books' units, and how they map to the sheet's."""

import math

GRAVITY = 9.80665
INCH = 25.4
PS = 0.73549875  # kW
KNOT = 1852 / 3600  # m/s
KGF_CM2 = GRAVITY / 100  # MPa
ATMOSPHERE = 0.980665  # bar: the books add exactly 1 at to a gauge pressure

# book unit: (sheet unit, sheet units in one book unit)
BOOK_UNITS = {
    "cm": ("mm", 10.0),
    "m": ("mm", 1000.0),
    "cm2": ("m2", 1e-4),
    "kgf": ("N", GRAVITY),
    "kgf cm": ("N m", GRAVITY / 100),
    "kgf/cm": ("N/mm", GRAVITY / 10),
    "kgf/cm2": ("MPa", KGF_CM2),
    "at": ("bar", ATMOSPHERE),
    "at abs": ("bar abs", ATMOSPHERE),
    "PS": ("kW", PS),
    "t": ("kg", 1000.0),
    "kgf mm": ("N m", GRAVITY / 1000),
    "kgf/mm2": ("MPa", GRAVITY),
}


POUND = 0.45359237  # kg
_POUND_FORCE = POUND * GRAVITY
_PSI = _POUND_FORCE / INCH**2  # MPa

# sheet unit: (the unit that a reader may know better, sheet units in one of it)
AS_IN_BOOKS = {
    own: (unit, factor)
    for unit, (own, factor) in BOOK_UNITS.items()
    if unit not in ("m", "t", "kgf mm", "kgf/mm2")
} | {
    "bar gauge": ("at gauge", ATMOSPHERE),
    "MPa m/s": ("kgf/cm2 m/s", KGF_CM2),
}
AS_IN_INCHES = {
    "mm": ("in", INCH),
    "m2": ("in2", (INCH / 1000) ** 2),
    "dm3": ("ft3", (12 * INCH / 100) ** 3),
    "m/s": ("ft/min", 12 * INCH / 1000 / 60),
    "kg": ("lb", POUND),
    "N": ("lbf", _POUND_FORCE),
    "N m": ("lbf ft", _POUND_FORCE * 12 * INCH / 1000),
    "MPa": ("psi", _PSI),
    "bar": ("psi", 10 * _PSI),
    "bar abs": ("psia", 10 * _PSI),
    "bar gauge": ("psig", 10 * _PSI),
    "kW": ("hp", 550 * _POUND_FORCE * 12 * INCH / 1e6),
}


def sheet_unit(book_unit: str) -> tuple[str, float]:
    """The sheet's unit for a book's, and the factor that leads to it."""
    return BOOK_UNITS.get(book_unit, (book_unit, 1.0))


def shop_step(length: float) -> float:
    """The step, in mm, to which a drawing office would round a size like this."""
    for below, step in ((16, 0.5), (100, 1.0), (1000, 5.0)):
        if length < below:
            return step
    return 10.0


def round_up(length: float, step: float | None = None) -> float:
    step = step or shop_step(abs(length))
    return math.ceil(length / step - 1e-9) * step
