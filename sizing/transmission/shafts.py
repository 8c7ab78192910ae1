"""A turned shaft, its set collars, and the journals and pivots on which it runs. Z is its axis."""

from dataclasses import dataclass, replace
from typing import Literal

from steamwright.sizing.calculation import Calculation, Rule
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.fasteners.threads import Thread, ThreadPicker
from steamwright.sizing.frames import Point2
from steamwright.sizing.gears.source import BEARINGS, JOURNALS
from steamwright.sizing.materials import CAST_IRON, CAST_STEEL, FORGED_STEEL, Material
from steamwright.sizing.terms import PI, largest, named
from steamwright.sizing.transmission import shaft_formulas as formulas
from steamwright.sizing.units import round_up

THINNEST, THICKEST = 20.0, 700.0  # mm, the journals that a pedestal is made for
LONGEST_JOURNAL = 4  # diameters, as in Krause's Table 5
PIVOT_HEATING = 40_000  # Krause, II.A

Metal = Literal["steel", "wrought-iron", "cast-steel", "cast-iron"]
# The bending stress and the pressure on bronze, in kgf/cm² (Krause, II.A), and the factor for twist (II.B).
METALS: dict[Metal, tuple[Material, tuple[float, float], float, float]] = {
    "steel": (FORGED_STEEL, (400, 500), 60, 1),
    "wrought-iron": (replace(FORGED_STEEL, name="wrought iron", density=7.8), (300, 400), 40, 1),
    "cast-steel": (CAST_STEEL, (250, 350), 40, 1),
    "cast-iron": (CAST_IRON, (150, 250), 30, 1.25),
}


@dataclass(frozen=True)
class Land:
    """A length of a shaft. With a `far` diameter it tapers."""

    start: float
    end: float
    diameter: float
    use: Literal["free", "journal", "seat"] = "free"
    far: float = 0.0

    @property
    def ends(self) -> tuple[Point2, Point2]:
        """As (radius, z)."""
        return (self.diameter / 2, self.start), ((self.far or self.diameter) / 2, self.end)


@dataclass(frozen=True)
class Shaft:
    lands: tuple[Land, ...]
    keyways: tuple[Keyway, ...] = ()
    material: Material = FORGED_STEEL
    note: str = ""
    fillet: float = 0.0  # in its corners; the solid has them sharp

    @property
    def side(self) -> list[Point2]:
        return [point for land in self.lands for point in land.ends]


def plain_shaft(diameter: float, start: float, end: float, *keyways: Keyway) -> Shaft:
    return Shaft((Land(start, end, diameter, "journal"),), keyways)


@dataclass(frozen=True)
class SetCollar:
    """From z = 0 to its width. Its screw is sunk, so that nothing can catch on it."""

    bore: float
    diameter: float
    width: float
    screw: Thread

    @property
    def screw_length(self) -> float:
        return round_up((self.diameter - self.bore) / 2, 1) - 2


def size_set_collar(sheet: Calculation, shaft: float, picker: ThreadPicker) -> SetCollar:
    screw = picker.by_diameter(sheet, "collar.screw", 0.12 * shaft + 4, most=shaft / 2)
    diameter = sheet.size("collar.diameter", 1.4 * shaft + 16, least=shaft + 2 * screw.diameter)
    width = sheet.size("collar.width", 0.3 * shaft + 12, least=1.5 * screw.diameter)
    return SetCollar(shaft, diameter, width, screw)


@dataclass(frozen=True)
class Limits:
    """What a shaft's metal may bear."""

    material: Material
    stress: float
    pressure: float
    heating: float
    twist_factor: float


def choose_limits(sheet: Calculation, metal: Metal, heating: float | None = None) -> Limits:
    material, stress, pressure, twist = METALS[metal]
    span = (heating, heating) if heating else (15_000, 40_000)
    return Limits(
        material,
        sheet.choose("allowed_stress", stress, JOURNALS, "kgf/cm2"),
        sheet.choose("allowed_pressure", (pressure, pressure), JOURNALS, "kgf/cm2"),
        # The low end is for a load that keeps its direction.
        sheet.choose("allowed_heating", span, JOURNALS, at=0.2, most=250_000),
        twist,
    )


