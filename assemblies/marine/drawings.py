"""The general arrangement of a marine engine, and its sub-assemblies."""

from collections.abc import Iterator

import numpy as np

from steamwright.assemblies.cylinders import STOP_VALVE
from steamwright.assemblies.machine import Arrangement, general_arrangement, sub_assembly
from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, View
from steamwright.parts.fasteners.callouts import draw_holes
from steamwright.sizing.cylinders.mountings import ReliefValve
from steamwright.sizing.frames import ALONG_SHAFT
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.radial_gear import RadialDrive
from steamwright.sizing.valves.sketch import WEIGH_SHAFT
from steamwright.sizing.valves.stephenson import gear_words

VALVE_GEAR = ("ahead-rod", "astern-rod", "link", "die", "drag-links")


def arrangements(engine: MarineEngine) -> Iterator[Arrangement]:
    yield _general(engine)
    first = engine.by_steam[0]
    for unit in engine.one_of_each_stage:
        quantity = sum(each.stage == unit.stage for each in engine.units)
        yield _cylinder(engine, unit, quantity)
        yield piston_assembly(unit, quantity)
        yield _relief_valve(engine, unit, 2 * quantity)
    yield _stop_valve(first)
    yield connecting_rod_assembly(engine, first)
    if engine.light:
        yield connecting_rod_assembly(engine, engine.by_steam[-1])
    if engine.radial:
        for unit in engine.one_of_each_stage:
            yield _radial_gear(engine, unit, sum(each.stage == unit.stage for each in engine.units))
    else:
        yield _valve_gear(engine, first)
    yield _crankshaft(engine)
    yield columns_assembly(engine, first)
    yield bedplate_assembly(engine)
    if engine.weigh_shaft:
        drawing = Drawing()
        drawing.view("-y")
        drawing.view("+x")
        drawing.view("+z")
        yield sub_assembly("Weigh shaft", drawing, "weigh-shaft")


def _gear_bodies(unit: Unit) -> list[str]:
    if not isinstance(unit.drive, RadialDrive):
        return [f"{unit.name}-{name}" for name in VALVE_GEAR]
    names = {piece.body for piece in unit.drive.pieces} - {WEIGH_SHAFT, "piston", "connecting-rod"}
    return [f"{unit.name}-{name}" for name in sorted(names)]


def draw_holding_down(above: View, engine: MarineEngine) -> None:
    section = engine.framing.bed
    offset, bolt = section.holding_down_offset, section.holding_down
    places = sorted(x for bed in engine.bedplates.values() for x in bed.holding_down)
    points = [(x, side * offset) for side in (-1, 1) for x in places]
    for point in points:
        above.centre((*point, 0))
    words = note(f"{len(points)} holding-down bolts,\n{bolt.designation} in" + " Ø{}", bolt.clearance_hole)
    draw_holes(above, words, bolt.clearance_hole, points)
    above.length("x", engine.crankshaft.start, places[0], -offset)
    above.centre_line("y")


def _general(engine: MarineEngine) -> Arrangement:
    drawing, bed, shaft = Drawing(), engine.framing.bed, engine.crankshaft
    front, end, above = drawing.view("-y"), drawing.view("-x"), drawing.view("+z")
    lengthwise = drawing.section("-y", title="through the cylinders")
    across = drawing.section(
        "+x", engine.by_steam[0].x, f"through the {engine.by_steam[0].name.upper()} cylinder"
    )
    for view in (front, lengthwise):
        view.centre_line("z")
        for unit in engine.units:
            view.centre_line("x", unit.x)
    for unit in engine.units:
        lengthwise.centre_line("x", unit.valve_x)
    front.chain("x", shaft.start, *(unit.x for unit in engine.units))
    beds = engine.bedplates.values()
    front.length("x", min(each.start for each in beds), max(each.end for each in beds), bed.sole, "bedplate")
    for view in (end, across):
        view.centre_line("y")
        view.centre_line("z")
    end.length("z", bed.sole, 0, -bed.half_width, "to the shaft")
    end.across("y", bed.half_width, bed.sole, "bedplate")
    if shaft.coupling:
        front.diameter(shaft.coupling.diameter, shaft.start, ALONG_SHAFT)
    draw_holding_down(above, engine)
    top = next(unit.name.upper() for unit in engine.units if unit.crank % 360 == 0)
    setting = f", in {gear_words(engine.setting)}" if engine.weigh_shaft else ""
    drawing.note(f"Shown with the {top} piston at the top" + setting)
    gear = [body for unit in engine.units for body in (f"{unit.name}-connecting-rod", *_gear_bodies(unit))]
    return general_arrangement(drawing, {lengthwise: ["crankshaft", *gear]})


def _cylinder(engine: MarineEngine, unit: Unit, quantity: int) -> Arrangement:
    drawing = Drawing()
    lengthwise = drawing.section("-y")
    drawing.section("+x" if unit.side > 0 else "-x", unit.valve_x).centre_line("y")
    drawing.view("+z").centre_line("y")
    for x in (unit.x, unit.valve_x):
        lengthwise.centre_line("x", x)
    lengthwise.length("x", unit.x, unit.valve_x, engine.level + unit.cylinder.spindle_mouth)
    drawing.note("The valve is shown as it stands with the piston at the top")
    bodies = (f"{unit.name}-cylinder", f"{unit.name}-valve")
    return sub_assembly(
        f"{unit.stage.upper()} cylinder", drawing, *bodies, angle=-unit.crank, quantity=quantity
    )


