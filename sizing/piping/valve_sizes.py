"""From a bore and a pressure to a valve or a cock."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.cylinders.mountings import Spring
from steamwright.sizing.cylinders.stop_valves import Disc, StopValve, square_on
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.fasteners.threads import Thread, ThreadSystem, threads
from steamwright.sizing.inputs import Given
from steamwright.sizing.joints import screw_formulas
from steamwright.sizing.joints.arms import Arm
from steamwright.sizing.joints.bolts import permitted_stress
from steamwright.sizing.materials import CAST_IRON, CAST_STEEL, GUNMETAL
from steamwright.sizing.piping import formulas as rules
from steamwright.sizing.piping.flanges import size_bolt_ring, size_flange
from steamwright.sizing.piping.formulas import CYLINDERS, VALVES
from steamwright.sizing.piping.glands import size_gland
from steamwright.sizing.piping.pipework import limit_bore
from steamwright.sizing.piping.runs import straight_pipe
from steamwright.sizing.piping.valves import GATE_SLOPE, GateValve, LiftValve, PlugCock, SafetyValve
from steamwright.sizing.piping.walls import Vessel, permitted
from steamwright.sizing.springs import formulas as springs
from steamwright.sizing.terms import largest, named, root, smallest
from steamwright.sizing.traced_threads import TracedPicker, measure
from steamwright.sizing.units import KGF_CM2, round_up

Valve = LiftValve | StopValve | SafetyValve | PlugCock
_BORES = {"lift": (20, 300), "stop": (15, 300), "safety": (15, 150), "gate": (40, 600), "cock": (10, 150)}
SEAT_PRESSURE, SEALING_WIDTH = 150, 10  # kgf/cm2 on gunmetal; mm on a plug
# All proposed. Stresses are in kgf/cm2.
GUNMETAL_STRESS, LARGEST_GUNMETAL_BODY, GREATEST_IRON_PRESSURE = 300, 60, 13
HAND_FORCE, GATE_FRICTION, SPRING_TURNS = 400, 0.3, 6


@dataclass(frozen=True)
class ValveWishes:
    bore: Annotated[float, Given("mm", 10, 600)]
    pressure: Annotated[float, Given("bar gauge", 0.2, 25)]
    form: Literal["lift", "stop", "safety", "gate", "cock"] = "stop"
    threads: ThreadSystem = "whitworth"


def _vessel(sheet: Calculation, wishes: ValveWishes) -> Vessel:
    if wishes.bore <= LARGEST_GUNMETAL_BODY or wishes.form == "safety":
        material, stress = GUNMETAL, permitted(sheet, GUNMETAL_STRESS)
    elif wishes.pressure <= GREATEST_IRON_PRESSURE:
        material, stress = CAST_IRON, permitted(sheet, 200, CYLINDERS)
    else:
        material, stress = CAST_STEEL, permitted(sheet, 500, CYLINDERS)
    return Vessel(wishes.pressure, material, stress, TracedPicker(wishes.threads))


def _wall(sheet: Calculation, vessel: Vessel, bore: float) -> float:
    if vessel.material == GUNMETAL:
        return vessel.wall(sheet, bore, bore / 30 + 3, PROPOSED, 1)
    return vessel.wall(sheet, bore, 0.02 * bore + 10, CYLINDERS, 3)


def _seat(sheet: Calculation, vessel: Vessel, bore: float, usual: float, source: str) -> float:
    """Its width, which must bear the pressure on the disc."""
    bearing = bore / 2 * (1 / root(1 - vessel.pressure / (10 * SEAT_PRESSURE * KGF_CM2)) - 1)
    width = sheet.size(
        "seat.width", usual, source, floor=named("for_bearing", bearing), least=1, most=bore / 4 + 1
    )
    sheet.check(
        "seat.pressure",
        sheet.rule(rules.seat_pressure, bore, width, vessel.pressure),
        SEAT_PRESSURE,
        "kgf/cm2",
    )
    return width


def _disc(sheet: Calculation, vessel: Vessel, bore: float) -> tuple[float, float, float]:
    """Its diameter and thickness, and the width of its seat ring."""
    seat = _seat(sheet, vessel, bore, rules.seat_width.of(bore), rules.seat_width.source)
    disc = sheet.result("disc.diameter", bore + 2 * seat, VALVES, "mm")
    thickness = vessel.cover(sheet.under("disc"), bore + seat, bore / 20 + 3, GUNMETAL_STRESS)
    return (
        disc,
        thickness,
        sheet.size("seat.ring", seat + 1, least=seat, most=seat + bore / 8 + 1, note="its width"),
    )


def _chamber(sheet: Calculation, bore: float, disc: float, widest: float) -> float:
    """Its bore, which must pass the `widest` thing in it."""
    ratio = sheet.choose("chamber.ratio", (1.5, 1.8), VALVES, at=1, least=1, most=3)
    return sheet.size("chamber.bore", sheet.rule(rules.casing_bore, disc, bore, ratio), least=widest + 2)


def _bonnet(
    sheet: Calculation, vessel: Vessel, chamber: float, wall: float, boss: float, stress: float | None
) -> Joint:
    own, force = sheet.under("cover"), rules.closing_force.of(chamber, vessel.pressure)

    def radius_for(stud: Thread) -> float:
        return largest(chamber / 2 + wall / 2 + stud.diameter, boss / 2 + measure(stud, "reach"))

    ring = size_bolt_ring(own, vessel, chamber, lambda _: force, radius_for, 1.5 * wall)
    return Joint(
        ring.thread, ring.points, vessel.cover(own, ring.circle, 1.25 * ring.thread.diameter, stress)
    )


def _lift_valve(sheet: Calculation, vessel: Vessel, bore: float) -> LiftValve:
    disc, thickness, ring = _disc(sheet, vessel, bore)
    chamber = _chamber(sheet, bore, disc, bore + 2 * ring)
    wall = _wall(sheet, vessel, chamber)
    lift = sheet.size("lift", bore / 4, VALVES, least=bore / 8, most=bore / 2)
    guide = sheet.size("disc.rib_length", 1.0 * bore, VALVES, least=1.5 * lift, most=2 * bore)
    rib = sheet.size("disc.rib", bore / 20 + 2, most=bore / 5)
    pin = sheet.size("disc.pin", bore / 8 + 3, most=bore / 3)
    speed = sheet.choose("water_speed", (1, 2), PROPOSED, "m/s", least=0.1)
    shape, note = (
        (bore, sheet.term("seat.width"), rib, lift),
        "unconfirmed: the formula is lost, and this is Bach's usual one",
    )
    sheet.result("water_load", sheet.rule(rules.water_load, *shape, speed), note=note)
    loss = sheet.result("loss_factor", sheet.rule(rules.loss_factor, *shape), note=note)
    sheet.result(
        "lost_head", 1000 * loss * speed**2 / 19.62, VALVES, "mm", "of water; unconfirmed, as its factor is"
    )
    flange = size_flange(sheet.under("flange"), vessel, bore, wall + 0.5)
    cover = _bonnet(sheet, vessel, chamber, wall, 2.2 * pin, None)
    return LiftValve(
        flange, wall, vessel.material, ring, chamber, lift, cover, disc, thickness, rib, guide, pin
    )


def _spindle(
    sheet: Calculation, vessel: Vessel, bore: float, force: float
) -> tuple[Thread, StuffingBox, float, Thread]:
    """Its thread, stuffing box and hand wheel, and the wheel's nut."""
    own = sheet.under("spindle")
    stress = 0.75 * permitted_stress(own, "steel", "steady")
    screw = vessel.threads.by_core(
        own, "diameter", own.rule(screw_formulas.core, force, stress), floor=largest(bore / 10 + 8, 12)
    )
    if screw.core < 8:
        own.refuse("diameter", "it leaves no metal for the wheel's square", "Give 12 mm or more")
    own.check("core_stress", own.rule(screw_formulas.core_stress, force, screw.core), stress, "MPa")
    rule = own.rule(screw_formulas.tightening_torque, force, screw.core)
    torque = own.result("torque", rule, note=screw_formulas.TORQUE_NOTE)
    rod = named("spindle", float(math.floor(screw.core)), note="within the screw's core")
    box = size_gland(sheet.under("gland"), vessel.threads, rod, float(screw.diameter))
    wheel = sheet.size("wheel", smallest(1.2 * bore + 80, 800), least=5 * screw.diameter, note="its diameter")
    if (
        sheet.result("hand_force", 1000 * torque / wheel, PROPOSED, "N", "of each hand, at the rim")
        > 2 * HAND_FORCE
    ):
        sheet.warn("hand_force", "it is more than two men give; such a valve needs a bypass or gearing")
    nut = [each for each in threads(vessel.threads.system) if each.diameter <= 0.95 * square_on(rod)][-1]
    return screw, box, wheel, nut


