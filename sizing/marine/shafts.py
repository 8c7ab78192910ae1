"""Chapter VI.2h, i, l and m: crankshaft and main bearings."""

from dataclasses import replace

from steamwright.sizing.calculation import PROPOSED
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.marine import practice
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.couplings import flange_coupling
from steamwright.sizing.marine.formulas import strength
from steamwright.sizing.marine.source import book
from steamwright.sizing.running_gear.crankshafts import Coupling, Throw
from steamwright.sizing.sheet import show
from steamwright.sizing.structure.bedplates import MainBearing
from steamwright.sizing.terms import largest, smallest
from steamwright.sizing.traced_threads import measure

SHAFT, BEARING, CAP = book("VI.2h"), book("VI.2l"), book("VI.2m")
# C1 and C. A single cylinder borrows the compound's C1, a four-cylinder triple the triple's constants.
LLOYD_CONSTANTS = {"single": (115, 400), "compound": (115, 400), "triple": (96, 634), "quadruple": (82, 752)}
LONGEST_JOURNAL = 1.5  # proposed, in diameters: a longer one bears only at its edge
SMALLEST_BUILT_UP_SHAFT = SMALLEST_HOLLOW_SHAFT = 120  # mm, proposed
LEAST_BUILT_UP_THROW = 1.4  # proposed, in diameters: leaves metal between the two seats of a web


def crank(basis: Basis) -> tuple[Throw, Coupling, MainBearing]:
    sheet, main = basis.sheet.under("crankshaft"), basis.main
    torque = sheet.result("torque", sheet.rule(strength.mean_torque, main.power, main.speed))
    stress = basis.allow("crankshaft.allowed_stress", "torsion")
    solid_size = strength.torsion_diameter.of(torque, stress, 0)
    is_hollow = basis.duty.is_warship and SMALLEST_HOLLOW_SHAFT <= solid_size <= basis.crank_radius
    hollow = sheet.choose("bore_ratio", (0.4, 0.6), SHAFT, least=0, most=0.65) if is_hollow else 0.0
    pressure = basis.allow("main_bearing.allowed_pressure", "main_bearing")
    for_bearings = sheet.rule(strength.bearing_width, basis.force, 2, pressure, LONGEST_JOURNAL)
    needs = [
        sheet.result("torsion_diameter", sheet.rule(strength.torsion_diameter, torque, stress, hollow)),
        sheet.result(
            "bearing_diameter", replace(for_bearings, source=PROPOSED), note="keeps the bearings short"
        ),
    ]
    if not basis.duty.is_warship:
        needs.append(_lloyd(basis))
    source = PROPOSED if max(needs) == needs[1] else SHAFT
    shaft = sheet.size(
        "diameter",
        largest(*needs),
        source,
        floor=14,
        least=max(12, 0.6 * max(needs)),
        most=max(2 * max(needs), 25),
    )
    basis.check("crankshaft.torsion", "torsion", sheet.rule(strength.torsion_stress, torque, shaft, hollow))
    if not basis.duty.is_warship:
        sheet.check("lloyd_rule", needs[2], shaft, "mm", strength.lloyd_diameter.source)
    return (
        _throw(basis, shaft, round(hollow * shaft)),
        flange_coupling(basis, shaft, torque),
        _main_bearing(basis, shaft, pressure),
    )


def _lloyd(basis: Basis) -> float:
    sheet, main, duty, last = basis.sheet, basis.main, basis.duty, basis.stages[-1]
    first_constant, last_constant = LLOYD_CONSTANTS[duty.expansion]
    sizes = (main.stroke, main.bores["hp"], first_constant, last.bore, last.count, last_constant)
    rule = sheet.rule(strength.lloyd_diameter, main.admission, *sizes)
    if duty.expansion == "single" or last.count > 1:
        rule = replace(rule, source=f"{PROPOSED}, with the nearest constants of {rule.source}")
    return sheet.result("crankshaft.lloyd_diameter", rule)


