"""The hanger and the footstep. The book shows both in figures alone, so their shapes are proposed."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Joint, circle, two_rows
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.frames import Point2
from steamwright.sizing.gears.source import BEARINGS
from steamwright.sizing.materials import CAST_IRON, GUNMETAL, MILD_STEEL
from steamwright.sizing.terms import PI, largest, named, root
from steamwright.sizing.transmission.pedestals import (
    BOLT_STRESS,
    GROUT_PRESSURE,
    Head,
    Lining,
    Pedestal,
    anchor_bolts,
    bolt_rows,
    size_lining,
)
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.units import KGF_CM2, round_up

HANGER_STRESS = 200  # kgf/cm², the middle of Krause's range for cast iron in bending


@dataclass(frozen=True)
class HangerFrame:
    """In the frame of a pedestal. It hangs by one arm on -X, so that the shaft is laid in from the side."""

    head: Head
    drop: float  # from the ceiling to the shaft
    arm: float  # its depth beside the head
    clear: float  # the height of the room in which the cap is lifted off
    foot: Point2  # half its length and width
    bolts: Joint  # whose Z points down from the ceiling

    @property
    def flange(self) -> float:
        """Its thickness, and the web's. With this the arm has half the strength of a solid one."""
        return min(round_up(self.arm / 5, 1), self.head.width / 2)

    @property
    def keel(self) -> float:
        """The depth of the beam under the axis."""
        return max(self.head.depth + 2, self.head.seat / 2 + round_up(0.8 * self.arm, 1))


@dataclass(frozen=True)
class Hanger:
    lining: Lining
    frame: HangerFrame

    @property
    def half_width(self) -> float:
        return max(self.lining.shell.length / 2, self.frame.foot[1])


Support = Pedestal | Hanger


def size_hanger(
    sheet: Calculation,
    diameter: float,
    length: float,
    picker: ThreadPicker,
    load: float,
    drop: float | None = None,
    pulley: float = 0.0,
) -> Hanger:
    """`pulley` is the radius of one that must turn under the ceiling."""
    lining = size_lining(sheet, diameter, length, picker)
    head, load = lining.head, named("load", load, "N")
    lever, width = named("overhang", head.half_length), named("width", head.width)
    # Its section is an I with at least half the strength of the whole rectangle.
    needed = 0.8 * diameter + 15
    while 12 * load * (lever + needed / 2) / needed**2 + 2 * load / needed > HANGER_STRESS * KGF_CM2 * width:
        needed = float(1.02 * needed)
    arm = sheet.size("arm", 0.8 * diameter + 15, floor=needed, least=0.5 * diameter + 10)
    stress = 12 * load * (lever + arm / 2) / (width * arm**2) + 2 * load / (width * arm)
    sheet.check("arm.stress", stress, HANGER_STRESS, "kgf/cm2", PROPOSED)
    count = len(head.studs.points)
    core = math.sqrt(4 * 2 * load / (count * math.pi * BOLT_STRESS * KGF_CM2))  # one side may take it all
    thread = picker.by_diameter(
        sheet, "foot.bolt", max(picker.with_core(core).diameter, head.studs.thread.diameter)
    )
    sheet.check(
        "foot.bolt.stress",
        2 * load / (count * named("core_area", thread.core_area, "")),
        BOLT_STRESS,
        "kgf/cm2",
        PROPOSED,
    )
    thickness = sheet.size("foot.thickness", 0.3 * diameter + 8, floor=1.2 * thread.diameter)
    clear = round_up(lining.cap.top + head.studs.top, 1)
    least = clear + arm + thickness + thread.stack
    drop = drop or sheet.size("drop", 4 * diameter + 200, least=max(least, pulley + 50))
    if drop < least:
        sheet.refuse(
            "drop",
            "the cap could not be lifted off under the ceiling",
            f"Give {math.ceil(least)} mm at least",
        )
    x, half_width = (
        head.half_length + arm + thread.reach,
        max(head.width / 2 + head.lip, count / 2 * thread.reach + 1),
    )
    rows = bolt_rows(thread, 2 * half_width, count)
    bolts = anchor_bolts(thread, two_rows(x, rows), thickness)
    return Hanger(lining, HangerFrame(head, drop, arm, clear, (x + thread.reach, half_width), bolts))


