"""A shaft line, erected. It runs aft along -X from the engine's coupling at the origin, with Z up."""

from dataclasses import replace

from steamwright.assemblies.cylinders import pack_gland
from steamwright.assemblies.machine import Erector, Machine, Motion, Site, turning
from steamwright.assemblies.propeller.screw import SHAFT, erect_counter_propeller, erect_screw
from steamwright.assemblies.shafting.drawings import STERN_TUBE, THRUST_BLOCK, TUNNEL_BEARING, arrangements
from steamwright.parts.fasteners import fittings
from steamwright.parts.fasteners.holes import key_frame
from steamwright.parts.shafting import bearings, horseshoes, shafts, stern_tubes
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.frames import ALONG_SHAFT, END_FOR_END, ORIGIN, at
from steamwright.sizing.materials import CAST_STEEL
from steamwright.sizing.running_gear.crankshafts import Coupling
from steamwright.sizing.shafting.bearings import SPLIT, ClosedBlock, HorseshoeBlock, Housing
from steamwright.sizing.shafting.procedure import ShaftLine
from steamwright.sizing.shafting.shafts import Muff
from steamwright.sizing.shafting.stern_tubes import SternBush, SternGear


def assemble(line: ShaftLine) -> Machine:
    erector = Erector()
    erect_shaft_line(erector.body(SHAFT), line)
    ahead = Motion("revolution", "ahead", [turning(SHAFT)], 1 if line.screw.hand == "right" else -1)
    return erector.machine(ahead, arrangements=arrangements(line))


def erect_shaft_line(site: Site, line: ShaftLine, prefix: str = "") -> None:
    """The site is on the body that turns. What stands still goes into bodies whose names take the prefix."""
    site = site.on(ALONG_SHAFT)

    def standing(body: str, level: float) -> Site:
        return replace(site, body=prefix + body).on(at(z=level))

    _erect_shafts(site, line)
    block = standing(THRUST_BLOCK, line.block_level)
    if isinstance(line.block, ClosedBlock):
        _erect_closed_block(block, line.block)
    else:
        _erect_horseshoes(block, line.block)
    for number, level in enumerate(line.bearing_levels, 1):
        assert line.bearing
        pedestal = standing(f"{TUNNEL_BEARING}-{number}", level)
        pedestal.add("Tunnel bearing", bearings.plummer, line.bearing)
        _cap(pedestal, "Tunnel bearing cap", line.bearing.housing)
    stern, hub = line.stern, standing(STERN_TUBE, line.hub_level)
    _erect_stern_tube(hub.on(at(z=stern.gap)), stern)
    if line.screw.counter:
        erect_counter_propeller(standing("stern-frame", line.hub_level), line.screw, stern.boss)
    else:
        boss, words = (
            stern.boss,
            "It is part of the stern frame: bore it in place, in line with the bulkhead's ring",
        )
        piece = Sleeve(
            boss.bore, boss.diameter, boss.forward - boss.aft, CAST_STEEL, words, fits.LOCATING.hole
        )
        hub.sleeve("Sternpost boss", piece, at(z=boss.aft))


def _erect_shafts(site: Site, line: ShaftLine) -> None:
    for shaft, level in line.shafts:
        name = "Thrust shaft" if shaft.collars else "Aft line shaft" if shaft.muff_seat else "Line shaft"
        site.add(name, shafts.shaft, shaft, at(z=level))
        _bolt_up(site.on(at(z=level + shaft.length)), shaft.flange)
    _close_muff(site.on(at(z=line.muff_level)), line.muff)
    hub = site.on(at(z=line.hub_level))
    hub.add("Tail shaft", shafts.tail_shaft, line.tail_shaft)
    if liner := line.stern.liner:
        hub.sleeve("Tail shaft liner", liner, at(z=line.stern.liner_start))
    erect_screw(hub, line.screw)


def _bolt_up(face: Site, coupling: Coupling) -> None:
    """The bolts go in from aft, so that those at the engine need no room in its bedplate."""
    joint = replace(coupling.holes, base=coupling.thickness)
    for x, y in joint.points:
        face.add("Coupling bolt", shafts.coupling_bolt, joint.fastener, at(x, y, joint.start))
        face.nut(joint.thread, at(x, y, joint.grip))


def _close_muff(site: Site, muff: Muff) -> None:
    for angle in (0, 180):
        site.add("Muff half", shafts.muff_half, muff, ORIGIN.turned(angle))
    for keyway in (*muff.seat.keyways(0, 1), *muff.seat.keyways(0, -1)):
        site.add("Muff key", fittings.key, keyway.key, key_frame(keyway))
    site.fasten(muff.joint, SPLIT)


def _cap(site: Site, name: str, housing: Housing) -> None:
    site.add(name, bearings.cap, housing)
    site.fasten(housing.joint, SPLIT)


def _erect_closed_block(site: Site, block: ClosedBlock) -> None:
    site.add("Thrust block", bearings.plummer, block.plummer)
    _cap(site, "Thrust block cap", block.plummer.housing)
    for angle in (0, 180):
        site.add("Thrust bush", bearings.thrust_bush, block.bush, ORIGIN.turned(angle))


def _erect_horseshoes(site: Site, block: HorseshoeBlock) -> None:
    trough, shoe = block.trough, block.shoe
    site.add("Thrust block", horseshoes.trough, trough)
    for level in trough.journals:
        _cap(site.on(at(z=level)), "Thrust block cap", trough.housing)
    for level in block.shoes:
        site.add("Horseshoe", horseshoes.horseshoe, shoe, at(z=level))
    for x in (-shoe.spindle_offset, shoe.spindle_offset):
        site.add("Thrust spindle", horseshoes.spindle, block.spindle, at(x))
        for way in (ORIGIN, END_FOR_END):
            site.nut(shoe.spindle, (at(x) @ way).moved(z=trough.half_length + trough.end_wall))
            for level in block.shoes:
                site.nut(shoe.nut, (at(x, 0, level) @ way).moved(z=shoe.ear / 2))


def _line_bush(site: Site, end: str, bush: SternBush) -> None:
    site.add(f"{end} stern bush", stern_tubes.stern_bush, bush)
    if stave := bush.stave:
        for place in range(1, stave.places):
            site.add(f"{end} stave", stern_tubes.stave, stave, ORIGIN.turned(360 * place / stave.places))


def _erect_stern_tube(site: Site, stern: SternGear) -> None:
    tube, housing = stern.tube, stern.gland_box
    site.add("Stern tube", stern_tubes.stern_tube, tube)
    site.add("Stern tube nut", stern_tubes.tube_nut, tube.nut)
    flange = at(z=-tube.aft_bush.flange_thickness)
    _line_bush(site.on(flange), "Aft", tube.aft_bush)
    if stern.keep:
        site.add("Stave keep", stern_tubes.keep, stern.keep, flange @ stern_tubes.AFT_FACE)
    site.fasten(tube.bush_screws, stern_tubes.AFT_FACE)
    _line_bush(site.on(at(z=tube.length) @ END_FOR_END), "Forward", tube.forward_bush)
    site.add("Bulkhead ring", stern_tubes.bulkhead_ring, stern.ring, at(z=tube.bulkhead))
    site.fasten(tube.bulkhead_studs, at(z=tube.bulkhead))
    site.fasten(tube.box_studs, at(z=tube.length))
    mouth = site.on(at(z=tube.length + housing.depth))
    mouth.add("Stern stuffing box", stern_tubes.gland_box, housing)
    pack_gland(mouth, "Stern", housing.box)
