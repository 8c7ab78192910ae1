"""Cast and copper pipes: straight, bent, branched or socketed. Each starts at the origin and runs along X."""

from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.materials import COPPER, LEAD, PACKING, Material
from steamwright.sizing.piping import formulas as rules
from steamwright.sizing.piping.flanges import PipeFlange, size_flange
from steamwright.sizing.piping.formulas import PIPES
from steamwright.sizing.piping.walls import Vessel
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import ATMOSPHERE, round_up

Run = Literal["straight", "bend", "tee"]
THIN_COPPER_BELOW, RIVETED_FLANGES_FROM = 125, 120  # mm of bore
GREATEST_SOCKET_PRESSURE = 10 * ATMOSPHERE  # proposed, for lead that is caulked in


@dataclass(frozen=True)
class Piece:
    """A bend or a tee turns upwards."""

    run: Run
    flange: PipeFlange
    material: Material
    length: float  # of a bend or tee: from each face to where the axes meet
    radius: float = 0.0  # of a bend's axis

    @property
    def ends(self) -> tuple[Frame, ...]:
        """With Z into the pipe."""
        start, top = at().facing("+x"), at(self.length, 0, self.length).facing("-z")
        if self.run == "straight":
            return start, at(self.length).facing("-x")
        return (start, top) if self.run == "bend" else (start, top, at(2 * self.length).facing("-x"))


@dataclass(frozen=True)
class PipeLine:
    """A piece, with a straight pipe bolted to its start."""

    piece: Piece
    pipe: Piece


@dataclass(frozen=True)
class SocketPipe:
    """On Z: the spigot's end is z = 0, and the bottom of the socket is at its length."""

    bore: float
    wall: float
    length: float
    depth: float
    gap: float
    socket_wall: float
    material: Material

    @property
    def outside(self) -> float:
        return self.bore + 2 * self.wall

    @property
    def mouth(self) -> float:
        return self.outside + 2 * self.gap

    @property
    def bead(self) -> float:
        """How far the ring round the mouth stands out; it takes the blows of caulking."""
        return round_up(0.6 * self.socket_wall)

    @property
    def caulking(self) -> tuple[Sleeve, Sleeve]:
        lead = round_up(self.depth / 2)
        return Sleeve(self.outside, self.mouth, self.depth - lead, PACKING), Sleeve(
            self.outside, self.mouth, lead, LEAD
        )


def pipe_wall(sheet: Calculation, vessel: Vessel, bore: float, is_upright: bool) -> float:
    if vessel.material == COPPER:
        rule = sheet.rule(rules.copper_wall, bore, vessel.pressure, 1.5 * (bore < THIN_COPPER_BELOW))
        wall = sheet.size("wall", rule, floor=1.5 + bore / 250, most=bore / 4 + 1)
        sheet.check("wall_stress", vessel.pressure * bore / (20 * wall), vessel.stress, "MPa", PIPES)
        return wall
    cast = bore / 60 + 7 if is_upright else bore / 50 + 9
    is_high = vessel.pressure >= 10 * ATMOSPHERE
    allowance = sheet.choose("allowance", (3, 6), rules.CYLINDERS, "mm", at=0, least=0) if is_high else 0
    return vessel.wall(sheet, bore, cast, PIPES, allowance)


def pipe_length(sheet: Calculation, bore: float, length: float | None, least: float) -> float:
    if length is not None and length < least:
        sheet.refuse(
            "length", "the ends would run into each other", f"Give at least {round_up(least, 1):g} mm"
        )
    return length or sheet.size("length", 2 * bore + 300, floor=least, least=least, most=6000, step=50)


def straight_pipe(sheet: Calculation, flange: PipeFlange, material: Material, length: float | None) -> Piece:
    return Piece("straight", flange, material, pipe_length(sheet, flange.bore, length, flange.shortest_pipe))


def size_line(
    sheet: Calculation, vessel: Vessel, run: Run, bore: float, length: float | None, is_upright: bool
) -> PipeLine:
    wall, is_copper = pipe_wall(sheet, vessel, bore, is_upright), vessel.material == COPPER
    flange = size_flange(
        sheet.under("flange"), vessel, bore, wall, wall + 4 * is_copper, slope=2 if is_copper else 5
    )
    if is_copper and bore >= RIVETED_FLANGES_FROM:
        sheet.warn(
            "flange", f"for steam, {PIPES} asks that flanges of this size are riveted on; these are brazed"
        )
    pipe = straight_pipe(sheet, flange, vessel.material, length)
    if run == "straight":
        return PipeLine(pipe, pipe)
    outside, radius = bore / 2 + wall, 0.0
    if run == "bend" and is_copper:
        span = (2, 3) if bore < THIN_COPPER_BELOW else (4, 5)
        ratio = sheet.choose("bend.ratio", span, PIPES, at=0, least=1)
        radius = sheet.size("bend.radius", ratio * bore, PIPES, least=1.2 * outside)
    elif run == "bend":
        radius = sheet.size("bend.radius", 0.8 * bore + 2 * wall, least=1.2 * outside, most=10 * bore)
    plain = named("flange_and_neck", flange.length + 5)
    nuts = named("room_for_nuts", flange.radius + flange.joint.top + flange.joint.thread.diameter)
    least = largest((radius or outside) + plain, nuts)
    leg = sheet.size(f"{run}.leg", least, PROPOSED, least=least, note="from each face to where the axes meet")
    if run == "tee" and rules.wall_stress.of(bore, vessel.pressure, wall) > vessel.stress / 2:
        sheet.warn("tee", "its crotch may bear twice the stress of the wall, and the book has no rule for it")
    return PipeLine(Piece(run, flange, vessel.material, leg, radius), pipe)


def size_socket_pipe(
    sheet: Calculation, vessel: Vessel, bore: float, length: float | None, is_upright: bool
) -> SocketPipe:
    if vessel.pressure > GREATEST_SOCKET_PRESSURE * 1.001:
        sheet.refuse(
            "pressure", "it would blow the lead out of a socket", 'Give 10 at or less, or the form "straight"'
        )
    wall, own = pipe_wall(sheet, vessel, bore, is_upright), sheet.under("socket")
    source = f"{PROPOSED}: Krause's Table 15 is lost"
    depth = own.size("depth", 0.06 * bore + 80, source)
    gap = own.size("gap", 0.007 * bore + 7, source, note="for the yarn and the lead")
    thick = own.size("wall", 1.4 * wall, source, least=wall)
    own.check(
        "wall_stress",
        own.rule(rules.wall_stress, bore + 2 * (wall + gap), vessel.pressure, thick),
        vessel.stress,
        "MPa",
    )
    length = pipe_length(sheet, bore, length, depth + 4 * (gap + thick) + 10)
    return SocketPipe(bore, wall, length, depth, gap, thick, vessel.material)
