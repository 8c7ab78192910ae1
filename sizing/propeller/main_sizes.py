"""Pitch, diameter, slip and area."""

from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.marine.source import book
from steamwright.sizing.propeller import formulas, practice
from steamwright.sizing.propeller.formulas import SCREW
from steamwright.sizing.propeller.practice import SeatonRow
from steamwright.sizing.propeller.wishes import Wishes
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import Term, constant, largest, named, smallest
from steamwright.sizing.units import PS

DIAMETERS = (250.0, 9000.0)
BOOK_RATIOS, RATIOS = (0.5, 1.2), (0.33, 2.2)  # diameter over pitch: as in the book, and as can be built
BEST_SLIP = (0.1, 0.2)
SLIPS = (0.02, 0.8)
USUAL_APPARENT_SLIP = 0.15  # proposed, for a screw whose ship's speed is not given
LEAST_APPARENT_SLIP = 0.08  # proposed: the book takes none, or less, as the mark of a bad screw
AREA_RATIOS = (0.3, 0.8)  # the book's least and greatest, over all its classes
WIDE_BLADE, WIDEST_BLADE, NARROWEST_BLADE = 0.22, 0.3, 0.05  # proposed: one blade's area over the disc's


@dataclass(frozen=True)
class MainSizes:
    power: float
    speed: float
    blades: int
    diameter: float
    pitch: float
    slip: float  # true
    area: float
    thrust: float


def stated(sheet: Calculation, name: str, value: float, unit: str, least: float, most: float) -> float:
    """A key of the design, unless the caller's sheet has it already."""
    if isinstance(value, Term) and value.input and value.input.row:
        return value
    return sheet.given(name, value, unit, least, most)


def main_sizes(sheet: Calculation, wishes: Wishes) -> MainSizes:
    power = None
    if wishes.indicated_power or sheet.pinned("indicated_power", "kW") is not None:
        power = stated(sheet, "indicated_power", wishes.indicated_power or 0, "kW", 0.5 * PS, 30000 * PS)
    elif sheet.pinned("diameter") is None:
        remedy = 'Add a line such as indicated_power = "100 PS", or pin the diameter'
        sheet.refuse("indicated_power", "this key is missing", remedy)
    speed = stated(sheet, "speed", wishes.speed, "rpm", 20, 3000)
    ship_speed = _ship_speed(sheet, wishes, speed)
    blades = _blades(sheet, wishes)
    row = practice.seaton_row(wishes, ship_speed, blades)
    diameter_factor, area_factor = _factors(sheet, row, ship_speed, blades)
    wake = _wake(sheet, wishes, row)
    pitch = _pitch(sheet, wishes, diameter_factor, power, speed, ship_speed, wake)
    diameter = _diameter(sheet, wishes, diameter_factor, power, speed, pitch)
    absorbed = sheet.rule(formulas.absorbed_power, diameter_factor, diameter, speed, pitch)
    if power is None:
        power = sheet.result("indicated_power", absorbed)
    elif not 0.8 < sheet.result("absorbed_power", absorbed, note="by the sizes adopted") / power < 1.25:
        taken = f"{show(absorbed.value, 'kW')} at this speed, not {show(power, 'kW')}"
        sheet.warn("absorbed_power", f"by Seaton's rule this diameter and pitch take {taken}")
    slip = _slip(sheet, speed, pitch, ship_speed, wake)
    thrust = sheet.result("indicated_thrust", sheet.rule(formulas.indicated_thrust, power, pitch, speed))
    seaton = sheet.result("seaton_area", sheet.rule(formulas.developed_area, area_factor, power, speed))
    area = _area(sheet, practice.allowed_pressure(wishes, ship_speed), seaton, diameter, blades, thrust)
    return MainSizes(power, speed, blades, diameter, pitch, slip, area, thrust)


def _ship_speed(sheet: Calculation, wishes: Wishes, speed: float) -> float:
    if wishes.ship_speed or sheet.pinned("ship_speed", "kn") is not None:
        return stated(sheet, "ship_speed", wishes.ship_speed or 0, "kn", 2, 45)
    if (pitch := sheet.pinned("pitch")) is None or pitch <= 0:
        remedy = 'Add a line such as ship_speed = "9 kn", or pin the pitch'
        sheet.refuse("ship_speed", "this key is missing", remedy)
    expected = formulas.screw_speed.of(speed, pitch) * (1 - constant(USUAL_APPARENT_SLIP))
    return sheet.result("ship_speed", expected, unit="kn", note="at a usual slip")


