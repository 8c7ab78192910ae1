"""How a builder declares the views of its part, and the sizes on each."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import Enum
from itertools import groupby, pairwise

import cadquery as cq
import numpy as np

from steamwright.parts.annotations import (
    Angle,
    Callout,
    Centre,
    Circle,
    Convention,
    Finish,
    FreeCircle,
    FreeLine,
    Length,
    Mark,
    Note,
    Roughness,
    RoundFinish,
    Stroke,
    Symmetry,
    Table,
    ThreadedEnd,
    Unhatched,
    note,
)
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import ORIGIN, Array, Frame, Point, Point2
from steamwright.sizing.materials import CAST_IRON, FINE_CAST_IRON, GUNMETAL, Material

SAME = 1e-3  # mm
LARGEST_CAST_BAR = 200.0  # mm, proposed


class Making(Enum):
    CAST = "cast"
    FORGED = "forged"
    TURNED = "turned"
    MILLED = "milled"  # from plate or flat bar
    BRAZED = "brazed"
    ROLLED = "rolled"  # plate, strip or wire that is cut and bent, and keeps its skin
    BOUGHT = "bought"


def round_making(material: Material, diameter: float) -> Making:
    """Iron and bronze are not held in large bars."""
    is_cast = material in (CAST_IRON, FINE_CAST_IRON, GUNMETAL) and diameter > LARGEST_CAST_BAR
    return Making.CAST if is_cast else Making.TURNED


@dataclass(frozen=True)
class Cut:
    """All that is nearer to the eye than `depth` is taken away: in the whole view, or in part of it."""

    depth: float
    below: float | None = None  # a half section lies below this level
    window: tuple[Point2, float] | None = None  # the centre and radius of a broken-out section
    is_slice: bool = False  # what lies behind the cut is left out too


def _direction(side: str, frame: Frame = ORIGIN) -> Array:
    """Of "x", "+x" or "-x"."""
    return np.array(getattr(frame, side[-1]), float) * (-1 if side[0] == "-" else 1)


def axis_of(frame: Frame) -> tuple[int, str]:
    """The index and the name of the part's axis along which the frame's Z lies."""
    index = int(np.abs(frame.z).argmax())
    return index, "xyz"[index]


def _same(length: Length, other: Mark) -> bool:
    return (
        isinstance(other, Length)
        and (other.axis, other.fit, other.is_diameter) == (length.axis, length.fit, False)
        and max(abs(other.start - length.start), abs(other.end - length.end)) < SAME
    )


@dataclass(eq=False)
class View:
    """Axes are named as in the part, or in the `frame` that the view was turned to."""

    axes: Array  # the rows are right, up, and towards the eye
    frame: Frame = ORIGIN
    hidden: bool = False
    title: str = ""
    stand_in: cq.Shape | None = None  # drawn in place of the part: a gear's blank, a blade laid flat
    cuts: list[Cut] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    conventions: list[Convention] = field(default_factory=list)
    crowded: list[tuple[Point2, float]] = field(default_factory=list)

    def flat(self, point: Point) -> Point2:
        right, up = self.axes[:2] @ point
        return float(right), float(up)

    def faces(self, direction: Point) -> bool:
        return abs(self.axes[2] @ direction) > 0.999

    def _axis(self, direction: Array | Point) -> tuple[int, int]:
        """The view's axis along which a direction runs, and its sign."""
        seen = self.axes[:2] @ direction
        axis = int(np.abs(seen).argmax())
        assert abs(seen[axis]) > 0.999, "this view does not show that direction true"
        return axis, round(seen[axis])

    def across_of(self, direction: Point) -> Array:
        """The direction in the view that is square to one."""
        return self.axes[1 - self._axis(direction)[0]]

    def _across(self, axis: int, position: float | None) -> float | None:
        if position is None:
            return None
        sign = max((self.frame.x, self.frame.y, self.frame.z) @ self.axes[1 - axis], key=abs)
        return float(position * sign)

    def add(self, mark: Mark) -> None:
        """A size of nothing is left out, and so is one that the view already has."""
        if (
            isinstance(mark, Length)
            and not mark.is_diameter
            and any(_same(mark, other) for other in self.marks)
        ):
            return
        if mark not in self.marks and not (isinstance(mark, Length | Circle) and mark.value < SAME):
            self.marks.append(mark)

    def length(
        self,
        axis: str,
        start: float,
        end: float,
        near: float | None = None,
        label: str = "",
        fit: str = "",
        pitches: int = 1,
    ) -> None:
        """`near` is a position on the view's other axis."""
        index, sign = self._axis(_direction(axis, self.frame))
        low, high = sorted((float(sign * start), float(sign * end)))
        self.add(Length(index, low, high, self._across(index, near), label, fit, pitches=pitches))

    def across(
        self,
        axis: str,
        half: float,
        near: float | None = None,
        label: str = "",
        fit: str = "",
        about: float = 0.0,
    ) -> None:
        self.length(axis, about - half, about + half, near, label, fit)
        if not about:
            self.centre_line(axis)

    def centre_line(self, axis: str, level: float = 0.0) -> None:
        index, sign = self._axis(_direction(axis, self.frame))
        if (line := Symmetry(index, float(sign * level))) not in self.conventions:
            self.conventions.append(line)

    def from_datum(self, axis: str, datum: float, *levels: float, near: float | None = None) -> None:
        for level in levels:
            self.length(axis, datum, level, near)

    def chain(self, axis: str, *levels: float, near: float | None = None) -> None:
        for start, end in pairwise(levels):
            self.length(axis, start, end, near)

    def spaced(self, direction: Point, points: Iterable[Point]) -> None:
        """Between the centres of holes, along a direction. Even spaces in a row make one size."""
        axis, flat = self._axis(direction)[0], [self.flat(point) for point in points]
        near = max((point[1 - axis] for point in flat), key=abs)
        spaces = pairwise(sorted({round(point[axis], 6) for point in flat}))
        for _, even in groupby(spaces, key=lambda ends: round(ends[1] - ends[0], 3)):
            row = list(even)
            self.add(Length(axis, row[0][0], row[-1][1], near, pitches=len(row)))

    def diameter(
        self,
        size: float,
        z: float = 0.0,
        frame: Frame = ORIGIN,
        label: str = "",
        fit: str = "",
        finish: Roughness | None = None,
        to: float | None = None,
    ) -> None:
        """Of something round on the frame's Z, at the level `z`, or from there `to` another.

        A finish is that of the outside, unless the fit has a hole's capital.
        """
        size, centre, is_bore = float(size), self.flat(frame.point(z=z)), fit[:1].isupper()
        if self.faces(frame.z):
            self.add(Circle(size, centre, label, fit))
            if finish:
                self.add(RoundFinish(finish, centre, size / 2, is_bore))
            return
        axis = 1 - self._axis(frame.z)[0]
        low, high, near, within = centre[axis] - size / 2, centre[axis] + size / 2, centre[1 - axis], None
        if to is not None:
            start, end = sorted((near, self.flat(frame.point(z=to))[1 - axis]))
            near, within = (start + end) / 2, (start, end)
        self.add(Length(axis, low, high, near, label, fit, is_diameter=True, within=within))
        if finish or fit:
            sides = ((low, 1), (high, -1)) if is_bore else ((low, -1), (high, 1))
            self.add(Finish(finish or Roughness.FITTED, axis, sides, near, within))

    def radius(self, size: float, centre: Point | None = None, label: str = "") -> None:
        self.add(Circle(float(size), centre and self.flat(centre), label, is_diameter=False))

    def angle(self, vertex: Point, first: Point, second: Point) -> None:
        """The smaller of the two between the lines from a vertex."""
        middle, *ends = (self.flat(point) for point in (vertex, first, second))
        turn = np.angle((complex(*ends[1]) - complex(*middle)) / (complex(*ends[0]) - complex(*middle)))
        if abs(turn) > 1e-4:
            self.add(Angle(middle, *(ends if turn > 0 else ends[::-1])))

    def callout(self, remark: Note, *targets: Point, radius: float = 0.0) -> None:
        self.add(Callout(remark, tuple(self.flat(point) for point in targets), float(radius)))

    def face(
        self, side: str, level: float, near: float | None = None, finish: Roughness = Roughness.MACHINED
    ) -> None:
        """A machined face that looks towards a side, such as "-z"."""
        index, sign = self._axis(_direction(side[-1], self.frame))
        outwards = sign * (-1 if side[0] == "-" else 1)
        self.add(Finish(finish, index, ((float(sign * level), outwards),), self._across(index, near)))

    def thread(self, thread: Thread, tip: float, runout: float) -> None:
        """Cut on the part's own Z."""
        axis, sign = self._axis(ORIGIN.z)
        self.conventions.append(ThreadedEnd(axis, 0, sign * tip, sign * runout, thread.diameter, thread.core))
        edge, middle = thread.diameter / 2 * self.axes[1 - axis], np.array((0, 0, (tip + runout) / 2))
        self.length("z", tip, runout)
        self.callout(note(thread.designation), tuple(middle + edge), tuple(middle - edge))

    def centre(self, point: Point) -> None:
        self.conventions.append(Centre(self.flat(point)))

    def line(self, points: Iterable[Point], stroke: Stroke = "thin") -> None:
        self.conventions.append(FreeLine(tuple(map(self.flat, points)), stroke))

    def circle(self, centre: Point, radius: float, stroke: Stroke = "thin") -> None:
        self.conventions.append(FreeCircle(self.flat(centre), float(radius), stroke))

    def unhatched(self, points: Iterable[Point]) -> None:
        self.conventions.append(Unhatched(tuple(map(self.flat, points))))

    def enlarge(self, centre: Point, radius: float) -> None:
        """What is dimensioned within this circle goes to a detail, if the view shows it small."""
        self.crowded.append((self.flat(centre), float(radius)))

    def break_out(self, centre: Point, radius: float) -> None:
        """A section round a point, in the plane through it."""
        self.cuts.append(Cut(float(self.axes[2] @ centre), window=(self.flat(centre), float(radius))))


