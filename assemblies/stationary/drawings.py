"""The general arrangement of a stationary engine, its foundation plan and its sub-assemblies."""

from collections.abc import Iterator

import numpy as np

from steamwright.assemblies.carried_views import carried
from steamwright.assemblies.machine import Arrangement, Machine, general_arrangement, sub_assembly
from steamwright.assemblies.stationary.lines import FOUNDATION
from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, View
from steamwright.sizing.frames import Frame, Point, at
from steamwright.sizing.stationary.records import Placed, StationaryEngine
from steamwright.sizing.structure.trunks import GirderFrame


def prefix_of(number: int) -> str:
    """Of the bodies of a line."""
    return f"line{number + 1}-"


def _places(engine: StationaryEngine) -> list[float]:
    shafting = engine.shafting
    return sorted(
        [
            *(each.x for each in engine.lines),
            shafting.wheel_place,
            *([shafting.pedestal_place] if shafting.pedestal else []),
        ]
    )


def _general(engine: StationaryEngine, machine: Machine) -> Arrangement:
    drawing, is_lying, units = Drawing(), engine.wishes.is_horizontal, engine.lines[0].line.units
    side, plan = drawing.view("-x" if is_lying else "+x"), drawing.view("+z" if is_lying else "-y")
    section = drawing.section("+z" if is_lying else "-y", title="through the cylinders' axes")
    side.centre_line("y")
    side.centre_line("z")
    side.length("z", engine.sole, 0, label="to the foundation")
    side.chain("y" if is_lying else "z", 0, *(unit.level for unit in units))
    for x in _places(engine):
        plan.centre_line("x", x)
    plan.chain("x", *_places(engine))
    drawing.note(
        "The top of the flywheel runs away from the cylinders"
        if is_lying
        else "It turns anticlockwise, as seen from the end without the flywheel"
    )
    drawing.note("Shown with the first piston at the head end")
    whole = ("crankshaft", "connecting-rod", "-rod")
    return general_arrangement(
        drawing, {section: [body for body in machine.bodies() if body.endswith(whole)]}
    )


def _outline(view: View, frame: Frame, x: tuple[float, float], y: tuple[float, float]) -> None:
    view.line([frame.point(x[i], y[j]) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))])


def _soles(engine: StationaryEngine, placed: Placed) -> Iterator[tuple[Frame, tuple[float, float], float]]:
    """Each with its frame, its ends along X, and half its length."""
    place, frame = engine.upright @ placed.place, placed.frame
    for unit in placed.line.units:
        for saddle in unit.casting.saddles:
            yield place @ at(z=unit.level) @ saddle.seat, *saddle.sole_plan
    if isinstance(frame, GirderFrame):
        yield place @ at(z=frame.foot_level) @ frame.foot.seat, *frame.foot.sole_plan
        half = frame.bearing.housing_length / 2
        for side in frame.sides:
            yield place @ frame.sole_seat(side), (-half, half), frame.half_base + 2 * frame.bolts.thread.reach


def _foundation(engine: StationaryEngine, machine: Machine) -> Arrangement:
    drawing, shafting, floor = Drawing(), engine.shafting, engine.sole
    plan, side = drawing.view("+z"), drawing.view("-x")
    bodies = frozenset(body for body in machine.bodies() if body.endswith(FOUNDATION))
    bolts = [
        each.frame.origin for each in machine.instances if each.body in bodies and each.part.endswith("nut")
    ]
    for axis, name in enumerate("xy"):
        plan.centre_line(name)
        plan.chain(name, *sorted({0.0, *(round(point[axis], 3) for point in bolts)}))
    for placed in engine.lines:
        plan.centre_line("x", placed.x)
        for frame, across, half in _soles(engine, placed):
            _outline(plan, frame, across, (-half, half))
    if bed := engine.bedplate:
        _outline(plan, at(), (bed.start, bed.end), (-bed.section.half_width, bed.section.half_width))
    side.centre_line("y")
    side.centre_line("z")
    reach = [min(point[1] for point in bolts), max(point[1] for point in bolts)]
    side.line([(0, y, floor) for y in reach])
    side.chain("z", floor - engine.footing.depth, floor, 0)
    if pedestal := shafting.pedestal:
        length, width = pedestal.sole.half
        _outline(plan, at(shafting.pedestal_place), (-width, width), (-length, length))
        drawing.note("The outer bearing's pier ends {} below the shaft", pedestal.depth)
    radius, half = 1.05 * shafting.wheel.rim.diameter / 2, 1.2 * shafting.wheel.rim.width / 2
    if radius > -floor:
        chord = float(np.ceil(np.sqrt(radius**2 - floor**2)))
        _outline(plan, at(shafting.wheel_place), (-half, half), (-chord, chord))
        corner: Point = (shafting.wheel_place + half, chord, 0)
        plan.callout(
            note("Flywheel pit, {} by {},\n{} deep", round(2 * half), 2 * chord, round(radius + floor)),
            corner,
        )
    if plant := engine.plant:
        drawing.note(
            "The condensing plant stands in a cellar, whose floor is {} below the shaft", -plant.floor
        )
    drawing.note("Thin outlines are the soles. Line the engine up on wedges, and then grout soles and bolts")
    return Arrangement("foundation-plan", "Foundation plan", drawing, bodies)


