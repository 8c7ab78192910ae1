"""The second cylinder of a tandem, and what joins it to the first."""

from steamwright.assemblies.cylinders import fit_cylinder, pack_gland
from steamwright.assemblies.machine import Erector
from steamwright.assemblies.marine.framing import stand_pillars
from steamwright.assemblies.running_gear import pack_piston
from steamwright.assemblies.valves import clamp_valve
from steamwright.parts.cylinders import covers
from steamwright.sizing.frames import at
from steamwright.sizing.slide_valve.engine import MAIN, ValveEngine
from steamwright.sizing.slide_valve.tandem import Tandem
from steamwright.sizing.valves.spindles import Spindle

TAILS = ("Tail rod", "Tail spindle")


def erect_tandem(erector: Erector, record: ValveEngine, tandem: Tandem) -> None:
    engine, first, second, cover = record.engine, record.unit.cylinder, tandem.cylinder, tandem.cover
    below = erector.body("hp-cylinder", at(z=engine.level))
    on_cover = below.on(first.cover_seat)
    on_cover.add("HP cylinder cover", covers.tandem_cover, cover)
    pack_gland(on_cover.on(cover.gland), TAILS[0], cover.box)
    pack_gland(below.on(first.tail_gland), TAILS[1], second.spindle_guide.box)
    stand_pillars(on_cover.on(at(z=cover.plain.joint.grip)), "LP pillar", tandem.pillar)
    fit_cylinder(erector.body("lp-cylinder", at(z=engine.level + tandem.rise)), "LP", second, TAILS)

    rod, piston, drive = engine.piston_rod, second.barrel.piston, record.drives[MAIN]
    assert rod.tail and isinstance(drive.spindle, Spindle) and drive.spindle.tail
    seat = engine.crosshead.rod_seat @ rod.piston_seat @ rod.tail.piston_seat
    pack_piston(erector.body("hp-piston", seat.moved(z=-piston.rise)), "LP", piston)
    on_spindle = erector.body(f"{MAIN}-valve", at(drive.x))
    clamp_valve(on_spindle, "LP", drive.spindle.tail, second.chest.valve, second.chest, "LP valve")
