"""Each part of an engine on its own, with its arrangement drawing. Axes are those of an upright engine."""

from dataclasses import replace

from steamwright.assemblies.composing import moved
from steamwright.assemblies.cylinders import erect_gland_cover
from steamwright.assemblies.machine import Erector, Machine, Motion, general_arrangement, turning
from steamwright.assemblies.marine import running_gear as marine
from steamwright.assemblies.running_gear import (
    erect_crosshead,
    erect_forked_rod,
    erect_rod,
    erect_shaft,
    erect_throws,
    pack_piston,
)
from steamwright.assemblies.slide_valve import valves
from steamwright.assemblies.stationary.lines import erect_unit
from steamwright.assemblies.transmission.erecting import erect_wheel
from steamwright.assemblies.valves import erect_eccentric_rod, erect_sheave, pin_through
from steamwright.parts.drawing import Drawing
from steamwright.parts.running_gear.pins import stepped_pin
from steamwright.parts.running_gear.pistons import piston_rod
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.engine_parts.cylinders import LoneCylinder
from steamwright.sizing.engine_parts.eccentrics import Eccentric
from steamwright.sizing.engine_parts.pistons import PackedRod, RoddedPiston
from steamwright.sizing.engine_parts.rods import RoddedCrosshead
from steamwright.sizing.engine_parts.shafts import CrankedShaft, Flywheel
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.linkage import Body, Crank, Linkage, Sliding
from steamwright.sizing.marine.running_gear import RunningGear
from steamwright.sizing.running_gear.crankshafts import Crankshaft
from steamwright.sizing.running_gear.heads import HeadedRod
from steamwright.sizing.running_gear.rods import ConnectingRod
from steamwright.sizing.stationary.records import LYING


def _drawn(erector: Erector, drawing: Drawing, *motions: Motion) -> Machine:
    return erector.machine(*motions, arrangements=[general_arrangement(drawing)])


def piston(record: RoddedPiston) -> Machine:
    erector, drawing, rod, body = Erector(), Drawing("+y"), record.rod, record.piston
    site, level = erector.body("piston"), rod.free_length - body.rise
    site.add("Piston rod", piston_rod, rod)
    pack_piston(site.on(at(z=level)), "", body)
    section = drawing.section("-x")
    section.centre_line("y")
    section.chain("z", 0, level, level + body.height, near=body.bore / 2)
    section.across("y", body.bore / 2, level, "bore")
    drawing.view("+z", hidden=False).centre_line("x")
    drawing.note("Set the cuts of the rings opposite each other, and away from the ports")
    return _drawn(erector, drawing)


def crosshead(record: RoddedCrosshead | RunningGear) -> Machine:
    erector, drawing = Erector(), Drawing("+y")
    site = erector.body("crosshead")
    if isinstance(record, RunningGear):
        marine.erect_pinned_crosshead(site, record)
        shoe, seat = record.shoe, record.crosshead.rod_seat
    else:
        shoe, seat = record.guided.shoe, record.guided.crosshead.rod_seat
        erect_crosshead(site, record.guided.crosshead, shoe)
        site.add("Piston rod", piston_rod, record.piston_rod, seat)
    section = drawing.section("-x")
    section.centre_line("y")
    section.centre_line("z")
    section.length("y", 0, shoe.face, -shoe.length / 2, "to the guide")
    section.chain("z", 0, seat.origin[2], seat.origin[2] + record.piston_rod.free_length)
    drawing.section("+z", title="through the pin").centre_line("x")
    return _drawn(erector, drawing)


def connecting_rod(rod: HeadedRod | ConnectingRod) -> Machine:
    erector, drawing = Erector(), Drawing("-y")
    if isinstance(rod, HeadedRod):
        erect_rod(erector.body("connecting-rod"), "Connecting rod", rod)
    else:
        erect_forked_rod(erector.body("connecting-rod"), rod)
    section = drawing.section("-x")
    section.centre_line("y")
    for level in (0, rod.length):
        section.centre_line("z", level)
    section.length("z", 0, rod.length, label="between centres")
    drawing.view("-y", hidden=False).centre_line("x")
    return _drawn(erector, drawing)