@dataclass(eq=False)
class Drawing:
    """The first view is the main one. It has `up` at the top, and the others are projected from it."""

    up: str = "+z"
    views: list[View] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    machined_all_over: bool = False  # though it is cast or forged

    def view(
        self,
        side: str,
        hidden: bool = True,
        title: str = "",
        frame: Frame = ORIGIN,
        of: cq.Shape | None = None,
    ) -> View:
        """As seen from a side, such as "-y". It is `of` the part, unless a stand-in is given."""
        eye, up = _direction(side, frame), _direction(self.up, frame)
        if abs(eye @ up) > 0.999:
            right = _direction("x", frame) if not self.views else self.views[0].axes[0]
            up = np.cross(eye, right)
        self.views.append(View(np.array([np.cross(up, eye), up, eye]), frame, hidden, title, of))
        return self.views[-1]

    def section(
        self,
        side: str,
        at: float = 0.0,
        title: str = "",
        frame: Frame = ORIGIN,
        half: bool = False,
        of: cq.Shape | None = None,
    ) -> View:
        """Cut at a level of the axis that it is seen along. A half section shows the outside above Z."""
        view = self.view(side, False, title, frame, of)
        view.cuts.append(Cut(float(-at if side[0] == "-" else at), 0.0 if half else None))
        return view

    def slice(
        self, side: str, at: float, title: str = "", frame: Frame = ORIGIN, of: cq.Shape | None = None
    ) -> View:
        """A section that shows only the metal in the cut."""
        view = self.section(side, at, title, frame, of=of)
        view.cuts[0] = replace(view.cuts[0], is_slice=True)
        return view

    def note(self, text: str, *lengths: float) -> None:
        if (remark := note(text, *lengths)) not in self.notes:
            self.notes.append(remark)


def in_lathe(section: bool = False, half: bool = False, frame: Frame = ORIGIN) -> tuple[Drawing, View]:
    """A drawing whose main view has Z running to the right, and X up."""
    drawing = Drawing("+x")
    return drawing, drawing.section("+y", frame=frame, half=half) if section or half else drawing.view(
        "+y", frame=frame
    )
