"""The hook, its swivel, and the cheeks and crosshead of a block."""

import math

import cadquery as cq

from steamwright.parts.annotations import Table, note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.part import Shape
from steamwright.parts.solids import (
    IN_XZ,
    Arc,
    box,
    cut,
    face_of,
    mirrored,
    prism,
    rod,
    stepped,
    two_circles,
    union,
)
from steamwright.parts.transmission.bands import band_solid
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Frame, at
from steamwright.sizing.hoisting.hooks import BOW_SLOPE, Cheek, Crosshead, Hook, Section, Swivel
from steamwright.sizing.materials import FORGED_STEEL, MILD_STEEL
from steamwright.sizing.transmission.bands import Band, Bend, Sheave, with_tails


def _wire(section: Section) -> cq.Wire:
    frame = IN_XZ.moved(*section.start).turned(section.angle).facing("-y")
    outline = two_circles(
        (section.inner, 0), section.inner, (section.depth - section.outer, 0), section.outer
    )
    return face_of(outline, frame).outerWire()


def hook(piece: Hook) -> Shape:
    (collar, top), thread, sections = piece.collar, piece.thread, piece.sections
    end = top + piece.grip + thread.stack
    shank = stepped([(collar, piece.neck, top), (thread.diameter, top, end)])
    body = shank.fuse(cq.Solid.makeLoft([_wire(each) for each in sections]), glue=True)

    drawing = Drawing()
    side = drawing.view("-y", hidden=False)
    side.centre((0, 0, 0))
    side.centre_line("x")
    side.circle((0, 0, 0), piece.mouth / 2, "centre")
    side.chain("z", 0, piece.neck, top)
    side.length("z", top, end)
    side.diameter(collar, top)
    side.diameter(thread.diameter, top, fit=fits.LOOSE.shaft, to=top + piece.grip - 2)
    side.thread(thread, end, top + piece.grip - 2)
    side.callout(note("Mouth Ø{}", piece.mouth), (0, 0, -piece.mouth / 2))
    back = drawing.slice("+z", 0, "through the middle of the mouth")
    back.chain("x", -piece.mouth / 2 - piece.depth, -piece.mouth / 2, piece.mouth / 2)
    rows = tuple(
        (
            note(f"{each.angle % 360:g}°"),
            *(note("{}", round(size, 1)) for size in (*each.start, each.depth, each.inner, each.outer)),
        )
        for each in sections
    )
    drawing.tables.append(
        Table(
            "Sections, from the tip", ("Lies at", "From x", "From z", "Depth", "R inside", "R outside"), rows
        )
    )
    drawing.note("Each section is two arcs and their tangents. Its x and z are from the middle of the mouth")
    drawing.note("Forge in one piece, anneal, and prove it with twice its load. Pin the nut")
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)


def _bow(piece: Swivel, drawing: Drawing) -> cq.Shape:
    centre, slope = piece.eye - piece.crown, math.radians(BOW_SLOPE)
    leg = (centre + piece.crown * math.sin(slope) - piece.base / 2) / math.cos(
        slope
    )  # to the middle of the base
    bend = Bend(Sheave(at(z=centre) @ IN_XZ, piece.crown), BOW_SLOPE, 180 - 2 * BOW_SLOPE)
    side = drawing.views[0]
    side.length("z", 0, centre)
    side.centre((0, 0, centre))
    words = note(
        "Iron Ø{}, bent to R{} in its middle;\n" + f"the legs spread by {2 * BOW_SLOPE:g}°",
        piece.side,
        piece.crown,
    )
    side.callout(words, (0, 0, piece.eye + piece.side / 2))
    drawing.note("Weld the bow into the chain's last link")
    return band_solid(Band(piece.side, 0, tuple(with_tails(leg, bend, leg)), FORGED_STEEL, "", False))


def swivel(piece: Swivel) -> Shape:
    (half_x, half_y), drawing = piece.half, Drawing()
    side, end = drawing.view("-y"), drawing.view("+x")
    side.across("x", half_x, 0)
    side.length("z", 0, piece.base, 0)
    side.diameter(piece.hole, piece.base / 2)
    side.face("+z", piece.base, half_y / 2)
    end.across("y", half_y, 0)
    holes = [rod(piece.hole, (-1, piece.base + 1))]
    if piece.crown:
        return Shape(
            cut(union(box(half_x, half_y, (0, piece.base)), _bow(piece, drawing)), *holes),
            FORGED_STEEL,
            Making.FORGED,
            drawing,
        )
    metal = [box(half_x, half_y, (0, piece.roof))]
    holes.append(box(half_x - piece.side, half_y + 1, (piece.base, piece.window)))
    side.across("x", half_x - piece.side, piece.window)
    side.from_datum("z", 0, piece.window, piece.roof)
    if link := piece.lug:
        radius, half, pin = link.width / 2, (link.pin_length - 1) / 2, at(z=piece.eye) @ ALONG_SHAFT
        foot = piece.roof - piece.eye
        metal.append(prism([*mirrored([(radius, 0), (radius, foot)]), Arc((0, radius))], half, pin))
        holes.append(rod(link.pin, half + 1, pin))
        side.across("x", half, piece.eye)
        end.length("z", 0, piece.eye)
        end.diameter(link.pin, frame=pin, fit=fits.LOOSE.hole)
        end.radius(radius, pin.origin)
        drawing.note("Rivet the chain's first pin through the lug")
    else:
        holes.append(rod(piece.rope, (piece.window - 1, piece.roof + 1)))
        side.diameter(piece.rope, piece.roof)
        drawing.note("Round the mouth of the rope's hole")
    return Shape(cut(union(*metal), *holes), FORGED_STEEL, Making.FORGED, drawing)


def crosshead(piece: Crosshead) -> Shape:
    (pin, length), half = piece.trunnion, piece.length / 2
    metal = union(box(half, piece.width / 2, piece.height / 2), rod(pin, half + length, ALONG_SHAFT))
    drawing = Drawing()
    side, above = drawing.section("-y"), drawing.view("+z", hidden=False)
    side.across("x", half, piece.height / 2)
    side.across("x", half + length, 0)
    side.across("z", piece.height / 2)
    side.diameter(pin, half + length, ALONG_SHAFT, "both", fits.PIN_RUNNING.shaft)
    above.across("y", piece.width / 2)
    above.diameter(piece.hole)
    drawing.machined_all_over = True
    return Shape(cut(metal, rod(piece.hole, piece.height)), FORGED_STEEL, Making.FORGED, drawing)


def cheek(piece: Cheek) -> Shape:
    places: tuple[Frame, Frame] = (ORIGIN, at(y=-piece.length))
    plate = prism(
        two_circles((0, 0), piece.radii[0], (0, -piece.length), piece.radii[1]), piece.thickness / 2
    )
    drawing = Drawing("+x")
    face = drawing.view("-z")
    face.length("y", -piece.length, 0)
    for frame, hole, radius in zip(places, piece.holes, piece.radii, strict=True):
        face.diameter(hole, frame=frame, fit=fits.PIN_RUNNING.hole)
        face.radius(radius, frame.origin)
    drawing.view("+x").across("z", piece.thickness / 2)
    drawing.note("Drill and ream in pairs")
    holes = (rod(hole, piece.thickness, frame) for frame, hole in zip(places, piece.holes, strict=True))
    return Shape(cut(plate, *holes), MILD_STEEL, Making.MILLED, drawing, flat=ORIGIN)