def _stop_valve(sheet: Calculation, vessel: Vessel, bore: float) -> StopValve:
    diameter, thickness, ring = _disc(sheet, vessel, bore)
    force = sheet.result("closing_force", sheet.rule(rules.closing_force, diameter, vessel.pressure))
    screw, box, wheel, nut = _spindle(sheet, vessel, bore, force)
    disc = Disc(diameter, thickness, box.rod)
    chamber = _chamber(sheet, bore, diameter, max(bore + 2 * ring, disc.boss, box.outer_diameter))
    wall = _wall(sheet, vessel, chamber)
    lift = sheet.size("lift", bore / 4, VALVES, least=bore / 8, most=bore)
    flange = size_flange(sheet.under("flange"), vessel, bore, wall + 0.5)
    bonnet = _bonnet(sheet, vessel, chamber, wall, box.outer_diameter, GUNMETAL_STRESS)
    return StopValve(flange, wall, vessel.material, ring, disc, chamber, lift, screw, box, bonnet, wheel, nut)


def _gate_valve(sheet: Calculation, vessel: Vessel, bore: float) -> GateValve:
    seat = _seat(sheet, vessel, bore, rules.seat_width.of(bore), rules.seat_width.source)
    pressing = sheet.result(
        "closing_force", sheet.rule(rules.closing_force, bore + 2 * seat, vessel.pressure)
    )
    pull = sheet.result(
        "pull",
        pressing * (named("friction", GATE_FRICTION, "") + GATE_SLOPE),
        PROPOSED,
        "N",
        "to move the wedge",
    )
    screw, box, wheel, nut = _spindle(sheet, vessel, bore, pull)
    head = Disc(round_up(1.6 * box.rod), round_up(box.rod), box.rod)
    groove = sheet.size("wedge.groove", bore / 30 + 4, most=seat + 4, note="its width and depth")
    least = largest(head.boss + 2, 2 * groove + GATE_SLOPE * 2 * bore + 4)
    wedge = vessel.cover(sheet.under("wedge"), bore + seat, least, GUNMETAL_STRESS)
    if wedge < least:
        sheet.refuse(
            "wedge.thickness",
            "it has no room for its head and grooves",
            f"Give at least {round_up(least):g} mm",
        )
    radius = bore / 2 + seat + 1
    corner = named("wedge_corner", math.hypot(radius, wedge / 2 + GATE_SLOPE * radius))
    least = largest(2 * corner + bore / 15 + 12, box.outer_diameter + 2)
    chamber = sheet.size("chamber.bore", least, least=least, most=1.5 * least)
    wall = _wall(sheet, vessel, chamber)
    bottom = vessel.cover(sheet.under("floor"), chamber, wall)
    lift = sheet.size(
        "lift", bore + seat + 2, least=bore + seat + 1, most=1.5 * bore + seat, note="clear of the way"
    )
    flange = size_flange(sheet.under("flange"), vessel, bore, wall + 0.5)
    bonnet = _bonnet(sheet, vessel, chamber, wall, box.outer_diameter, GUNMETAL_STRESS)
    return GateValve(
        flange,
        wall,
        vessel.material,
        seat,
        head,
        chamber,
        lift,
        screw,
        box,
        bonnet,
        wheel,
        nut,
        wedge,
        groove,
        bottom,
    )


