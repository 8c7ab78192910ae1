"""The few operations from which every part is made. No result carries a location of its own."""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from weakref import WeakKeyDictionary

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.gp import gp_Trsf
from shapely import Polygon

from steamwright.sizing.frames import ORIGIN, Array, Frame, Point2, rings

# From and to; a single number runs from minus to plus that.
Span = float | tuple[float, float]
# mm, added to a cast surface. Sizes are round numbers, so without it a pipe can just graze a flat wall,
# and the solid is then pinched along a line. It has more decimals than any size that a user pins.
RELIEF = 0.1513
IN_XZ = ORIGIN.facing("-y")  # for an outline of (x, z); it is drawn along -Y

_PROVED: WeakKeyDictionary[cq.Shape, float] = WeakKeyDictionary()


@dataclass(frozen=True)
class Arc:
    """In an outline: an arc from the point before it, through `middle`, to the point after it."""

    middle: Point2


Outline = Sequence[Point2 | Arc]


def _ends(span: Span) -> tuple[float, float]:
    low, high = sorted(span) if isinstance(span, tuple) else (-span, span)
    return float(low), float(high)


def transformation(matrix: Array) -> gp_Trsf:
    move = gp_Trsf()
    move.SetValues(*matrix[:3].ravel())
    return move


def placed(shape: cq.Shape, frame: Frame) -> cq.Shape:
    if frame == ORIGIN:
        return shape
    return cq.Shape.cast(BRepBuilderAPI_Transform(shape.wrapped, transformation(frame.matrix), True).Shape())


def box(x: Span, y: Span, z: Span, frame: Frame = ORIGIN) -> cq.Shape:
    (x0, x1), (y0, y1), (z0, z1) = _ends(x), _ends(y), _ends(z)
    return placed(cq.Solid.makeBox(x1 - x0, y1 - y0, z1 - z0, (x0, y0, z0)), frame)


def rod(diameter: float, z: Span, frame: Frame = ORIGIN) -> cq.Shape:
    """A cylinder on the frame's Z."""
    low, high = _ends(z)
    return placed(cq.Solid.makeCylinder(diameter / 2, high - low, (0, 0, low)), frame)


def _face(outline: Outline | Polygon, z: float = 0.0) -> cq.Face:
    steps: list[Point2 | Arc] = (
        list(outline.simplify(1e-6).exterior.coords) if isinstance(outline, Polygon) else list(outline)
    )
    edges, start, middle = [], None, None
    for step in (*steps, steps[0]):
        if isinstance(step, Arc):
            middle = cq.Vector([*map(float, step.middle), z])
            continue
        end = cq.Vector([*map(float, step), z])
        if start is not None and (end - start).Length < 1e-6:
            continue
        if start is not None:
            edges.append(
                cq.Edge.makeLine(start, end)
                if middle is None
                else cq.Edge.makeThreePointArc(start, middle, end)
            )
        start, middle = end, None
    return cq.Face.makeFromWires(cq.Wire.assembleEdges(edges))


def face_of(outline: Outline | Polygon, frame: Frame = ORIGIN) -> cq.Face:
    """An outline in the frame's XY plane."""
    return placed(_face(outline), frame).Faces()[0]


def _circle(diameter: float, centre: Point2 = (0, 0)) -> cq.Wire:
    return cq.Wire.makeCircle(float(diameter) / 2, (float(centre[0]), float(centre[1]), 0), (0, 0, 1))


def pierced_face(
    outside: Outline | float, opening: Outline | float, hole: float = 0.0, points: Iterable[Point2] = ()
) -> cq.Shape:
    """In the XY plane, with an opening and a `hole` at each point. A number for an outline is a diameter."""
    rim, *inner = (
        _face(each).outerWire() if isinstance(each, Sequence) else _circle(each)
        for each in (outside, opening)
    )
    inner += [_circle(hole, point) for point in points]
    face, whole, holes = (
        cq.Face.makeFromWires(rim, inner),
        cq.Face.makeFromWires(rim),
        [cq.Face.makeFromWires(each) for each in inner],
    )
    if face.isValid() and math.isclose(face.Area() + sum(each.Area() for each in holes), whole.Area()):
        return face
    return whole.cut(*holes)  # one breaks through an edge; this is much slower


def prism(outline: Outline | Polygon, z: Span, frame: Frame = ORIGIN) -> cq.Shape:
    """An outline in the frame's XY plane, drawn along its Z."""
    low, high = _ends(z)
    return placed(cq.Solid.extrudeLinear(_face(outline, low), cq.Vector(0, 0, high - low)), frame)


