"""§ 28: the condenser with its pumps and flanges, before they are set out."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from steamwright.sizing.condenser.procedure import size_for_surface
from steamwright.sizing.condenser.records import Condenser
from steamwright.sizing.condenser.wishes import Construction
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.pipes import pipe_flange
from steamwright.sizing.pumps import formulas, levers, pumps
from steamwright.sizing.pumps.formulas import SOURCE
from steamwright.sizing.pumps.plant import JetCondenser, LeverPlate, Pump
from steamwright.sizing.pumps.pumps import PRESSURE, Barrel
from steamwright.sizing.pumps.vessels import size_vessel
from steamwright.sizing.stationary.condensing import AIR_PUMP, COLD_WATER_PUMP, CONDENSATE_PUMP, PumpDrive
from steamwright.sizing.stationary.frames import Footing, footing
from steamwright.sizing.terms import smallest
from steamwright.sizing.valves.spindles import Eye


@dataclass(frozen=True)
class Levered:
    barrel: Barrel
    pump: Pump
    plate: LeverPlate
    eye: Eye


@dataclass(frozen=True)
class Outfit:
    pumps: Mapping[str, Levered]  # from the link outwards
    condenser: JetCondenser | Condenser


def _bore(basis: Basis, name: str, volume: float, is_air: bool = False) -> float:
    sheet = basis.sheet.under(name)
    speed = sheet.choose("speed", (4, 10) if is_air else (1, 2), SOURCE, "m/s", at=0.6)
    return sheet.size("bore", sheet.rule(formulas.pipe_bore, volume, speed), floor=12, least=10)


def _flange(basis: Basis, name: str, bore: float) -> Flange:
    return pipe_flange(basis, name, bore, PRESSURE, smallest(bore / 50 + 14, bore / 6 + 5))


def _feet(basis: Basis, name: str, bore: float) -> Footing:
    return footing(replace(basis, sheet=basis.sheet.under(name)), 0.3 * bore, 2 * bore)


def _surface(basis: Basis, drive: PumpDrive, exhaust: Flange, bores: Mapping[str, float]) -> Condenser:
    sheet, flows = basis.sheet.under("condenser"), drive.flows
    load = sheet.choose("steam_per_surface", (25, 50), SOURCE, "kg/m2/h")
    surface = sheet.value("cooling_surface", 60 * flows.steam / load, SOURCE, "m2", least=0.15, most=4500)
    made = Construction(
        "cast iron", "expanded", basis.threads.system, exhaust, bores[CONDENSATE_PUMP], bores[AIR_PUMP]
    )
    return size_for_surface(sheet, surface, 60 * flows.steam, made, flows.ratio)


def size_outfit(basis: Basis, drive: PumpDrive, exhaust: Flange) -> Outfit:
    flows, rocker = drive.flows, drive.rocker
    feet = _feet(basis, "condenser", flows.air_pump.bore)
    barrels, eyes = {AIR_PUMP: flows.air_pump}, {AIR_PUMP: flows.eye}
    for duty in flows.others:
        own, least = basis.sheet.under(duty.name), max(pumps.LEAST_STROKE, rocker.least_stroke(flows.eye))
        barrel = barrels[duty.name] = pumps.size_barrel(
            own, duty, basis.main.speed, least, max(least, flows.air_pump.stroke)
        )
        eyes[duty.name] = levers.pump_eye(own.under("pin"), barrel.force)
    bores = {
        name: _bore(basis, f"{name}.suction", each.duty.volume / each.duty.efficiency, each.duty.is_dry)
        for name, each in barrels.items()
    }
    condenser: JetCondenser | Condenser
    if flows.form == "surface":
        condenser = _surface(basis, drive, exhaust, bores)
        shell = condenser.shell
        assert shell.air
        bores |= {AIR_PUMP: shell.air.flange.bore, CONDENSATE_PUMP: shell.suction.flange.bore}
    suctions = {name: _flange(basis, f"{name}.suction", bore) for name, bore in bores.items()}
    deliveries = dict(suctions)
    if flows.form == "surface":
        assert isinstance(condenser, Condenser)
        deliveries[COLD_WATER_PUMP] = _flange(
            basis, f"{COLD_WATER_PUMP}.delivery", condenser.inlet_box.nozzles[0].flange.bore
        )
    elif flows.form == "jet":
        name, volume = f"{AIR_PUMP}.delivery", formulas.delivered_volume.of(flows.ratio, flows.steam)
        deliveries[AIR_PUMP] = _flange(basis, name, _bore(basis, name, volume))
        name = "condenser.injection"
        injection = _flange(basis, name, _bore(basis, name, flows.ratio * flows.steam / 1000))
        condenser = size_vessel(basis, flows.air_pump, exhaust, (injection, suctions[AIR_PUMP]), None, feet)
    else:
        water = deliveries[COLD_WATER_PUMP], suctions[CONDENSATE_PUMP]
        condenser = size_vessel(basis, flows.air_pump, exhaust, water, suctions[AIR_PUMP], feet)
    found = {}
    for name, barrel in barrels.items():
        # A pump's own X runs against the world's.
        pump = pumps.size_pump(
            basis,
            barrel,
            (suctions[name], deliveries[name]),
            -drive.side,
            eyes[name],
            _feet(basis, name, barrel.bore),
        )
        own = basis.sheet.under(f"{name}.lever")
        plate = levers.size_plate(own, rocker, barrel, eyes[name], basis.play, name == AIR_PUMP)
        found[name] = Levered(barrel, pump, plate, eyes[name])
    return Outfit(found, condenser)
