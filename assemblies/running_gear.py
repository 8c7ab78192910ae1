"""Rods with their heads, and box crossheads with their pins and shoes."""

from collections.abc import Sequence

from steamwright.assemblies.machine import Erector, Site
from steamwright.parts.fasteners import fittings
from steamwright.parts.running_gear import crankshafts, crossheads, heads, pins, rods
from steamwright.parts.running_gear.cranks import overhung_crank
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Frame, at
from steamwright.sizing.running_gear.cranks import OverhungCrank
from steamwright.sizing.running_gear.crankshafts import Crankshaft, Throw
from steamwright.sizing.running_gear.crossheads import BoxCrosshead
from steamwright.sizing.running_gear.heads import ClosedEnd, Head, HeadedRod
from steamwright.sizing.running_gear.pins import Stepped
from steamwright.sizing.running_gear.rods import MarineEnd, Shoe

OVER = ORIGIN.facing("-z")
FACING_BACK = ORIGIN.facing("-z").turned(180)  # with Y as it was


def close_bearing(site: Site, what: str, end: MarineEnd, cap: Frame) -> None:
    for half in (ORIGIN, OVER):
        site.add(f"{what} shell", rods.shell, end, half)
    site.add(f"{what} cap", rods.cap, end, cap)
    site.fasten(end.joint)


def fit_head(site: Site, what: str, end: Head) -> None:
    if isinstance(end, MarineEnd):
        close_bearing(site, what, end, OVER)
        return
    for half in (ORIGIN, OVER):
        site.add(f"{what} brass", heads.brass, end.brass, half)
    if isinstance(end, ClosedEnd):
        site.add(f"{what} wedge", heads.wedge, end, at(z=end.brass.half))
        for seat in end.screw_seats(at(z=end.brass.half)):
            site.fasten(end.joint, seat)
        return
    site.add(f"{what} strap", heads.strap, end)
    site.add(f"{what} cotter", heads.cotter, end.cotter, at(z=end.slot[0]))
    site.add(f"{what} gib", heads.gib, end, at(z=end.slot[0]))


def erect_rod(
    site: Site, name: str, rod: HeadedRod, ends: tuple[str, str] = ("Big-end", "Small-end")
) -> None:
    """`ends` begin the names of what belongs to each head."""
    site.add(name, heads.headed_rod, rod)
    for what, (end, frame) in zip(ends, rod.heads, strict=True):
        fit_head(site.on(frame), what, end)


def erect_pin(site: Site, name: str, pin: Stepped) -> None:
    """On the site's Z."""
    site.add(name, pins.stepped_pin, pin)
    if pin.thread:
        site.sleeve(f"{name} washer", pin.washer, at(z=pin.levels[-1]))
        site.nut(pin.thread, at(z=pin.levels[-1] + pin.washer.length))


def erect_crank(site: Site, name: str, crank: OverhungCrank, pin: Stepped, pin_name: str) -> None:
    """The site lies in the middle of the pin's journal, and its Z runs along the shaft, into the crank."""
    face = -pin.levels[1]
    site.add(name, overhung_crank, crank, at(z=face))
    site.add(f"{name} key", fittings.key, crank.key, at(z=face + crank.boss.width / 2))
    erect_pin(site.on(at(y=crank.radius) @ FACING_BACK), pin_name, pin)


def erect_shaft(
    erector: Erector,
    shaft: Stepped | Crankshaft,
    crank: OverhungCrank | Throw,
    crank_pins: Sequence[Stepped],
    places: Sequence[tuple[float, float, int]],
) -> None:
    """On X. An overhung crank has a place, an angle, and the side to which its shaft runs."""
    site = erector.body("crankshaft", ALONG_SHAFT)
    if isinstance(shaft, Crankshaft):
        site.add("Crankshaft", crankshafts.crankshaft, shaft)
        return
    assert isinstance(crank, OverhungCrank)
    site.add("Crankshaft", pins.stepped_pin, shaft)
    for (x, angle, side), pin in zip(places, crank_pins, strict=True):
        own = site.on(at(z=x).turned(angle) @ (ORIGIN if side > 0 else FACING_BACK))
        erect_crank(own, "Crank", crank, pin, "Crank pin" if pin == crank_pins[0] else "Plain crank pin")


def erect_crosshead(site: Site, head: BoxCrosshead, shoe: Shoe) -> None:
    site.add("Crosshead", crossheads.box_crosshead, head)
    erect_pin(site.on(ALONG_SHAFT), "Crosshead pin", head.pin)
    site.add("Crosshead cotter", heads.cotter, head.cotter, at(z=head.cotter_level))
    for angle in (0, 180):
        facing = site.on(ORIGIN.turned(angle))
        facing.add("Crosshead shoe", rods.shoe, shoe)
        facing.fasten(shoe.joint, shoe.seat)
