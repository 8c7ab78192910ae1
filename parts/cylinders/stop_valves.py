"""The parts of a stop valve."""

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.glands import add_stuffing_box, draw_stuffing_box
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import RELIEF, box, cut, rod, stepped, union
from steamwright.sizing.cylinders.stop_valves import Casing, Disc, StopValve
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.materials import CAST_IRON, FORGED_STEEL, GUNMETAL
from steamwright.sizing.units import round_up

SLOT_PLAY = 0.25  # mm, to each side of the button, so that the disc finds its seat


def body(valve: Casing) -> Shape:
    flange, joint, top, ring = valve.flange, valve.flange.joint, valve.top, valve.ring
    inlet, outlet, neck = valve.inlet.origin[2], valve.outlet, valve.bore + 2 * valve.wall
    drum, rim = valve.chamber + 2 * valve.wall, top - valve.bonnet.thread.tapped_depth - 2
    reach, ledge = outlet.origin[0], valve.seat - ring.length
    outside = [
        (2 * flange.radius, inlet, inlet + joint.grip),
        (neck, inlet + joint.grip, valve.underside),
        (drum, valve.underside, rim),
        (2 * valve.bonnet_radius, rim, top),
    ]
    branch = stepped(
        [(2 * flange.radius, 0, joint.grip), (neck + 2 * RELIEF, joint.grip, reach)], frame=outlet
    )
    inside = [
        (valve.bore, inlet, ledge),
        (ring.diameter, ledge, valve.floor),
        (valve.chamber, valve.floor, top),
    ]
    holes = [*drilled(joint, valve.inlet), *drilled(joint, outlet), *tapped(valve.bonnet, at(z=top))]
    solid = cut(union(stepped(outside), branch), stepped(inside), rod(valve.bore, (0, reach), outlet), *holes)

    drawing = Drawing()
    section, above, end = (
        drawing.section("-y"),
        drawing.view("+z", hidden=False),
        drawing.view("+x", hidden=False),
    )
    for diameter, low, high in outside:
        section.diameter(diameter, (low + high) / 2)
    section.diameter(valve.bore, inlet)
    section.diameter(ring.diameter, valve.floor, fit=fits.PRESSED.hole)
    section.diameter(valve.chamber, top, fit=fits.LOOSE.hole)
    section.diameter(valve.bore, 0, outlet)
    section.diameter(neck + 2 * RELIEF, joint.top, outlet)
    section.from_datum("z", top, rim, 0, valve.floor, ledge, valve.underside, inlet)
    section.length("z", inlet, inlet + joint.grip, -flange.radius)
    section.length("x", 0, reach)
    section.length("x", reach - joint.grip, reach, flange.radius)
    for side, level in (("+z", top), ("-z", inlet), ("+x", reach)):
        section.face(side, level)
    draw_tapped(above, valve.bonnet, at(z=top))
    draw_drilled(end, joint, outlet)
    drawing.note("Both flanges are alike, and so are their holes")
    return Shape(solid, valve.material, Making.CAST, drawing)


def bonnet(valve: StopValve) -> Shape:
    """Its joint face is z = 0."""
    joint, mouth, nut_top = valve.bonnet, at(z=valve.mouth), valve.nut_length - valve.wall
    steps = [(valve.chamber, -valve.wall, 0), (2 * valve.bonnet_radius, 0, joint.grip)]
    casting = Casting([stepped(steps)], drilled(joint))
    add_stuffing_box(casting, valve.box, mouth, valve.mouth + valve.wall)
    if (boss := valve.box.outer_diameter + 2 * RELIEF) > valve.chamber:  # it must not widen the spigot
        casting.cores.append(stepped([(boss + 2, -valve.wall - 1, 0)], valve.chamber))
    drawing = Drawing()
    section, above = drawing.section("-y"), drawing.view("+z", hidden=False)
    section.diameter(valve.chamber, -valve.wall, fit=fits.LOOSE.shaft)
    section.diameter(2 * valve.bonnet_radius, joint.grip / 2)
    section.from_datum("z", 0, -valve.wall, joint.grip, valve.mouth)
    section.face("-z", 0, valve.bonnet_radius)
    section.callout(note(f"Tap {valve.screw.designation}"), (valve.screw.diameter / 2, 0, nut_top / 2))
    draw_stuffing_box(section, above, valve.box, mouth)
    draw_drilled(above, joint)
    return Shape(casting.poured(), GUNMETAL, Making.CAST, drawing)


