"""Bent tubes."""

import math
from collections.abc import Sequence

import cadquery as cq

from steamwright.sizing.frames import Point, bend_reaches


def bent_axis(points: Sequence[Point], bend_radius: float) -> cq.Wire:
    """From point to point, with each corner rounded."""
    corners = [cq.Vector(*map(float, point)) for point in points]
    edges, start, radius = [], corners[0], float(bend_radius)
    for before, corner, after, taken in zip(
        corners, corners[1:], corners[2:], bend_reaches(points, radius), strict=False
    ):
        back, onwards = (before - corner).normalized(), (after - corner).normalized()
        first, last = corner + back * taken, corner + onwards * taken
        middle = corner + (back + onwards).normalized() * (math.hypot(radius, taken) - radius)
        edges += [cq.Edge.makeLine(start, first), cq.Edge.makeThreePointArc(first, middle, last)]
        start = last
    return cq.Wire.assembleEdges([*edges, cq.Edge.makeLine(start, corners[-1])])


def tube(points: Sequence[Point], bend_radius: float, diameter: float, bore: float = 0.0) -> cq.Shape:
    """Without a bore it is solid."""
    start, second = (cq.Vector(*map(float, point)) for point in points[:2])
    outer, *inner = (
        cq.Wire.makeCircle(float(size) / 2, start, second - start) for size in (diameter, bore) if size
    )
    return cq.Solid.sweep(outer, list(inner), bent_axis(points, bend_radius))
