"""The pistons, crossheads, rods, crankshafts and main bearings of any engine."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from steamwright.assemblies.machine import Erector, Site
from steamwright.parts.fasteners import fittings
from steamwright.parts.running_gear import crankshafts, crossheads, heads, pins, pistons, rods
from steamwright.parts.running_gear.cranks import overhung_crank
from steamwright.parts.structure import bedplates
from steamwright.sizing.frames import ALONG_SHAFT, END_FOR_END, ORIGIN, Frame, at
from steamwright.sizing.running_gear.cranks import OverhungCrank
from steamwright.sizing.running_gear.crankshafts import Crankshaft, Throw, Web
from steamwright.sizing.running_gear.crossheads import BoxCrosshead
from steamwright.sizing.running_gear.heads import ClosedEnd, Head, HeadedRod
from steamwright.sizing.running_gear.pins import Stepped
from steamwright.sizing.running_gear.pistons import Piston
from steamwright.sizing.running_gear.rods import ConnectingRod, MarineEnd, Shoe
from steamwright.sizing.structure.bedplates import MainBearing

OVER = ORIGIN.facing("-z")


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
    erect_pin(site.on(at(y=crank.radius) @ END_FOR_END), pin_name, pin)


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
        own = site.on(at(z=x).turned(angle) @ (ORIGIN if side > 0 else END_FOR_END))
        erect_crank(own, "Crank", crank, pin, "Crank pin" if pin == crank_pins[0] else "Plain crank pin")


def erect_crosshead(site: Site, head: BoxCrosshead, shoe: Shoe) -> None:
    site.add("Crosshead", crossheads.box_crosshead, head)
    erect_pin(site.on(ALONG_SHAFT), "Crosshead pin", head.pin)
    site.add("Crosshead cotter", heads.cotter, head.cotter, at(z=head.cotter_level))
    for angle in (0, 180):
        facing = site.on(ORIGIN.turned(angle))
        facing.add("Crosshead shoe", rods.shoe, shoe)
        facing.fasten(shoe.joint, shoe.seat)


def pack_piston(site: Site, stage: str, piston: Piston) -> None:
    site.add(f"{stage} piston", pistons.piston_body, piston)
    site.nut(piston.rod_end.thread, at(z=piston.hub_top))
    for index, level in enumerate(piston.ring_levels):
        # The cuts are staggered, and turned away from the ports.
        site.add(
            f"{stage} piston ring", pistons.piston_ring, piston.ring, at(z=level).turned(90 + 180 * index)
        )
    if plug := piston.core_plug:
        for seat in piston.plug_seats:
            site.sleeve(f"{stage} piston core plug", plug, seat)
    if piston.junk_ring:
        site.add(f"{stage} junk ring", pistons.junk_ring, piston, piston.junk_seat)
        site.fasten(piston.junk_ring.joint, piston.junk_seat)
        for level in piston.ring_levels[:-1]:
            site.sleeve(f"{stage} distance ring", piston.distance_ring, at(z=level + piston.ring.height))


def erect_forked_rod(
    site: Site, rod: ConnectingRod, named: Callable[[str], str] = str, side: int = 1
) -> None:
    """A socket faces the `side` of the valve gear."""
    turn = ORIGIN.turned(180 if rod.socket and side < 0 else 0)
    site.add(named("Connecting rod"), rods.connecting_rod, rod, turn)
    close_bearing(site, named("Big-end"), rod.big_end, ORIGIN.facing("-z"))
    for frame in rod.top_ends:
        close_bearing(site.on(frame), named("Top-end"), rod.fork.end, ORIGIN)


def erect_throws(erector: Erector, shaft: Crankshaft, names: Sequence[str]) -> None:
    """Forged whole, or built up. Each crank has a name."""
    site, throw = erector.body("crankshaft", ALONG_SHAFT), shaft.throw
    if not throw.built_up:
        site.add("Crankshaft", crankshafts.crankshaft, shaft)
        return
    between = [f"{aft}-{forward}" for aft, forward in pairwise(names)]
    for place, length in zip(("Aft", *between, "Forward"), shaft.lengths(), strict=True):
        site.add(f"{place} crankshaft", crankshafts.crankshaft, length)
    are_alike = len({crank.counterweight for crank in shaft.cranks}) == 1
    for own, crank in zip(names, shaft.cranks, strict=True):
        name = "Crank web" if are_alike or not crank.counterweight else f"{own} crank web"
        frame = at(z=crank.position).turned(crank.angle)
        site.add("Crank pin", crankshafts.crank_pin, throw, frame.moved(y=throw.radius))
        for start in (-throw.half_length, throw.pin_length / 2):
            site.add(name, crankshafts.crank_web, Web(throw, crank.counterweight), frame.moved(z=start))


def erect_main_bearing(housing: Site, bearing: MainBearing) -> None:
    housing.add("Lower main shell", bedplates.lower_shell, bearing)
    housing.add("Upper main shell", bedplates.upper_shell, bearing)
    housing.add("Main bearing cap", bedplates.bearing_cap, bearing, bearing.cap_seat)
    housing.fasten(bearing.joint, bearing.cap_seat)