@dataclass(frozen=True)
class Footstep:
    """Z is up, from the end of the pivot. The pot holds an oil bath, a bush, and a disc on a dowel."""

    pot: Turned
    bush: Sleeve
    disc: Turned
    groove: float  # the width of those across the disc
    dowel: Sleeve  # it stands off the axis, at `dowel_offset` on X
    dowel_offset: float
    bolts: Joint  # from the underside

    @property
    def floor(self) -> float:
        """The level on which the disc lies."""
        return self.disc.ends[0]


def size_footstep(
    sheet: Calculation, pivot: float, thrust: float, picker: ThreadPicker, depth: float | None = None
) -> Footstep:
    lining = sheet.size("bush.wall", 0.07 * pivot + 4, BEARINGS, least=pivot / 20 + 1)
    depth = depth or sheet.size("bush.length", 1.2 * pivot)
    disc = sheet.size("disc", 0.3 * pivot + 3, least=0.15 * pivot + 4)
    wall = sheet.size("wall", 0.2 * pivot + 6)
    thread = picker.by_diameter(sheet, "bolt", 0.12 * pivot + 7)
    base = sheet.size("base", 0.3 * pivot + 8, least=0.2 * pivot + 4)
    seat = pivot / 2 + lining
    outer, bath, sole = seat + wall, round_up(0.15 * pivot + 4, 1), -disc - base
    for_grout = root(4 * thrust / (PI * named("grout_pressure", GROUT_PRESSURE * KGF_CM2, "MPa")))
    least = 2 * (outer + 2 * thread.reach)
    foot = sheet.size("foot", largest(for_grout, 3 * pivot), BEARINGS, least=least) / 2
    sheet.check(
        "foot.pressure", thrust / (PI * named("foot_radius", foot) ** 2), GROUT_PRESSURE, "kgf/cm2", BEARINGS
    )
    bolts = anchor_bolts(thread, circle(foot - thread.reach, 4), base)
    # A cone stiffens a foot that is wider than its bolts need.
    skirt = foot - 2 * thread.reach
    rise = min(round(skirt - outer), depth + disc)
    side = [(skirt, -disc), (outer, rise - disc)] if rise > 2 else [(outer, -disc)]
    lip, top = seat + round_up(wall / 2, 0.5), depth + bath
    profile = (
        *(
            (0, sole),
            (foot, sole),
            (foot, -disc),
            *side,
            (outer, top),
            (lip, top),
            (lip, depth),
            (seat, depth),
        ),
        *((seat, -disc), (0, -disc)),
    )
    pot = Turned(
        profile, CAST_IRON, ((2 * seat, fits.PRESSED.hole),), holes=bolts, notes=("Keep it filled with oil",)
    )
    bush = Sleeve(
        pivot,
        2 * seat,
        depth,
        GUNMETAL,
        "Cut three oil grooves down the bore. Press in, then ream",
        fits.PIN_RUNNING.hole,
        fits.PRESSED.shaft,
    )
    # The disc is domed below, so that it beds itself to the pivot.
    edge, flat = seat - 0.5, round(0.7 * seat)
    lens = ((0, -disc), (flat, -disc), (edge, round(0.1 * disc, 1) - disc), (edge, 0), (0, 0))
    pin = round_up(0.1 * pivot + 2, 1)
    dowel = Sleeve(0, pin, 2 * round_up(disc / 2.5, 1), MILD_STEEL, outside_fit=fits.PIN_PRESSED.shaft)
    piece = Turned(lens, GUNMETAL, notes=("Scrape the face to the pivot",))
    return Footstep(pot, bush, piece, round_up(0.06 * pivot, 0.5), dowel, round(0.45 * seat), bolts)
