"""The cylinder with its mountings, slide bars and yokes, coupling rods, return cranks and valve rods."""

import shapely

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.cylinders import cylinder_with
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled, draw_holes, draw_keyways, draw_tapped
from steamwright.parts.fasteners.holes import drilled, key_slot, key_slots, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import IN_XZ, box, cut, mirrored, prism, rod, two_circles, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import run_out
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at, towards_y
from steamwright.sizing.locomotive.cylinders import MountedCylinder
from steamwright.sizing.locomotive.engine import ReturnCrank
from steamwright.sizing.locomotive.gear import ValveRod
from steamwright.sizing.locomotive.motion import CouplingRod, SlideBar, Yoke
from steamwright.sizing.materials import CAST_STEEL, FORGED_STEEL


def mounted_cylinder(piece: MountedCylinder) -> Shape:
    pad, lugs, extra = piece.pad, piece.lugs, Casting()
    sign, (low, high), half = 1 if pad.face > 0 else -1, pad.edges, pad.half_length
    back, reach = pad.face - sign * pad.thickness, (0, pad.face - sign * 1)
    extra.metal.append(box(pad.edges, (back, pad.face), half))
    if abs(back) > piece.casting.barrel.radius:
        ribs = box((low + 6, high - 6), reach, half - 6)
        inside = box((low + 6 + pad.rib, high - 6 + 1), reach, half - 6 - pad.rib)
        extra.metal += [cut(ribs, inside), box((low + 7, high - 7), reach, pad.rib / 2)]
    extra.cores += tapped(pad.joint, pad.frame)
    outer = lugs.inner + lugs.thickness
    for side in (1, -1):
        profile = [
            (lugs.root_start, lugs.root[1]),
            (lugs.root_start, lugs.root[0]),
            (lugs.inner, lugs.root[0]),
            (lugs.inner, lugs.tip),
            (outer, lugs.tip),
            (outer, lugs.root[1]),
        ]
        extra.metal.append(prism([(side * x, z) for x, z in profile], lugs.half_width, IN_XZ))
        extra.cores += drilled(lugs.joint, lugs.frame(side))
    shape = cylinder_with(piece.casting, extra)

    drawing = shape.drawing
    lengthwise, _, _, below, middle = drawing.views[:5]
    flange = drawing.view(towards_y(sign), hidden=False, title="The flange for the frame")
    flange.across("z", half, low)
    flange.from_datum("x", 0, low, high, pad.rows[0])
    draw_tapped(flange, pad.joint, pad.frame)
    middle.from_datum("y", 0, back, pad.face)
    middle.face(towards_y(sign), pad.face)
    lengthwise.across("x", lugs.inner, lugs.tip, fit=fits.LOCATING.hole)
    lengthwise.across("x", outer, lugs.tip)
    lengthwise.across("x", lugs.root_start, lugs.root[0])
    first, last = (lugs.frame(1).point(*point) for point in lugs.joint.points)
    lengthwise.from_datum("z", piece.casting.top, lugs.root[0], lugs.tip, first[2], last[2])
    lengthwise.callout(note("2 × Ø{} in each lug", lugs.joint.thread.clearance_hole), first, last)
    below.across("y", lugs.half_width, -outer)
    drawing.note("The flange stands on ribs {} thick. Machine it and the lugs true to the bore", pad.rib)
    return shape


def slide_bar(piece: SlideBar) -> Shape:
    half, groove, face, back = piece.half_width, piece.groove / 2, piece.face, piece.back
    section = mirrored([(groove, face), (groove, face - piece.lip), (half, face - piece.lip), (half, back)])
    screw, (start, end) = piece.screw, piece.levels
    holes = [
        rod(screw.diameter, (-screw.tapped_depth, 0), at(x, back, z).facing("+y")) for x, z in piece.screws
    ]
    drawing = Drawing("+y", machined_all_over=True)
    side, above, across = (
        drawing.view("-x"),
        drawing.view("+y", hidden=False),
        drawing.view("+z", hidden=False),
    )
    side.length("z", start, end)
    side.length("z", start, min(z for _, z in piece.screws))
    words = note(f"{len(holes)} holes, tap {screw.designation},\n" + "{} deep", screw.tapped_depth)
    draw_holes(above, words, screw.diameter, [(-x, z) for x, z in piece.screws], at(y=back).facing("+y"))
    across.across("x", half)
    across.across("x", groove, face)
    across.length("y", face, back, fit=fits.TIMING.shaft)
    across.length("y", face - piece.lip, face)
    across.face("-y", face, finish=Roughness.SLIDING)
    return Shape(cut(prism(section, piece.levels), *holes), FORGED_STEEL, Making.MILLED, drawing)


