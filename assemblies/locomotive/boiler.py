"""The boiler, and all that is fixed to it."""

from dataclasses import replace

from steamwright.assemblies.cylinders import erect_relief_valve, pack_gland
from steamwright.assemblies.locomotive.shells import erect_shell, fill, tie
from steamwright.assemblies.machine import Erector, Site
from steamwright.parts.fasteners import fittings as small
from steamwright.parts.locomotive import firebox, fittings, plates
from steamwright.parts.running_gear.pins import stepped_pin
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Boss, Lever
from steamwright.sizing.frames import at
from steamwright.sizing.locomotive.engine import Locomotive
from steamwright.sizing.locomotive.fittings import PAN_SEAT, UPRIGHT, Grate
from steamwright.sizing.locomotive.plates import Holes, Seating
from steamwright.sizing.running_gear.pins import Step, Stepped

BOILER, REGULATOR = "boiler", "regulator"
TUBE_END = 3.0  # mm beyond each plate
DRAWN_TUBES = 40.0  # mm: pictures show the tubes that lie this near the middle


def bolt_down(site: Site, seating: Seating) -> None:
    for frame in seating.frames:
        site.fasten(seating.joint, frame)


def erect_boiler(erector: Erector, engine: Locomotive) -> None:
    site, boiler, mounted = erector.body(BOILER, engine.boiler_frame), engine.boiler, engine.mountings
    section, barrel, seating, tubes = boiler.section, boiler.barrel, mounted.regulator.seating, boiler.tubes
    level = float(mounted.regulator_level - barrel.start_of(barrel.courses - 1))
    opening = Holes("steam", mounted.regulator.opening, ((0.0, float(section.radius), level),))
    erect_shell(site, barrel, (opening, seating.holes("regulator bolts", level)))
    guide = Holes(
        "rod guide, tapped",
        mounted.guide.screw.diameter,
        ((0.0, float(section.radius), mounted.guide_level),),
    )
    site.add("Casing wrapper", plates.bent_plate, boiler.wrappers[0].with_holes(guide))
    site.add("Firebox wrapper", plates.bent_plate, boiler.wrappers[1])
    for name, plate in boiler.ends.items():
        site.add(name, plates.flanged_plate, plate)
    site.add("Foundation ring", firebox.foundation_ring, boiler.ring, at(y=boiler.bottom))
    fill(site, boiler.rows(mounted.smokebox.shell.thickness))
    for z in boiler.girders:
        on_crown = site.on(at(0, section.crown, z))
        on_crown.add("Crown girder", firebox.girder, boiler.girder)
        on_crown.fasten(boiler.girder.joint, boiler.girder.seat)
    start, end = boiler.fire[1] - TUBE_END, boiler.front_level + boiler.front_plate
    record = replace(tubes, places=()), float(end + TUBE_END - start)
    for place in tubes.places:
        own = replace(site, is_drawn=abs(place.real) < DRAWN_TUBES)
        own.add("Boiler tube", firebox.tube, record, at(place.real, place.imag, start))
    for place in boiler.long_stays:
        tie(
            site,
            "Long stay",
            boiler.long_stay,
            float(end + section.length),
            at(place.real, place.imag, -section.length),
        )
    _erect_grate(site.on(at(y=boiler.bottom)), mounted.grate)
    _erect_smokebox(site, engine)
    _erect_regulator(
        site, erector.body(REGULATOR, engine.boiler_frame @ at(z=mounted.regulator_level)), engine
    )


def _erect_grate(site: Site, grate: Grate) -> None:
    site.add("Ashpan", firebox.ashpan, grate)
    site.fasten(grate.pan, PAN_SEAT)
    for z in grate.bearers:
        site.add("Fire bar bearer", firebox.bar_bearer, grate, at(0, grate.plate - grate.pan_depth, z))
    for length in range(grate.lengths):
        z = grate.levels[0] + (length + 0.5) * grate.bar_length
        for bar in range(grate.bars):
            site.add(
                "Fire bar",
                firebox.fire_bar,
                grate,
                at((bar + 0.5 - grate.bars / 2) * grate.pitch, grate.top, z),
            )


def _erect_smokebox(site: Site, engine: Locomotive) -> None:
    smokebox = engine.mountings.smokebox
    site.add("Smokebox", plates.bent_plate, smokebox.shell)
    site.add("Smokebox front", plates.flanged_plate, smokebox.front)
    fill(site, [smokebox.rivets])
    site.add("Smokebox door", fittings.smokebox_door, smokebox.door, at(z=smokebox.end))
    site.fasten(smokebox.door.joint, at(z=smokebox.end))
    middle = site.on(at(z=smokebox.middle))
    middle.add("Chimney", fittings.chimney, smokebox.chimney)
    bolt_down(middle, smokebox.chimney.seating)
    middle.add("Blast pipe", fittings.blast_pipe, smokebox.blast_pipe, at(y=engine.mountings.blast_level))


def _erect_regulator(boiler: Site, site: Site, engine: Locomotive) -> None:
    mounted, section = engine.mountings, engine.boiler.section
    regulator, size = mounted.regulator, mounted.regulator.box.rod
    site.add("Regulator body", fittings.regulator_body, regulator)
    bolt_down(site, regulator.seating)
    site.add("Regulator slide", fittings.regulator_slide, regulator, at(y=regulator.table))
    site.add("Regulator cover", fittings.regulator_cover, regulator, regulator.cover_seat)
    site.fasten(regulator.cover, regulator.cover_seat)
    pack_gland(site.on(regulator.gland), "Regulator", regulator.box)
    erect_relief_valve(
        site.on(regulator.cover_seat.moved(z=regulator.cover.grip).turned(180)),
        "Safety",
        regulator.safety_valve,
    )

    top = section.casing_radius + section.plate
    boiler.add(
        "Regulator rod guide", fittings.rod_guide, mounted.guide, at(0, top, mounted.guide_level) @ UPRIGHT
    )
    start, axis = -section.length - 6 * size, at(y=regulator.rod_level)
    steps = (Step(size, mounted.regulator_level + size - start, fits.PIN_RUNNING.shaft),)
    boiler.add(
        "Regulator rod", stepped_pin, Stepped(start, steps, note="Fix slide and handle with taper pins"), axis
    )
    handle = Lever(8 * size, Boss(size, 2 * size, size), Boss(0.6 * size, 1.6 * size, size), 0.6 * size)
    boiler.add("Regulator handle", small.lever, handle, axis.moved(z=start + size / 2).turned(180))
