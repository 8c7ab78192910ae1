"""Frames, springs, bogie and track."""

from dataclasses import replace

from steamwright.assemblies.locomotive.boiler import bolt_down
from steamwright.assemblies.locomotive.wheelsets import erect_wheelset
from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.springs.leaf import erect_leaf_spring
from steamwright.assemblies.valves import pin_through
from steamwright.parts.fasteners import fittings
from steamwright.parts.locomotive import frames, wheels
from steamwright.sizing.fasteners.joints import spread
from steamwright.sizing.frames import ALONG_SHAFT, END_FOR_END, ORIGIN, Frame, at
from steamwright.sizing.locomotive.chassis import Bogie, Ends
from steamwright.sizing.locomotive.engine import Locomotive
from steamwright.sizing.locomotive.frames import FramePlate, Suspension
from steamwright.sizing.locomotive.framing import Placed
from steamwright.sizing.locomotive.planes import plane
from steamwright.sizing.locomotive.wheels import LEFT, SIDES
from steamwright.sizing.valves.stephenson import pin_collar

FRAMES, BOGIE, TRACK = "frames", "bogie", "track"
SIDE_VIEW = ORIGIN.facing("-y")
SLEEPER_PITCH = 900.0  # mm, proposed


def _erect_frames(
    erector: Erector, body: str, origin: Frame, name: str, plate: FramePlate, hung: Suspension
) -> None:
    """The right-hand spring of the rear axle is a body of its own, so that it can be drawn alone."""
    middle = hung.horns.journal.plane
    for side in SIDES:
        frame = origin @ at(y=side * middle) @ SIDE_VIEW
        erector.body(body, frame).add(f"{name} frame", frames.frame_plate, plate)
        for index, (x, y) in enumerate(plate.axles):
            own = f"{body}-spring" if side != LEFT and not index else body
            _hang(
                erector.body(own, frame.moved(x, y) @ (END_FOR_END if side == LEFT else ORIGIN)), name, hung
            )


def _hang(site: Site, name: str, hung: Suspension) -> None:
    horns, spring, link = hung.horns, hung.spring, hung.link
    site.add(f"{name} axlebox", frames.axlebox, horns)
    site.add(f"{name} axlebox keep", frames.keep, horns)
    site.sleeve(
        f"{name} axlebox pin",
        horns.box_pin,
        (at(y=horns.pin_level) @ ALONG_SHAFT).moved(z=-horns.box_pin.length / 2),
    )
    for angle in (0, 180):
        site.add(
            f"{name} horn guide", frames.horn_guide, horns, at(y=sum(horns.guide_levels) / 2).turned(angle)
        )
    inner = at(z=-horns.frame / 2)
    for joint in horns.joints():
        site.fasten(joint, inner @ END_FOR_END)
    stay = inner.moved(horns.bolt_line, horns.stay_level, -horns.flange - horns.stay.thickness / 2)
    site.add(f"{name} hornstay", fittings.lever, horns.stay, stay.turned(90))
    erect_leaf_spring(site.on(at(y=hung.level).facing("+y")), f"{name} spring", spring)
    half = spring.width / 2
    for x in (hung.eye[0], -hung.eye[0]):
        for side in (1, -1):
            site.add(
                f"{name} spring link",
                fittings.lever,
                link,
                at(x, hung.eye[1], side * (half + link.thickness / 2)),
            )
        for start in (-half, horns.frame / 2):
            site.sleeve(f"{name} spring link spacer", hung.spacer, at(x, hung.pivot, start))
        for y in (hung.eye[1], hung.pivot):
            eye, what = site.on(at(x, y) @ END_FOR_END), f"{name} spring link"
            pin_through(eye, what, spring.eye_bore, half + link.thickness, f"{what} collar")


def _stretch(site: Site, placed: Placed, names: dict[object, str]) -> None:
    piece, own = placed.piece, site.on(placed.frame)
    own.add(names.setdefault(piece, placed.name), frames.stretcher, piece)
    for side in SIDES:
        own.fasten(piece.joint, piece.end(side))
    if piece.cradle:
        bolt_down(own.on(at(y=piece.axis)), piece.cradle)


def erect_chassis(erector: Erector, engine: Locomotive) -> None:
    chassis, site = engine.chassis, erector.body(FRAMES)
    _erect_frames(erector, FRAMES, ORIGIN, "Main", chassis.plate, chassis.hung)
    ends, names = chassis.ends, dict[object, str]()
    for placed in (*chassis.stretchers, ends.front_beam, ends.rear_beam, ends.footplate):
        _stretch(site, placed, names)
    _erect_ends(site, ends)
    if chassis.bogie:
        _erect_bogie(erector, chassis.bogie)
    _lay_track(erector.body(TRACK), engine)


def _erect_ends(site: Site, ends: Ends) -> None:
    buffer, sheet, floor = ends.buffer, ends.side_sheet, ends.footplate.frame
    for side in SIDES:
        face = site.on(ends.front_beam.frame @ at(side * ends.buffer_spacing / 2).facing("-z"))
        face.add("Buffer stock", frames.buffer_stock, buffer)
        face.add("Buffer spring", frames.buffer_spring, buffer)
        face.add("Buffer head", frames.buffer_head, buffer)
        face.fasten(buffer.joint)
        x, _, z = floor.origin
        foot = site.on(plane(x, z) @ at(side * ends.side_plane) @ (ORIGIN if side == LEFT else END_FOR_END))
        foot.add("Side sheet", frames.side_sheet, sheet)
        foot.fasten(sheet.joint, ORIGIN.facing("+y"))
    site.add("Draw pin", fittings.headed_pin, ends.draw_pin, ends.pin_seat)


def _erect_bogie(erector: Erector, bogie: Bogie) -> None:
    site, pin = erector.body(BOGIE, at(bogie.place)), bogie.pivot
    _erect_frames(erector, BOGIE, at(bogie.place), "Bogie", bogie.plate, bogie.hung)
    _stretch(site, bogie.centre, {})
    under_head, collar = at(z=bogie.pivot_top).facing("-z"), pin_collar(pin.diameter)
    site.add("Bogie pivot pin", fittings.headed_pin, pin, under_head)
    site.sleeve("Bogie pivot collar", collar, under_head.moved(z=pin.length - collar.length))
    for number in (1, 2):
        erect_wheelset(erector.body(f"bogie-wheelset-{number}"), "Bogie", bogie.gear.wheelset)


def _lay_track(site: Site, engine: Locomotive) -> None:
    """In whole lengths between sleepers, so that it changes little when the frames do."""
    track, (rear, front) = engine.track, engine.chassis.span
    count = int((front - rear) / SLEEPER_PITCH) + 2
    half, site = count * SLEEPER_PITCH / 2, replace(site, frame=at((rear + front) / 2))
    for angle in (0, 180):
        site.add(
            "Rail", wheels.rail, wheels.Rail(track, 2 * half), ORIGIN.turned(angle).moved(y=track.gauge / 2)
        )
    for x in spread(SLEEPER_PITCH / 2 - half, half - SLEEPER_PITCH / 2, count):
        site.add("Sleeper", wheels.sleeper, track, at(x, 0, -track.rail_height))
