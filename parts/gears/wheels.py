"""Pinions, wheels and worms, and the turned pieces of those that are built up."""

import cmath
import math
from collections.abc import Iterator

import cadquery as cq
import numpy as np

from steamwright.parts.drawing import LARGEST_CAST_BAR, Making
from steamwright.parts.fasteners.holes import key_slot, key_slots
from steamwright.parts.gears.arms import elliptical_arm
from steamwright.parts.gears.outlines import template
from steamwright.parts.gears.shafts import keyways_of
from steamwright.parts.gears.toothing import seam_angle, toothed
from steamwright.parts.gears.wheel_drawing import hole_centres, wheel_drawing
from steamwright.parts.mesh import usual_tolerance
from steamwright.parts.part import Shape, Template
from steamwright.parts.solids import Arc, Outline, box, cut, placed, prism, rod, turned, union
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.gears.teeth import Conical, Throated
from steamwright.sizing.gears.wheels import Arms, Cutting, Wheel
from steamwright.sizing.materials import FORGED_STEEL, RAWHIDE

FINEST_MESH = 0.004  # mm


def mesh_tolerance(cutting: Cutting, diagonal: float) -> float:
    """Small beside the backlash, or the clash check would not see teeth that interfere."""
    return min(usual_tolerance(diagonal), max(cutting.backlash / 5, FINEST_MESH))


def _section(wheel: Wheel) -> Outline:
    throat = wheel.teeth.crown[2] if isinstance(wheel.teeth, Throated) else None
    return [Arc(point) if point == throat else point for point in wheel.section]


def _arm_frames(arms: Arms) -> list[Frame]:
    """Each with its X along an arm."""
    return [ORIGIN.turned(90 + arms.turn + 360 * index / arms.count) for index in range(arms.count)]


def _window(arms: Arms) -> Outline:
    """Between the arm on X and the next, with its outer corners rounded."""
    start, corner = complex(0, arms.heights[0] / 2), arms.corner
    along = complex(arms.outer, arms.heights[1] / 2) - start
    along /= abs(along)

    def on_edge(radius: float, offset: float = 0.0) -> complex:
        base = start + 1j * along * offset
        ahead = (base / along).real
        return base + along * (math.sqrt(radius**2 - abs(base) ** 2 + ahead**2) - ahead)

    def opposite(point: complex) -> complex:
        return point.conjugate() * cmath.exp(2j * math.pi / arms.count)

    centre, middle = on_edge(arms.outer - corner, corner), cmath.exp(1j * math.pi / arms.count)
    ways = -1j * along, centre / abs(centre)
    side = [on_edge(arms.inner), centre + corner * ways[0], centre + corner * sum(ways) / abs(sum(ways))]
    side.append(centre + corner * ways[1])
    points = [*side, arms.outer * middle, *map(opposite, reversed(side)), arms.inner * middle]
    pairs = [(point.real, point.imag) for point in points]
    return [Arc(point) if index in (2, 4, 6, 9) else point for index, point in enumerate(pairs)]


def _with_flat_arms(body: cq.Shape, wheel: Wheel, arms: Arms) -> cq.Shape:
    levels = [z for _, z in wheel.section]
    windows = [prism(_window(arms), (min(levels) - 1, max(levels) + 1), frame) for frame in _arm_frames(arms)]
    ribs = [prism(arms.rib, arms.thickness / 2, frame.facing("-y")) for frame in _arm_frames(arms)]
    return union(cut(body, *windows), *ribs)


def _with_elliptical_arms(body: cq.Shape, arms: Arms) -> cq.Shape:
    far = arms.thickness
    between = turned([(arms.inner, -far), (arms.outer, -far), (arms.outer, far), (arms.inner, far)])
    # Each starts within the hub, and ends within the rim.
    start = math.sqrt(arms.inner**2 - (0.52 * arms.heights[0]) ** 2)
    arm = elliptical_arm(arms, start, arms.outer + 0.02 * arms.thickness)
    return union(*cut(body, between).Solids(), *(placed(arm, frame) for frame in _arm_frames(arms)))


