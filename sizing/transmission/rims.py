"""The rims of cast wheels: plain, crowned, grooved or stepped. Z is the axis, and zero their middle."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.frames import Point2
from steamwright.sizing.gears.source import PULLEYS
from steamwright.sizing.terms import smallest
from steamwright.sizing.transmission import formulas
from steamwright.sizing.transmission.source import UNCONFIRMED

HEMP_GROOVE_ANGLE = 43.6  # Krause, III.B: walls that slope by 4 in 10


@dataclass(frozen=True)
class Grooves:
    """A V under straight lips. Its bottom is flat or round, and a lining may lie in a dovetail below that."""

    count: int
    pitch: float
    depth: float
    angle: float  # between the walls
    root: float  # half the width of a flat bottom, or the radius of a round one
    is_round: bool = False
    lip: float = 0.0
    lining: float = 0.0  # the dovetail's depth, and its width at the bottom

    @property
    def levels(self) -> list[float]:
        return [(index - (self.count - 1) / 2) * self.pitch for index in range(self.count)]

    @property
    def wall_foot(self) -> Point2:
        """As (depth, half width)."""
        if not self.is_round:
            return self.depth, self.root
        half = math.radians(self.angle / 2)
        return self.depth - self.root * (1 - math.sin(half)), self.root * math.cos(half)

    @property
    def mouth(self) -> float:
        depth, half = self.wall_foot
        return 2 * (half + (depth - self.lip) * math.tan(math.radians(self.angle / 2)))

    @property
    def side(self) -> list[Point2]:
        """One wall from the mouth down, as (depth, half width)."""
        lips = [(0.0, self.mouth / 2), *([(self.lip, self.mouth / 2)] if self.lip else [])]
        return [
            *lips,
            self.wall_foot,
            *([(self.depth + self.lining, self.lining / 2)] if self.lining else []),
        ]

    def seat(self, rope: float) -> float:
        """The depth of a rope's middle: it wedges between the walls, or lies on the bottom."""
        half, (depth, width) = math.radians(self.angle / 2), self.wall_foot
        wedged = depth + width / math.tan(half) - rope / 2 / math.sin(half)
        return min(wedged, self.depth - rope / 2)


@dataclass(frozen=True)
class Rim:
    diameter: float  # the greatest
    width: float
    inside: float  # a diameter
    crown: float = 0.0
    grooves: Grooves | None = None
    steps: tuple[float, ...] = ()  # of a stepped pulley: the falling diameters after the first, towards +Z

    @property
    def wall(self) -> float:
        return (self.diameter - self.inside) / 2

    @property
    def area(self) -> float:
        """Of its section, in mm²."""
        area = self.width * (self.wall - self.crown / 3)
        if grooves := self.grooves:
            depth, half = grooves.wall_foot
            groove = grooves.lip * grooves.mouth + (depth - grooves.lip) * (grooves.mouth / 2 + half)
            area -= grooves.count * groove
        return area

    @property
    def faces(self) -> list[tuple[float, float]]:
        """The diameter of each step, and the level of its middle."""
        diameters = (self.diameter, *self.steps)
        each = self.width / len(diameters)
        return [(diameter, (index + 0.5) * each - self.width / 2) for index, diameter in enumerate(diameters)]


def edge_thickness(sheet: Calculation, diameter: float) -> float:
    return sheet.size("rim.thickness", diameter / 200 + 3, PULLEYS, most=diameter / 5, note=UNCONFIRMED)


def pulley_rim(
    sheet: Calculation, diameter: float, width: float, is_crowned: bool, thickness: float | None = None
) -> Rim:
    """A flywheel gives its own `thickness`, at the edge."""
    rise = sheet.size("rim.crown", sheet.rule(formulas.crown, width), least=0) if is_crowned else 0.0
    thickness = thickness or edge_thickness(sheet, diameter)
    return Rim(diameter, width, diameter - 2 * (rise + thickness), rise)


def rope_grooves(sheet: Calculation, rope: float, count: int) -> Grooves:
    """For hemp or cotton, which wedges between the walls. The book's sizes were on a figure."""
    lip = sheet.size("groove.lip", 0.4 * rope, least=0)
    depth = sheet.size("groove.depth", lip + 1.25 * rope, least=lip + 1.1 * rope, most=lip + 1.4 * rope + 1)
    root = round(0.6 * rope - 0.4 * (depth - lip), 1)
    pitch = sheet.size("groove.pitch", 1.3 * rope + 5, least=1.2 * rope + 3)
    return Grooves(count, pitch, depth, HEMP_GROOVE_ANGLE, max(root, 0.5), lip=lip)


def round_grooves(sheet: Calculation, rope: float, depth: float) -> Grooves:
    """One, in whose bottom the rope lies free. Its `depth` is in ropes."""
    radius = sheet.size(
        "groove.radius", rope / 2 + smallest(1.5, rope / 20), least=rope / 2 + 0.2, most=rope, step=0.1
    )
    return Grooves(
        1, 0, sheet.size("groove.depth", depth * rope, least=radius + 1), 40, radius, is_round=True
    )


def grooved_rim(
    sheet: Calculation, pitch_diameter: float, rope: float, grooves: Grooves, floor: float | None = None
) -> Rim:
    """The rope's middle lies on `pitch_diameter`. A flywheel gives its own `floor`, under the grooves."""
    edge = max(grooves.pitch - grooves.mouth, 0.3 * rope + 3)
    least = (grooves.count - 1) * grooves.pitch + max(grooves.mouth, grooves.lining) + 2 * edge
    width = sheet.size("rim.width", least, least=least, note="the grooves and their outer walls")
    floor = floor or sheet.size("rim.floor", 0.5 * rope, PROPOSED, floor=6, most=pitch_diameter / 8)
    outside = pitch_diameter + 2 * grooves.seat(rope)
    # Rounded down, so that a rope on the pitch circle is never in the metal.
    outside = math.floor(10 * outside + 1e-6) / 10
    inside = math.floor(outside - 2 * (grooves.depth + grooves.lining + floor))
    return Rim(outside, width, inside, grooves=grooves)