def crankshaft(record: CrankedShaft) -> Machine:
    erector, drawing, places = Erector(), Drawing(), record.places
    if isinstance(record.shaft, Crankshaft):
        erect_throws(erector, record.shaft, [f"No. {number + 1}" for number in range(len(places))])
    else:
        assert record.pin
        erect_shaft(erector, record.shaft, record.crank, [record.pin] * len(places), places)
    side, end = drawing.view("-y", hidden=False), drawing.view("+x", hidden=False)
    middles = sorted([*(x for x, *_ in places), *record.bearings])
    for x in middles:
        side.centre_line("x", x)
    side.centre_line("z")
    side.chain("x", *middles)
    end.centre_line("y")
    end.length("z", 0, record.crank.radius)
    drawing.note("The centre lines are those of the cylinders and the bearings")
    for number, (_, angle, _) in enumerate(places[1:], 2):
        drawing.note(f"Crank {number} is {angle:g}° ahead of the first, anticlockwise in the end view")
    return _drawn(erector, drawing, Motion("revolution", "running", [turning("crankshaft")]))


def eccentric(record: Eccentric) -> Machine:
    erector, drawing, rod, throw = Erector(), Drawing("-y"), record.rod, record.sheave.eccentricity
    erector.body("crankshaft", ALONG_SHAFT).add("Shaft", stepped_pin, record.shaft)
    erect_sheave(erector, "", record.sheave, record.shaft.keyways[0])
    erect_eccentric_rod(erector.body("rod", ALONG_SHAFT), rod)
    pin_through(erector.body("pin", ALONG_SHAFT), "Spindle", rod.eye.pin, rod.fork_gap / 2 + rod.eye.width)
    bodies = {"rod": Body("sheave", "pin"), "pin": Body("pin")}
    linkage = Linkage({"sheave": Crank(throw), "pin": Sliding("sheave", rod.length)}, bodies)
    section = drawing.section("-x")
    section.centre_line("y")
    section.chain("z", 0, throw, throw + rod.length)
    drawing.view("-y", hidden=False).centre_line("x")
    drawing.note("The pin travels {}", 2 * throw)
    return _drawn(erector, drawing, Motion("revolution", "running", [turning("crankshaft"), ("", linkage)]))


def flywheel(record: Flywheel) -> Machine:
    erector, drawing = Erector(), Drawing()
    erect_wheel(erector.body("flywheel", ALONG_SHAFT), "Flywheel", record.wheel)
    drawing.view("+x", hidden=False).centre_line("y")
    drawing.section("-y").centre_line("z")
    return _drawn(erector, drawing, Motion("revolution", "running", [turning("flywheel")]))


def cylinder(record: LoneCylinder) -> Machine:
    erector, casting = Erector(), record.unit.casting
    site = erect_unit(erector, replace(record.unit, stage=""), is_anchored=False)
    if record.fitted and isinstance(casting, Cylinder):
        valves.complete_chest(site, "", casting, record.fitted)
    has_chest = isinstance(casting, Cylinder)
    drawing = Drawing("+z" if not record.is_horizontal else "+x" if has_chest else "-y")
    section = drawing.section("-y" if has_chest else "-x")
    section.centre_line("x" if has_chest else "y")
    section.centre_line("z")
    drawing.section("+z", title="at half stroke").centre_line("y")
    machine = _drawn(erector, drawing)
    return moved(machine, LYING) if record.is_horizontal else machine


def stuffing_box(record: PackedRod) -> Machine:
    erector, drawing = Erector(), Drawing()
    site = erector.body("stuffing-box")
    erect_gland_cover(site, "Stuffing box", "", record.cover)
    site.add("Rod", stepped_pin, record.rod)
    section = drawing.section("-y")
    section.centre_line("x")
    section.chain("z", 0, record.cover.mouth, near=record.cover.plain.radius)
    drawing.view("+z", hidden=False).centre_line("y")
    drawing.note(
        "Shown freshly packed. The gland needs {} above the joint to be drawn", record.cover.drawn_gland
    )
    return _drawn(erector, drawing)