def _openings(wheel: Wheel) -> Iterator[cq.Shape]:
    start, end = wheel.hub
    if wheel.key:
        yield key_slot(wheel.key, at(z=(start + end) / 2), end - start + 2)
    if wheel.shaft:
        yield from key_slots(keyways_of(wheel.shaft))
    if holes := wheel.holes:
        yield from (rod(holes.diameter, (start - 1, end + 1), at(*point)) for point in hole_centres(holes))
    if slots := wheel.mortises:
        depth = slots.inner - slots.thickness / 2, slots.outer + 1
        for index in range(slots.count):
            yield box(slots.thickness / 2, depth, slots.width / 2, ORIGIN.turned(360 * index / slots.count))


def plain_body(wheel: Wheel) -> cq.Shape:
    is_cone = isinstance(wheel.teeth, Conical)
    return turned(
        _section(wheel), ORIGIN.turned(seam_angle(wheel.teeth.belt()) if wheel.teeth and is_cone else 0)
    )


def blank(wheel: Wheel, body: cq.Shape) -> cq.Shape:
    """All but the teeth."""
    if arms := wheel.arms:
        body = _with_flat_arms(body, wheel, arms) if arms.corner else _with_elliptical_arms(body, arms)
    return cut(body, *_openings(wheel))


def _bore_outline(wheel: Wheel) -> list[cq.Wire]:
    radius, key = wheel.bore / 2, wheel.key
    if not key:
        return [cq.Wire.makeCircle(radius, (0, 0, 0), (0, 0, 1))] if radius else []
    half, level = key.width / 2, math.sqrt(radius**2 - key.width**2 / 4)
    slot = cq.Wire.makePolygon([(half, level, 0), (half, key.top, 0), (-half, key.top, 0), (-half, level, 0)])
    arc = cq.Edge.makeThreePointArc((-half, level, 0), (0, -radius, 0), (half, level, 0))
    return [cq.Wire.assembleEdges([*slot.Edges(), arc])]


def _cut_outs(wheel: Wheel) -> tuple[Template, ...]:
    """With the bore and holes, so that the outline can be set true."""
    holes, outside = _bore_outline(wheel), max(radius for radius, _ in wheel.outside)
    if wheel.holes:
        radius = wheel.holes.diameter / 2
        holes += [cq.Wire.makeCircle(radius, (*point, 0), (0, 0, 1)) for point in hole_centres(wheel.holes)]
    if wheel.teeth:
        return (template(wheel.teeth, holes, outside),)
    edge = cq.Wire.makeCircle(outside, (0, 0, 0), (0, 0, 1))
    return (Template("", cq.Face.makeFromWires(edge, holes)),) if wheel.holes else ()


def _making(wheel: Wheel, diameter: float) -> Making:
    if wheel.material == RAWHIDE:
        return Making.TURNED
    is_shaped = wheel.arms or wheel.mortises or (wheel.cutting and wheel.cutting.is_cast)
    if not is_shaped and diameter <= LARGEST_CAST_BAR:
        return Making.TURNED
    return Making.FORGED if wheel.material == FORGED_STEEL else Making.CAST


def gear(wheel: Wheel) -> Shape:
    body = plain_body(wheel)
    solid = bare = blank(wheel, body)
    if wheel.teeth:
        solid = toothed(bare, wheel.teeth.crown, wheel.teeth.belt())
    diameter, length = np.ptp([(0, wheel.hub[0]), *wheel.section], axis=0) * (2, 1)
    making = _making(wheel, diameter)
    # In a section, arms and their ribs are left whole.
    drawing = wheel_drawing(wheel, bare, body if wheel.arms else bare, making)
    fine = mesh_tolerance(wheel.cutting, math.hypot(diameter, diameter, length)) if wheel.cutting else None
    return Shape(solid, wheel.material, making, drawing, templates=_cut_outs(wheel), mesh_tolerance=fine)
