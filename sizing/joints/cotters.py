"""A cotter joint. Z is the rods' axis, z = 0 the bottom of the socket, and the cotter is driven towards -X."""

from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.frames import Point2
from steamwright.sizing.joints import screw_formulas
from steamwright.sizing.joints.source import KEYS, SCREWS
from steamwright.sizing.terms import PI, named, root
from steamwright.sizing.units import round_up

# In kgf/cm2. Proposed: the book's proportions come a little under them at its stress for the rod.
COTTER_STRESS = BEARING_PRESSURE = 1500
HEIGHTS = (1, 0.9, 0.8)  # of the cotter, by the number of gibs


@dataclass(frozen=True)
class Cotter:
    """It lies along X, with its middle at the origin."""

    width: float
    height: float  # at the middle
    length: float
    slopes: Point2 = (0.0, 0.0)  # of the lower edge and the upper, as they open towards +X

    def edges(self, x: float) -> Point2:
        return -self.height / 2 - self.slopes[0] * x, self.height / 2 + self.slopes[1] * x


@dataclass(frozen=True)
class Gib:
    """Its back is z = 0, and bears on the slot. Its hooks stand up on both sides of the socket."""

    width: float
    height: float
    span: float
    slope: float

    @property
    def hook(self) -> float:
        return round_up(0.6 * self.height)


@dataclass(frozen=True)
class CotterJoint:
    rod: float
    end: float  # the diameter of the slotted end
    socket: float
    cotter: Cotter
    gibs: int
    gib_height: float
    rod_beyond: float
    socket_beyond: float
    draw: float  # the play that lets the cotter be driven further

    @property
    def gib(self) -> Gib:
        return Gib(self.cotter.width, self.gib_height, self.socket, self.cotter.slopes[1])

    @property
    def middle(self) -> float:
        """Of the cotter."""
        return self.rod_beyond + self.gib_height * (self.gibs == 2) + self.cotter.height / 2

    @property
    def slot_top(self) -> float:
        """In the socket, on the axis."""
        return self.middle + self.cotter.height / 2 + self.gib_height

    @property
    def slot_slope(self) -> float:
        """A gib takes the taper, so that the slots can be parallel."""
        return 0.0 if self.gibs else self.cotter.slopes[1]

    @property
    def mouth(self) -> float:
        return self.slot_top + self.socket_beyond

    @property
    def floor(self) -> float:
        """The socket's thickness under the rod, and the length of each taper into a plain rod."""
        return round_up(self.end / 2)

    @property
    def stub(self) -> float:
        """How much of each plain rod is built."""
        return round_up(2 * self.rod)


def cotter_section(sheet: Calculation, rod: float, end: float, gibs: int) -> Point2:
    width = sheet.size("cotter.width", 0.25 * rod, KEYS, floor=2, least=1, most=0.45 * end)
    return width, sheet.size("cotter.height", 1.75 * HEIGHTS[gibs] * rod, KEYS, note="at its middle")


def check_cotter(
    sheet: Calculation, force: float, end: float, span: float, width: float, height: float, gibs: float
) -> None:
    """`span` is between the middles of its supports, and `gibs` the sum of the squares of their heights."""
    bending = 6 * force * (span / 4 - end / 8) / (width * (height**2 + gibs if gibs else height**2))
    sheet.check("cotter.stress", bending, COTTER_STRESS, "kgf/cm2", PROPOSED)
    sheet.check("cotter.pressure", force / (width * end), BEARING_PRESSURE, "kgf/cm2", PROPOSED)


def size_cotter_joint(sheet: Calculation, force: float, gibs: int) -> CotterJoint:
    source = f"{PROPOSED}: as for an iron bolt under a pulsating load, {SCREWS}"
    stress = sheet.choose("stress", (480, 600), source, "kgf/cm2", most=100)
    rod = sheet.size("rod.diameter", root(4 * force / (PI * stress)), KEYS, floor=8, least=6, most=400)
    end = sheet.size("rod.end", 1.33 * rod, KEYS, least=rod + 1, most=2.5 * rod)
    wall = sheet.size("socket.wall", 0.5 * end, KEYS, least=0.2 * end, most=end)
    socket = sheet.result("socket.diameter", end + 2 * wall, KEYS, "mm")
    width, height = cotter_section(sheet, rod, end, gibs)
    whole = named("plain_cotter", 1.75 * rod, note="the height of one without gibs")
    gib = sheet.size("gib.height", whole / 3, KEYS, least=whole / 6, note="at its middle") if gibs else 0.0
    note = "unconfirmed: the figure that names this size is lost"
    rod_beyond = sheet.size("rod.beyond_slot", 0.75 * whole, KEYS, note=note)
    socket_beyond = sheet.size("socket.beyond_slot", 0.6 * whole, f"{PROPOSED}: illegible in {KEYS}")
    source = f"{KEYS}; unconfirmed at its steep end"
    taper = sheet.choose("cotter.taper", (1 / 50, 1 / 30), source, at=1, least=1 / 100, most=1 / 15)
    length = sheet.size(
        "cotter.length", socket + 2 * rod if gibs else socket + rod, least=socket + 2, most=2 * socket
    )
    draw = sheet.size(
        "draw",
        taper * socket,
        floor=1,
        least=taper * socket / 2 + 0.2,
        most=min(rod_beyond, socket_beyond) / 2,
    )

    sheet.check("rod.stress", sheet.rule(screw_formulas.core_stress, force, rod), stress, "MPa", KEYS)
    sheet.check("rod.slot_stress", force / (PI / 4 * end**2 - width * end), stress, "MPa", PROPOSED)
    sheet.check("rod.end_shear", force / (2 * end * rod_beyond), 0.8 * stress, "MPa", PROPOSED)
    net = PI / 4 * (socket**2 - end**2) - 2 * width * wall
    sheet.check("socket.stress", force / net, stress, "MPa", PROPOSED)
    sheet.check("socket.end_shear", force / (4 * wall * socket_beyond), 0.8 * stress, "MPa", PROPOSED)
    check_cotter(sheet, force, end, end + wall, width, height, gibs * gib**2)
    slopes = (taper / 2, taper / 2) if gibs == 2 else (0.0, taper)
    cotter = Cotter(width, height, length, slopes)
    return CotterJoint(rod, end, socket, cotter, gibs, gib, rod_beyond, socket_beyond, draw)
