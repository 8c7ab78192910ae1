"""The units that a design may use. Only these are known: in a general registry "PS" is a petasiemens."""

import math
import re
from dataclasses import dataclass
from functools import cache
from itertools import product

from steamwright.sizing.units import GRAVITY, INCH, KNOT, POUND, PS

MOST_FACTORS = 5


@dataclass(frozen=True)
class Unit:
    size: float
    powers: tuple[int, ...] = (0, 0, 0, 0, 0)  # of metre, kilogram, second, degree and turn

    def __mul__(self, other: "Unit") -> "Unit":
        powers = (own + theirs for own, theirs in zip(self.powers, other.powers, strict=True))
        return Unit(self.size * other.size, tuple(powers))

    def __rmul__(self, factor: float) -> "Unit":
        return Unit(factor * self.size, self.powers)

    def __pow__(self, exponent: int) -> "Unit":
        return Unit(self.size**exponent, tuple(exponent * power for power in self.powers))

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other**-1


_M, _KG, _S, _DEG, _TURN = (Unit(1, tuple(int(at == own) for at in range(5))) for own in range(5))
_CM, _INCH, _MINUTE, _HOUR = 0.01 * _M, INCH / 1000 * _M, 60 * _S, 3600 * _S
_G = GRAVITY * _M / _S**2
_N, _KGF, _LBF = _KG * _M / _S**2, _KG * _G, POUND * _KG * _G
_PA, _W = _N / _M**2, _N * _M / _S
# Where a name has two meanings, the kind of quantity that is wanted decides: "450 kg/cm2" is a stress.
_UNITS = (
    ("m metre metres meter meters", _M),
    ("mm millimetre millimetres millimeter millimeters", 0.001 * _M),
    ("cm centimetre centimetres centimeter centimeters", _CM),
    ("dm", 0.1 * _M),
    ("km", 1000 * _M),
    ("in ins inch inches", _INCH),
    ("ft foot feet", 12 * _INCH),
    ("qm", _M**2),
    ("qcm", _CM**2),
    ("s sec second", _S),
    ("min minute", _MINUTE),
    ("h hr hour", _HOUR),
    ("kg", _KG),
    ("t tonne tonnes", 1000 * _KG),
    ("lb lbs pound pounds", POUND * _KG),
    ("LT", 2240 * POUND * _KG),
    ("N", _N),
    ("kN", 1000 * _N),
    ("kgf kp kg", _KGF),
    ("tf t tonne tonnes", 1000 * _KGF),
    ("lbf lb lbs pound pounds", _LBF),
    ("Nm", _N * _M),
    ("kNm", 1000 * _N * _M),
    ("kgm mkg kpm", _KGF * _M),
    ("kgcm cmkg", _KGF * _CM),
    ("Pa", _PA),
    ("kPa", 1e3 * _PA),
    ("MPa", 1e6 * _PA),
    ("bar", 1e5 * _PA),
    ("at", _KGF / _CM**2),
    ("atm", 101325 * _PA),
    ("psi", _LBF / _INCH**2),
    ("W", _W),
    ("kW", 1e3 * _W),
    ("MW", 1e6 * _W),
    ("PS PSi PSe", 1000 * PS * _W),
    ("hp ihp bhp", 745.69987 * _W),
    ("rev revs revolutions r U", _TURN),
    ("rpm Upm", _TURN / _MINUTE),
    ("kn knot knots kt kts", KNOT * _M / _S),
    ("mph", 1609.344 * _M / _HOUR),
    ("deg degree degrees", _DEG),
    ("rad", math.degrees(1) * _DEG),
)
NAMES = tuple(dict.fromkeys(name for names, _ in _UNITS for name in names.split()))
_FACTOR = re.compile(r"([*/]?)\s*([A-Za-z]+)(?:\^|\*\*)?([23]?)\s*")


def _meanings(written: str) -> list[Unit]:
    named = [(name, unit) for names, unit in _UNITS for name in names.split()]
    # A pressure that has strayed into the place of a power must not pass for indicated horsepower.
    fold = str if written == "psi" else str.lower
    alike = [(name, unit) for name, unit in named if fold(name) == fold(written)]
    return [unit for name, unit in sorted(alike, key=lambda each: each[0] != written)]


@cache
def readings(text: str) -> tuple[Unit, ...]:
    """All that a unit such as "kg/cm2" can mean in any letter case, the likeliest first."""
    factors: list[list[Unit]] = []
    position = 0
    while position < len(text):
        factor = _FACTOR.match(text, position)
        if factor is None or len(factors) == MOST_FACTORS:
            return ()
        exponent = int(factor[3] or 1) * (-1 if factor[1] == "/" else 1)
        factors.append([unit**exponent for unit in _meanings(factor[2])])
        position = factor.end()
    return tuple(math.prod(each, start=Unit(1)) for each in product(*factors))
