"""Chapter VI.2d to g: crosshead and connecting rod."""

import math

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas import strength
from steamwright.sizing.marine.pistons import RodSection
from steamwright.sizing.marine.practice import SCREW_STRESS
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.tables import look_up
from steamwright.sizing.running_gear.crankshafts import Throw
from steamwright.sizing.running_gear.pistons import RodEnd
from steamwright.sizing.running_gear.rods import ConnectingRod, Crosshead, Fork, MarineEnd
from steamwright.sizing.structure.bedplates import MainBearing
from steamwright.sizing.terms import largest, named
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2

PIN, ROD = book("VI.2e"), book("VI.2f")
SMALLEST_LINED_JOURNAL = 60  # mm; proposed: smaller shells are plain gunmetal
GREATEST_CROSSHEAD_STRESS, GREATEST_CAP_STRESS, GREATEST_FORK_STRESS = 750, 600, 1000  # kgf/cm²


def crosshead(basis: Basis, rod: RodSection) -> tuple[Crosshead, Thread]:
    """The crosshead, and the bolts of the bearings on its pins."""
    sheet, force = basis.sheet.under("crosshead"), basis.force
    bolt = basis.bolt("top_end.bolt", "top_end_bolt", force, 4)
    pressure = basis.allow("crosshead.pin.allowed_pressure", "crosshead_pin")
    # A small pin is longer than it is thick, to leave room for the nuts, and bending then decides.
    shortest = measure(bolt, "across_corners") + 3
    unit_stress = strength.overhung_pin_stress.of(force, 1, shortest + 0.5)
    unbent = (unit_stress / (GREATEST_CROSSHEAD_STRESS * KGF_CM2)) ** (1 / 3)
    unbent = named("for_bending", unbent, note="the least that passes the check of the pin's stress")
    pin = sheet.size(
        "pin.diameter",
        sheet.rule(strength.bearing_width, force, 2, pressure, 1),
        floor=max(10, 0.9 * rod.diameter, unbent),
    )
    length = sheet.size(
        "pin.length",
        pin,
        PIN,
        least=shortest,
        most=max(2 * pin, 2 * bolt.across_corners),
        step=0.5,
    )
    basis.check(
        "crosshead.pin.pressure",
        "crosshead_pin",
        sheet.rule(strength.bearing_pressure, force, 2, pin, length),
    )
    sheet.check(
        "pin.stress",
        sheet.rule(strength.overhung_pin_stress, force, pin, length),
        GREATEST_CROSSHEAD_STRESS,
        "kgf/cm2",
    )

    sides = (1, -1) if basis.is_large_merchant else (1,)
    # A single slipper hangs on its screws when running astern; between two guides they only locate it.
    pull = strength.guide_force.of(force, basis.rod_ratio) / len(sides)
    screw = basis.threads.by_core(
        sheet, "shoe_screw", sheet.rule(strength.core_diameter, pull, 2, SCREW_STRESS)
    )
    least = max(
        rod.diameter + 2 * measure(screw, "tapped_depth") + 2,
        measure(rod.thread, "across_corners") + 1,
        1.25 * pin,
        3 * measure(screw, "round_head"),
    )
    block = sheet.size("block", 1.6 * pin, least=least, most=2 * least)
    head = Crosshead(pin, length, RodEnd(rod.diameter, rod.thread, block), screw, sides, basis.play)
    bending = sheet.rule(strength.crosshead_stress, force, head.pin_middle, block, rod.diameter)
    sheet.check("stress", bending, GREATEST_CROSSHEAD_STRESS, "kgf/cm2")
    return head, bolt