def yoke(piece: Yoke) -> Shape:
    bar, sign, (low, high), half = piece.bar, 1 if piece.frame > 0 else -1, piece.arm, piece.thickness / 2
    near, far, (foot_y, foot_z), grip = (
        sign * bar.half_width,
        sign * piece.half_width,
        piece.foot,
        piece.foot_joint.grip,
    )
    pieces = [
        shapely.box(-piece.half_width, -piece.half_height, piece.half_width, piece.half_height),
        shapely.box(near, 0, far, high),
        shapely.box(near, low, piece.frame - sign * 1, high),
    ]
    outline = shapely.union_all(pieces)
    middle = (low + high) / 2
    foot = box((piece.frame - sign * grip, piece.frame), (middle - foot_y, middle + foot_y), foot_z)
    holes = [box(bar.half_width, bar.back, half), *drilled(piece.foot_joint, piece.foot_seat)]
    holes += [hole for side in (1, -1) for hole in drilled(piece.bar_joint, piece.bar_seat(side))]
    drawing = Drawing("+y")
    face, side, above = (
        drawing.view("+z"),
        drawing.view("+x" if sign > 0 else "-x", hidden=False),
        drawing.view("+y", hidden=False),
    )
    face.across("x", bar.half_width, fit=fits.LOCATING.hole)
    face.across("y", bar.back, fit=fits.LOCATING.hole)
    face.across("x", piece.half_width, -piece.half_height)
    face.across("y", piece.half_height, -far)
    face.from_datum("x", 0, piece.frame - sign * grip, piece.frame)
    face.from_datum("y", 0, low, middle, high)
    face.face("+x" if sign > 0 else "-x", piece.frame)
    side.across("y", foot_y, about=middle)
    side.across("z", foot_z, middle)
    above.across("z", half, 0)
    draw_drilled(side, piece.foot_joint, piece.foot_seat)
    draw_drilled(above, piece.bar_joint, piece.bar_seat(1))
    drawing.note("Drill the lower member as the upper")
    return Shape(cut(union(prism(outline, half), foot), *holes), CAST_STEEL, Making.CAST, drawing)


def coupling_rod(piece: CouplingRod) -> Shape:
    ends = [*(y for y, _ in piece.eyes), *piece.tails, *([] if piece.fork is None else [piece.fork])]
    start, knuckle, half = min(ends), piece.knuckle_radius, piece.thickness / 2
    metal = [box(piece.depth / 2, (start, max(ends)), half)]
    holes = [rod(piece.knuckle, piece.fork_width, at(y=y)) for y in ends[len(piece.eyes) :]]
    drawing = Drawing("+x")
    face, edge = drawing.view("-z", hidden=False), drawing.view("+x")
    face.chain("y", *sorted(ends))
    face.across("x", piece.depth / 2, (start + max(ends)) / 2)
    edge.across("z", half, (start + max(ends)) / 2)
    for y, pin in piece.eyes:
        metal.append(rod(2 * piece.eye_radius(pin), piece.width / 2, at(y=y)))
        holes.append(rod(piece.bush(pin).diameter, piece.width, at(y=y)))
        face.diameter(2 * piece.eye_radius(pin), frame=at(y=y))
        face.diameter(piece.bush(pin).diameter, frame=at(y=y), fit=fits.PRESSED.hole)
        edge.across("z", piece.width / 2, y)
    for y in piece.tails:
        metal.append(rod(2 * knuckle, half, at(y=y)))
        face.diameter(piece.knuckle, frame=at(y=y), fit=fits.PIN_RUNNING.hole)
        face.radius(knuckle, (0, y, 0))
    if piece.fork is not None:
        jaws, crotch = piece.fork_width / 2, start + knuckle + 6
        metal += [
            rod(2 * knuckle, jaws, at(y=start)),
            box(piece.depth / 2, (start, crotch + piece.thickness), jaws),
        ]
        holes.append(box(2 * knuckle, (start - 2 * knuckle, crotch), half + 0.5))
        face.diameter(piece.knuckle, frame=at(y=start), fit=fits.PIN_PRESSED.hole)
        face.radius(knuckle, (0, start, 0))
        edge.across("z", jaws, start)
        edge.across("z", half + 0.5, start)
        edge.from_datum("y", start, crotch, crotch + piece.thickness)
    drawing.note("Bore both rods of a pair together, to the centres of the axles")
    return Shape(cut(union(*metal), *holes), FORGED_STEEL, Making.FORGED, drawing)


