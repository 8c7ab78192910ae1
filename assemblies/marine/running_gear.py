"""Pistons, rods and the crankshaft."""

from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.running_gear import close_bearing
from steamwright.parts.running_gear import crankshafts, pistons, rods
from steamwright.parts.running_gear.ballast import half_ballast
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.running_gear.crankshafts import Web
from steamwright.sizing.running_gear.pistons import Piston


def erect_piston(erector: Erector, engine: MarineEngine, unit: Unit) -> None:
    gear = engine.running_gear(unit)
    head, rod, shoe = gear.crosshead, gear.piston_rod, gear.shoe
    site = erector.body(f"{unit.name}-piston", at(unit.x))
    site.add(gear.named("Crosshead"), rods.crosshead, head)
    for side in head.shoe_sides:
        facing = site.on(ORIGIN.turned(0 if side > 0 else 180))
        facing.add(gear.named("Crosshead shoe"), rods.shoe, shoe)
        facing.fasten(shoe.joint, shoe.seat)
    site.add(gear.named("Piston rod"), pistons.piston_rod, rod, head.rod_seat)
    site.nut(head.rod_end.thread, head.rod_seat.facing("-z").moved(z=head.rod_end.seat))
    piston = unit.cylinder.barrel.piston
    pack_piston(site.on(head.rod_seat @ rod.piston_seat.moved(z=-piston.rise)), unit.stage.upper(), piston)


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
    rod, site = gear.connecting_rod, erector.body(f"{unit.name}-connecting-rod", at(unit.x))
    # A socket faces the valve gear.
    site.add(
        gear.named("Connecting rod"),
        rods.connecting_rod,
        rod,
        ORIGIN.turned(180 if rod.socket and unit.side < 0 else 0),
    )
    close_bearing(site, gear.named("Big-end"), rod.big_end, ORIGIN.facing("-z"))
    for frame in rod.top_ends:
        close_bearing(site.on(frame), gear.named("Top-end"), rod.fork.end, ORIGIN)


def erect_crankshaft(erector: Erector, engine: MarineEngine) -> None:
    shaft, throw = engine.crankshaft, engine.crankshaft.throw
    site = erector.body("crankshaft", ALONG_SHAFT)
    if not throw.built_up:
        site.add("Crankshaft", crankshafts.crankshaft, shaft)
        return
    between = [
        f"{aft.name}-{forward.name}".upper()
        for aft, forward in zip(engine.units, engine.units[1:], strict=False)
    ]
    for place, length in zip(("Aft", *between, "Forward"), shaft.lengths(), strict=True):
        site.add(f"{place} crankshaft", crankshafts.crankshaft, length)
    are_alike = len({crank.counterweight for crank in shaft.cranks}) == 1
    for unit, crank in zip(engine.units, shaft.cranks, strict=True):
        name = "Crank web" if are_alike or not crank.counterweight else f"{unit.name.upper()} crank web"
        frame = at(z=crank.position).turned(crank.angle)
        site.add("Crank pin", crankshafts.crank_pin, throw, frame.moved(y=throw.radius))
        for start in (-throw.half_length, throw.pin_length / 2):
            site.add(name, crankshafts.crank_web, Web(throw, crank.counterweight), frame.moved(z=start))
