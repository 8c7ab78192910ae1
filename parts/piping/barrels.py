"""The cylinder of a pump or press, its covers and its ram."""

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.glands import add_stuffing_box, draw_stuffing_box
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_holes
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.piping.flanges import draw_face, draw_flange, gasket
from steamwright.parts.solids import RELIEF, rod, stepped, turned
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.materials import FINE_CAST_IRON
from steamwright.sizing.piping.barrels import Barrel, Cover
from steamwright.sizing.transmission.stuffs import LEATHER


def cylinder(barrel: Barrel) -> Shape:
    flange, length, recess, (bottom, top) = barrel.flange, barrel.length, barrel.recess, barrel.ends
    outside = [*flange.outline, *((radius, length - z) for radius, z in reversed(flange.outline))]
    bores = [
        (flange.bore, 0, recess),
        (barrel.bore, recess, length - recess),
        (flange.bore, length - recess, length),
    ]
    casting = Casting(
        [turned([(0, 0), *outside, (0, length)], at().turned(180))], [stepped(bores, frame=at().turned(180))]
    )
    casting.cores += [hole for frame in barrel.ends for hole in drilled(flange.joint, frame)]
    drawing = Drawing()
    section = drawing.section("-y")
    section.diameter(barrel.bore, length / 2, fit=fits.RUNNING.hole, finish=Roughness.SLIDING)
    section.diameter(flange.bore, length, fit=fits.LOOSE.hole, label="both ends")
    section.diameter(flange.bore + 2 * flange.wall, length / 2)
    section.length("z", 0, length)
    section.length("z", length - recess, length, label="each")
    draw_flange(section, flange, bottom)
    draw_face(section, top)
    draw_drilled(drawing.view("+z", hidden=False), flange.joint, top)
    if branch := barrel.branch:
        for port in barrel.ports:
            reach, neck = port.origin[0], branch.bore / 2 + branch.wall + RELIEF
            outline = [*branch.outline[:-1], (neck, branch.length), (neck, reach)]
            casting.metal.append(turned([(0, 0), *outline, (0, reach)], port))
            casting.cores += [rod(branch.bore, (0, reach), port), *drilled(branch.joint, port)]
            section.length("z", 0, port.origin[2])
        first, second = barrel.ports
        section.length("x", 0, reach)
        section.diameter(branch.bore, 0, first)
        section.diameter(2 * neck, branch.length + 1, first)
        draw_flange(section, branch, second)
        draw_drilled(drawing.view("+x", hidden=False), branch.joint, first)
    drawing.note("Both ends are alike")
    return Shape(casting.poured(), barrel.material, Making.CAST, drawing, gaskets=gasket(flange))


def cover(piece: Cover) -> Shape:
    flange, top, jacking = piece.flange, piece.thickness, piece.jacking
    steps = [(flange.bore, -piece.spigot, 0), (2 * flange.radius, 0, top)]
    casting = Casting([stepped(steps[not piece.spigot :], piece.ram)], drilled(piece.joint))
    casting.cores += [rod(jacking.thread.diameter, (0, top), at(x, y)) for x, y in jacking.points]
    drawing = Drawing()
    section, above = drawing.section("-y"), drawing.view("+z", hidden=False)
    section.diameter(2 * flange.radius, top / 2)
    section.from_datum("z", 0, -piece.spigot, top)
    section.face("-z", 0, flange.radius)
    if piece.spigot:
        section.diameter(flange.bore, -piece.spigot, fit=fits.LOOSE.shaft)
    draw_drilled(above, piece.joint)
    words = note(
        f"{len(jacking.points)} holes, tap {jacking.thread.designation}\nthrough, for jacking screws"
    )
    draw_holes(above, words, jacking.thread.diameter, jacking.points)
    if piece.box:
        mouth = at(z=piece.mouth)
        add_stuffing_box(casting, piece.box, mouth, piece.mouth + piece.spigot)
        draw_stuffing_box(section, above, piece.box, mouth)
        section.length("z", 0, piece.mouth)
    if inlet := piece.inlet:
        floor = top - min(inlet.length + 2, top)
        casting.cores.append(stepped([(inlet.bore, -piece.spigot, floor), (inlet.diameter, floor, top)]))
        section.diameter(inlet.bore, -piece.spigot)
        words = note(f"Tap {inlet.designation} " + "(Ø{}), {} deep", inlet.diameter, top - floor)
        section.callout(words, (inlet.diameter / 2, 0, (floor + top) / 2))
    if piece.ram:
        section.diameter(piece.ram, top, fit=fits.RUNNING.hole)
    return Shape(casting.poured(), piece.material, Making.CAST, drawing)


def ram(barrel: Barrel) -> Shape:
    drawing, side = in_lathe()
    side.diameter(barrel.bore, barrel.ram_length / 2, fit=fits.RUNNING.shaft, finish=Roughness.SLIDING)
    side.length("z", 0, barrel.ram_length)
    drawing.note("Round the lower edge, so that it enters the leather")
    drawing.machined_all_over = True
    return Shape(rod(barrel.bore, (0, barrel.ram_length)), FINE_CAST_IRON, Making.CAST, drawing)


def leather(barrel: Barrel) -> Shape:
    """A U that opens downwards, in the upper counterbore."""
    inner, outer, height = barrel.bore / 2, barrel.flange.bore / 2, barrel.recess
    thick = min(4, (outer - inner) / 3, height / 2)
    hollow = [
        (outer - thick, 0),
        (outer - thick, height - thick),
        (inner + thick, height - thick),
        (inner + thick, 0),
    ]
    body = turned([(inner, 0), (inner, height), (outer, height), (outer, 0), *hollow])
    return Shape(
        body, LEATHER, standard=f"Leather U collar {barrel.bore:g} × {barrel.flange.bore:g} × {height:g} mm"
    )
