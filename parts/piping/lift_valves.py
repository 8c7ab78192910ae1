"""The disc and the cover of a lift valve. Its body is that of a stop valve."""

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, radial, rod, stepped, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.materials import GUNMETAL
from steamwright.sizing.piping.valves import LiftValve
from steamwright.sizing.units import round_up

PLAY = 0.5  # mm on the diameter, so that the guides let the disc find its seat


def disc(valve: LiftValve) -> Shape:
    """Its face is z = 0."""
    top, guided = valve.thickness + valve.pin_length, valve.bore - PLAY
    hub, low = round_up(1.6 * valve.rib), -valve.guide
    outline = [(hub / 4, 0), (valve.bore / 2, 0), (valve.bore / 2, low), (hub / 4, low)]
    ribs = union(rod(hub, (low, 0)), *radial(outline, valve.rib, 3, start=0))
    ribs = cut(ribs, stepped([(2 * valve.bore, low, 0)], guided))
    body = union(stepped([(valve.disc, 0, valve.thickness), (valve.pin - PLAY, valve.thickness, top)]), ribs)
    drawing = Drawing()
    side, below = drawing.view("-y", hidden=False), drawing.view("-z", hidden=False)
    side.diameter(valve.disc, valve.thickness)
    side.diameter(valve.pin - PLAY, top)
    side.from_datum("z", 0, low, valve.thickness, top)
    side.face("-z", 0, valve.disc / 2, Roughness.SLIDING)
    below.diameter(hub)
    below.across("y", valve.rib / 2, guided / 2, "each")
    below.callout(note("3 ribs, turned to Ø{}", guided), (guided / 2, 0, low))
    drawing.note(
        "File four flats on the pin, and bevel the ribs' ends to one side, so that the disc turns as it lifts"
    )
    return Shape(body, GUNMETAL, Making.CAST, drawing)


def cover(valve: LiftValve) -> Shape:
    """Its joint face is z = 0. The boss below it guides the disc's pin, and stops its lift."""
    joint, stop = valve.bonnet, valve.stop - valve.top
    bottom = stop + valve.pin_length + 2
    steps = [
        (valve.boss, stop, -valve.wall),
        (valve.chamber, -valve.wall, 0),
        (2 * valve.bonnet_radius, 0, joint.grip),
    ]
    dome = round_up(bottom + valve.wall)
    if dome > joint.grip:
        steps.append((valve.boss, joint.grip, dome))
    vent, size = at(z=min(bottom, -valve.wall) - valve.pin / 4 - 0.5).facing("+x"), round(valve.pin / 3, 1)
    drawing = Drawing()
    section = drawing.section("-y")
    section.diameter(valve.chamber, -valve.wall, fit=fits.LOOSE.shaft)
    section.diameter(2 * valve.bonnet_radius, joint.grip / 2)
    section.diameter(valve.boss, stop)
    section.diameter(valve.pin, stop)
    section.from_datum("z", 0, stop, bottom, -valve.wall, joint.grip, steps[-1][2], vent.origin[2])
    section.callout(note("Vent Ø{}", size), vent.point(z=valve.boss / 2))
    section.face("-z", 0, valve.bonnet_radius)
    draw_drilled(drawing.view("+z", hidden=False), joint)
    body = cut(
        stepped(steps), rod(valve.pin, (stop, bottom)), rod(size, (0, valve.boss), vent), *drilled(joint)
    )
    return Shape(body, valve.material, Making.CAST, drawing)
