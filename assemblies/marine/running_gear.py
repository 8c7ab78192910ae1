"""Pistons, rods and the crankshaft."""

from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.running_gear import erect_forked_rod, erect_throws, pack_piston
from steamwright.parts.running_gear import pistons, rods
from steamwright.parts.running_gear.ballast import half_ballast
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.running_gear import RunningGear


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


def erect_connecting_rod(erector: Erector, engine: MarineEngine, unit: Unit) -> None:
    gear = engine.running_gear(unit)
    site = erector.body(f"{unit.name}-connecting-rod", at(unit.x))
    erect_forked_rod(site, gear.connecting_rod, gear.named, unit.side)


def erect_crankshaft(erector: Erector, engine: MarineEngine) -> None:
    erect_throws(erector, engine.crankshaft, [unit.name.upper() for unit in engine.units])