def disc(piece: Disc) -> Shape:
    lips = piece.thickness + piece.step
    slot = (
        (piece.button / 2 + SLOT_PLAY, piece.thickness, lips + SLOT_PLAY),
        (piece.neck / 2 + SLOT_PLAY, lips, piece.height),
    )
    blank = stepped([(piece.diameter, 0, piece.thickness), (piece.boss, piece.thickness, piece.height)])
    drawing = Drawing()
    side = drawing.view("-y", hidden=False)
    side.diameter(piece.diameter, 0)
    side.diameter(piece.boss, piece.height)
    side.from_datum("z", 0, piece.thickness, lips + SLOT_PLAY, piece.height)
    side.face("-z", 0, finish=Roughness.SLIDING)
    for half, _, high in slot:
        side.across("x", half, high)
    drawing.view("+z")
    solid = cut(blank, *(box(half, piece.boss, (low, high)) for half, low, high in slot))
    return Shape(solid, GUNMETAL, Making.TURNED, drawing)


def spindle(valve: StopValve) -> Shape:
    """In the body's coordinates."""
    foot, step, half, nut = valve.spindle_foot, valve.disc.step, valve.square / 2, valve.wheel_nut
    shoulder, screw = valve.wheel_seat + valve.wheel_hub, foot + 2 * step + 1
    tip = shoulder + nut.stack
    steps = [
        (valve.disc.button, foot, foot + step),
        (valve.disc.neck, foot + step, screw),
        (valve.screw.diameter, screw, valve.thread_end),
        (valve.box.rod, valve.thread_end, valve.wheel_seat),
    ]
    solid = union(
        stepped(steps), box(half, half, (valve.wheel_seat, shoulder)), rod(nut.diameter, (shoulder, tip))
    )
    drawing, side = in_lathe()
    side.diameter(valve.disc.button, foot)
    side.diameter(valve.disc.neck, screw - 1)
    side.diameter(valve.box.rod, valve.wheel_seat, fit=fits.GLAND.shaft, finish=Roughness.SLIDING)
    side.from_datum("z", foot, foot + step, screw, valve.wheel_seat, tip)
    side.thread(valve.screw, screw, valve.thread_end)
    side.thread(nut, tip, shoulder)
    end = drawing.view("+z", hidden=False)
    end.across("x", half)
    end.across("y", half)
    return Shape(solid, FORGED_STEEL, Making.TURNED, drawing)


def hand_wheel(valve: StopValve) -> Shape:
    length, half, radius = valve.wheel_hub, valve.square / 2, valve.wheel / 2
    hub, rim, arm = round_up(2.2 * valve.square), round_up(valve.wheel / 14), round_up(length / 2)
    reach, depth = radius - rim / 2, round_up(rim + arm / 2)
    arms = [box(reach, rim / 2, (0, arm)), box(rim / 2, reach, (0, arm))]
    solid = union(rod(hub, (0, length)), stepped([(valve.wheel, 0, depth)], valve.wheel - 2 * rim), *arms)
    drawing = Drawing("+y")
    face, section = drawing.view("+z", hidden=False), drawing.section("+x")
    for diameter in (valve.wheel, valve.wheel - 2 * rim, hub):
        face.diameter(diameter)
    for axis in "xy":
        face.across(axis, half, label="square")
    section.from_datum("z", 0, arm, depth, length)
    drawing.note("The four arms are {} wide. Round the rim to suit the hand", rim)
    return Shape(cut(solid, box(half, half, (0, length))), CAST_IRON, Making.CAST, drawing)