def shoulder(journal: float) -> float:
    """The diameter beside a journal (Krause, II.A)."""
    return journal + 2 * (journal / 16 + 5)


def check_journal(
    sheet: Calculation, limits: Limits, load: float, speed: float | None, diameter: float, length: float
) -> None:
    sheet.check("pressure", load / (diameter * length), limits.pressure, "MPa", JOURNALS)
    if speed:
        sheet.check("heating", sheet.rule(formulas.heating, load, speed, length), limits.heating, "")


def _cool(limits: Limits, load: float, speed: float | None) -> float:
    return formulas.cool_size.of(load, speed, limits.heating) if speed else 0.0


def size_end_journal(
    sheet: Calculation, limits: Limits, load: float, speed: float | None
) -> tuple[float, float]:
    """Diameter and length. The length comes from pressure or heating, and the diameter then from bending."""
    ratio = sheet.value(
        "ratio", sheet.rule(formulas.journal_ratio, limits.stress, limits.pressure), least=0.8, most=4
    )
    usual = ratio * formulas.journal_by_pressure.of(load, limits.pressure, ratio)
    floor = max(1.25 * THINNEST, sheet.pinned("diameter") or 0)
    length = sheet.size(
        "length",
        largest(usual, _cool(limits, load, speed)),
        JOURNALS,
        floor=floor,
        least=THINNEST,
        most=LONGEST_JOURNAL * THICKEST,
    )
    rule = sheet.rule(formulas.journal_by_bending, load, length, limits.stress)
    floor = max(load / (limits.pressure * length), length / LONGEST_JOURNAL)
    diameter = sheet.size("diameter", rule, floor=floor, least=THINNEST, most=min(THICKEST, length / 0.8))
    sheet.check("stress", sheet.rule(formulas.journal_stress, load, length, diameter), limits.stress, "MPa")
    check_journal(sheet, limits, load, speed, diameter, length)
    return diameter, length


def neck_length(limits: Limits, load: float, speed: float | None, diameter: float) -> float:
    """Of a journal that the shaft runs on through: by its speed, its pressure and its heating."""
    ratio = 1.25 if (speed or 0) <= 100 else 1.75 if (speed or 0) <= 200 else 2.5
    return largest(ratio * diameter, load / (limits.pressure * diameter), _cool(limits, load, speed))


def size_neck(sheet: Calculation, limits: Limits, load: float, speed: float | None, diameter: float) -> float:
    found = neck_length(limits, load, speed, diameter)
    length = sheet.size(
        "length", found, BEARINGS, least=max(0.8 * diameter, THINNEST), most=LONGEST_JOURNAL * diameter
    )
    check_journal(sheet, limits, load, speed, diameter, length)
    return length


def size_pivot(
    sheet: Calculation,
    limits: Limits,
    thrust: float,
    speed: float,
    least: float = THINNEST,
    given: float | None = None,
    heating: float = PIVOT_HEATING,
) -> float:
    """The diameter of a flat pivot. Its `heating` is not that of `limits`, which may be a journal's."""
    cool = formulas.cool_size.of(thrust, speed, named("pivot_heating", heating, ""))
    found: Rule | float = given or largest(cool, formulas.pivot_by_pressure.of(thrust, limits.pressure))
    diameter = sheet.size(
        "diameter", found, JOURNALS, floor=least, least=THINNEST, most=THICKEST, step=0.01 if given else None
    )
    sheet.check("thrust_pressure", 4 * thrust / (0.85 * PI * diameter**2), limits.pressure, "MPa", JOURNALS)
    sheet.check("thrust_heating", sheet.rule(formulas.heating, thrust, speed, diameter), heating, "")
    return diameter
