"""Split bearings on cast standards, and the bed that they stand on."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.joints import Fastening, Joint, pair_x, spread, two_rows
from steamwright.sizing.fasteners.threads import Thread, ThreadPicker
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.gears.source import BEARINGS
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.units import round_up

UPRIGHT = Frame(x=(1, 0, 0), y=(0, 0, -1), z=(0, 1, 0))  # in a frame whose Y is up: one whose Z is


@dataclass(frozen=True)
class Shell:
    """The upper of two halves that are alike. Z is the axis, and Y is up."""

    bore: float
    seat: float  # diameters
    flange: float
    length: float
    width: float  # between the flanges
    oil_hole: float


@dataclass(frozen=True)
class Cap:
    seat: float
    width: float
    crown: float  # its height over the axis
    oil_hole: float
    studs: Joint  # in a frame whose Z is up

    @property
    def half_length(self) -> float:
        return self.studs.rim


@dataclass(frozen=True)
class Standard:
    """In the frame of its shell."""

    seat: float
    width: float
    studs: Joint
    head: float  # its depth under the axis
    height: float
    wall: float
    waist: float  # half its length where it meets the foot
    foot: Point2  # half its length and width
    bolts: Joint

    @property
    def half_head(self) -> float:
        return self.studs.rim

    @property
    def foot_top(self) -> float:
        return self.bolts.grip - self.height

    def half_length_at(self, depth: float) -> float:
        share = min(max((depth - self.head) / (-self.foot_top - self.head), 0), 1)
        return self.half_head + share * (self.waist - self.half_head)


@dataclass(frozen=True)
class Bearing:
    shell: Shell
    cap: Cap
    head: float
    foot: float  # its thickness

    def least_height(self, clear: float) -> float:
        """With the nuts on its foot below anything within `clear` of the shaft's level."""
        return (
            max(self.head, clear, 1.2 * self.shell.bore + 15 - self.foot)
            + self.foot
            + self.cap.studs.thread.stack
            + 3
        )


@dataclass(frozen=True)
class Bed:
    """A ribbed plate. Its top is z = 0, and the origin is its middle."""

    half: Point2
    height: float
    top: float
    wall: float
    ledge: float  # the solid ends, on X, that take the holding-down bolts
    pockets: tuple[int, int]
    joints: tuple[Joint, ...]
    holding_down: Joint


def size_bearing(
    sheet: Calculation, bore: float, speed: float, collar: float, picker: ThreadPicker
) -> Bearing:
    wall = sheet.size("shell", smallest(0.07 * bore + 4, bore / 4 + 0.5), BEARINGS, least=bore / 20)
    thread = picker.by_diameter(sheet, "stud", 0.2 * bore + 3, most=bore / 2 + 7)
    usual = (1.25 if speed <= 100 else 1.5 if speed <= 200 else 2.5) * bore
    least = 2 * (named("for_a_nut", thread.reach) + wall)
    length = sheet.size("length", usual, BEARINGS, least=least, most=max(5 * bore, 2 * least))
    seat, width = float(bore + 2 * wall), float(length - 2 * wall)
    apart = sheet.size(
        "stud_centres", 1.6 * bore + 15, BEARINGS, least=seat + 1.5 * thread.clearance_hole + 2
    )
    cover = sheet.size("cap", 0.3 * bore + 4)
    oil, crown = round_up(0.08 * bore + 1, 0.5), seat / 2 + float(cover)
    studs = Joint(thread, pair_x(float(apart) / 2), round_up(seat / 2 + float(cover) / 4, 0.5))
    shell = Shell(float(bore), seat, max(seat + 2 * float(wall), collar), float(length), width, oil)
    foot = sheet.size("foot", 0.3 * bore + 5, BEARINGS)
    head = max(crown, thread.tapped_depth + 3)
    return Bearing(shell, Cap(seat, width, crown, oil, studs), head, float(foot))


def size_standard(sheet: Calculation, bearing: Bearing, height: float) -> Standard:
    """The book's pedestal, drawn up to the height of the shaft. A tall one spreads its foot."""
    cap, bore = bearing.cap, named("shaft", bearing.shell.bore)
    thread, height = (
        cap.studs.thread,
        sheet.result("height", height, unit="mm", note="from the bed to the shaft"),
    )
    least = 2 * (cap.half_length + thread.reach) + 2
    apart = float(sheet.size("foot_centres", largest(3.5 * bore + 30, 0.6 * height), BEARINGS, least=least))
    width = float(sheet.size("foot_width", largest(1.15 * bore + 10, height / 4), BEARINGS, least=cap.width))
    row = width / 2 - thread.reach
    points = two_rows(apart / 2, (-row, row) if 2 * row > 1.5 * thread.least_pitch else (0.0,))
    wall = float(sheet.size("wall", 0.15 * bore + 4, most=cap.width / 2))
    foot, bolts = (apart / 2 + thread.reach, width / 2), Joint(thread, points, bearing.foot)
    return Standard(
        cap.seat,
        cap.width,
        cap.studs,
        bearing.head,
        float(height),
        wall,
        apart / 2 - thread.reach,
        foot,
        bolts,
    )


def size_bed(
    sheet: Calculation, feet: Sequence[tuple[Frame, Point2, Joint]], level: float, picker: ThreadPicker
) -> tuple[Bed, Frame]:
    """Under feet that each have a frame, half their sides, and their studs."""
    corners = [frame.point(i * x, j * y) for frame, (x, y), _ in feet for i in (1, -1) for j in (1, -1)]
    lows, highs = ([pick(corner[axis] for corner in corners) for axis in (0, 1)] for pick in (min, max))
    middle = [round((low + high) / 2, 1) for low, high in zip(lows, highs, strict=True)]
    holes: dict[Thread, list[Point2]] = {}
    for frame, _, joint in feet:
        points = (frame.point(*point) for point in joint.points)
        holes.setdefault(joint.thread, []).extend((x - middle[0], y - middle[1]) for x, y, _ in points)
    largest_stud = max(holes, key=lambda thread: thread.diameter)
    thread = picker.by_diameter(sheet, "bolt", named("largest_stud", largest_stud.diameter))
    least = named("tapped_depth", largest_stud.tapped_depth) + 2
    top, ledge = float(sheet.size("top", least, least=least)), 2 * thread.reach
    half = [
        round_up((high - low) / 2 + more) for low, high, more in zip(lows, highs, (ledge + 2, 3), strict=True)
    ]
    height = float(
        sheet.size("height", named("top", top) + named("length", 2 * max(half)) / 30, least=top + 2)
    )
    wall = float(sheet.size("wall", 0.6 * named("top", top), most=top))
    pockets = [min(math.ceil(each / (6 * top)), 6) for each in half]
    along = spread(thread.reach - half[1], half[1] - thread.reach, 2 + pockets[1] // 3)
    down = Joint(thread, two_rows(half[0] - thread.reach, along), 0, Fastening.BOLT, height)
    joints = tuple(Joint(own, tuple(points), 0) for own, points in holes.items())
    bed = Bed((half[0], half[1]), height, top, wall, ledge, (pockets[0], pockets[1]), joints, down)
    return bed, at(middle[0], middle[1], level)