def _relief_valve(engine: MarineEngine, unit: Unit, quantity: int) -> Arrangement:
    face = next(each.face for each in unit.mountings if isinstance(each.piece, ReliefValve))
    drawing, frame = Drawing("+y"), unit.cylinder_frame(engine.level) @ face
    drawing.section("-x", float(np.dot(frame.origin, frame.x)), frame=frame)
    return sub_assembly(
        f"{unit.stage.upper()} relief valve", drawing, f"{unit.name}-relief-1", quantity=quantity
    )


def _stop_valve(unit: Unit) -> Arrangement:
    drawing = Drawing()
    drawing.section("+x", unit.x + unit.side * unit.cylinder.inlet.face.origin[0])
    drawing.view("+z")
    drawing.note("Shown shut. The steam pipe comes from below")
    return sub_assembly("Stop valve", drawing, STOP_VALVE)


def piston_assembly(unit: Unit, quantity: int) -> Arrangement:
    drawing = Drawing()
    drawing.section("+x", unit.x).centre_line("y")
    drawing.view("-y").centre_line("x", unit.x)
    drawing.view("+z")
    if unit.ballast:
        drawing.note("Clamp the ballast with its underside {} over the pins' axis", unit.ballast_level)
    drawing.note("Stagger the cuts of the rings, and turn them away from the ports")
    return sub_assembly(
        f"{unit.stage.upper()} piston",
        drawing,
        f"{unit.name}-piston",
        f"{unit.name}-ballast",
        quantity=quantity,
    )


def connecting_rod_assembly(engine: MarineEngine, unit: Unit) -> Arrangement:
    drawing, throw = Drawing(), engine.crankshaft.throw.radius
    side, section = drawing.view("+x"), drawing.section("-y")
    levels = (throw, throw + engine.connecting_rod.length)
    for level in levels:
        side.centre_line("z", level)
    side.centre_line("y")
    side.length("z", *levels, label="centres")
    section.centre_line("x", unit.x)
    body = f"{unit.name}-connecting-rod"
    gear = engine.running_gear(unit)
    quantity = sum(engine.running_gear(each) == gear for each in engine.units)
    return sub_assembly(gear.named("Connecting rod"), drawing, body, angle=-unit.crank, quantity=quantity)


def _valve_gear(engine: MarineEngine, unit: Unit) -> Arrangement:
    drawing = Drawing()
    drawing.view("+x")
    drawing.view("-y").centre_line("x", unit.valve_x)
    if engine.reversing:
        drawing.section("+x", unit.valve_x)
        drawing.section("-y").centre_line("x", unit.valve_x)
    bodies = _gear_bodies(unit)
    return sub_assembly("Valve gear", drawing, *bodies, angle=-unit.crank, quantity=len(engine.units))


def _radial_gear(engine: MarineEngine, unit: Unit, quantity: int) -> Arrangement:
    drawing, (inside, outside) = Drawing(), ("-x", "+x")[:: unit.side]
    drawing.view(inside).centre_line("y")
    edge = drawing.view("+y")
    drawing.view(outside).centre_line("y")
    for x in (unit.gear_x(), unit.valve_x):
        edge.centre_line("x", x)
    edge.length("x", unit.gear_x(), unit.valve_x, label="gear to spindle")
    drawing.note(f"Shown with the piston at the top, in {gear_words(engine.setting)}")
    name = f"{unit.stage.upper()} valve gear"
    return sub_assembly(name, drawing, *_gear_bodies(unit), angle=-unit.crank, quantity=quantity)


def _crankshaft(engine: MarineEngine) -> Arrangement:
    drawing, shaft = Drawing(), engine.crankshaft
    side = drawing.view("-y")
    side.centre_line("z")
    for unit in engine.units:
        side.centre_line("x", unit.x)
        side.length("x", shaft.start, unit.x)
        for way, keyway in unit.sheaves().items():
            lead = (keyway.angle - unit.crank) % 360
            drawing.note(f"{unit.name.upper()} {way} eccentric: {lead:.1f}° ahead of its crank")
    sheave = next(iter(engine.by_steam[0].sheaves().values()), None)
    end = drawing.section("+x", sheave.position) if sheave else drawing.view("+x")
    end.centre_line("y")
    end.centre_line("z")
    for unit in (unit for unit in engine.by_steam if unit.crank % 360):
        drawing.note(f"{unit.name.upper()} crank: {unit.crank % 360:g}° ahead of the first stage's")
    return sub_assembly("Crankshaft", drawing, "crankshaft")


def columns_assembly(engine: MarineEngine, unit: Unit) -> Arrangement:
    drawing, plan = Drawing(), engine.framing.column
    side = drawing.view("+x")
    drawing.section("-y").centre_line("x", unit.x)
    drawing.section("+z", plan.guide_level).centre_line("y")
    side.centre_line("y")
    side.length("y", 0, plan.face - plan.guide.thickness, plan.guide_level, "to the guide")
    return sub_assembly("Columns", drawing, f"{unit.name}-columns", quantity=len(engine.units))


def bedplate_assembly(engine: MarineEngine) -> Arrangement:
    drawing, bearings = Drawing(), sorted(x for bed in engine.bedplates.values() for x in bed.bearings)
    lengthwise, across = drawing.section("-y"), drawing.section("+x", bearings[-1])
    for x in bearings:
        lengthwise.centre_line("x", x)
    lengthwise.chain("x", *bearings)
    drawing.view("+z").centre_line("y")
    for view in (lengthwise, across):
        view.centre_line("z")
    across.centre_line("y")
    return sub_assembly("Bedplate", drawing, "bedplate", "main-bearings")