def _safety_valve(sheet: Calculation, vessel: Vessel, bore: float) -> SafetyValve:
    seat, own = _seat(sheet, vessel, bore, 1.5, VALVES), sheet.under("spring")
    force = sheet.result(
        "force", sheet.rule(rules.joint_force, bore, seat, vessel.pressure), note="at which it lifts"
    )
    coil = own.size("diameter", 1.1 * bore + 2, least=0.8 * bore + 2, most=2 * bore + 2)
    stress = springs.TWISTING * KGF_CM2
    rule = own.rule(springs.round_twisted, force, coil / 2, 0.85 * stress)
    wire = own.size(
        "wire",
        rule,
        floor=0.8,
        least=0.5,
        most=coil / 3 + 0.5,
        step=0.1,
        note="with stress in hand for the lift",
    )
    working = springs.round_twist_stress.of(force, coil / 2, wire)
    own.check("stress", working, stress, "MPa", springs.SOURCE)
    # The coils stay apart when the valve lifts by a quarter of its bore, and the cap is past the outlet.
    least = largest((SPRING_TURNS + 1) * wire + 0.4 * bore + 1, bore + 2)
    length = own.size("length", least, least=least, note="as fitted")
    wound = named("wire_length", math.pi * coil * SPRING_TURNS)
    sinks = own.result("deflection", own.rule(springs.round_twist_deflection, coil / 2, wound, working, wire))
    free = own.result("free_length", length + sinks, springs.SOURCE, "mm")
    wall = _wall(sheet, vessel, named("chamber", max(1.45 * bore, coil + wire) + 2))
    flange = size_flange(sheet.under("flange"), vessel, bore, wall, slope=2)
    spring, pipe = Spring(wire, coil, SPRING_TURNS, length, round(free, 1)), sheet.under("stand_pipe")
    least = flange.shortest_pipe
    stand = straight_pipe(pipe, flange, vessel.material, pipe.size("length", least, least=least, step=10))
    return SafetyValve(bore, wall, flange, spring, round(vessel.pressure, 1), seat, stand)