def _line(engine: StationaryEngine, number: int, machine: Machine) -> Iterator[Arrangement]:
    """Drawn in the line's coordinates, and carried to where it stands."""
    placed, prefix = engine.lines[number], prefix_of(number)
    matrix, own = (
        (engine.upright @ at(placed.x)).matrix,
        [body for body in machine.bodies() if body.startswith(prefix)],
    )
    lying, count = engine.wishes.is_horizontal, engine.wishes.sets
    drawing = Drawing("-y" if placed.line.rocking else "+x" if lying else "+z")
    section = drawing.section("-x" if placed.line.rocking else "-y")
    section.centre_line("y" if placed.line.rocking else "x")
    for unit in placed.line.units:
        section.centre_line("z", unit.level)
        drawing.section("+z", unit.level, f"{unit.stage.upper()}, at half stroke").centre_line("y")
    drawing.note("Shown at the head end's dead centre")
    moving = [body for body in own if body.endswith(("-valve", "-head", "-crank", "-cylinder"))]
    name = (
        " and ".join(unit.stage.upper() for unit in placed.line.units)
        + " cylinder"
        + "s" * (len(placed.line.units) > 1)
    )
    yield sub_assembly(name, carried(drawing, matrix), *moving, angle=-placed.phase, quantity=count)
    drawing = Drawing("-y")
    drawing.section("-x").centre_line("y")
    name = f"{placed.line.units[0].stage.upper()} piston and crosshead"
    yield sub_assembly(name, carried(drawing, matrix), f"{prefix}piston", angle=-placed.phase, quantity=count)
    if number == 0:
        drawing = Drawing("-y")
        drawing.section("-x").centre_line("y")
        drawing.view("-y").centre_line("x")
        yield sub_assembly(
            "Connecting rod", carried(drawing, matrix), f"{prefix}connecting-rod", quantity=len(engine.lines)
        )


def _crankshaft(engine: StationaryEngine, machine: Machine) -> Arrangement:
    drawing = Drawing()
    side = drawing.view("+z" if engine.wishes.is_horizontal else "-y")
    drawing.view("+x").centre_line("y")
    for placed in engine.lines:
        side.centre_line("x", placed.x)
        stage = placed.line.units[0].stage.upper()
        gear = placed.line.slide_valves
        for name, drive in (gear.drives if gear else placed.line.rocking).items():
            x = placed.x + placed.side * drive.x
            side.centre_line("x", x)
            side.length("x", placed.x, x)
            drawing.note(f"The {stage} {name} eccentric is {drive.keyway.angle:.1f}° ahead of its crank")
    return sub_assembly(
        "Crankshaft", drawing, *(body for body in machine.bodies() if body.endswith("crankshaft"))
    )


def _plant(machine: Machine) -> Arrangement:
    drawing = Drawing()
    for side in ("-x", "+z"):
        drawing.view(side).centre_line("y")
    return sub_assembly(
        "Condensing plant", drawing, *(body for body in machine.bodies() if body.startswith("plant-"))
    )


def arrangements(engine: StationaryEngine, machine: Machine) -> Iterator[Arrangement]:
    yield _general(engine, machine)
    yield _foundation(engine, machine)
    for number in range(len(engine.lines) // engine.wishes.sets):
        yield from _line(engine, number, machine)
    yield _crankshaft(engine, machine)
    if engine.plant:
        yield _plant(machine)
