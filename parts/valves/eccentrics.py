"""Sheaves, straps and eccentric rods."""

import cadquery as cq

from steamwright.parts.annotations import Dimension, across, along, diameter, note
from steamwright.parts.fasteners.holes import (
    drilled,
    drilled_note,
    hub_keyway_note,
    key_slot,
    tapped,
    tapped_note,
)
from steamwright.parts.part import Shape
from steamwright.parts.solids import box, cut, mirrored, prism, rod, stepped, union
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.materials import CAST_IRON, FORGED_STEEL, GUNMETAL
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave, Strap


def _running_surface(strap: Strap, frame: Frame = ORIGIN) -> cq.Shape:
    """The disc with its tongue: the sheave's outside and the strap's inside."""
    edge, tongue = strap.width / 2, strap.tongue_width / 2
    steps = [
        (strap.bore, -edge, -tongue),
        (strap.bore + 2 * strap.tongue_height, -tongue, tongue),
        (strap.bore, tongue, edge),
    ]
    return stepped(steps, frame=frame)


def _beyond_split(strap: Strap, side: int) -> cq.Shape:
    return box(2 * strap.half_span, (0, side * 3 * strap.half_span), strap.width)


def _surface_dimensions(strap: Strap, frame: Frame = ORIGIN) -> list[Dimension]:
    return [
        diameter("", strap.bore, 0, frame, "z"),
        diameter("tongue", strap.bore + 2 * strap.tongue_height, 0, frame, "z"),
        across("", "z", strap.width / 2, "y", strap.bore / 2),
        across("tongue", "z", strap.tongue_width / 2, "y", strap.bore / 2),
    ]


def _sheave_half(sheave: Sheave, side: int, holes: list[cq.Shape]) -> tuple[cq.Shape, list[Dimension]]:
    strap, centre = sheave.strap, at(y=sheave.eccentricity)
    body = cut(
        _running_surface(strap, centre), _beyond_split(strap, -side), rod(sheave.shaft, strap.width), *holes
    )
    dimensions = [diameter("bore", sheave.shaft, seen="z"), along("throw", "y", 0, sheave.eccentricity, "z")]
    return body, dimensions + _surface_dimensions(strap, centre)


def large_half_sheave(sheave: Sheave) -> Shape:
    holes = [key_slot(sheave.key), *tapped(sheave.joint, sheave.split)]
    notes = [
        hub_keyway_note(sheave.key),
        tapped_note("Screws", sheave.joint),
        note("Turn and bore with the small half screwed on"),
    ]
    if window := sheave.window:
        holes.append(rod(window[1], sheave.strap.width, at(y=window[0])))
        notes.append(note("Lightening hole Ø{}, {} from the shaft's axis", window[1], window[0]))
    body, dimensions = _sheave_half(sheave, 1, holes)
    return Shape(body, CAST_IRON, dimensions, notes)


def small_half_sheave(sheave: Sheave) -> Shape:
    body, dimensions = _sheave_half(sheave, -1, drilled(sheave.joint, sheave.split, to=sheave.strap.bore))
    return Shape(
        body,
        CAST_IRON,
        dimensions,
        [drilled_note("Screws", sheave.joint), note("Turn and bore with the large half")],
    )


def _strap_half(strap: Strap, side: int, extra: list[cq.Shape], holes: list[cq.Shape]) -> Shape:
    edge = strap.width / 2
    body = union(rod(2 * strap.outer_radius, edge), box(strap.half_span, strap.lug, edge), *extra)
    body = cut(
        body, _beyond_split(strap, -side), _running_surface(strap), *drilled(strap.joint, strap.split), *holes
    )
    dimensions = [
        *_surface_dimensions(strap),
        across("bolts", "x", strap.joint.radius, "z"),
        across("", "x", strap.half_span, "z"),
        along("lugs", "y", 0, side * strap.lug, "z", strap.half_span),
    ]
    notes = [drilled_note("Bolts", strap.joint), note("The band is {} thick. Bore in pairs", strap.thickness)]
    return Shape(body, GUNMETAL, dimensions, notes)


def upper_strap(strap: Strap) -> Shape:
    pad = box(strap.pad_half_length, (0, strap.pad_level), strap.width / 2)
    shape = _strap_half(strap, 1, [pad], tapped(strap.rod_joint, strap.rod_seat))
    shape.dimensions.append(along("to the pad", "y", 0, strap.pad_level, "z", strap.pad_half_length))
    shape.notes.append(tapped_note("Rod", strap.rod_joint))
    return shape


def lower_strap(strap: Strap) -> Shape:
    return _strap_half(strap, -1, [], [])


def _fork(piece: EccentricRod) -> cq.Shape:
    """Drawn as (y, z): from the shank it spreads to two jaws."""
    crotch, half, middle = piece.length - piece.fork_depth, piece.thickness / 2, piece.offset
    inner, outer = piece.fork_gap / 2, piece.fork_gap / 2 + piece.eye.width
    root, shoulder = crotch - 1.5 * piece.bridge, crotch - piece.bridge / 2
    outline = [
        (root, -half),
        (shoulder, middle - outer),
        (piece.length, middle - outer),
        (piece.length, middle - inner),
        (crotch, middle - inner),
        (crotch, middle + inner),
        (piece.length, middle + inner),
        (piece.length, middle + outer),
        (shoulder, middle + outer),
        (root, half),
    ]
    return prism(outline, piece.top_depth / 2, ORIGIN.facing("+x"))


def eccentric_rod(piece: EccentricRod) -> Shape:
    strap, eye, pin = piece.strap, piece.eye, at(0, piece.length, piece.offset)
    palm, root = strap.pad_level + strap.rod_joint.grip, piece.length - piece.fork_depth - 1.5 * piece.bridge
    inner, outer = piece.fork_gap / 2, piece.fork_gap / 2 + eye.width
    foot = box(strap.pad_half_length, (strap.pad_level, palm), strap.width / 2)
    shank = prism(mirrored([(strap.rod_depth / 2, palm), (piece.top_depth / 2, root)]), piece.thickness / 2)
    eyes = [rod(2 * eye.radius, (side * inner, side * outer), pin) for side in (1, -1)]
    holes = [rod(eye.bush.diameter, outer, pin), *drilled(strap.rod_joint, strap.rod_seat)]
    dimensions = [
        along("foot to pin", "y", strap.pad_level, piece.length, "z", strap.pad_half_length),
        along("foot", "y", strap.pad_level, palm, "z", strap.pad_half_length),
        along("to the crotch", "y", piece.length - piece.fork_depth, piece.length, "x", piece.offset + inner),
        across("", "x", strap.pad_half_length, "z", strap.pad_level),
        across("", "x", strap.rod_depth / 2, "z", palm),
        diameter("bore", eye.bush.diameter, 0, pin, "z"),
        diameter("", 2 * eye.radius, 0, pin, "z"),
        across("jaws", "z", inner, "x", 0, pin),
        across("", "z", outer, "x", 0, pin),
        across("shank", "z", piece.thickness / 2, "x", palm),
        across("foot", "z", strap.width / 2, "x", strap.pad_level),
    ]
    notes = [
        drilled_note("Studs", strap.rod_joint),
        note("{} from the sheave's centre to the pin", piece.length),
    ]
    if piece.offset:
        notes.append(
            note("The fork is set over by {}; the astern rod is the ahead rod turned round", piece.offset)
        )
    return Shape(cut(union(foot, shank, _fork(piece), *eyes), *holes), FORGED_STEEL, dimensions, notes)
