"""Pistons, rods and the crankshaft."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.running_gear import close_bearing
from steamwright.parts.running_gear import crankshafts, pistons, rods
from steamwright.parts.running_gear.ballast import half_ballast
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.running_gear import RunningGear
from steamwright.sizing.running_gear.crankshafts import Crankshaft, Web
from steamwright.sizing.running_gear.pistons import Piston
from steamwright.sizing.running_gear.rods import ConnectingRod


def erect_piston(erector: Erector, engine: MarineEngine, unit: Unit) -> None:
    gear = engine.running_gear(unit)
    site, piston = erector.body(f"{unit.name}-piston", at(unit.x)), unit.cylinder.barrel.piston
    erect_pinned_crosshead(site, gear)
    seat = gear.crosshead.rod_seat @ gear.piston_rod.piston_seat.moved(z=-piston.rise)
    pack_piston(site.on(seat), unit.stage.upper(), piston)


def erect_pinned_crosshead(site: Site, gear: RunningGear) -> None:
    """With its shoes and the piston rod."""
    head, rod, shoe = gear.crosshead, gear.piston_rod, gear.shoe
    site.add(gear.named("Crosshead"), rods.crosshead, head)
    for side in head.shoe_sides:
        facing = site.on(ORIGIN.turned(0 if side > 0 else 180))
        facing.add(gear.named("Crosshead shoe"), rods.shoe, shoe)
        facing.fasten(shoe.joint, shoe.seat)
    site.add(gear.named("Piston rod"), pistons.piston_rod, rod, head.rod_seat)
    site.nut(head.rod_end.thread, head.rod_seat.facing("-z").moved(z=head.rod_end.seat))


def erect_ballast(erector: Erector, unit: Unit) -> None:
    if piece := unit.ballast:
        site = erector.body(f"{unit.name}-ballast", at(unit.x, 0, unit.ballast_level + piece.height / 2))
        for angle in (0, 180):
            site.add(f"{unit.name.upper()} ballast", half_ballast, piece, ORIGIN.turned(angle))
        site.fasten(piece.joint, ALONG_SHAFT)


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


def erect_connecting_rod(erector: Erector, engine: MarineEngine, unit: Unit) -> None:
    gear = engine.running_gear(unit)
    site = erector.body(f"{unit.name}-connecting-rod", at(unit.x))
    erect_forked_rod(site, gear.connecting_rod, gear.named, unit.side)


def erect_forked_rod(
    site: Site, rod: ConnectingRod, named: Callable[[str], str] = str, side: int = 1
) -> None:
    """A socket faces the `side` of the valve gear."""
    turn = ORIGIN.turned(180 if rod.socket and side < 0 else 0)
    site.add(named("Connecting rod"), rods.connecting_rod, rod, turn)
    close_bearing(site, named("Big-end"), rod.big_end, ORIGIN.facing("-z"))
    for frame in rod.top_ends:
        close_bearing(site.on(frame), named("Top-end"), rod.fork.end, ORIGIN)


def erect_crankshaft(erector: Erector, engine: MarineEngine) -> None:
    erect_throws(erector, engine.crankshaft, [unit.name.upper() for unit in engine.units])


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