def turned(profile: Outline | Polygon, frame: Frame = ORIGIN) -> cq.Shape:
    """A profile of (radius, z), revolved about the frame's Z."""
    face = placed(_face(profile), IN_XZ)
    assert isinstance(face, cq.Face)
    return placed(cq.Solid.revolve(face, 360, (0, 0, 0), (0, 0, 1)), frame)


def stepped(
    steps: Iterable[tuple[float, float, float]], bore: float = 0.0, frame: Frame = ORIGIN
) -> cq.Shape:
    """A turned piece from (diameter, from z, to z) steps that follow each other."""
    return turned(rings(bore, *steps), frame)


def radial(outline: Outline | Polygon, thickness: float, count: int, start: float = 0.5) -> list[cq.Shape]:
    """Ribs round Z from an outline of (radius, z). The first stands `start` pitches from the X axis."""
    frames = (ORIGIN.turned((index + start) * 360 / count).facing("-y") for index in range(count))
    return [prism(outline, thickness / 2, frame) for frame in frames]


def two_circles(first: Point2, first_radius: float, second: Point2, second_radius: float) -> Outline:
    """Two circles and the tangents that join them."""
    a, b = complex(*first), complex(*second)
    along = (b - a) / abs(b - a)
    left = along * cmath.exp(1j * math.acos((first_radius - second_radius) / abs(b - a)))
    right = along * along / left

    def point(centre: complex, radius: float, towards: complex) -> Point2:
        return (centre + float(radius) * towards).real, (centre + float(radius) * towards).imag

    return [
        point(a, first_radius, left),
        Arc(point(a, first_radius, -along)),
        point(a, first_radius, right),
        point(b, second_radius, right),
        Arc(point(b, second_radius, along)),
        point(b, second_radius, left),
    ]


def rounded(x: Span, y: Span, radius: float) -> Outline:
    """A rectangle with round corners."""
    (x0, x1), (y0, y1) = _ends(x), _ends(y)
    radius = min(radius, 0.45 * (x1 - x0), 0.45 * (y1 - y0))
    centres = (
        (x1 - radius, y1 - radius),
        (x0 + radius, y1 - radius),
        (x0 + radius, y0 + radius),
        (x1 - radius, y0 + radius),
    )
    outline: list[Point2 | Arc] = []
    for quarter, (cx, cy) in enumerate(centres):
        angles = (math.radians(90 * quarter + step) for step in (0, 45, 90))
        start, middle, end = (
            (cx + radius * math.cos(angle), cy + radius * math.sin(angle)) for angle in angles
        )
        outline += [start, Arc(middle), end]
    return outline


def hexagon(across_flats: float) -> Outline:
    """With two flats square to Y."""
    corners = (cmath.rect(across_flats / math.sqrt(3), index * math.pi / 3) for index in range(6))
    return [(corner.real, corner.imag) for corner in corners]


def mirrored(half: Sequence[Point2]) -> list[Point2]:
    """An outline from its half on +X."""
    return [*half, *((-x, y) for x, y in reversed(half))]


def arched(half: Sequence[Point2], crown: float) -> list[Point2 | Arc]:
    """An outline from its half on +X, whose halves are joined by an arc through the level `crown`."""
    return [*half, Arc((0, crown)), *mirrored(half)[len(half) :]]


def arc_radius(half_chord: float, rise: float) -> float:
    return (half_chord**2 + rise**2) / (2 * rise)


def proved_volume(shape: cq.Shape) -> float | None:
    """Of the result of a boolean, which was found to be valid."""
    return _PROVED.get(shape)


def _volume(shape: cq.Shape) -> float:
    return proved_volume(shape) or shape.Volume()


def _boolean(
    operation: Callable[..., cq.Shape], body: cq.Shape, tools: Sequence[cq.Shape], least: float, most: float
) -> cq.Shape:
    """The kernel fails silently, so the result must be valid, with a volume between `least` and `most`."""
    # The second way is slower, but the tools are no longer intersected with each other.
    for attempt in (lambda: operation(body, *tools), lambda: reduce(operation, tools, body)):
        result = attempt().clean()
        if result.isValid() and 0.999 * least <= (volume := result.Volume()) <= 1.001 * most:
            _PROVED[result] = volume
            return result
    raise ArithmeticError("the kernel cannot join or cut its shapes")


def union(first: cq.Shape, *others: cq.Shape) -> cq.Shape:
    if not others:
        return first
    volumes = [_volume(shape) for shape in (first, *others)]
    return _boolean(lambda body, *tools: body.fuse(*tools), first, others, max(volumes), sum(volumes))


def cut(body: cq.Shape, *tools: cq.Shape) -> cq.Shape:
    if not tools:
        return body
    whole = _volume(body)
    least = whole - sum(map(_volume, tools))
    return _boolean(lambda body, *tools: body.cut(*tools), body, tools, least, whole)
