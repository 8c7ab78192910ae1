"""From the eccentrics to the valves. A drive's bodies are `NAME-rod` and `NAME-valve`."""

from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.marine.cylinders import guide_spindle
from steamwright.parts.cylinders import covers
from steamwright.parts.fasteners import fittings
from steamwright.parts.fasteners.holes import key_frame
from steamwright.parts.running_gear import pistons
from steamwright.parts.valves import (
    eccentrics,
    expansion_spindles,
    expansion_valves,
    ported_valves,
    slide_valves,
    spindles,
)
from steamwright.parts.valves.builders import builder_for
from steamwright.parts.valves.ported_pistons import FEATHER
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.fasteners.fittings import HeadedPin, Keyway
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.slide_valve.brief import FittedChest
from steamwright.sizing.slide_valve.engine import EXHAUST, EXPANSION, MAIN, ValveEngine, ValveGear
from steamwright.sizing.slide_valve.laps import ENDS
from steamwright.sizing.valves.chests import Chest, FlatChest, PistonChest
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave
from steamwright.sizing.valves.expansion_valves import ExpansionPlate, ExpansionSpindle
from steamwright.sizing.valves.ported_valves import PortedPistonValve, PortedValve
from steamwright.sizing.valves.slide_valves import FlatValve, Valve
from steamwright.sizing.valves.spindles import Spindle, SpindleStock
from steamwright.sizing.valves.stephenson import pin_collar


def _title(drive: str, stage: str) -> str:
    return stage if drive == MAIN else drive.capitalize()


def erect_sheave(erector: Erector, title: str, sheave: Sheave, keyway: Keyway) -> None:
    seat = erector.body("crankshaft", ALONG_SHAFT @ key_frame(keyway))
    seat.add(f"{title} large half sheave", eccentrics.large_half_sheave, sheave)
    seat.add(f"{title} small half sheave", eccentrics.small_half_sheave, sheave)
    seat.add("Eccentric key", fittings.key, sheave.key)
    seat.fasten(sheave.joint, sheave.split)


def erect_eccentric_rod(site: Site, rod: EccentricRod, name: str = "Eccentric rod") -> None:
    """The site's Z lies along the shaft."""
    strap = rod.strap
    site.add("Upper eccentric strap", eccentrics.upper_strap, strap)
    site.add("Lower eccentric strap", eccentrics.lower_strap, strap)
    site.fasten(strap.joint, strap.split)
    site.add(name, eccentrics.eccentric_rod, rod)
    site.fasten(strap.rod_joint, strap.rod_seat)
    for start in (rod.fork_gap / 2, -rod.fork_gap / 2 - rod.eye.width):
        site.sleeve("Eccentric rod bush", rod.eye.bush, at(0, rod.length, start))


def pin_through(
    site: Site, name: str, pin: float, start: float, end: float, collar_name: str = "Pin collar"
) -> None:
    """On the site's Z, with its head at one level and its collar at the other."""
    collar = pin_collar(pin)
    site.add(name, fittings.headed_pin, HeadedPin(pin, end - start + collar.length), at(z=start))
    site.sleeve(collar_name, collar, at(z=end))


def erect_eccentrics(erector: Erector, record: ValveGear, stage: str = "HP") -> None:
    rod = record.rod
    for name, drive in record.drives.items():
        erect_sheave(erector, _title(name, stage), drive.sheave, drive.keyway)
        erect_eccentric_rod(erector.body(f"{name}-rod", at(drive.x) @ ALONG_SHAFT), rod)
        eye, bush = erector.body(f"{name}-valve", at(drive.x) @ ALONG_SHAFT), _stock(drive.spindle).eye.bush
        half = rod.fork_gap / 2 + rod.eye.width
        pin_through(eye, "Spindle pin", rod.eye.pin, -half, half)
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


def clamp_valve(
    site: Site, title: str, spindle: Spindle, valve: Valve, chest: Chest, kind: str = "Valve"
) -> None:
    """`kind` begins the names of its washers and rings."""
    bars = chest.liner.bars if isinstance(chest, PistonChest) else 0
    _erect_valve(site.on(at(z=spindle.valve_top - valve.hub_ends[1])), title, valve, bars, kind)
    site.sleeve(f"{kind} washer", spindle.stock.washer, at(z=spindle.shoulder))
    _lock(site.on(at(z=spindle.valve_top)), spindle.stock, kind)


def _lock(site: Site, stock: SpindleStock, kind: str = "Valve") -> None:
    site.sleeve(f"{kind} washer", stock.washer)
    for nut in range(2):
        site.nut(stock.thread, at(z=stock.washer.length + nut * stock.thread.nut_height))


def _erect_valve(on_spindle: Site, title: str, valve: Valve, bars: int, kind: str) -> None:
    is_off_centre = isinstance(valve, FlatValve | PortedPistonValve)
    site = on_spindle.on(at(-valve.spindle_offset if is_off_centre else 0))  # type: ignore[union-attr]
    site.add(f"{title} valve", builder_for(valve), valve)
    if isinstance(valve, FlatValve):
        return
    for index, level in enumerate(valve.ring_levels):
        # Each cut rides on a bar of the liner.
        site.add(
            f"{kind} ring", pistons.piston_ring, valve.ring, at(z=level).turned(180 * index + 180 / bars)
        )
    if isinstance(valve, PortedPistonValve) and valve.feather:
        site.add("Valve feather", fittings.key, valve.feather, FEATHER.moved(z=sum(valve.edges) / 2))


def _erect_expansion(site: Site, record: ValveGear, spindle: ExpansionSpindle) -> None:
    gear, valve, swivel = record.design.expansion, record.fitted.expansion, spindle.swivel
    assert gear is not None and valve is not None
    middle, turn = at(z=spindle.middle), 0.0
    if rider := valve.rider:
        turn = (180 if rider.teeth == 1 else 180 / rider.teeth) + (gear.setting - 0.5) * valve.turn
        site.add("Expansion valve", expansion_valves.rider_valve, rider, middle.turned(turn))
        _lock(site.on(middle.moved(z=rider.hub_half_length)), swivel.stock)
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
