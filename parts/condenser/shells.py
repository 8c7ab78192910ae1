"""The shell of a condenser, and the baffle under its steam inlet."""

import math

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.casting import Casting
from steamwright.parts.condenser.flanges import (
    add_nozzle,
    add_plug_boss,
    draw_nozzle,
    draw_plug_boss,
    drilled_plate,
)
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_drilled, draw_holes, tapped_words
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.gaskets import flange_gasket, gasket
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, box, cut, prism, rod, stepped, union
from steamwright.sizing.condenser.records import BRASS, Baffle, Shell
from steamwright.sizing.frames import ORIGIN, Frame, at


def gauge_seat(piece: Shell) -> Frame:
    return ORIGIN.facing("-x").moved(z=piece.gauge.height)


def shell(piece: Shell) -> Shape:
    rim, half, casting = piece.rim, piece.length / 2, Casting()
    behind, joint = half - rim.thickness, rim.joint(rim.thickness)
    barrel = rim.bore + 2 * piece.wall
    casting.metal.append(
        stepped([(rim.diameter, -half, -behind), (barrel, -behind, behind), (rim.diameter, behind, half)])
    )
    casting.cores += [rod(rim.bore, half), *drilled(joint, at(z=-half)), *drilled(joint, at(z=behind))]
    for nozzle in filter(None, (piece.inlet, piece.suction, piece.sight_hole, piece.air)):
        add_nozzle(casting, nozzle)
    add_plug_boss(casting, piece.gauge, gauge_seat(piece))
    _add_feet(casting, piece)
    body = cut(union(casting.poured(), *_ledges(piece)), *tapped(piece.baffle.joint, piece.baffle.seat))
    gaskets = (
        gasket("tube plate", rim.diameter, rim.bore, joint),
        flange_gasket("inlet", piece.inlet.flange),
        flange_gasket("suction", piece.suction.flange),
        flange_gasket("sight hole", piece.sight_hole.flange),
        *([flange_gasket("air", piece.air.flange)] if piece.air else []),
    )
    making = Making.CAST if piece.is_cast else Making.BRAZED
    stock = None if piece.is_cast else note("plate {} × {} × {}", piece.wall, piece.length, math.pi * barrel)
    return Shape(body, piece.material, making, _shell_drawing(piece), stock=stock, gaskets=gaskets)


def _add_feet(casting: Casting, piece: Shell) -> None:
    feet = piece.feet
    sole = (-feet.sole, -feet.sole + feet.thickness)
    for end in (-1, 1):
        middle = at(z=end * feet.spacing / 2)
        casting.metal += [
            box(feet.width / 2, (-feet.sole, 0), feet.web / 2, middle),
            box(feet.width / 2, sole, feet.length / 2, middle),
        ]
    casting.cores += [rod(feet.bolt.clearance_hole, sole, at(x, 0, z).facing("+y")) for x, z in feet.holes]


def _ledges(piece: Shell) -> list[cq.Shape]:
    """They hang from the crown, and reach half way into its wall."""
    baffle, radius = piece.baffle, piece.rim.bore / 2 + piece.wall / 2
    half_width, half_thickness = baffle.ledge
    top = math.sqrt(radius**2 - half_width**2)
    corners = [(-half_width, top), (-half_width, baffle.level), (half_width, baffle.level), (half_width, top)]
    along = baffle.joint.points[0][1]
    return [prism([*corners, Arc((0, radius))], half_thickness, at(z=z)) for z in (-along, along)]


def _shell_drawing(piece: Shell) -> Drawing:
    drawing, rim, half = Drawing("+y"), piece.rim, piece.length / 2
    lengthwise, end = drawing.section("-x"), drawing.view("+z", hidden=False)
    above, below = drawing.view("+y", hidden=False), drawing.view("-y", hidden=False)
    sight = drawing.view("+x", hidden=False)
    lengthwise.diameter(rim.bore, half / 2)
    lengthwise.diameter(rim.bore + 2 * piece.wall, -half / 2)
    lengthwise.diameter(rim.diameter, half)
    lengthwise.across("z", half)
    lengthwise.length("z", half - rim.thickness, half, rim.diameter / 2, "both")
    for side, level in (("-z", -half), ("+z", half)):
        lengthwise.face(side, level, rim.diameter / 2)
    draw_drilled(end, rim.joint(rim.thickness), at(z=half))
    draw_nozzle(lengthwise, above, piece.inlet, "+y")
    draw_nozzle(lengthwise, below, piece.suction, "-y")
    draw_nozzle(above, sight, piece.sight_hole, "+x")
    sight.centre_line("z")
    sight.length("z", 0, piece.sight_hole.face.origin[2])
    if piece.air:
        draw_nozzle(above, drawing.view("-x", hidden=False), piece.air, "-x")
        above.length("z", 0, piece.air.face.origin[2], piece.air.face.origin[0])
    draw_plug_boss(end, piece.gauge, gauge_seat(piece), "vacuum gauge")
    _draw_ledges(lengthwise, end, piece.baffle)
    _draw_feet(lengthwise, end, below, piece)
    drawing.note("Both flanges are drilled alike. Test with water at 2 at")
    if not piece.is_cast:
        drawing.note(
            "Roll from plate {} thick; rivet or braze the seam, flanges, branches and feet", piece.wall
        )
    return drawing


def _draw_ledges(lengthwise: View, end: View, baffle: Baffle) -> None:
    (across, along), (half_width, half_thickness) = baffle.joint.points[0], baffle.ledge
    lengthwise.across("z", along, baffle.level)
    lengthwise.length("y", 0, baffle.level, along)
    end.across("x", half_width, baffle.level, "ledges")
    words = note("Two ledges, {} thick;\n", 2 * half_thickness) + tapped_words(baffle.joint)
    if across:
        words += note(", {} apart", 2 * abs(across))
    lengthwise.callout(words, (0, baffle.level, along), (0, baffle.level, -along))


def _draw_feet(lengthwise: View, end: View, below: View, piece: Shell) -> None:
    feet = piece.feet
    middle, hole = feet.spacing / 2, feet.bolt.clearance_hole
    end.length("y", -feet.sole, 0, feet.width / 2)
    end.length("y", -feet.sole, -feet.sole + feet.thickness, -feet.width / 2)
    end.across("x", feet.width / 2, -feet.sole)
    end.face("-y", -feet.sole)
    lengthwise.across("z", middle + feet.web / 2, -feet.sole + feet.thickness)
    lengthwise.across("z", feet.web / 2, -feet.sole + feet.thickness, "both", about=middle)
    below.across("z", middle + feet.length / 2)
    below.across("z", feet.length / 2, label="both", about=-middle)
    words = note(f"{len(feet.holes)} × " + "Ø{} through", hole)
    draw_holes(below, words, hole, [(x, z) for x, z in feet.holes], at(y=-feet.sole).facing("-y"))


def baffle(piece: Baffle) -> Shape:
    return drilled_plate(piece.width, piece.length, piece.joint.grip, piece.joint, BRASS)