def _throw(basis: Basis, shaft: float, bore: float) -> Throw:
    sheet, radius = basis.sheet, basis.crank_radius
    pressure = basis.allow("crank_pin.allowed_pressure", "crank_pin")
    pin = sheet.size(
        "crank_pin.diameter", shaft, book("VI.2i"), least=0.9 * shaft, most=1.5 * shaft, step=0.5
    )
    length_rule = sheet.rule(strength.bearing_length, basis.force, 1, pressure, pin)
    length = sheet.size("crank_pin.length", length_rule, floor=max(0.8 * pin, 20), least=max(0.5 * pin, 16))
    basis.check(
        "crank_pin.pressure", "crank_pin", sheet.rule(strength.bearing_pressure, basis.force, 1, pin, length)
    )
    rubbing = sheet.result(
        "crank_pin.rubbing_speed", sheet.rule(strength.rubbing_speed, pin, basis.main.speed)
    )
    (_, fastest), source = practice.span("rubbing_speed", basis.duty.service)
    if rubbing > fastest:
        sheet.warn(
            "crank_pin.rubbing_speed", f"{show(rubbing, 'm/s')} is above the {fastest} m/s of {source}"
        )
    journal = largest(shaft, pin)
    built_up = (
        not basis.duty.is_warship
        and shaft >= SMALLEST_BUILT_UP_SHAFT
        and radius >= LEAST_BUILT_UP_THROW * journal
    )
    thickness = sheet.size("crank_web.thickness", 0.65 * shaft, SHAFT, least=0.3 * shaft, most=1.2 * shaft)
    if built_up:
        width = sheet.size("crank_web.width", 1.95 * journal, SHAFT, least=1.3 * journal, most=2.5 * journal)
    else:
        rule = journal + 2 * (smallest(5, journal / 8) + journal / 40)
        width = sheet.size("crank_web.width", rule, SHAFT, least=journal + 2, most=2 * journal)
    return Throw(radius, shaft, pin, length, thickness, width, built_up, bore)


def _main_bearing(basis: Basis, shaft: float, pressure: float) -> MainBearing:
    """The book's bearing length is read as the sum of a crank's two bearings."""
    sheet, load = basis.sheet.under("main_bearing"), basis.force / 2
    stud = basis.bolt("main_bearing.stud", "main_stud", load, 2, floor=shaft / 6)
    length_rule = sheet.rule(strength.bearing_length, basis.force, 2, pressure, shaft)
    length = sheet.size(
        "length", length_rule, floor=shaft, least=max(0.5 * shaft, 2.6 * measure(stud, "reach"))
    )
    basis.check(
        "main_bearing.pressure",
        "main_bearing",
        sheet.rule(strength.bearing_pressure, basis.force, 2, shaft, length),
    )
    return housed_bearing(basis, shaft, length, stud, load)


def housed_bearing(basis: Basis, shaft: float, length: float, stud: Thread, load: float) -> MainBearing:
    """The shells, and a cap that bears a load."""
    sheet = basis.sheet.under("main_bearing")
    if basis.is_small or shaft < 80:
        white_metal = 0.0
        shell = sheet.size(
            "shell_radius", 0.62 * shaft + 1.5, least=0.55 * shaft + 1, most=shaft, note="plain gunmetal"
        )
    else:
        white_metal = sheet.size("white_metal", shaft / 35 + 5, BEARING, most=shaft / 8)
        shell = sheet.size(
            "shell_radius",
            0.615 * shaft + white_metal + 5,
            BEARING,
            least=0.55 * shaft + white_metal,
            most=shaft,
        )
    offset = sheet.size(
        "stud_offset",
        0.85 * shaft,
        BEARING,
        least=shell + 0.9 * stud.diameter,
        most=2 * shell + stud.diameter,
    )
    housing = MainBearing(shaft, length, shell, 0, 0, stud, offset, 0, 0).housing_length
    width = sheet.size("cap_width", 0.75 * length, CAP, least=measure(stud, "across_corners"), most=housing)
    stress = basis.allow("main_bearing.cap.allowed_stress", "main_cap")
    thickness_rule = sheet.rule(strength.cap_thickness, load, offset, shaft, width, stress)
    thickness = sheet.size("cap.thickness", thickness_rule, floor=stud.diameter)
    basis.check(
        "main_bearing.cap.stress",
        "main_cap",
        sheet.rule(strength.cap_stress, load, offset, shaft, width, thickness),
    )
    below = sheet.size("metal_below", (0.135 if basis.duty.is_warship else 0.225) * shaft, BEARING, floor=5)
    return MainBearing(shaft, length, shell, white_metal, below, stud, offset, width, thickness)
