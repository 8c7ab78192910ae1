"""A hub on its shaft, keyed or shrunk on. The hub runs up Z from zero, and keys are driven towards that."""

import math
from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.formula import formula
from steamwright.sizing.frames import ORIGIN, Frame
from steamwright.sizing.gears.keys import key_width
from steamwright.sizing.gears.source import GEARS, SHAFTS
from steamwright.sizing.joints.source import KEYS, SHRINKING
from steamwright.sizing.tables import read_table
from steamwright.sizing.terms import PI, constant, cube_root, largest, named, smallest
from steamwright.sizing.transmission.shaft_formulas import LINE_SHAFT_STRESS
from steamwright.sizing.units import KGF_CM2, round_up

KeyForm = Literal["sunk", "flat", "saddle", "tangential"]
TAPER = 1 / 100
LARGEST_FOR_FRICTION_KEYS = 100  # mm, where Table 4 ends them
# All proposed. Stresses are in kgf/cm2.
FLANK_PRESSURE, WEDGE_PRESSURE, WEDGED_HUB_STRESS, SHRUNK_HUB_STRESS = 600, 500, 200, 600
GRIP_FRICTION, PRESSING_FRICTION, SLIP_SAFETY = 0.15, 0.2, 2


@formula(
    "strain/(((outside² + bore²)/(outside² − bore²) + 0.25)/1000000 + 0.7/2000000)",
    f"{PROPOSED}: Lamé's",
    "kgf/cm2",
)
def fit_pressure(strain: float, outside_cm: float, bore_cm: float) -> float:
    """Of a cast-iron hub on a solid iron shaft."""
    return strain / (((outside_cm**2 + bore_cm**2) / (outside_cm**2 - bore_cm**2) + 0.25) / 1e6 + 0.7 / 2e6)


@dataclass(frozen=True)
class TaperKey:
    """On +Y. A tangential one is a pair of wedges, from x = 0 to its width."""

    form: KeyForm
    shaft: float
    length: float  # that bears
    width: float
    height: float  # at the thick end of that length
    bottom: float  # from the axis; of a saddle key, at the middle of its hollow

    def top(self, z: float) -> float:
        return self.bottom + self.height - TAPER * (self.length - z) * (self.form != "tangential")

    @property
    def stand_out(self) -> float:
        """Between hub and gib head, for a drift."""
        return round_up(max(self.height, self.width / 2), 1)

    @property
    def head_height(self) -> float:
        return round_up(1.7 * self.height)

    @property
    def end(self) -> float:
        return self.length + self.stand_out + self.width

    @property
    def pairs(self) -> tuple[Frame, ...]:
        """Of tangential keys, which face each other, 120° apart."""
        return ORIGIN, Frame((0, 0, self.length), (-1, 0, 0), (0, 1, 0), (0, 0, -1)).turned(-120)


@dataclass(frozen=True)
class Seat:
    shaft: float
    hub: float  # its diameter
    length: float
    key: TaperKey | None = None
    interference: float = 0.0
    fitting: str = ""  # how a hub without a key is put on

    @property
    def ends(self) -> tuple[float, float]:
        """Of the piece of shaft that is built."""
        return -round_up(self.shaft), self.key.end if self.key else self.length

    @property
    def shoulder(self) -> float:
        return round_up(1.15 * self.shaft + 2)


def _shaft_and_wall(sheet: Calculation, torque: float) -> tuple[float, float]:
    stress = sheet.choose("shaft.stress", (LINE_SHAFT_STRESS, LINE_SHAFT_STRESS), SHAFTS, "kgf/cm2", most=120)
    shaft = sheet.size(
        "shaft.diameter", cube_root(5000 * torque / stress), SHAFTS, floor=12, least=10, most=600
    )
    sheet.check("shaft.twist_stress", 5000 * torque / shaft**3, stress, "MPa", SHAFTS)
    return shaft, sheet.size("hub.wall", shaft / 3 + 5, GEARS, least=shaft / 4 + 2, most=shaft + 5)


def _from_table(sheet: Calculation, shaft: float, column: str) -> Rule:
    """The row for the shaft, or for the next larger."""
    row = next((row for row in read_table(__package__, "keys.csv") if float(row["shaft"]) >= shaft), None)
    if row is None or shaft < 18 or not row[column]:
        cause = f"Table 4 has no such key for a shaft of {shaft:g} mm"
        sheet.refuse("key_sizes", cause, 'Choose "rule"')
    return Rule(float(row[column]), "mm", "Krause, Table 4", note=f"its row for {row['shaft']} mm")


