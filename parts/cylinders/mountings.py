"""Cocks, and the parts of a relief valve."""

import cadquery as cq

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import RELIEF, box, cut, hexagon, prism, rod, stepped, turned, union
from steamwright.parts.springs.wire import WireHelix, coil, coil_mesh
from steamwright.sizing.cylinders.mountings import Cock, ReliefValve, Spring
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.materials import FORGED_STEEL, GUNMETAL


def cock(piece: Cock) -> Shape:
    """Shut, with its handle across the way. It is bought whole, so plug and body are one solid."""
    thread, barrel, level = piece.thread, piece.barrel, piece.plug_level
    plug, handle = at(z=level).facing("+y"), 0.3 * barrel
    body = union(
        stepped([(thread.diameter, -thread.length, piece.length)]),
        prism(hexagon(thread.across_flats), (0, piece.hexagon)),
        stepped([(barrel / 2, -barrel, -0.7 * barrel), (barrel, -0.7 * barrel, 0.7 * barrel)], frame=plug),
        rod(0.45 * barrel, (0.7 * barrel, piece.radius - handle / 2), plug),
        box(barrel / 2, handle / 2, (piece.radius - handle, piece.radius), plug),
    )
    ways = ((-thread.length, level - barrel / 3), (level + barrel / 3, piece.length))
    body = cut(body, *(rod(thread.bore, way) for way in ways))
    return Shape(body, GUNMETAL, standard=f"Plug cock for steam, {thread.designation}")


def spring(piece: Spring) -> Shape:
    sizes = f"{piece.wire:g} wire, {piece.diameter:g} mean diameter, {piece.free_length:g} mm free"
    helix = WireHelix(*map(float, (piece.wire, piece.diameter, piece.turns, piece.length)))
    standard = f"Compression spring, {sizes}, {piece.turns} turns"
    return Shape(coil(helix), FORGED_STEEL, standard=standard, either_hand=True, mesh=coil_mesh(helix))


def _mount(valve: ReliefValve, drawing: Drawing) -> tuple[list[cq.Shape], list[cq.Shape], float]:
    """Its metal and holes, and the level at which it starts."""
    mount, section, end = valve.mount, drawing.views[0], drawing.view("-z", hidden=False)
    if isinstance(mount, Flange):
        grip, neck = mount.joint.grip, valve.bore + 2 * valve.wall
        section.diameter(2 * mount.radius, 0)
        section.diameter(neck, (grip + valve.shoulder) / 2)
        section.length("z", 0, grip, mount.radius)
        section.face("-z", 0, mount.radius)
        draw_drilled(end, mount.joint)
        return [stepped([(2 * mount.radius, 0, grip), (neck, grip, valve.shoulder)])], drilled(mount.joint), 0
    section.length("z", -mount.length, 0)
    section.callout(
        note(f"{mount.designation}, " + "Ø{}", mount.diameter), (0, mount.diameter / 2, -mount.length / 2)
    )
    end.across("y", mount.across_flats / 2, label="flats")
    shank = rod(mount.diameter, (-mount.length, 0))
    return [shank, prism(hexagon(mount.across_flats), (0, valve.shoulder))], [], -mount.length


def relief_body(valve: ReliefValve) -> Shape:
    drawing = Drawing("+y", machined_all_over=True)
    section, bore, seat, mitre = drawing.section("-x"), valve.bore, valve.seat, valve.mitre
    metal, holes, start = _mount(valve, drawing)
    outlet, reach = at(z=valve.outlet).facing("-y"), valve.outside / 2 + valve.wall
    boss = bore + valve.wall + 2 * RELIEF
    metal += [rod(valve.outside, (valve.shoulder, valve.top)), rod(boss, (0, reach), outlet)]
    inside = [
        (bore / 2, start),
        (bore / 2, seat - mitre),
        (bore / 2 + mitre, seat),
        (valve.chamber / 2, seat),
    ]
    holes += [
        turned([(0, start), *inside, (valve.chamber / 2, valve.top), (0, valve.top)]),
        rod(bore, (0, reach), outlet),
    ]
    section.diameter(bore, start)
    section.diameter(valve.outside, valve.top)
    section.diameter(valve.chamber, valve.top)
    section.diameter(bore, reach, outlet, "outlet")
    section.diameter(boss, reach, outlet)
    section.length("y", -reach, 0)
    section.from_datum("z", 0, valve.shoulder, seat, valve.outlet, valve.top)
    section.callout(note("Seat {} × 45°", mitre), (0, bore / 2 + mitre / 2, seat - mitre / 2))
    drawing.note("Screw-cut the mouth {} deep, pitch {}", 1.5 * valve.cap_length, valve.cap_pitch)
    return Shape(cut(union(*metal), *holes), GUNMETAL, Making.CAST, drawing)


def relief_disc(valve: ReliefValve) -> Shape:
    """With its stem, in the body's coordinates."""
    radius, mitre, seat, stem = valve.bore / 2, valve.mitre, valve.seat, valve.stem / 2
    face = [(0, seat - mitre), (radius, seat - mitre), (radius + mitre, seat), (radius + mitre, seat + mitre)]
    back = [(valve.disc / 2, seat + mitre), (valve.disc / 2, valve.spring_seat), (stem, valve.spring_seat)]
    drawing, side = in_lathe()
    side.diameter(2 * (radius + mitre), seat + mitre / 2)
    side.diameter(valve.disc, valve.spring_seat)
    side.diameter(valve.stem, valve.length, fit=fits.LOOSE.shaft)
    side.from_datum("z", seat - mitre, seat + mitre, valve.spring_seat, valve.length)
    side.callout(note("Mitre {} × 45°", mitre), (radius + mitre / 2, 0, seat - mitre / 2))
    drawing.note("Grind the mitre into its seat")
    return Shape(
        turned([*face, *back, (stem, valve.length), (0, valve.length)]), GUNMETAL, Making.TURNED, drawing
    )


def relief_cap(valve: ReliefValve) -> Shape:
    length, (drawing, section) = valve.cap_length, in_lathe(section=True)
    body = union(rod(valve.chamber, (0, length)), prism(hexagon(valve.cap_flats), (length, 2 * length)))
    section.diameter(valve.stem, 0, fit=fits.LOOSE.hole, finish=Roughness.FITTED)
    section.diameter(valve.chamber, 0)
    section.from_datum("z", 0, length, 2 * length)
    section.callout(note("Screw-cut, pitch {}", valve.cap_pitch), (valve.chamber / 2, 0, length / 2))
    drawing.view("+z", hidden=False).across("y", valve.cap_flats / 2, label="flats")
    drawing.note(f"Screw down until the valve lifts at {valve.set_pressure:g} bar over the air's pressure")
    return Shape(cut(body, rod(valve.stem, (0, 2 * length))), GUNMETAL, Making.TURNED, drawing)
