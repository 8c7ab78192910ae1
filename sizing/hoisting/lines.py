"""What a hoist lifts by: a rope or a chain, chosen from the makers' tables."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.hoisting import formulas
from steamwright.sizing.materials import Material
from steamwright.sizing.tables import read_table, standard_row
from steamwright.sizing.terms import PI, largest, named, root
from steamwright.sizing.transmission.source import HOISTING
from steamwright.sizing.transmission.stuffs import rope_material
from steamwright.sizing.units import GRAVITY, KGF_CM2

LineType = Literal["hemp", "wire", "chain", "calibrated-chain", "gall-chain"]
Use = Literal["light", "ordinary", "heavy"]
Row = dict[str, str]
CHAIN_FACTORS = {"light": 1000, "ordinary": 800, "heavy": 500}  # kgf/cm², on the square of the iron
WIRE_STRESS = 2000  # kgf/cm²
WIRE_STRENGTH = 12_000  # kgf/cm², proposed: the table gives no wires' thickness, so it is found from this


@dataclass(frozen=True)
class Rope:
    diameter: float
    material: Material
    least_wheel: float
    is_wire: bool


@dataclass(frozen=True)
class Link:
    """Of round iron. Z runs along it from its middle, and X across."""

    diameter: float
    length: float  # inside
    is_calibrated: bool = False

    @property
    def width(self) -> float:
        """Over all; proposed."""
        return 3.5 * self.diameter

    @property
    def bend(self) -> float:
        """The radius of the iron's middle line."""
        return (self.width - self.diameter) / 2

    @property
    def half_straight(self) -> float:
        return (self.length + self.diameter) / 2 - self.bend

    @property
    def chords(self) -> tuple[float, float]:
        """Of a standing link and of a flat one. On a wheel the chain bends about the ends of the flat."""
        return self.length - self.diameter, self.length + self.diameter

    @property
    def least_wheel(self) -> float:
        return 20 * self.diameter

    def radius_on(self, wheel: float) -> float:
        """Of the points about which the chain bends, on a plain wheel of this diameter."""
        return math.hypot((wheel + self.diameter) / 2, self.chords[1] / 2)


@dataclass(frozen=True)
class GallLink:
    """A pin on X, with the plates that run from it along Z. They interleave with those of the next link."""

    load: float  # kgf
    pitch: float
    pin_length: float
    pin: float
    neck: float
    plates: int
    thickness: float
    width: float
    is_outer: bool = False

    @property
    def chords(self) -> tuple[float, float]:
        return self.pitch, self.pitch

    @property
    def half_width(self) -> float:
        return self.pin_length / 2 + self.plates * self.thickness


Line = Rope | Link | GallLink


def _row(
    sheet: Calculation, kind: str, key: str, found: Rule | float, carries: Callable[[Row], bool]
) -> tuple[Row, float]:
    """The first that carries the pull, and its size."""
    rows = read_table(__package__, f"{kind}.csv")
    row = standard_row(sheet, key, rows, key) or next(filter(carries, rows), None)
    if row is None:
        sheet.refuse(
            key,
            f"the largest in the makers' table, of {rows[-1][key]} mm, does not carry this load",
            "Give less load, or two falls of wire or chain",
        )
    return row, sheet.standard(
        key, found or float(row[key]), HOISTING, float(row[key]), "from the makers' table", math.inf
    )


def _hemp(sheet: Calculation, pull: float) -> Rope:
    factor = sheet.choose("factor", (80, 80), HOISTING, "kgf/cm2")  # over sheaves of ten ropes
    rule = sheet.rule(formulas.thickness_for, pull, factor)
    row, rope = _row(sheet, "hemp", "diameter", rule, lambda each: float(each["diameter"]) >= rule.value)
    sheet.check("load", pull, factor * rope**2, "N", HOISTING)
    sheet.result("safety", named("breaking_load", float(row["breaking"]) * GRAVITY, "N") / pull, HOISTING)
    return Rope(rope, rope_material("hemp", rope, float(row["weight"])), 10 * rope, False)


def _wire(sheet: Calculation, pull: float, lift: float) -> Rope:
    stress = sheet.choose("allowed_stress", (WIRE_STRESS, WIRE_STRESS), HOISTING, "kgf/cm2")

    def section(row: Row) -> float:
        return named("breaking_load", float(row["breaking"]) * GRAVITY, "N") / named(
            "strength", WIRE_STRENGTH * KGF_CM2, "MPa"
        )

    def with_itself(row: Row) -> float:
        return pull + named("rope_weight", float(row["weight"]) * GRAVITY / 1000, "N/mm") * lift

    row, rope = _row(sheet, "wire", "diameter", 0, lambda each: with_itself(each) <= stress * section(each))
    sheet.check("stress", with_itself(row) / section(row), stress, "MPa", HOISTING)
    wire = sheet.result(
        "wire", root(4 * section(row) / (PI * named("wires", float(row["wires"]), ""))), PROPOSED, "mm"
    )
    # The book would have 1000 wires, allows 500, and quotes the makers' 400.
    bend = sheet.choose("wheel_in_wires", (400, 1000), HOISTING, at=1 / 6, least=300)
    return Rope(
        rope, rope_material("steel-wire", rope, float(row["weight"])), largest(bend * wire, 18 * rope), True
    )


def _chain(sheet: Calculation, kind: LineType, pull: float, use: Use) -> Link:
    usual = CHAIN_FACTORS[use] * (5 / 8 if kind == "calibrated-chain" else 1)
    factor = sheet.choose("factor", (usual, usual), HOISTING, "kgf/cm2")
    rule = sheet.rule(formulas.thickness_for, pull, factor)
    row, iron = _row(sheet, kind, "diameter", rule, lambda each: float(each["diameter"]) >= rule.value)
    sheet.check("load", pull, factor * iron**2, "N", HOISTING)
    if "length" in row:
        return Link(iron, sheet.result("link_length", float(row["length"]), HOISTING, "mm", "inside"), True)
    return Link(iron, sheet.size("link_length", 2.6 * iron, least=2.5 * iron, most=3.7 * iron, note="inside"))


def _gall(sheet: Calculation, pull: float) -> GallLink:
    row, _ = _row(sheet, "gall-chain", "pitch", 0, lambda each: float(each["load"]) * GRAVITY >= pull - 1e-6)
    note = "unconfirmed: the heading of Table 12 is lost, and what its columns mean is a reading"
    safe = sheet.result("safe_load", float(row["load"]) * GRAVITY, HOISTING, "N", note)
    sheet.check("load", pull, safe, "N", HOISTING)
    load, pitch, length, pin, neck, plates, thickness, width, _ = map(float, row.values())
    return GallLink(load, pitch, length, pin, neck, int(plates), thickness, width)


def size_line(sheet: Calculation, kind: LineType, pull: float, lift: float, use: Use) -> Line:
    if kind in ("hemp", "wire"):
        return _hemp(sheet.under("rope"), pull) if kind == "hemp" else _wire(sheet.under("rope"), pull, lift)
    own = sheet.under("chain")
    return _gall(own, pull) if kind == "gall-chain" else _chain(own, kind, pull, use)
