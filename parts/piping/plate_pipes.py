"""The angle flange of a riveted pipe, and the rings of a flue."""

import math

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_holes
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.joints.punching import Hole, punched
from steamwright.parts.joints.strips import strip_outline
from steamwright.parts.part import Shape
from steamwright.parts.piping.flanges import draw_flange, gasket
from steamwright.parts.solids import cut, rod, stepped, turned
from steamwright.sizing.frames import at
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.piping.plate_pipes import WAVE_DEPTH, WAVE_PITCH, Flue, RivetedPipe


def angle_ring(piece: RivetedPipe) -> Shape:
    """In its course's coordinates, at the lower end."""
    course, flange, seam = piece.course, piece.flange, piece.course.shell.ring_seam
    face, inside, top = at(z=-flange.joint.grip), flange.bore / 2, flange.joint.grip + course.lap
    blank = turned([(inside, 0), *flange.outline[:-1], (inside + flange.neck, top), (inside, top)], face)
    blank = cut(blank, *drilled(flange.joint, face))
    drawing = Drawing("+x")
    section = drawing.section("+y", of=blank)
    section.diameter(flange.bore, course.lap)
    draw_flange(section, flange, face, has_neck=False)
    section.length("z", -flange.joint.grip, course.lap)
    draw_drilled(drawing.view("-z", hidden=False, of=blank), flange.joint, face)
    rows = ", ".join(["{}"] * len(seam.rows))
    words = f"{course.ring_rivets} rivet holes " + "Ø{} in each row, at " + rows + " from the flange's back"
    drawing.note(words + "; drill them through the pipe's", seam.rivet.hole, *seam.rows)
    depths = (seam.plate, seam.plate + flange.neck)
    holes = (Hole(place, depths, seam.rivet) for place in course.all_round(course.ring_places(0)))
    girth = math.ceil(math.pi * (flange.bore + 2 * flange.neck))
    stock = note("angle {} × {} × {}, {} long", flange.radius - inside, top, flange.joint.grip, girth)
    return Shape(
        punched(blank, course, holes), MILD_STEEL, Making.ROLLED, drawing, stock=stock, gaskets=gasket(flange)
    )


def _draw_rivet_holes(view: View, flue: Flue, more: str = "") -> None:
    draw_holes(view, note(f"{flue.rivets} × " + "Ø{}" + more, flue.rivet.hole), flue.rivet.hole, flue.holes)


def flue_ring(flue: Flue) -> Shape:
    blank, ends = (
        turned(strip_outline(flue.section)),
        ((0, flue.plate), (flue.length - flue.plate, flue.length)),
    )
    drawing = Drawing("+x")
    section = drawing.section("+y", of=blank)
    section.diameter(flue.bore, flue.plain_end - 10)
    section.diameter(flue.outside, 0)
    section.length("z", 0, flue.length)
    section.length("z", 0, flue.plate, flue.outside / 2, "plate")
    _draw_rivet_holes(drawing.view("+z", hidden=False, of=caulking_ring(flue).solid), flue, " in each flange")
    drawing.note("Weld the long seam, and flange both ends hot with an inner radius of {}", flue.corner)
    if flue.waves:
        words = (
            f"Roll {flue.waves} corrugations outwards: "
            + "pitch {}, depth {}, radius {} in the plate's middle"
        )
        drawing.note(
            words + ", the first starting {} from the end",
            WAVE_PITCH,
            WAVE_DEPTH,
            flue.wave_radius,
            flue.plain_end,
        )
    girth = math.ceil(math.pi * (flue.bore + flue.plate))
    stock = note("plate {} × {} × {}", flue.plate, math.ceil(flue.section.length), girth)
    holes = (rod(flue.rivet.hole, (low - 1, high + 1), at(x, y)) for low, high in ends for x, y in flue.holes)
    return Shape(cut(blank, *holes), MILD_STEEL, Making.ROLLED, drawing, stock=stock)


def caulking_ring(flue: Flue) -> Shape:
    through, (drawing, section) = (0, flue.caulking_ring), in_lathe(section=True)
    section.diameter(flue.flat_from - 2 * flue.plate, 0)
    section.diameter(flue.outside, flue.caulking_ring)
    section.length("z", *through)
    _draw_rivet_holes(drawing.view("+z", hidden=False), flue)
    blank = stepped([(flue.outside, *through)], flue.flat_from - 2 * flue.plate)
    body = cut(blank, *(rod(flue.rivet.hole, through, at(x, y)) for x, y in flue.holes))
    stock = note("plate {} × {} × {}", flue.caulking_ring, flue.outside, flue.outside)
    return Shape(body, MILD_STEEL, Making.ROLLED, drawing, flat=at(z=flue.caulking_ring / 2), stock=stock)