def _blades(sheet: Calculation, wishes: Wishes) -> int:
    if wishes.blades is None:
        return sheet.count("blades", 3 if wishes.is_warship else 4, SCREW, least=2, most=6)
    blades = sheet.given("blades", wishes.blades, "", 2, 6)
    if blades != int(blades):
        sheet.refuse("blades", f"{show(blades)} is not a whole number", "Give a whole number")
    return int(blades)


def _factors(sheet: Calculation, row: SeatonRow, ship_speed: float, blades: int) -> tuple[float, float]:
    source = book(f"VIII, Table 12, row {row.number}")
    if not row.speeds[0] <= ship_speed <= row.speeds[1]:
        nearest = f"a {row.ship} of {row.speeds[0]:g} to {row.speeds[1]:g} kn"
        sheet.warn("diameter_factor", f"{source} is for {nearest}, and is used at {show(ship_speed, 'kn')}")
    if blades != row.blades:
        source = f"{PROPOSED}: {source}, scaled from {row.blades} blades to {blades}"
    # The powers lead from the four-bladed row 7 to the three-bladed row 8, and from row 5 to row 6.
    fewer, more = (row.blades / blades) ** 0.17, blades / row.blades
    return (
        sheet.choose("diameter_factor", _scaled(row.diameter_factor, fewer), source),
        sheet.choose("area_factor", _scaled(row.area_factor, more**0.9), source),
    )


def _scaled(span: tuple[float, float], factor: float) -> tuple[float, float]:
    return round(span[0] * factor, 3), round(span[1] * factor, 3)


def _wake(sheet: Calculation, wishes: Wishes, row: SeatonRow) -> float:
    block = wishes.block_coefficient
    if block is None:
        block = sheet.value("block_coefficient", row.block_coefficient, least=0.25, most=0.95)
    wake = 0.5 * block - 0.05 if wishes.screws == 1 else largest(0.55 * block - 0.2, 0)
    return sheet.value("wake", wake, least=0, most=0.6, note="the following water's speed over the ship's")


def _pitch(
    sheet: Calculation,
    wishes: Wishes,
    factor: float,
    power: float | None,
    speed: float,
    ship_speed: float,
    wake: float,
) -> float:
    """For the best slip; but a coarser one, where that would make the screw too large for its pitch."""
    pinned = sheet.pinned("diameter")
    if pinned is not None and not DIAMETERS[0] <= pinned <= DIAMETERS[1]:
        span = f"{show(DIAMETERS[0])} to {show(DIAMETERS[1], 'mm')}"
        sheet.refuse("diameter", f"{show(pinned, 'mm')} cannot be built", f"Give {span}")
    if pinned and power:
        found = sheet.rule(formulas.pitch_for_diameter, factor, power, speed, named("diameter", pinned))
        return sheet.size("pitch", found, least=100, most=20000)
    slip = sheet.choose("design_slip", BEST_SLIP, SCREW, at=1, least=0.05, most=0.6)
    needs = [
        named("for_slip", formulas.pitch_for_slip.of(ship_speed, wake, speed, slip)),
        named("for_apparent_slip", formulas.pitch_for_slip.of(ship_speed, 0, speed, LEAST_APPARENT_SLIP)),
    ]
    if power:
        ratio = sheet.choose("design_ratio", BOOK_RATIOS, SCREW, least=RATIOS[0], most=RATIOS[1])
        needs.append(named("for_ratio", formulas.pitch_for_ratio.of(factor, power, speed, ratio)))
        if room := wishes.largest_diameter:
            needs.append(named("for_room", formulas.pitch_for_diameter.of(factor, power, speed, room)))
    return sheet.size("pitch", largest(*needs), SCREW, least=100, most=20000)