def _cock(sheet: Calculation, vessel: Vessel, bore: float) -> PlugCock:
    slope = sheet.choose("plug.slope", (1 / 15, 1 / 8), VALVES, at=4 / 7, least=1 / 25, most=1 / 6)
    height = sheet.size("port.height", 1.4 * bore, least=0.9 * bore, most=2 * bore)
    width = sheet.size(
        "port.width", math.pi / 4 * bore**2 / height, most=0.9 * bore, note="for the area of the bore"
    )

    def overlap(plug: float) -> float:
        """When it is shut, round the plug at the port's narrow end."""
        radius = plug / 2 - slope * height / 2
        return radius * (math.pi / 2 - 2 * math.asin(min(width / (2 * radius), 1)))

    sealing = math.ceil(bore)
    while overlap(sealing) < max(SEALING_WIDTH, bore / 8):
        sealing += 1
    least = 1.5 * width + slope * height + 8
    plug = sheet.size(
        "plug.diameter", 1.4 * bore, floor=named("for_sealing", sealing), least=least, note="on the axis"
    )
    sheet.check(
        "plug.sealing_width",
        SEALING_WIDTH,
        sheet.result("plug.overlap", float(overlap(plug)), VALVES, "mm"),
        "mm",
        VALVES,
    )
    wall = _wall(sheet, vessel, plug + slope * height)
    least = height + 2 * largest(SEALING_WIDTH, wall + 3)
    length = sheet.size("plug.length", least + bore / 5, least=least, most=1.5 * least + bore / 5)
    flange = size_flange(sheet.under("flange"), vessel, bore, wall, slope=0)
    barrel = named("barrel", plug / 2 + slope * length / 2 + wall, note="its greatest radius")
    least = (
        barrel
        + largest(0.6 * bore, flange.joint.thread.stack + flange.joint.thread.diameter)
        + flange.joint.grip
    )
    whole = sheet.size("length", 2 * least, least=2 * least, step=10, note="between the flanges' faces")
    square = sheet.size("handle.square", 0.33 * plug + 2, most=0.6 * plug)
    reach = sheet.size("handle.length", 3 * plug + 40, least=2 * plug)
    handle = Arm(square, round_up(1.9 * square), round_up(0.5 * square), reach, round_up(0.7 * square))
    foot = 1.3 * (plug / 2 - slope * length / 2) - 1
    nut = vessel.threads.by_diameter(sheet, "plug.nut", 0.75 * foot, most=0.95 * foot)
    return PlugCock(
        flange, vessel.material, plug, slope, (width, height), length, wall, whole / 2, handle, nut
    )


def size_valve(sheet: Calculation, wishes: ValveWishes) -> Valve:
    limit_bore(sheet, wishes.bore, f"'{wishes.form}'", *_BORES[wishes.form])
    vessel = _vessel(sheet, wishes)
    if wishes.form == "lift":
        return _lift_valve(sheet, vessel, wishes.bore)
    if wishes.form == "safety":
        return _safety_valve(sheet, vessel, wishes.bore)
    if wishes.form == "cock":
        return _cock(sheet, vessel, wishes.bore)
    return (_gate_valve if wishes.form == "gate" else _stop_valve)(sheet, vessel, wishes.bore)