def _key(
    sheet: Calculation, form: KeyForm, shaft: float, by_table: bool
) -> tuple[float, float, float, float]:
    """Its width, height and bottom, and the level at which its sides leave the shaft."""
    radius = shaft / 2
    if form == "tangential":
        height = sheet.size("key.height", shaft / 16, KEYS, floor=1.5, least=1, most=shaft / 7)
        meeting = math.sqrt(height * (shaft - height))
        width = sheet.size(
            "key.width", 0.25 * shaft, KEYS, least=meeting, most=1.3 * meeting, note="of a pair"
        )
        return width, height, radius - height, radius
    rule = _from_table(sheet, shaft, "width") if by_table else key_width(shaft)
    width = sheet.size("key.width", rule, KEYS, least=shaft / 8, most=0.6 * shaft)
    share, column = (0.6, "height") if form == "sunk" else (0.5, "flat_height")
    rule = _from_table(sheet, shaft, column) if by_table else share * width
    edge = math.sqrt(radius**2 - width**2 / 4)
    least = (2 if form == "sunk" else 1) * (radius - edge) + 3 * shaft * TAPER + 0.5
    height = sheet.size("key.height", rule, KEYS, least=least, most=shaft / 3 + 1)
    if form == "sunk":
        rule = _from_table(sheet, shaft, "in_shaft") if by_table else height / 2
        least, most = radius - edge + 0.3, height - 3 * shaft * TAPER - 0.3
        depth = sheet.size(
            "key.depth", rule, KEYS, least=least, most=most, step=0.5, note="in the shaft, from its crown"
        )
        return width, height, radius - depth, edge
    if shaft > LARGEST_FOR_FRICTION_KEYS:
        sheet.warn(
            "shaft.diameter", f"Krause's Table 4 has {form} keys only up to {LARGEST_FOR_FRICTION_KEYS} mm"
        )
    return width, height, radius if form == "saddle" else math.floor(10 * edge) / 10, edge


def size_keyed_seat(sheet: Calculation, form: KeyForm, torque: float, by_table: bool) -> Seat:
    shaft, wall = _shaft_and_wall(sheet, torque)
    width, height, bottom, edge = _key(sheet, form, shaft, by_table)
    if form in ("sunk", "tangential"):
        limit, flank = (
            FLANK_PRESSURE,
            named("flank", float(edge - bottom), note="the height that bears in the shaft"),
        )
        bearing = 2000 * torque / (shaft * flank)
    else:
        # Friction acts under the key and opposite it. A flat adds a moment, as it bears on one edge.
        friction = named("friction", GRIP_FRICTION, "")
        arm = friction * shaft + width / 6 if form == "flat" else friction * shaft
        limit, bearing = WEDGE_PRESSURE, 1000 * torque / (arm * width)
    needed = bearing / named("pressure", limit * KGF_CM2, "MPa")
    source = GEARS if needed <= 1.5 * shaft else PROPOSED
    length = sheet.size("hub.length", largest(1.5 * shaft, needed), source, least=shaft / 2, most=3 * shaft)
    sheet.check("key.pressure", bearing / length, limit, "kgf/cm2", PROPOSED)
    if form in ("flat", "saddle"):
        sheet.check(
            "hub.stress", bearing * width / (2 * wall * length), WEDGED_HUB_STRESS, "kgf/cm2", PROPOSED
        )
    key = TaperKey(form, shaft, length, width, height, bottom)
    corner = math.hypot(key.top(length), width if form == "tangential" else width / 2)
    if corner + wall / 4 > shaft / 2 + wall:
        sheet.refuse(
            "hub.wall", "the keyway would leave too little of it", "Pin a thicker wall, or a lower key"
        )
    return Seat(shaft, shaft + 2 * wall, length, key)


def size_tight_seat(sheet: Calculation, is_shrunk: bool, torque: float) -> Seat:
    shaft, wall = _shaft_and_wall(sheet, torque)
    source = SHRINKING if is_shrunk else f"{PROPOSED}: as for shrinking, {SHRINKING}"
    strain = sheet.choose("strain", (1 / 1800, 1 / 1500), source)
    interference = sheet.result(
        "interference", strain * shaft, source, "mm", "the bore is so much under the shaft"
    )
    hub = sheet.result("hub.diameter", shaft + 2 * wall, GEARS, "mm")
    pressure = sheet.result("pressure", sheet.rule(fit_pressure, strain, hub, shaft))
    hoop = pressure * (hub**2 + shaft**2) / (hub**2 - shaft**2)
    sheet.check("hub.stress", hoop, SHRUNK_HUB_STRESS, "kgf/cm2", PROPOSED)
    grip = named("friction", GRIP_FRICTION, "") * pressure * PI * shaft**2 / 2000
    needed = smallest(SLIP_SAFETY * torque / grip, 3 * shaft)
    source = GEARS if needed <= 1.5 * shaft else PROPOSED
    length = sheet.size("hub.length", largest(1.5 * shaft, needed), source, least=shaft / 2, most=3 * shaft)
    holds = sheet.result("slipping_torque", grip * length, PROPOSED, "N m")
    sheet.check("slip", torque, holds / SLIP_SAFETY, "N m", PROPOSED)
    if is_shrunk:
        # Cast iron grows by 1/90000 a degree (II.B). A thousandth of the bore lets it slide on.
        heat = sheet.result("heating", constant(90000) * (strain + 0.001), PROPOSED, "K", "above the shaft")
        fitting = f"Heat the hub {round_up(heat, 10):g} °C above the shaft, and slide it on at once"
    else:
        force = named("friction", PRESSING_FRICTION, "") * pressure * PI * shaft * length
        note = "the book has 50 to 100 t for bores of 130 to 190 mm"
        force = sheet.result("pressing_force", force, PROPOSED, "N", note)
        fitting = f"Round the entering edges, oil them, and press on cold with about {force / 1000:.0f} kN"
    return Seat(shaft, hub, length, None, interference, fitting)
