"""From the eccentrics to the valves. A drive's bodies are `NAME-rod` and `NAME-valve`."""

from steamwright.assemblies.cylinders import guide_spindle
from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.valves import (
    clamp_valve,
    erect_eccentric_rod,
    erect_sheave,
    lock_valve,
    pin_through,
)
from steamwright.parts.cylinders import covers
from steamwright.parts.valves import (
    expansion_spindles,
    expansion_valves,
    ported_valves,
    slide_valves,
    spindles,
)
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.slide_valve.brief import FittedChest
from steamwright.sizing.slide_valve.engine import EXHAUST, EXPANSION, MAIN, ValveEngine, ValveGear
from steamwright.sizing.slide_valve.laps import ENDS
from steamwright.sizing.valves.chests import FlatChest, PistonChest
from steamwright.sizing.valves.expansion_valves import ExpansionPlate, ExpansionSpindle
from steamwright.sizing.valves.ported_valves import PortedValve
from steamwright.sizing.valves.spindles import Spindle, SpindleStock


def _title(drive: str, stage: str) -> str:
    return stage if drive == MAIN else drive.capitalize()


def erect_eccentrics(erector: Erector, record: ValveGear, stage: str = "HP") -> None:
    rod = record.rod
    for name, drive in record.drives.items():
        erect_sheave(erector, _title(name, stage), drive.sheave, drive.keyway)
        erect_eccentric_rod(erector.body(f"{name}-rod", at(drive.x) @ ALONG_SHAFT), rod)
        eye, bush = erector.body(f"{name}-valve", at(drive.x) @ ALONG_SHAFT), _stock(drive.spindle).eye.bush
        pin_through(eye, "Spindle", rod.eye.pin, rod.fork_gap / 2 + rod.eye.width)
        eye.sleeve("Spindle eye bush", bush, at(z=-bush.length / 2))


def _stock(spindle: Spindle | ExpansionSpindle) -> SpindleStock:
    return spindle.stock if isinstance(spindle, Spindle) else spindle.swivel.stock


def erect_valves(erector: Erector, record: ValveGear, stage: str = "HP") -> None:
    fitted = record.fitted
    for name, drive in record.drives.items():
        site, spindle = erector.body(f"{name}-valve", at(drive.x)), drive.spindle
        if isinstance(spindle, ExpansionSpindle):
            _erect_expansion(site, record, spindle)
            continue
        valve = fitted.exhaust_valve if name == EXHAUST and fitted.exhaust_valve else fitted.chest.valve
        site.add(f"{_title(name, stage)} valve spindle", spindles.spindle, spindle)
        clamp_valve(site, _title(name, stage), spindle, valve, fitted.chest)


def _erect_expansion(site: Site, record: ValveGear, spindle: ExpansionSpindle) -> None:
    gear, valve, swivel = record.design.expansion, record.fitted.expansion, spindle.swivel
    assert gear is not None and valve is not None
    middle, turn = at(z=spindle.middle), 0.0
    if rider := valve.rider:
        turn = (180 if rider.teeth == 1 else 180 / rider.teeth) + (gear.setting - 0.5) * valve.turn
        site.add("Expansion valve", expansion_valves.rider_valve, rider, middle.turned(turn))
        lock_valve(site.on(middle.moved(z=rider.hub_half_length)), swivel.stock)
    for (end, sign), slide, slot in zip(ENDS.items(), valve.slides, valve.slot_edges, strict=False):
        edge = middle.moved(z=sign * (slot - gear.edges[end].normal)).facing("+z" if sign > 0 else "-z")
        own, title = site.erector.body(f"{EXPANSION}-{end}", site.frame @ edge), f"{end.capitalize()}-end"
        if isinstance(slide, ExpansionPlate):
            own.add(f"{title} expansion plate", expansion_valves.expansion_plate, slide, at(-slide.axis))
            own.add(f"{title} plate nut", expansion_valves.plate_nut, slide.nut, at(z=-slide.length / 2))
        else:
            own.add(f"{title} expansion piston", expansion_valves.expansion_piston, slide)
    site.add("Expansion spindle", expansion_spindles.expansion_spindle, spindle, ORIGIN.turned(turn))
    site.add("Spindle swivel", expansion_spindles.swivel, swivel)
    site.sleeve("Swivel ring", swivel.ring, at(z=swivel.collar_top))
    site.add(
        "Hand wheel", expansion_spindles.hand_wheel, swivel, at(z=swivel.wheel_top - swivel.wheel_length)
    )


def complete_cylinder(erector: Erector, record: ValveEngine) -> None:
    site = erector.body("hp-cylinder", at(z=record.engine.level))
    complete_chest(site, "HP", record.unit.cylinder, record.fitted)


def complete_chest(site: Site, stage: str, cylinder: Cylinder, fitted: FittedChest) -> None:
    """What a marine engine's cylinder does not have."""
    chest = fitted.chest
    if plate := fitted.back_plate:
        assert isinstance(chest, FlatChest) and isinstance(chest.valve, PortedValve)
        site.add("Back plate", ported_valves.back_plate, plate, at(chest.face + chest.valve.height))
    if cylinder.has_exhaust_chest:
        assert isinstance(chest, PistonChest)
        second = site.on(ORIGIN.turned(180))
        second.add(f"{stage} chest cover", covers.round_cover, chest.cover, chest.cover_seat)
        second.add(f"{stage} valve liner", slide_valves.valve_liner, chest.liner, at(chest.axis))
        second.fasten(chest.cover.joint, chest.cover_seat)
    if cylinder.second_gland:
        guide_spindle(site.on(cylinder.second_gland), "Spindle", cylinder.spindle_guide)