def _diameter(
    sheet: Calculation, wishes: Wishes, factor: float, power: float | None, speed: float, pitch: float
) -> float:
    pinned = sheet.pinned("diameter")
    found = sheet.rule(formulas.diameter, factor, power, speed, pitch) if power else pinned or 0
    needed = pinned or (found.value if isinstance(found, Rule) else found)
    if not RATIOS[0] <= needed / pitch <= RATIOS[1]:
        cause = f"{show(pitch, 'mm')} is out of proportion to the diameter of {show(needed, 'mm')}"
        change = "Raise the speed of the shaft" if needed < pitch else "Lower the speed of the shaft"
        sheet.refuse("pitch", cause, f"{change}, so that the diameter is {RATIOS[0]} to {RATIOS[1]} pitches")
    if not DIAMETERS[0] <= needed <= DIAMETERS[1]:
        span = f"{show(DIAMETERS[0])} to {show(DIAMETERS[1], 'mm')}"
        cause = f"the duty leads to {show(needed, 'mm')}, outside {span}"
        sheet.refuse("diameter", cause, "Change the power or the speed of the shaft")
    diameter = sheet.size("diameter", found, least=DIAMETERS[0], most=DIAMETERS[1])
    if wishes.largest_diameter and diameter > 1.02 * wishes.largest_diameter:
        room = show(wishes.largest_diameter, "mm")
        sheet.warn("diameter", f"{show(diameter, 'mm')} is more than the {room} that the hull has room for")
    ratio = sheet.result("diameter_over_pitch", diameter / pitch, SCREW)
    if not BOOK_RATIOS[0] <= ratio <= BOOK_RATIOS[1]:
        sheet.warn("diameter_over_pitch", f"{show(ratio)} is outside the 0.5 to 1.2 of good screws ({SCREW})")
    return diameter


def _slip(sheet: Calculation, speed: float, pitch: float, ship_speed: float, wake: float) -> float:
    screw_speed = sheet.result("screw_speed", sheet.rule(formulas.screw_speed, speed, pitch))
    apparent = sheet.result("apparent_slip", (screw_speed - ship_speed) / screw_speed, SCREW)
    slip = sheet.result("true_slip", (screw_speed - ship_speed * (1 - wake)) / screw_speed, SCREW)
    if not SLIPS[0] <= slip <= SLIPS[1]:
        cause = f"{show(pitch, 'mm')} at {show(speed, 'rpm')} gives a true slip of {slip:.0%}"
        remedy = f"Change it or the speeds, so that the slip is {SLIPS[0]:.0%} to {SLIPS[1]:.0%}"
        sheet.refuse("pitch", cause, remedy)
    if apparent <= 0:
        sheet.warn("apparent_slip", f"the ship outruns the screw, which marks a poor drive ({SCREW})")
    if not BEST_SLIP[0] <= round(slip, 2) <= BEST_SLIP[1]:
        sheet.warn("true_slip", f"{slip:.0%} is outside the 10% to 20% at which a screw works best ({SCREW})")
    return slip


def _area(
    sheet: Calculation,
    pressures: tuple[float, float],
    seaton: float,
    diameter: float,
    blades: int,
    thrust: float,
) -> float:
    """Seaton's, within the book's ratios to the disc; and enough for the thrust, while the blades fit."""
    disc = sheet.result("disc_area", sheet.rule(formulas.disc_area, diameter))
    pressure = sheet.choose("allowed_pressure", pressures, SCREW, "kgf/cm2")
    widest = WIDEST_BLADE * blades * disc
    for_thrust = named("for_thrust", formulas.area_for_thrust.of(thrust, pressure), "m2")
    wanted = largest(
        smallest(seaton, min(AREA_RATIOS[1], WIDE_BLADE * blades) * disc),
        smallest(for_thrust, widest),
        max(AREA_RATIOS[0], 1.2 * NARROWEST_BLADE * blades) * disc,
    )
    least = NARROWEST_BLADE * blades * disc
    area = sheet.value("developed_area", wanted, SCREW, "m2", least=least, most=widest, note="of all blades")
    sheet.result("area_ratio", area / disc, SCREW)
    found = sheet.rule(formulas.thrust_pressure, thrust, area)
    sheet.check("thrust_pressure", found, pressures[1], "kgf/cm2")
    return area
