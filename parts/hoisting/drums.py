"""The drum, and the pin that anchors its rope or chain.

Cutting a helix from a solid takes the kernel minutes, so the barrel's skin is sewn from quarter turns.
"""

import math

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_holes
from steamwright.parts.mesh import usual_tolerance
from steamwright.parts.part import Shape
from steamwright.parts.sewing import sewn
from steamwright.parts.solids import IN_XZ, Arc, cut, face_of, placed, rod, stepped
from steamwright.parts.transmission.screwing import quarter_turn, screwed
from steamwright.parts.transmission.turning import turned_body, turned_drawing
from steamwright.sizing.fasteners.joints import circle
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.hoisting.wheels import Anchor, Drum
from steamwright.sizing.materials import FORGED_STEEL


def _grooved_skin(drum: Drum) -> list[cq.Face]:
    helix, radius, end = drum.helix, float(drum.diameter) / 2, float(drum.half_length)
    half, rise, count, floor = (
        float(helix.width) / 2,
        float(helix.pitch) / 4,
        4 * helix.turns,
        radius - helix.depth,
    )
    bottom: list[Point2 | Arc] = [Arc((floor, 0))] if helix.radius else [(floor, -half), (floor, half)]
    stop = face_of([(radius, -half), *bottom, (radius, half)], IN_XZ)

    def land(low: float, high: float, *rises: float) -> cq.Face:
        return quarter_turn(cq.Edge.makeLine((radius, 0, low), (radius, 0, high)), *rises)

    def frame(index: int) -> Frame:
        return at(z=helix.start + index * rise).turned(90 * index)

    walls = [face for edge in stop.Edges() if edge.Center().x < radius - 1e-4 for face in screwed(edge, rise)]
    between = land(half, 4 * rise - half, rise)
    faces = [placed(wall, frame(index)) for index in range(count) for wall in walls]
    faces += [placed(between, frame(index)) for index in range(count - 4)]
    faces += [placed(stop, frame(index)) for index in (0, count)]
    for first, last in ((frame(index), frame(count - 4 + index)) for index in range(4)):
        faces.append(placed(land(-end - float(first.origin[2]), -half, 0, rise), first))
        faces.append(placed(land(half, end - float(last.origin[2]), rise, 0), last))
    return [face for each in faces for face in each.Faces()]


def drum(piece: Drum) -> Shape:
    body, helix, anchor = piece.body, piece.helix, piece.anchor
    hole = rod(
        anchor.thread.clearance_hole,
        (-piece.half_length - anchor.flange - 1, 1 - piece.half_length),
        at(*piece.anchor_at),
    )
    cores, centres = piece.core_holes, circle(piece.core_holes.radius, piece.core_holes.count)
    solid = plain = turned_body(
        body, hole, *(rod(cores.diameter, body.ends[1], at(*each)) for each in centres)
    )
    drawing = turned_drawing(body)
    drawing.machined_all_over = False
    side, face = drawing.views
    face.hidden = True
    draw_holes(
        face,
        note(f"{cores.count} cored holes " + "Ø{}\nin each end", cores.diameter),
        cores.diameter,
        centres,
    )
    face.callout(
        note("Ø{} in the far flange", anchor.thread.clearance_hole),
        (*piece.anchor_at, 0),
        radius=anchor.thread.clearance_hole / 2,
    )
    face.length("x", 0, piece.anchor_at[0], piece.anchor_at[1])
    face.length("y", 0, piece.anchor_at[1], piece.anchor_at[0])
    for way, sign in (("-z", -1), ("+z", 1)):
        side.face(way, sign * body.ends[1], body.profile[5][0])
    if helix.depth:
        area = 2 * math.pi * piece.diameter * piece.half_length
        kept = [
            each
            for each in plain.Faces()
            if each.geomType() != "CYLINDER" or abs(each.Area() / area - 1) > 1e-6
        ]
        solid = sewn([*kept, *_grooved_skin(piece)])
        side.stand_in = face.stand_in = plain
        words = note(
            f"Right-hand groove of {helix.turns} turns,\n" + "pitch {}, {} deep, ", helix.pitch, helix.depth
        )
        words += note("R{}", helix.radius) if helix.radius else note("{} wide", helix.width)
        side.callout(words, (piece.diameter / 2, 0, 0), (-piece.diameter / 2, 0, 0))
        drawing.note(
            "The groove starts {} from the flange with the hole, a quarter turn before the keyway",
            helix.start + piece.half_length,
        )
    drawing.note("The two keyways are in line")
    return Shape(
        solid,
        body.material,
        Making.CAST,
        drawing,
        mesh_tolerance=usual_tolerance(math.hypot(body.diameter, 2 * body.ends[1])),
    )


def anchor(piece: Anchor) -> Shape:
    thread, (neck, width) = piece.thread, piece.neck
    tip, steps = -piece.flange - thread.stack, [(piece.diameter, 0.0, piece.length)]
    drawing, side = in_lathe()
    if neck:
        low, high = piece.level - width / 2, piece.level + width / 2
        steps = [(piece.diameter, 0, low), (neck, low, high), (piece.diameter, high, piece.length)]
        side.from_datum("z", 0, low, high)
        side.diameter(neck, piece.level)
        drawing.note("Weld the chain's first link round the neck")
    holes = [rod(piece.hole, piece.diameter, at(z=piece.level).facing("+x"))] if piece.hole else []
    if piece.hole:
        side.length("z", 0, piece.level)
        side.callout(note("Ø{} through; round its mouths", piece.hole), (piece.diameter / 2, 0, piece.level))
    side.chain("z", tip, 0, piece.length)
    side.diameter(piece.diameter, piece.length)
    side.thread(thread, tip, -piece.flange / 2)
    return Shape(
        cut(stepped([(thread.diameter, tip, 0), *steps]), *holes), FORGED_STEEL, Making.TURNED, drawing
    )
