"""The general arrangement of a locomotive, and its sub-assemblies."""

from collections.abc import Iterator

from steamwright.assemblies.locomotive.boiler import BOILER, REGULATOR
from steamwright.assemblies.locomotive.chassis import BOGIE, FRAMES
from steamwright.assemblies.machine import Arrangement, general_arrangement, sub_assembly
from steamwright.parts.drawing import Drawing
from steamwright.sizing.locomotive.engine import Locomotive
from steamwright.sizing.locomotive.source import NO_CODE

GEAR = ("ahead-rod", "astern-rod", "link", "die", "drag-links", "hangers", "valve-rod")


def arrangements(engine: Locomotive) -> Iterator[Arrangement]:
    yield _general(engine)
    yield _boiler(engine)
    yield _motion(engine)
    yield _gear(engine)
    running = engine.running
    springs = [("Main", FRAMES, running.axles[0], running.height, engine.chassis.hung)]
    if bogie := engine.chassis.bogie:
        springs.append(("Bogie", BOGIE, engine.axles[-2], bogie.gear.height, bogie.hung))
    for name, body, x, z, hung in springs:
        drawing = Drawing()
        side = drawing.view("+y", hidden=False)
        side.across("x", hung.eye[0], z + hung.pivot, about=x)
        side.length("z", z + hung.eye[1], z)
        drawing.section("+x", x).centre_line("z", z)
        drawing.note("Shown under load, and without the frame, which is {} thick", hung.horns.frame)
        count = 4 if body == BOGIE else 2 * len(running.axles)
        yield sub_assembly(f"{name} spring and axlebox", drawing, f"{body}-spring", quantity=count)
    drawing = Drawing()
    drawing.section("-y")
    drawing.view("+z", hidden=False).centre_line("y")
    drawing.note("The ram's stroke is {}", engine.pump.drive.pump.stroke)
    yield sub_assembly("Feed pump", drawing, "pump", "pump-valve", "pump-ahead-rod")


def _general(engine: Locomotive) -> Arrangement:
    drawing, running, (rear, front) = Drawing(), engine.running, engine.chassis.span
    side, end, above = (
        drawing.view("-y", hidden=False),
        drawing.view("+x", hidden=False),
        drawing.view("+z", hidden=False),
    )
    side.chain("x", rear, *engine.axles, front, near=0)
    for x in engine.axles:
        side.centre_line("x", x)
    side.centre_line("z", engine.boiler_height)
    end.from_datum("z", 0, running.height, engine.boiler_height)
    end.across("y", engine.track.gauge / 2, 0, "gauge")
    end.across("y", engine.chassis.ends.buffer_spacing / 2, engine.chassis.ends.front_beam.frame.origin[2])
    above.across("y", running.plane, running.motion.cylinder_level, "cylinders")
    drawing.note(
        "Driving wheels Ø{}; cylinders Ø{} × {}", engine.duty.diameter, engine.duty.bore, engine.duty.stroke
    )
    drawing.note(f"The cylinders rise by {running.inclination:g}°, and the right-hand crank leads by 90°")
    drawing.note(f"The boiler: {NO_CODE[0].lower()}{NO_CODE[1:]}")
    return general_arrangement(drawing)


def _boiler(engine: Locomotive) -> Arrangement:
    drawing, boiler, throat, height = Drawing(), engine.boiler, engine.loads.throat, engine.boiler_height
    lengthwise, across = (
        drawing.section("-y"),
        drawing.section("+x", throat + boiler.girders[-1], "through the firebox"),
    )
    plates = (
        -boiler.section.length,
        boiler.fire[0],
        boiler.fire[1],
        boiler.front_level,
        engine.mountings.smokebox.end,
    )
    lengthwise.chain("x", *(throat + each for each in plates))
    lengthwise.centre_line("z", height)
    across.from_datum("z", height, height + boiler.bottom, height + boiler.section.crown)
    across.across("y", boiler.section.grate_width / 2, height + boiler.ring_top)
    drawing.note(f"Only the middle ones of the {len(boiler.tubes.places)} tubes are drawn")
    drawing.note(NO_CODE)
    return sub_assembly("Boiler", drawing, BOILER, REGULATOR)


def _motion(engine: Locomotive) -> Arrangement:
    drawing, running = Drawing(), engine.running
    section = drawing.section("-y", -running.plane)
    section.length("x", 0, running.place(running.motion.cylinder_level).real, label="to the middle")
    section.length(
        "z", running.height, running.place(running.motion.cylinder_level, engine.steam.chest.axis).imag
    )
    drawing.view("+z", hidden=False).centre_line("y", -running.plane)
    drawing.note(
        "This is the right side; the left is its mirror image. The connecting rod is {} long",
        running.motion.rod.length,
    )
    return sub_assembly(
        "Cylinder and motion",
        drawing,
        "right-cylinder",
        "right-piston",
        "right-connecting-rod",
        "right-valve",
        quantity=2,
    )


def _gear(engine: Locomotive) -> Arrangement:
    drawing, running = Drawing(), engine.running
    side, gear = drawing.view("-y", hidden=False), running.gear
    side.length("x", 0, running.weigh_shaft.real)
    side.length("z", running.height, running.weigh_shaft.imag)
    drawing.view("+z", hidden=False).centre_line("y", -gear.plane)
    drawing.note(f"In full forward gear. It is aimed {gear.aim:g}° above the cylinder's axis")
    lead, lag = 90 + gear.advance - gear.aim, 90 + gear.advance + gear.aim
    drawing.note(f"The eccentrics lead their crank by {lead:g}° and follow it by {lag:g}°")
    return sub_assembly("Valve gear", drawing, *(f"right-{each}" for each in GEAR), quantity=2)