def return_crank(piece: ReturnCrank) -> Shape:
    pin, (back, front) = at(0, piece.radius, sum(piece.levels) / 2), piece.levels
    hub = round(1.3 * piece.stub) / 2
    body = union(
        prism(two_circles((0, 0), hub, (0, piece.radius), piece.boss / 2), piece.levels),
        rod(piece.stub, (front, piece.end)),
    )
    holes = [rod(piece.key.shaft, front - back, pin), key_slot(piece.key, pin)]
    keyways = run_out(piece.keyways, back, piece.end)
    holes += key_slots(keyways)
    drawing = Drawing("+y")
    side, face = drawing.view("-x"), drawing.view("+z", hidden=False)
    side.chain("z", back, front, piece.end)
    side.diameter(piece.stub, piece.end, fit=fits.CLAMPED.shaft)
    face.length("y", 0, piece.radius, fit=fits.TIMING.shaft)
    face.diameter(piece.key.shaft, frame=pin, fit=fits.LOCATING.hole)
    face.radius(piece.boss / 2, pin.origin)
    face.radius(hub, ORIGIN.origin)
    face.across("x", piece.key.width / 2, piece.radius + piece.key.top, fit=fits.KEY_IN_HUB.hole)
    face.length("y", piece.radius, piece.radius + piece.key.top)
    draw_keyways(drawing, keyways, back)
    drawing.note("Drive on the crank pin, and rivet that over. The stub must run true with the axle")
    return Shape(cut(body, *holes), FORGED_STEEL, Making.FORGED, drawing)


def valve_rod(piece: ValveRod) -> Shape:
    half, (first, second), (root, crotch), over = (
        piece.thickness / 2,
        piece.set_levels,
        piece.fork_levels,
        piece.set_over,
    )
    inner, outer, end, eye = piece.fork_gap / 2, piece.fork_gap / 2 + piece.jaw, piece.length, piece.die_eye
    axis = shapely.LineString([(0, -piece.behind), (0, first), (over, second), (over, crotch)])
    plan = axis.buffer(half, cap_style="flat", join_style="mitre") | shapely.box(
        over - outer, root, over + outer, end
    )
    plan -= shapely.box(over - inner, crotch, over + inner, end)
    die, fork = at(z=-piece.behind) @ ALONG_SHAFT, at(over, 0, end) @ ALONG_SHAFT
    metal = [
        rod(2 * piece.radius, eye.width / 2, die),
        rod(piece.hanger.diameter, piece.hanger.width / 2, ALONG_SHAFT),
    ]
    metal += [rod(2 * piece.radius, (side * inner, side * outer), fork) for side in (1, -1)]
    holes = [
        rod(eye.bush.diameter, eye.width, die),
        rod(piece.hanger.bore, piece.hanger.width, ALONG_SHAFT),
        rod(eye.pin, outer, fork),
    ]
    drawing = Drawing("+y")
    side, above = drawing.view("-x", hidden=False), drawing.view("+y")
    side.chain("z", -piece.behind, 0, end)
    side.across("y", piece.depth / 2, first)
    for frame, bore, fit, outside in (
        (die, eye.bush.diameter, fits.PRESSED, 2 * piece.radius),
        (ALONG_SHAFT, piece.hanger.bore, fits.PIN_RUNNING, piece.hanger.diameter),
        (fork, eye.pin, fits.PIN_RUNNING, 2 * piece.radius),
    ):
        side.diameter(bore, frame=frame, fit=fit.hole)
        side.diameter(outside, frame=frame)
    for size, level in ((half, first), (eye.width / 2, -piece.behind), (piece.hanger.width / 2, 0)):
        above.across("x", size, level)
    for size, level in ((inner, end), (outer, end), (half, second)):
        above.across("x", size, level, about=over)
    above.length("x", 0, over)
    above.from_datum("z", end, crotch, root, second, first)
    drawing.note("Turned over, it serves the other side")
    return Shape(
        cut(union(prism(plan, piece.depth / 2, IN_XZ), *metal), *holes),
        FORGED_STEEL,
        Making.FORGED,
        drawing,
    )