def connecting_rod(
    basis: Basis, head: Crosshead, top_bolt: Thread, throw: Throw, bearing: MainBearing, length: float = 0
) -> ConnectingRod:
    """As long as another rod of the engine, if that `length` is given."""
    sheet, rod = basis.sheet.under("connecting_rod"), head.rod_end.diameter
    upper = sheet.size("upper_diameter", rod, ROD, least=0.6 * rod, most=1.4 * rod, step=0.5)
    big_bolt = basis.bolt("big_end.bolt", "big_end_bolt", basis.force, 2)
    big_length = throw.pin_length - 2 * basis.play
    lower = sheet.size("lower_diameter", 1.3 * upper, ROD, least=0.7 * upper, most=big_length - 2)
    big_end = marine_end(
        basis.sheet.under("big_end"), throw.pin, big_length, big_bolt, basis.force, lower + 2, lower
    )
    width = sheet.size("fork.width", 1.1 * upper, ROD, least=upper + 1, most=2 * upper)
    top_end = marine_end(
        basis.sheet.under("top_end"), head.pin, head.pin_length, top_bolt, basis.force / 2, 0, width
    )
    fork = _fork(basis, head, top_end, width, upper)
    below_fork = basis.crank_radius + max(bearing.top, throw.web_width / 2)
    least = named("fork_depth", float(fork.depth)) + max(below_fork, big_end.joint.top + upper) + basis.room
    length = length or sheet.size(
        "length",
        basis.rod_ratio * basis.crank_radius,
        ROD,
        least=max(least, 3.5 * basis.crank_radius),
        most=max(1.5 * least, 8 * basis.crank_radius),
    )
    return ConnectingRod(length, upper, lower, big_end, fork)


def marine_end(
    sheet: Calculation,
    journal: float,
    length: float,
    bolt: Thread,
    load: float,
    least_width: float,
    shank: float,
) -> MarineEnd:
    """`shank` is how thick the rod is between the two bolts."""
    lined = journal >= SMALLEST_LINED_JOURNAL
    white_metal = (
        sheet.size("white_metal", look_up("white_metal", journal, "thickness"), most=journal / 7)
        if lined
        else 0.0
    )
    crown = sheet.size("shell_crown", journal / 5.5, PIN, floor=3, least=white_metal + 2, most=journal / 2)
    least_width = max(least_width, measure(bolt, "across_corners"))
    width = sheet.size("width", 0.75 * length, least=least_width, most=length - 1)
    beside_journal = (
        journal / 2 + measure(bolt, "clearance_hole") / 2 + largest(1.5, white_metal + journal / 40)
    )
    clear = largest(beside_journal, shank / 2 + measure(bolt, "reach"))
    offset = sheet.size("bolt_offset", clear, least=clear)
    stress = sheet.choose("cap.allowed_stress", (400, GREATEST_CAP_STRESS), PIN, "kgf/cm2")
    plate = sheet.size(
        "cap.thickness",
        sheet.rule(strength.cap_thickness, load, offset, journal, width, stress),
        floor=bolt.diameter,
    )
    sheet.check(
        "cap.stress",
        sheet.rule(strength.cap_stress, load, offset, journal, width, plate),
        GREATEST_CAP_STRESS,
        "kgf/cm2",
    )
    return MarineEnd(journal, length, crown, white_metal, width, plate, bolt, offset)


def _fork(basis: Basis, head: Crosshead, end: MarineEnd, width: float, shank: float) -> Fork:
    sheet = basis.sheet.under("connecting_rod.fork")
    stress = sheet.choose(
        "allowed_stress",
        (400, GREATEST_FORK_STRESS),
        ROD,
        "kgf/cm2",
        at=0.9 if basis.duty.is_warship else 0.5,
    )
    arm = head.pin_middle - shank / 2
    thickness_rule = sheet.rule(strength.fork_thickness, basis.force, width, arm, stress)
    crotch = sheet.size("thickness", thickness_rule, least=end.width, most=4 * end.width)
    sheet.check(
        "stress",
        sheet.rule(strength.fork_stress, basis.force, width, crotch, arm),
        GREATEST_FORK_STRESS,
        "kgf/cm2",
    )

    # The block's lower edge and the piston rod's nut swing inside the fork.
    inner, tilt = head.pin_middle - end.width / 2, 1 / 3.5
    nut = head.rod_end.thread.across_corners / 2
    corners = ((head.block / 2, head.block / 2), (nut, head.block / 2 + head.rod_end.thread.stack))
    clear = (
        max(depth + tilt * half - math.sqrt(inner**2 - half**2) for half, depth in corners) + basis.room / 2
    )
    return Fork(end, head.pin_middle, width, crotch, math.ceil(max(clear, end.half_height + 1)))
